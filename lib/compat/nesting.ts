// Dots in a header nest its section: `[a.b]` is `b` within `a`, and `\.` is a dot in a name.
import { assign, emptySection, type Properties } from './values';

const SEPARATOR = /(?<!\\)\./;
const SEPARATORS = /(?<!\\)\./g;

export function escapeDots(name: string): string {
  return name.replace(SEPARATORS, '\\.');
}

function unescapeDots(part: string): string {
  return part.replaceAll('\\.', '.');
}

/** The names that lead to a header's section, outermost first. */
export function namesIn(header: string): string[] {
  return header.split(SEPARATOR).map(unescapeDots);
}

/** Moves each object with a dotted name into its parent. Like `ini`, it unescapes only the last part of a name. */
export function nest(top: Properties): void {
  const moved: string[] = [];
  for (const header of Object.keys(top)) {
    if (!header.includes('.')) continue;
    const section = top[header];
    if (typeof section !== 'object' || Array.isArray(section)) continue;
    const parts = header.split(SEPARATOR);
    const last = parts.pop() ?? '';
    const parent = parts.filter((part) => part !== '__proto__').reduce(childOf, top);
    if (parent === top && !last.includes('\\.')) continue;
    assign(withRoom(parent), unescapeDots(last), section);
    moved.push(header);
  }
  for (const header of moved) delete top[header];
}

function childOf(parent: Properties, name: string): Properties {
  if (!Object.hasOwn(withRoom(parent), name) || typeof parent[name] !== 'object') parent[name] = emptySection();
  return parent[name] as Properties;
}

function withRoom(parent: Properties | null): Properties {
  if (parent === null) throw new TypeError('a dotted header nests its section within a key whose value is null');
  return parent;
}
