import { Char, isBlank, skip } from '../../syntax/characters';
import type { ChildNames } from '../dialect';

/** A section's name in its two parts. The subsection has no escapes, and may be empty. */
export interface SectionName {
  readonly section: string;
  readonly subsection?: string;
}

export const CONDITIONAL_INCLUDE = 'includeif';

/** Takes `remote "origin"` or `remote.origin` apart. */
export function splitName(name: string): SectionName {
  const { length } = name;
  const end = skip(name, 0, length, staysInSection);
  if (end === length) return { section: name };
  const section = name.slice(0, end);
  if (name.charCodeAt(end) === Char.Dot) return { section, subsection: name.slice(end + 1) };
  const open = skip(name, end, length, isBlank);
  const isQuoted = open < length - 1 && name.charCodeAt(open) === Char.DoubleQuote && name.endsWith('"');
  return isQuoted ? { section, subsection: name.slice(open + 1, -1) } : { section: name };
}

function staysInSection(code: number): boolean {
  return code !== Char.Dot && !isBlank(code);
}

function joinName(section: string, subsection: string | undefined): string {
  return subsection === undefined ? section : `${section} "${subsection}"`;
}

/** As in git, the section is caseless and the subsection is not. */
export function foldSection(name: string): string {
  const { section, subsection } = splitName(name);
  return joinName(section.toLowerCase(), subsection);
}

/** For `insensitiveSections`. What follows `includeIf` is a pattern and not a name, so it keeps its case. */
export function foldWholeSection(name: string): string {
  const folded = foldSection(name);
  return splitName(folded).section === CONDITIONAL_INCLUDE ? folded : folded.toLowerCase();
}

/** `remote "origin"` is a child of `remote`, and `remote "origin.eu"` a child of both. */
export const children: ChildNames = {
  join(parent, child): string {
    const { section, subsection } = splitName(parent);
    return joinName(section, subsection === undefined ? child : `${subsection}.${child}`);
  },
  cut(parent, name): string | undefined {
    const outer = splitName(parent);
    const { section, subsection } = splitName(name);
    const prefix = outer.subsection === undefined ? '' : `${outer.subsection}.`;
    return section === outer.section && subsection?.startsWith(prefix) ? subsection.slice(prefix.length) : undefined;
  },
};
