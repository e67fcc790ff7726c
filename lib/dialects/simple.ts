import { Char, find, isUnicodeSpace, skip, skipBack, trimmed } from '../syntax/characters';
import type { Scan } from '../syntax/scan';
import type { Dialect } from './dialect';
import { folding } from './folding';
import { ini } from './ini/dialect';

const NOT_A_STATEMENT = 'this line is no key, header or comment; `skipUnrecognizableLines` passes over such lines';
const NOT_A_COMMENT = 'this line is read as a key; in the simple dialect only "#" starts a comment';
const NOT_A_HEADER = 'this line is skipped, so the keys below it stay in the section above; a header is "[name]" alone';

/** Caseless names, and values that are trimmed but otherwise untouched. */
export const simple: Dialect = {
  defaults: {
    ...ini.defaults,
    insensitiveSections: true,
    insensitiveKeys: true,
    ignoreContinuation: true,
    ignoreInlineComment: true,
    spaceBeforeInlineComment: false,
    skipUnrecognizableLines: true,
    preserveSurroundedQuote: true,
    keyValueDelimiters: '=',
    childSectionDelimiter: false,
    interpolation: false,
  },
  adjustable: [
    'insensitiveSections',
    'insensitiveKeys',
    'skipUnrecognizableLines',
    'childSectionDelimiter',
    'interpolation',
  ],
  syntax: (settings) => ({
    loneReturnEndsLine: true,
    read: (scan) => read(scan, settings.skipUnrecognizableLines),
    foldSection: folding(settings.insensitiveSections),
    foldKey: folding(settings.insensitiveKeys),
    spellHeader: (name) => `[${name}]`,
    spellKey: (name) => [name],
    spellValue: (value) => [value],
    spellable: {
      section: 'a section name is one line, with no white space at its ends',
      key: 'a key name is one line with no "=", no "#" at its start, and no white space at its ends',
      value: 'a value is one line, with no white space at its ends',
    },
    commentMarkers: '#',
    inlineMarkers: '',
    indent: '',
    delimiter: '=',
  }),
  literals: ini.literals,
  topSection: 'DEFAULT',
  allowsTopKeys: true,
  repeats: 'tolerated',
};

function read(scan: Scan, skipsLines: boolean): void {
  const { text } = scan;
  let start = skip(text, 0, text.length, isUnicodeSpace);
  while (start < text.length) {
    const lineEnd = scan.lineEnd(start);
    const end = skipBack(text, start, lineEnd, isUnicodeSpace);
    const isComment = text.charCodeAt(start) === Char.Hash;
    if (!isComment && !readHeader(scan, start, end, lineEnd) && !readEntry(scan, start, end, lineEnd)) {
      if (!skipsLines) scan.fail(start, 'NO_DELIMITER', NOT_A_STATEMENT);
      if (text.charCodeAt(start) === Char.OpenBracket) scan.warn(start, 'HEADER_SKIPPED', NOT_A_HEADER);
      scan.addBare('skipped', start, end, lineEnd + 1);
    }
    start = skip(text, lineEnd, text.length, isUnicodeSpace);
  }
}

function readHeader(scan: Scan, start: number, end: number, lineEnd: number): boolean {
  const { text } = scan;
  if (text.charCodeAt(start) !== Char.OpenBracket || text.charCodeAt(end - 1) !== Char.CloseBracket) return false;
  const name = trimmed(text, start + 1, end - 1, isUnicodeSpace);
  if (name === '') return false;
  scan.addHeader(name, start, end, lineEnd + 1);
  return true;
}

function readEntry(scan: Scan, start: number, end: number, lineEnd: number): boolean {
  const { text } = scan;
  const equals = find(text, start, end, Char.Equals);
  if (equals === start || equals === end) return false;
  if (text.charCodeAt(start) === Char.Semicolon) scan.warn(start, 'SEMICOLON_KEY', NOT_A_COMMENT);
  const nameEnd = skipBack(text, start, equals, isUnicodeSpace);
  const valueStart = equals + 1 === end ? scan.emptyValueAt(end) : skip(text, equals + 1, end, isUnicodeSpace);
  scan.add('entry', start, nameEnd, valueStart, Math.max(valueStart, end), lineEnd + 1);
  return true;
}
