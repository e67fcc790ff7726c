import { TextBuilder } from '../../encoding/text-builder';
import { UTF8 } from '../../encoding/utf8';
import { Char, find, isBlank, isCommentMarker, isQuote, skip, skipBack, trimmed } from '../../syntax/characters';
import type { Scan } from '../../syntax/scan';
import { addEntry, addIgnored, isBlankOrLineEnd as isSpace, scanLines } from '../line-scanner';

export const SECTION_RULE = 'a section name has no quote, backslash or control character';

const NOT_A_KEY = 'systemd ignores this line, since it is not "name=value"';
const LINE_LIMIT = 1024 * 1024;
const DELETE = 0x7f;

/** A line with those that continue it. */
interface Joined {
  readonly text: string;
  /** The LF of the last line that adds to the text. */
  readonly lineEnd: number;
  /** Where its first `=` is in the file, or `lineEnd`. */
  readonly equals: number;
}

export function read(scan: Scan): void {
  const { text } = scan;
  let hasSection = false;
  scanLines(scan, {
    isSpace,
    startsComment: isCommentMarker,
    readStatement(_, start, firstLineEnd): number {
      const joined = continuationAt(text, start, firstLineEnd) < 0 ? undefined : join(scan, start);
      const lineEnd = joined?.lineEnd ?? firstLineEnd;
      if ((lineEnd - start) * 3 >= LINE_LIMIT) refuseLongLine(scan, start, joined?.text ?? text.slice(start, lineEnd));
      if ((joined ? joined.text.charCodeAt(0) : text.charCodeAt(start)) === Char.OpenBracket) {
        readHeader(scan, start, lineEnd, joined?.text ?? trimmed(text, start, lineEnd, isSpace));
        hasSection = true;
      } else if (readEntry(scan, start, lineEnd, joined) && !hasSection) {
        scan.warn(start, 'LINE_IGNORED', 'systemd ignores this key, since it is above the first header');
      }
      return lineEnd;
    },
  });
}

function readHeader(scan: Scan, start: number, lineEnd: number, line: string): void {
  if (!line.includes(']')) scan.fail(start, 'UNCLOSED_HEADER', 'this header has no "]"');
  if (!line.endsWith(']'))
    scan.fail(start, 'INVALID_HEADER', 'systemd allows nothing after a header, not even a comment');
  if (skip(line, 0, line.length, isInSectionName) < line.length) scan.fail(start, 'INVALID_HEADER', SECTION_RULE);
  scan.addHeader(line.slice(1, -1), start, skipBack(scan.text, start, lineEnd, isSpace), lineEnd + 1);
}

function readEntry(scan: Scan, start: number, lineEnd: number, joined: Joined | undefined): boolean {
  const equals = joined?.equals ?? find(scan.text, start, lineEnd, Char.Equals);
  if (equals === start || equals === lineEnd || joined?.text.startsWith('=')) {
    addIgnored(scan, start, lineEnd, NOT_A_KEY);
    return false;
  }
  const entry = addEntry(scan, start, equals, lineEnd, lineEnd, isSpace);
  if (joined) {
    // A line end before the `=` goes with the name, since new keys imitate the delimiter.
    entry.nameEnd = skipBack(scan.text, start, equals, isBlank);
    const { text } = joined;
    const at = text.indexOf('=');
    entry.decoded = { name: trimmed(text, 0, at, isSpace), value: trimmed(text, at + 1, text.length, isSpace) };
  }
  return true;
}

/** The offset of the backslash that continues a line, or -1. Two backslashes cancel each other. */
function continuationAt(text: string, start: number, lineEnd: number): number {
  const end = text.charCodeAt(lineEnd - 1) === Char.Return ? lineEnd - 1 : lineEnd;
  return (end - skipBack(text, start, end, isBackslash)) % 2 === 1 ? end - 1 : -1;
}

/** Each backslash becomes a space. Comment lines are passed over, and a blank line ends it all. */
function join(scan: Scan, start: number): Joined {
  const { text } = scan;
  const pieces = new TextBuilder();
  let lineEnd = start;
  let equals: number | undefined;
  for (let from = start, to; from < text.length; from = to + 1) {
    to = scan.lineEnd(from);
    const first = skip(text, from, to, isSpace);
    if (first === to) break;
    if (isCommentMarker(text.charCodeAt(first))) continue;
    lineEnd = to;
    const found = find(text, from, to, Char.Equals);
    if (found < to) equals ??= found;
    const backslash = continuationAt(text, from, to);
    pieces.add(backslash < 0 ? text.slice(from, to) : `${text.slice(from, backslash)} `);
    if (backslash < 0) break;
  }
  const joined = pieces.text;
  return { text: trimmed(joined, 0, joined.length, isSpace), lineEnd, equals: equals ?? lineEnd };
}

function refuseLongLine(scan: Scan, start: number, line: string): void {
  if (UTF8.encode(line).length >= LINE_LIMIT) scan.fail(start, 'LINE_TOO_LONG', 'systemd reads no line of 1 MiB');
}

function isBackslash(code: number): boolean {
  return code === Char.Backslash;
}

function isInSectionName(code: number): boolean {
  return code >= Char.Space && code !== DELETE && !isQuote(code) && !isBackslash(code);
}
