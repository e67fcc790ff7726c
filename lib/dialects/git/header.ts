import { Char, isCommentMarker, skip } from '../../syntax/characters';
import type { Scan } from '../../syntax/scan';
import { isAtLineEnd, isSectionCharacter, isSpace } from './characters';

const SECTION_RULE = 'a git section is [name] or [name "subsection"], with only letters, digits, "-" and "." in name';

/** Reads the header that opens at `open`, and returns where it ends. A key or a header may follow on its line. */
export function readHeader(scan: Scan, open: number, lineEnd: number): number {
  const { text } = scan;
  let at = skip(text, open + 1, lineEnd, isSectionCharacter);
  // The dotted form, which is how git itself names a section. It makes `[a.b "c"]` and `[a "b.c"]` one.
  let name = text.slice(open + 1, at).toLowerCase();

  const quote = skip(text, at, lineEnd, isSpace);
  if (quote > at && text.charCodeAt(quote) === Char.DoubleQuote) {
    const close = closingQuote(scan, quote, lineEnd);
    name += `.${unescaped(text.slice(quote + 1, close))}`;
    at = close + 1;
  }
  if (isAtLineEnd(text, at, lineEnd)) scan.fail(open, 'UNCLOSED_HEADER', 'this header lacks its "]"');
  if (name === '' || text.charCodeAt(at) !== Char.CloseBracket) scan.fail(at, 'INVALID_HEADER', SECTION_RULE);

  const afterClose = at + 1;
  const next = skip(text, afterClose, lineEnd, isSpace);
  const hasLineToItself = next === lineEnd || isCommentMarker(text.charCodeAt(next));
  return scan.addHeader(name, open, afterClose, hasLineToItself ? lineEnd + 1 : afterClose).end;
}

function closingQuote(scan: Scan, open: number, lineEnd: number): number {
  for (let at = open + 1; at < lineEnd; at++) {
    const code = scan.text.charCodeAt(at);
    if (code === Char.DoubleQuote) return at;
    if (code === Char.Backslash) at++;
  }
  return scan.fail(open, 'UNCLOSED_QUOTE', 'the subsection lacks its closing quote');
}

function unescaped(subsection: string): string {
  return subsection.includes('\\') ? subsection.replace(/\\(.)/gs, '$1') : subsection;
}
