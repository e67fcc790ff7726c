// The pieces that PHP joins into a value, a section's name or an array's index.
import { Char, find, isBlank, skip } from '../../syntax/characters';

export const DOLLAR = 0x24;

/** Text as PHP scans it. `text` has an LF at each line end, and `source` has the line ends that quotes keep. */
export interface Input {
  readonly text: string;
  readonly source: string;
  fail(offset: number, code: string, reason: string): never;
}

export interface Piece {
  readonly value: string;
  readonly end: number;
  /** PHP computes something else from it. */
  readonly isEvaluated: boolean;
}

export function endsLine(text: string, at: number): boolean {
  return at >= text.length || text.charCodeAt(at) === Char.LineFeed || text.charCodeAt(at) === Char.Return;
}

export function isOperator(code: number): boolean {
  // | ~ ^ & ! ( )
  return code > 0x29 ? code === 0x7c || code === 0x7e || code === 0x5e : code >= 0x28 || code === 0x26 || code === 0x21;
}

/** Whether a character can be in the name of a key, or of a variable. */
export function isInName(code: number): boolean {
  switch (code) {
    case Char.Tab:
    case Char.LineFeed:
    case Char.Return:
    case Char.DoubleQuote:
    case DOLLAR:
    case Char.Semicolon:
    case Char.Equals:
    case Char.OpenBracket:
    case 0x7b:
    case 0x7d:
      return false;
    default:
      return !isOperator(code);
  }
}

/** The end of the well-formed `${NAME}` that opens at `start`, or -1. */
export function referenceEnd(text: string, start: number): number {
  const close = skip(text, start + 2, text.length, isInName);
  return close > start + 2 && text[close] === '}' ? close + 1 : -1;
}

/** Quoted text or a `${NAME}`, if one opens at `start`. Blanks after double quotes vanish, and `end` is before them. */
export function readEnclosed(input: Input, start: number): Piece | undefined {
  const { text, source } = input;
  const code = text.charCodeAt(start);
  if (code === Char.DoubleQuote) return readDoubleQuoted(input, start);
  if (code === Char.SingleQuote) {
    const close = find(text, start + 1, text.length, code);
    if (close === text.length) input.fail(start, 'UNCLOSED_QUOTE', 'PHP takes this apostrophe for an opening quote');
    return { value: source.slice(start + 1, close), end: close + 1, isEvaluated: false };
  }
  if (!text.startsWith('${', start)) return undefined;
  const end = checkedReferenceEnd(input, start);
  return { value: text.slice(start, end), end, isEvaluated: true };
}

/** Where the next piece starts. */
export function afterPiece(text: string, start: number, { end }: Piece): number {
  return text.charCodeAt(start) === Char.DoubleQuote ? skip(text, end, text.length, isBlank) : end;
}

function readDoubleQuoted(input: Input, start: number): Piece {
  const { text, source } = input;
  let value = '';
  let from = start + 1;
  let isEvaluated = false;
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === Char.DoubleQuote) return { value: value + source.slice(from, at), end: at + 1, isEvaluated };
    if (code === DOLLAR && text[at + 1] === '{') {
      at = checkedReferenceEnd(input, at) - 1;
      isEvaluated = true;
    } else if (code === Char.Backslash && isEscaped(text, at + 1)) {
      value += source.slice(from, at);
      from = ++at;
    }
  }
  return input.fail(start, 'UNCLOSED_QUOTE', 'this quote is never closed');
}

/** A quote at the end of a line closes even after a backslash, for the sake of `"C:\dir\"`. */
function isEscaped(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === Char.Backslash || code === DOLLAR || (code === Char.DoubleQuote && !endsLine(text, at + 1));
}

function checkedReferenceEnd(input: Input, start: number): number {
  const end = referenceEnd(input.text, start);
  return end < 0 ? input.fail(start, 'INVALID_EXPRESSION', 'this "${" opens no well-formed "${NAME}"') : end;
}
