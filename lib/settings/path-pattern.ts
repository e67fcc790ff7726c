const ANY_FOLDERS = '/**/';

/**
 * Whether a path, in lower case and with forward slashes, ends as one of some patterns does. Spaces part the patterns.
 * Each may have one `{a,b}` of plain words, one `*` in each name, and one `**` for any number of folders.
 */
export function matchesAny(patterns: string, path: string): boolean {
  for (const pattern of patterns.toLowerCase().split(' ')) {
    // This runs at every cold load, and the last letter rules out most.
    const last = pattern[pattern.length - 1];
    if ((last === path[path.length - 1] || last === '*' || last === '}') && matches(pattern, path)) return true;
  }
  return false;
}

function matches(pattern: string, path: string): boolean {
  const [open, close] = [pattern.indexOf('{'), pattern.indexOf('}')];
  if (!path.endsWith(pattern.slice(Math.max(close, pattern.lastIndexOf('*')) + 1))) return false;
  if (open >= 0) {
    const words = pattern.slice(open + 1, close).split(',');
    return words.some(
      (word) => path.includes(word) && matches(pattern.slice(0, open) + word + pattern.slice(close + 1), path),
    );
  }
  const names = path.split('/');
  const [inner = [], outer] = pattern
    .split(ANY_FOLDERS)
    .reverse()
    .map((part) => part.split('/'));
  const start = names.length - inner.length;
  if (!fitsAt(inner, names, start)) return false;
  return !outer || names.some((_, at) => at + outer.length <= start && fitsAt(outer, names, at));
}

function fitsAt(patterns: readonly string[], names: readonly string[], start: number): boolean {
  return start >= 0 && patterns.every((pattern, at) => fits(pattern, names[start + at] ?? ''));
}

function fits(pattern: string, name: string): boolean {
  const star = pattern.indexOf('*');
  if (star < 0) return name === pattern;
  return name.startsWith(pattern.slice(0, star)) && name.slice(star).endsWith(pattern.slice(star + 1));
}
