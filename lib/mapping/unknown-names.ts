import { quoted } from '../errors';
import type { Key } from '../model/key';
import type { Section } from '../model/section';
import { referencesIn } from '../values/interpolate';
import type { Layout } from './layout';
import type { MappingIssue } from './mapping-error';
import { nearestName } from './nearest-name';

type Asked = ReadonlyMap<Section, ReadonlySet<string>>;

/** A search costs as much as there are names to suggest, and a file can have any number of both. */
const MOST_SUGGESTIONS = 100;

/** The issues for the keys and sections among `sections` that a shape has no use for. */
export function unknownNames(layout: Layout, asked: Asked, sections: readonly Section[]): MappingIssue[] {
  const reached = reachedKeys(asked);
  const referenced = referencedNames(layout);
  const isUsed = (key: Key): boolean => reached.has(identify(key)) || referenced.has(key.name);
  const sectionNames = new Set(Array.from(asked.keys(), ({ name }) => name));

  const issues: MappingIssue[] = [];
  const hint = (name: string, candidates: Iterable<string>): string => {
    const nearest = issues.length < MOST_SUGGESTIONS ? nearestName(name, candidates) : undefined;
    return nearest === undefined || nearest === name ? '' : `; did you mean ${quoted(nearest)}?`;
  };
  for (const section of sections) {
    const names = asked.get(section);
    const keys = section.keys();
    if (!names && section !== layout.top && !keys.some(isUsed)) {
      const message = `section ${quoted(section.name)} is unknown${hint(section.name, sectionNames)}`;
      issues.push({ code: 'UNKNOWN_SECTION', path: [], message, ...layout.placeOf(section) });
      continue;
    }
    for (const key of keys) {
      if (isUsed(key)) continue;
      const message = `${layout.describe(section, key.name)} is unknown${hint(key.name, names ?? [])}`;
      issues.push({ code: 'UNKNOWN_KEY', path: [], message, ...key.origin });
    }
  }
  return issues;
}

/** The keys that the shape's names lead to. They may be a parent's, or caseless data in another spelling. */
function reachedKeys(asked: Asked): Set<string> {
  return new Set(
    [...asked].flatMap(([section, names]) => {
      const inherited = section.parentKeys().filter(({ name }) => names.has(name));
      return [...Array.from(names, (name) => section.key(name)), ...inherited].map(identify);
    }),
  );
}

function identify({ name, origin }: Key): string {
  return JSON.stringify([name.toLowerCase(), origin?.source, origin?.line]);
}

/** The names that some value refers to as `%(name)s`. */
function referencedNames({ context, top }: Layout): Set<string> {
  const values = context.file.sections().flatMap((section) => section.keys().flatMap((key) => key.values()));
  return new Set(values.flatMap(referencesIn).map((name) => top.key(name).name));
}
