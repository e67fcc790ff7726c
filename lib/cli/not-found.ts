import { type File, type Key, NotFoundError, type Section } from '../index';

/** The error for a section, or for a key of it, that the file at `path` lacks. */
export function notFound(path: string, file: File, section: Section, keyName?: string): NotFoundError {
  const place = `section ${JSON.stringify(section.name)}`;
  const reason =
    keyName !== undefined && section.exists
      ? `no key ${JSON.stringify(keyName)} in ${place}${caseHint(keyName, section.keyStrings())}`
      : `no ${place}${caseHint(section.name, file.sectionStrings())}`;
  return new NotFoundError('NOT_FOUND', reason, { source: path });
}

/** The error for a key that lacks something, such as a value. */
export function keyLacks(path: string, section: Section, key: Key, what: string): NotFoundError {
  const reason = `key ${JSON.stringify(key.name)} in section ${JSON.stringify(section.name)} has no ${what}`;
  return new NotFoundError('NOT_FOUND', reason, { source: path });
}

function caseHint(wanted: string, names: readonly string[]): string {
  const near = names.find((name) => name.toLowerCase() === wanted.toLowerCase());
  return near === undefined ? '' : `; names are case-sensitive here, and there is ${JSON.stringify(near)}`;
}
