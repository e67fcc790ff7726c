// Most owning programs read bytes, not characters. These helpers show new text as they will see it.
import type { Encoding } from '../encoding/encoding';
import { Char } from '../syntax/characters';

/** False for UTF-16, which such a program does not read at all. */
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

/** The objection of a program that reads only UTF-8. */
export function notUtf8Reason(program: string, text: string, encoding: Encoding): string | undefined {
  if (encoding.name.startsWith('utf-') || !/\P{ASCII}/u.test(text)) return undefined;
  return `it is not ASCII, and ${program} reads only UTF-8, not ${encoding.name}`;
}
