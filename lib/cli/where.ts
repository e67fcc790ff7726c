import { type File, IniError, NotFoundError, type Options, type Section } from '../index';
import type { Call, Condition, Flags } from './command';

export const WHERE = { where: 'pick among the sections of one name; may repeat' };

/** The load options of a call. `--where` adds the one that keeps sections of one name apart. */
export function loadOptions({ flags, options }: Omit<Call, 'operands'>): Options {
  return flags.where ? { allowNonUniqueSections: true, ...options } : options;
}

/** The section that SECTION and `--where` pick. Without `--where` it may be a missing one. */
export function pickSection(path: string, file: File, name: string, { where }: Flags): Section {
  if (!where) return file.section(name);
  const section = onlyMatch(path, file, name, where);
  if (section) return section;
  throw new NotFoundError('NOT_FOUND', `no section ${JSON.stringify(name)} has ${wanted(where)}`, { source: path });
}

/** Deletes the section that `--where` picks, or else all of the name. Tells whether there was one. */
export function deleteSection(path: string, file: File, name: string, { where }: Flags): boolean {
  if (!where) return file.deleteSection(name);
  const section = onlyMatch(path, file, name, where);
  return section !== undefined && file.deleteSectionWithIndex(name, file.sectionsByName(name).indexOf(section));
}

function onlyMatch(path: string, file: File, name: string, where: readonly Condition[]): Section | undefined {
  const matches = (file.hasSection(name) ? file.sectionsByName(name) : []).filter((section) =>
    where.every(({ keyName, value }) => {
      const key = section.key(keyName);
      return key.exists && (key.values().includes(value) || key.string() === value);
    }),
  );
  if (matches.length < 2) return matches[0];
  const reason = `${matches.length} sections ${JSON.stringify(name)} have ${wanted(where)}; add another --where`;
  throw new IniError('AMBIGUOUS', reason, { source: path });
}

/** A message never holds a value. */
function wanted(where: readonly Condition[]): string {
  return `that ${where.map(({ keyName }) => JSON.stringify(keyName)).join(' and ')}`;
}
