import { Char } from '../../syntax/characters';

/** White space within a line. To git, a form feed and a vertical tab are text. */
export function isSpace(code: number): boolean {
  return code === Char.Space || code === Char.Tab || code === Char.Return;
}

export function isLetter(code: number): boolean {
  const lowerCase = code | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x7a;
}

export function isKeyCharacter(code: number): boolean {
  return isLetter(code) || (code >= 0x30 && code <= 0x39) || code === Char.Dash;
}

export function isSectionCharacter(code: number): boolean {
  return isKeyCharacter(code) || code === Char.Dot;
}

/** Whether only the line end, LF or CRLF, is left at `at`. `lineEnd` is the offset of the LF or of the text's end. */
export function isAtLineEnd(text: string, at: number, lineEnd: number): boolean {
  return at === lineEnd || (at + 1 === lineEnd && lineEnd < text.length && text.charCodeAt(at) === Char.Return);
}
