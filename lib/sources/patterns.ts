export const USE_FOLDER = 'a path is not a pattern, so use folder(path, pattern) for the files that match one';

/** For a path that leads to no file. */
export function looksLikePattern(path: string): boolean {
  return path.includes('*');
}
