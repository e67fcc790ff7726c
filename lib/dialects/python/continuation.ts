import { isCommentMarker, skip, skipBack } from '../../syntax/characters';
import type { Scan } from '../../syntax/scan';
import { isSpace } from './characters';

/** The further lines of a value. */
export interface Continuation {
  /** What they add to the value, from the first line break on. */
  value: string;
  /** Where the text of the first one starts. */
  readonly start: number;
  /** Where the text of the last one ends. */
  end: number;
  lineEnd: number;
}

/** Reads on while lines are indented deeper than the key. Blank lines between them count, and comments do not. */
export function continuationBelow(scan: Scan, keyLineEnd: number, keyIndent: number): Continuation | undefined {
  const { text } = scan;
  let found: Continuation | undefined;
  let lineBreaks = 1;
  for (let lineStart = keyLineEnd + 1; lineStart < text.length;) {
    const lineEnd = scan.lineEnd(lineStart);
    const start = skip(text, lineStart, lineEnd, isSpace);
    if (start === lineEnd) {
      lineBreaks++;
    } else if (!isCommentMarker(text.charCodeAt(start))) {
      if (start - lineStart <= keyIndent) break;
      found ??= { value: '', start, end: start, lineEnd };
      found.end = skipBack(text, start, lineEnd, isSpace);
      found.lineEnd = lineEnd;
      found.value += '\n'.repeat(lineBreaks) + text.slice(start, found.end);
      lineBreaks = 1;
    }
    lineStart = lineEnd + 1;
  }
  return found;
}
