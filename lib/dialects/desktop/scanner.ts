import { Char, find, isBlank, matchEnd, skip, skipBack } from '../../syntax/characters';
import type { Item } from '../../syntax/item';
import type { Scan } from '../../syntax/scan';
import { isBlankOrLineEnd, scanLines } from '../line-scanner';
import { unescape } from './escapes';

export const GROUP_RULE = 'a group name is not empty, and has no "[", "]" or control character';
export const KEY_RULE = 'a key name has no "=", and brackets only around a locale at its end, as in "Name[de]"';
export const ENCODING_RULE = 'GLib accepts no `Encoding` but UTF-8';

const PLAIN_NAME = /[^=[\]\n]*/y;
const DELETE = 0x7f;

export function isForeignEncoding(name: string, value: string): boolean {
  return name === 'Encoding' && value.toLowerCase() !== 'utf-8';
}

export function read(scan: Scan): void {
  let firstGroup: string | undefined;
  let isInFirstGroup = false;
  scanLines(scan, {
    isSpace,
    startsComment: (code) => code === Char.Hash,
    readStatement(_, start, lineEnd): void {
      const { text } = scan;
      const end = lineEnd < text.length && text.charCodeAt(lineEnd - 1) === Char.Return ? lineEnd - 1 : lineEnd;
      if (text.charCodeAt(start) === Char.OpenBracket) {
        const name = readHeader(scan, start, end, lineEnd);
        isInFirstGroup = name === (firstGroup ??= name) && !scan.isFragment;
        return;
      }
      const entry = readEntry(scan, start, end, lineEnd);
      if (firstGroup === undefined && !scan.isFragment) scan.fail(start, 'NO_HEADER', 'a key needs a [group] above it');
      if (isInFirstGroup && text.startsWith('Encoding', start) && isForeignEncoding(entry.name, entry.value)) {
        scan.fail(entry.valueStart, 'INVALID_ENCODING', ENCODING_RULE);
      }
    },
  });
}

function readHeader(scan: Scan, start: number, end: number, lineEnd: number): string {
  const { text } = scan;
  const close = find(text, start, end, Char.CloseBracket);
  if (close === end) scan.fail(start, 'UNCLOSED_HEADER', 'this header has no "]"');
  const rest = skip(text, close + 1, end, isBlank);
  if (rest < end) scan.fail(rest, 'INVALID_HEADER', 'GLib allows nothing after a header, not even a comment');
  const bad = skip(text, start + 1, close, (code) => code >= Char.Space && code !== DELETE && !isBracket(code));
  if (bad < close || close === start + 1) scan.fail(bad, 'INVALID_HEADER', GROUP_RULE);
  return scan.addHeader(text.slice(start + 1, close), start, close + 1, lineEnd + 1).name;
}

function readEntry(scan: Scan, start: number, end: number, lineEnd: number): Item {
  const { text } = scan;
  const bracket = matchEnd(PLAIN_NAME, text, start);
  const equals = find(text, bracket, end, Char.Equals);
  if (equals >= end) scan.fail(start, 'NO_DELIMITER', 'this line has no "="; only "#" starts a comment');
  if (equals === start) scan.fail(start, 'EMPTY_NAME', 'this key has no name');
  const nameEnd = skipBack(text, start, equals, isSpace);
  if (bracket < equals && !isLocale(text, start, bracket, nameEnd)) scan.fail(bracket, 'INVALID_KEY', KEY_RULE);

  // White space at the end belongs to the value.
  const valueStart = skip(text, equals + 1, end, isSpace);
  const entry = scan.add('entry', start, nameEnd, valueStart, end, lineEnd + 1);
  if (find(text, valueStart, end, Char.Backslash) < end) entry.decoded = { value: unescape(entry.value) };
  return entry;
}

function isLocale(text: string, start: number, open: number, end: number): boolean {
  if (open === start || text.charCodeAt(open - 1) === Char.Space) return false;
  if (text.charCodeAt(open) !== Char.OpenBracket || text.charCodeAt(end - 1) !== Char.CloseBracket) return false;
  const isLetter = (code: number): boolean => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
  return skip(text, open + 1, end, isLetter) === end - 1 || !/[^-\p{L}\p{N}_.@]/u.test(text.slice(open + 1, end - 1));
}

/** GLib's, which lacks the vertical tab. */
function isSpace(code: number): boolean {
  return isBlankOrLineEnd(code) || code === Char.FormFeed;
}

function isBracket(code: number): boolean {
  return code === Char.OpenBracket || code === Char.CloseBracket;
}
