import { isUnicodeSpace, skipBack } from '../../syntax/characters';

/** Python's `str.isspace`, which adds the four ASCII separators to Unicode's white space. */
export function isSpace(code: number): boolean {
  return isUnicodeSpace(code) || (code >= 0x1c && code <= 0x1f);
}

/** Where the text that begins at `start` ends: before white space, and before a marker that follows white space. */
export function contentEnd(text: string, start: number, lineEnd: number, inlineMarkers: string): number {
  let end = inlineMarkers === '' ? lineEnd : start;
  while (end < lineEnd && !(inlineMarkers.includes(text.charAt(end)) && isSpace(text.charCodeAt(end - 1)))) end++;
  return skipBack(text, start, end, isSpace);
}
