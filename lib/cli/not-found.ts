import { type File, NotFoundError } from '../index';

/** The error for a key, or without one a section, that the file at `path` lacks. */
export function notFound(path: string, file: File, sectionName: string, keyName?: string): NotFoundError {
  const section = file.section(sectionName);
  const place = `section ${JSON.stringify(section.name)}`;
  const reason =
    keyName !== undefined && section.exists
      ? `no key ${JSON.stringify(keyName)} in ${place}${caseHint(keyName, section.keyStrings())}`
      : `no ${place}${caseHint(sectionName, file.sectionStrings())}`;
  return new NotFoundError('NOT_FOUND', reason, { source: path });
}

function caseHint(wanted: string, names: readonly string[]): string {
  const near = names.find((name) => name.toLowerCase() === wanted.toLowerCase());
  return near === undefined ? '' : `; names are case-sensitive here, and there is ${JSON.stringify(near)}`;
}
