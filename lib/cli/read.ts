import { type File, loadAsync, NotFoundError, type Options, type Section } from '../index';
import { UsageError } from './exit';
import { reportWarnings } from './output';

export const STANDARD_INPUT = '-';

export function checkPaths(paths: readonly string[]): void {
  if (paths.includes('')) throw new UsageError('FILE is empty');
  if (paths.indexOf(STANDARD_INPUT) !== paths.lastIndexOf(STANDARD_INPUT)) {
    throw new UsageError('standard input can be read only once');
  }
}

/** Loads the FILE operands as one File, and reports its warnings. */
export async function read(paths: readonly string[], options: Options): Promise<File> {
  checkPaths(paths);
  const sources = paths.map((path) => (path === STANDARD_INPUT ? process.stdin : path));
  const file = await loadAsync(sources, options);
  reportWarnings(file);
  return file;
}

/** The error for a key, or without one a section, that the file at `path` lacks. */
export function notFound(path: string, section: Section, key?: string): NotFoundError {
  const place = `section ${JSON.stringify(section.name)}`;
  const reason = key !== undefined && section.exists ? `no key ${JSON.stringify(key)} in ${place}` : `no ${place}`;
  return new NotFoundError('NOT_FOUND', reason, { source: path });
}
