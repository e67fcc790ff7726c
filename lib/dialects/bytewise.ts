// git and MySQL read bytes, not characters. These helpers show new text as they will see it.
import type { Encoding } from '../encoding/encoding';
import { Char } from '../syntax/characters';

/** False for UTF-16, which neither program reads at all. */
export function keepsAscii(encoding: Encoding): boolean {
  return encoding.encode('a').length === 1;
}

/** The offsets just past each character whose last byte is that of a backslash, as many in Shift_JIS and GBK are. */
export function falseBackslashes(text: string, encoding: Encoding): number[] {
  if (encoding.name.startsWith('utf-')) return [];
  return [...text.matchAll(/\P{ASCII}/gu)]
    .filter(([character]) => encoding.encode(character).at(-1) === Char.Backslash)
    .map((match) => match.index + match[0].length);
}

export function falseBackslashReason(program: string, encoding: Encoding): string {
  return `in ${encoding.name}, one of its characters ends in a byte that ${program} reads as a backslash`;
}
