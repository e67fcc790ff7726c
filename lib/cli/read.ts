import { resolve, sep } from 'node:path';
import { type File, loadAsync, type Options } from '../index';
import { UsageError } from './exit';
import { reportWarnings } from './output';

export const STANDARD_INPUT = '-';

/** A FILE is always a path, even one such as `a=b` that the library would take for INI text. */
export function pathOf(operand: string): string {
  if (operand === '') throw new UsageError('FILE is empty');
  if (operand.startsWith('~/')) return operand;
  // `new/` names a folder, and the library must see that to refuse it.
  return resolve(operand) + (operand.endsWith(sep) || /\/\.?$/.test(operand) ? sep : '');
}

export function checkInputIsReadOnce(paths: readonly string[]): void {
  if (paths.indexOf(STANDARD_INPUT) !== paths.lastIndexOf(STANDARD_INPUT)) {
    throw new UsageError('standard input can be read only once');
  }
}

/** Loads the FILE operands as one File, and reports its warnings. */
export async function read(paths: readonly string[], options: Options): Promise<File> {
  checkInputIsReadOnce(paths);
  const sources = paths.map((path) => (path === STANDARD_INPUT ? process.stdin : pathOf(path)));
  const file = await loadAsync(sources, options);
  reportWarnings(file.warnings);
  return file;
}
