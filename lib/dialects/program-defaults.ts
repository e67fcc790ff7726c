import type { DialectSettings } from './dialect';

/** What the dialects of git, MySQL and configparser start from: none of go-ini's extras. */
export const PROGRAM_DEFAULTS: Readonly<DialectSettings> = {
  insensitiveSections: false,
  insensitiveKeys: true,
  allowBooleanKeys: false,
  allowNestedValues: false,
  allowPythonMultilineValues: false,
  ignoreContinuation: true,
  ignoreInlineComment: false,
  spaceBeforeInlineComment: false,
  skipUnrecognizableLines: false,
  unparseableSections: [],
  preserveSurroundedQuote: false,
  unescapeValueDoubleQuotes: false,
  unescapeValueCommentSymbols: false,
  keyValueDelimiters: '=',
  keyValueDelimiterOnWrite: '=',
  childSectionDelimiter: false,
  interpolation: false,
};
