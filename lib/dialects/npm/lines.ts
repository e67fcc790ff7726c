// What kind of line npm sees. The scanner and `inikeep/ini` both go by these.
import { Char, find, isCommentMarker, skip } from '../../syntax/characters';
import { isSpace } from './decoding';

export const LIST_SUFFIX = '[]';

/** The key that a line of this name sets or adds to. */
export function withoutListSuffix(name: string): string {
  const mayHaveSuffix = name.length > LIST_SUFFIX.length && name.charCodeAt(name.length - 1) === Char.CloseBracket;
  return mayHaveSuffix && name.endsWith(LIST_SUFFIX) ? name.slice(0, -LIST_SUFFIX.length) : name;
}

export function isBlankOrComment(text: string, lineStart: number, lineEnd: number): boolean {
  const start = skip(text, lineStart, lineEnd, isSpace);
  return start === lineEnd || isCommentMarker(text.charCodeAt(start));
}

/** The offset of the `]` that closes a header, or -1 if the line is none. */
export function headerEnd(text: string, lineStart: number, lineEnd: number): number {
  if (text.charCodeAt(lineStart) !== Char.OpenBracket) return -1;
  const close = find(text, lineStart, lineEnd, Char.CloseBracket);
  return close < lineEnd && skip(text, close + 1, lineEnd, isSpace) === lineEnd ? close : -1;
}
