import { isUnicodeSpace } from '../../syntax/characters';

/** Python's `str.isspace`, which adds the four ASCII separators to Unicode's white space. */
export function isSpace(code: number): boolean {
  return isUnicodeSpace(code) || (code >= 0x1c && code <= 0x1f);
}
