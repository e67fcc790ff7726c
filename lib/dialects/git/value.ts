import { TextBuilder } from '../../encoding/text-builder';
import { Char, isCommentMarker, skip, skipBack } from '../../syntax/characters';
import type { Scan } from '../../syntax/scan';
import { isAtLineEnd, isSpace } from './characters';

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', b: '\b', '\\': '\\', '"': '"' };

/** Reads the value that follows `=`, adds the entry, and returns the offset after its last line. */
export function readEntry(scan: Scan, nameStart: number, nameEnd: number, from: number, lineEnd: number): number {
  const { text } = scan;
  let start = skip(text, from, lineEnd, isSpace);
  const stop = endOfPlainText(text, start, lineEnd, false);
  if (stop < lineEnd && !isCommentMarker(text.charCodeAt(stop))) {
    const { value, valueEnd, end } = decodeValue(scan, start, lineEnd);
    scan.add('entry', nameStart, nameEnd, start, valueEnd, end).decoded = { value };
    return end;
  }
  let valueEnd = skipBack(text, start, stop, isSpace);
  if (valueEnd === start) start = valueEnd = scan.emptyValueAt(from);
  return scan.add('entry', nameStart, nameEnd, start, valueEnd, lineEnd + 1).end;
}

/** The offset of the next quote, backslash or comment, or `lineEnd`. */
function endOfPlainText(text: string, start: number, lineEnd: number, isQuoted: boolean): number {
  for (let at = start; at < lineEnd; at++) {
    const code = text.charCodeAt(at);
    if (code === Char.DoubleQuote || code === Char.Backslash || (isCommentMarker(code) && !isQuoted)) return at;
  }
  return lineEnd;
}

/** Undoes quotes, escapes and continued lines. */
function decodeValue(
  scan: Scan,
  start: number,
  firstLineEnd: number,
): { value: string; valueEnd: number; end: number } {
  const { text } = scan;
  const value = new TextBuilder();
  let lineEnd = firstLineEnd;
  let openQuote = -1;
  for (let at = start; ;) {
    const isQuoted = openQuote >= 0;
    const stop = endOfPlainText(text, at, lineEnd, isQuoted);
    const from = value.isEmpty && !isQuoted ? skip(text, at, stop, isSpace) : at;

    if (stop === lineEnd || isCommentMarker(text.charCodeAt(stop))) {
      if (isQuoted) scan.fail(openQuote, 'UNCLOSED_QUOTE', 'this quote is not closed on its line');
      const valueEnd = skipBack(text, at, stop, isSpace);
      return { value: value.add(text.slice(from, valueEnd)).text, valueEnd, end: lineEnd + 1 };
    }

    value.add(text.slice(from, stop));
    if (text.charCodeAt(stop) === Char.DoubleQuote) {
      openQuote = isQuoted ? -1 : stop;
      at = stop + 1;
    } else if (isAtLineEnd(text, stop + 1, lineEnd)) {
      at = Math.min(lineEnd + 1, text.length);
      lineEnd = scan.lineEnd(at);
    } else {
      value.add(
        ESCAPES[text.charAt(stop + 1)] ??
          scan.fail(
            stop,
            'INVALID_ESCAPE',
            'git knows only the escapes \\n, \\t, \\b, \\" and \\\\; double this backslash',
          ),
      );
      at = stop + 2;
    }
  }
}
