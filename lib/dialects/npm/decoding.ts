// How npm reads a key, a value or a section's name. All three follow the same rules.
import {
  Char,
  isAsciiSpace,
  isCommentMarker,
  isQuote,
  isUnicodeSpace,
  matchEnd,
  skip,
  skipBack,
} from '../../syntax/characters';

/** A JSON string without an escape. */
export const PLAIN_JSON = /"[ !#-[\]-\uffff]*"/y;

/** JavaScript's white space, which `trim` removes. */
export function isSpace(code: number): boolean {
  return code < 0x80 ? isAsciiSpace(code) : code === 0xfeff || (code !== 0x85 && isUnicodeSpace(code));
}

/** Whether the trimmed text from `start` to `end` has the same quote at both ends. */
export function isQuoted(text: string, start: number, end: number): boolean {
  const first = text.charCodeAt(start);
  return start < end && isQuote(first) && text.charCodeAt(end - 1) === first;
}

/** Where an inline comment starts in the trimmed text from `start` to `end`, or `end`. */
export function commentStart(text: string, start: number, end: number): number {
  if (isQuoted(text, start, end)) return end;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === Char.Backslash) at++;
    else if (isCommentMarker(code)) return at;
  }
  return end;
}

/** What a spelling stands for: a string, unless single quotes hold JSON of another type. */
export function decodeTyped(spelled: string): unknown {
  const text = spelled.trim();
  if (!isQuoted(text, 0, text.length)) {
    const bare = text.slice(0, commentStart(text, 0, text.length)).trimEnd();
    return bare.includes('\\') ? bare.replace(/\\([\\;#])/g, '$1') : bare;
  }
  const json = text.startsWith("'") ? text.slice(1, -1) : text;
  // A failed parse costs an exception, so the usual texts are told apart without one.
  if (json !== '' && matchEnd(PLAIN_JSON, json, 0) === json.length) return json.slice(1, -1);
  if (!/^\s*(?:["[{]|-?\d|true|false|null)/.test(json)) return json;
  try {
    return JSON.parse(json);
  } catch {
    return json;
  }
}

/** `decodeTyped` of a part of a text. Most parts are plain, and need only be trimmed. */
export function decodePart(text: string, from: number, to: number): unknown {
  const start = skip(text, from, to, isSpace);
  const end = skipBack(text, start, to, isSpace);
  const spelled = text.slice(start, end);
  return isPlain(text, start, end) ? spelled : decodeTyped(spelled);
}

/** The text that a spelling stands for. JSON that is no string stays as it is typed. */
export function decode(spelled: string): string {
  const decoded = decodeTyped(spelled);
  return typeof decoded === 'string' ? decoded : spelled.trim().slice(1, -1);
}

/** Whether text reads as it is spelled. */
export function isPlain(text: string, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code <= Char.Backslash && (code === Char.Backslash || isCommentMarker(code))) return false;
  }
  return start === end || !isQuote(text.charCodeAt(start));
}
