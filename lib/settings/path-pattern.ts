// This runs cold at a program's first load, so it keeps to plain loops, and judges the file's own name first.

/**
 * Whether a path, in lower case and cut into its names, ends as one of some patterns does. Spaces part the patterns.
 * Each name in one may have a `{a,b}` of plain words and a `*`, or be `**` for any number of folders.
 */
export function matchesAny(patterns: string, names: readonly string[]): boolean {
  const list = patterns.toLowerCase().split(' ');
  const name = names[names.length - 1] ?? '';
  for (let at = 0; at < list.length; at++) {
    const pattern = list[at] ?? '';
    const last = pattern[pattern.length - 1];
    if (last !== name[name.length - 1] && last !== '*' && last !== '}') continue;
    if (!fits(pattern.slice(pattern.lastIndexOf('/') + 1), name)) continue;
    const parts = pattern.split('/');
    if (endsAt(parts, parts.length - 2, names, names.length - 2)) return true;
  }
  return false;
}

/** Whether the parts up to one match the names up to one. */
function endsAt(parts: readonly string[], part: number, names: readonly string[], name: number): boolean {
  if (part < 0) return true;
  if (parts[part] !== '**') {
    return name >= 0 && fits(parts[part] ?? '', names[name] ?? '') && endsAt(parts, part - 1, names, name - 1);
  }
  for (let at = name; at >= 0; at--) if (endsAt(parts, part - 1, names, at)) return true;
  return false;
}

function fits(pattern: string, name: string): boolean {
  const open = pattern.indexOf('{');
  if (open < 0) {
    const star = pattern.indexOf('*');
    if (star < 0) return name === pattern;
    return name.startsWith(pattern.slice(0, star)) && name.slice(star).endsWith(pattern.slice(star + 1));
  }
  const close = pattern.indexOf('}');
  const words = pattern.slice(open + 1, close).split(',');
  for (let at = 0; at < words.length; at++) {
    const word = words[at] ?? '';
    if (name.includes(word) && fits(pattern.slice(0, open) + word + pattern.slice(close + 1), name)) return true;
  }
  return false;
}
