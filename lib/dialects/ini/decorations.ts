const RULE_MARKS = '=-*~+_';

/** Whether a trimmed line that is no key is plainly there for people: `// a note`, `-----` or `== A title ==`. */
export function isDecoration(line: string): boolean {
  return line.startsWith('//') || isRule(line) || isBanner(line);
}

function isRule(line: string): boolean {
  return line.length >= 3 && Array.from(line).every((mark) => mark === ' ' || RULE_MARKS.includes(mark));
}

/** Underscores make no banner, since `__init__` is a name. Nor do two marks at one end, as in `--quiet`. */
function isBanner(line: string): boolean {
  const mark = line.charAt(0);
  if (mark === '_' || line.length < 3 || !RULE_MARKS.includes(mark)) return false;
  return line.startsWith(mark.repeat(3)) || (line.startsWith(mark + mark) && line.endsWith(mark + mark));
}
