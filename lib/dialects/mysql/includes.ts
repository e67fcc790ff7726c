import { isAsciiSpace, skip, skipBack } from '../../syntax/characters';
import type { Scan } from '../../syntax/scan';
import type { Include, IncludeRules } from '../dialect';

const INCLUDE_FILE = 'include';
const INCLUDE_FOLDER = 'includedir';

/** Reads a line that starts with `!`. A path is the rest of the line: quotes and `#` are part of it. */
export function readDirective(scan: Scan, bang: number, lineEnd: number): void {
  const { text } = scan;
  const end = skipBack(text, bang, lineEnd, isAsciiSpace);
  const wordStart = skip(text, bang + 1, end, isAsciiSpace);
  const wordEnd = skip(text, wordStart, end, (code) => !isAsciiSpace(code));
  const word = text.slice(wordStart, wordEnd);
  if (word !== INCLUDE_FILE && word !== INCLUDE_FOLDER) {
    scan.addBare('skipped', bang, end, lineEnd + 1);
    return;
  }
  if (wordEnd === end) scan.fail(end, 'INVALID_INCLUDE', `expected a path after !${word}`);
  const pathStart = skip(text, wordEnd, end, isAsciiSpace);
  scan.add('directive', bang, wordEnd, pathStart, end, lineEnd + 1).decoded = { name: word };
}

export const includes: IncludeRules = {
  concerns: (): boolean => false,
  includeOf: ({ kind, name, value }): Include | undefined =>
    kind === 'directive' ? { path: value, isFolder: name === INCLUDE_FOLDER } : undefined,
};
