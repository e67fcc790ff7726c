import { DIALECTS } from '../dialects/table';
import type { Options } from '../options';
import { BOOLEAN, FUNCTION, isText, type Rule, TEXT } from './check-options';

const DELIMITERS: Rule = {
  expected: 'a string that is not empty, with no line break',
  accepts: (value) => isText(value) && !/[\r\n]/.test(value),
};

export const LOAD_RULES: Readonly<Record<keyof Options, Rule>> = {
  dialect: {
    expected: `one of ${Object.keys(DIALECTS).join(', ')}`,
    accepts: (value) => isText(value) && Object.hasOwn(DIALECTS, value),
  },
  encoding: TEXT,
  includes: BOOLEAN,
  gitDir: TEXT,
  interpolation: BOOLEAN,
  maxBytes: { expected: 'a number from 0', accepts: (value) => typeof value === 'number' && value >= 0 },
  loose: BOOLEAN,
  shortCircuit: BOOLEAN,
  insensitive: BOOLEAN,
  insensitiveSections: BOOLEAN,
  insensitiveKeys: BOOLEAN,
  allowBooleanKeys: BOOLEAN,
  allowShadows: BOOLEAN,
  allowDuplicateShadowValues: BOOLEAN,
  allowNonUniqueSections: BOOLEAN,
  allowNestedValues: BOOLEAN,
  allowPythonMultilineValues: BOOLEAN,
  ignoreContinuation: BOOLEAN,
  ignoreInlineComment: BOOLEAN,
  spaceBeforeInlineComment: BOOLEAN,
  skipUnrecognizableLines: BOOLEAN,
  unparseableSections: {
    expected: 'an array of names',
    accepts: (value) => Array.isArray(value) && value.every(isText),
  },
  preserveSurroundedQuote: BOOLEAN,
  unescapeValueDoubleQuotes: BOOLEAN,
  unescapeValueCommentSymbols: BOOLEAN,
  keyValueDelimiters: DELIMITERS,
  keyValueDelimiterOnWrite: DELIMITERS,
  childSectionDelimiter: {
    expected: `${TEXT.expected}, or false`,
    accepts: (value) => value === false || isText(value),
  },
  nameMapper: FUNCTION,
  valueMapper: FUNCTION,
};
