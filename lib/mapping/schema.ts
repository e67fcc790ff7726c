import { invalidArgument, quoted } from '../errors';
import type { Key } from '../model/key';
import { DISPLACED, displacement } from '../model/objects';
import type { Section } from '../model/section';
import type { SchemaIssue, StandardSchema } from '../values/shape';
import type { Layout } from './layout';
import { MappingError, type MappingIssue } from './mapping-error';
import { repeatedData } from './read-key';

/** Where valibot and arktype start to quote the value. */
const ECHO = /\b(?:but )?received\b|\(was\b/i;
const SHORTEST_SECRET = 4;
/** A message is searched once for each value, so one that grows with the file would take quadratic time. */
const LONGEST_MESSAGE = 2000;

export function isSchema(shape: unknown): shape is StandardSchema {
  return typeof (shape as Partial<StandardSchema> | undefined)?.['~standard']?.validate === 'function';
}

/** Validates a section's keys, or with no `section` the top keys and an object for each section. */
export function readSchema(layout: Layout, section: Section | undefined, schema: StandardSchema): unknown {
  const sections = section ? new Map<string, Section>() : sectionsOf(layout);
  const root = section ?? layout.top;
  const rootKeys = root.keyStrings();
  const isDisplaced = displacement(rootKeys, sections);
  if (rootKeys.some(isDisplaced)) sections.set(DISPLACED, root);
  const objectOf = (each: Section): object =>
    Object.fromEntries(valuesOf(layout, each).filter(([name]) => each !== root || isDisplaced(name)));
  const input = Object.fromEntries([
    ...valuesOf(layout, root).filter(([name]) => !isDisplaced(name)),
    ...Array.from(sections, ([name, each]) => [name, objectOf(each)]),
  ]);

  const result = schema['~standard'].validate(input);
  if ('then' in result) {
    // No one will wait for it, so its failure must not end the process.
    result.catch(() => undefined);
    throw invalidArgument('mapTo is synchronous, so its schema must be');
  }
  if (!result.issues) return result.value;
  throw new MappingError(Array.from(result.issues, (issue) => locate(layout, root, sections, issue)));
}

function sectionsOf({ context: { file }, top }: Layout): Map<string, Section> {
  const names = file.sectionStrings().filter((name) => name !== top.name);
  return new Map(names.map((name) => [name, file.section(name)]));
}

/** Own and inherited values. A name that `entries` repeats gives an array. */
function valuesOf({ context }: Layout, section: Section): [string, string | string[]][] {
  const names = new Set([...section.keys(), ...section.parentKeys()].map(({ name }) => name));
  return Array.from(names, (name) => {
    const key = section.key(name);
    return [name, repeatedData(context, key)?.map(({ text }) => text) ?? key.string()];
  });
}

function locate(layout: Layout, root: Section, sections: Map<string, Section>, issue: SchemaIssue): MappingIssue {
  const path = Array.from(issue.path ?? [], (part) => {
    const step = typeof part === 'object' ? part.key : part;
    return typeof step === 'number' ? step : String(step);
  });
  const inner = path.length > 0 ? sections.get(String(path[0])) : undefined;
  const section = inner ?? root;
  const name = path[inner ? 1 : 0];
  if (name === undefined) {
    const subject = section === layout.top ? 'the file' : `section ${quoted(section.name)}`;
    const keys = (inner ? [inner] : [root, ...sections.values()]).flatMap((each) => [...each, ...each.parentKeys()]);
    const message = `${subject}: ${withoutValues(issue.message, keys)}`;
    return { code: 'INVALID_VALUE', path, message, ...layout.placeOf(section) };
  }
  const key = section.key(String(name));
  const message = `${layout.describe(section, String(name))}${key.exists ? '' : ' is missing'}: ${withoutValues(issue.message, [key])}`;
  return {
    code: key.exists ? 'INVALID_VALUE' : 'NO_KEY',
    path,
    message,
    ...(key.origin ?? layout.placeOf(section)),
  };
}

/** A schema's message without the values that it echoes, since files hold passwords. */
function withoutValues(message: string, keys: readonly Key[]): string {
  const [kept = ''] = message.split(ECHO, 1);
  if (kept.length > LONGEST_MESSAGE) return 'the schema refuses it, with a message too long to show';
  const values = keys.flatMap((key) => [key.string(), ...key.values()]);
  return values
    .filter((value) => value.length >= SHORTEST_SECRET)
    .flatMap((value) => [value, JSON.stringify(value).slice(1, -1)])
    .reduce((text, value) => text.replaceAll(value, '...'), kept.trim().replace(/[,:]$/, ''));
}
