import { Char, isCommentMarker } from '../../syntax/characters';
import type { Scan } from '../../syntax/scan';
import type { DialectSettings } from '../dialect';
import { readHeader } from './headers';
import { readKey } from './keys';
import { type Pass, type Rules, skipSpace } from './pass';
import { Seeker } from './seeker';

/** Reads a text in go-ini's grammar. An ordinary line costs one row of the table, and no string. */
export function scanIni(scan: Scan, settings: Readonly<DialectSettings>, rules: Rules): void {
  const { text } = scan;
  const delimiters = new Seeker(text, settings.keyValueDelimiters);
  const markers = new Seeker(text, settings.commentMarkers ?? '#;');
  const pass: Pass = { scan, text, settings, rules, delimiters, markers };

  let at = skipSpace(text, 0, text.length);
  while (at < text.length) {
    const first = text.charCodeAt(at);
    const lineEnd = scan.lineEnd(at);
    if (isCommentMarker(first)) at = lineEnd + 1;
    else if (first === Char.OpenBracket) at = readHeader(pass, at, lineEnd).end;
    else at = readKey(pass, at, lineEnd).end;
    at = skipSpace(text, at, text.length);
  }
}
