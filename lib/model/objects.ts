import type { Section } from './section';

/** A File as plain data: the keys above the first header, then an object for each section. */
export type FileObject = Record<string, string | Record<string, string>>;

/** @internal `fromEntries` defines its properties, so `__proto__` is a name like any other. */
export function sectionObject(sections: readonly Section[]): Record<string, string> {
  return Object.fromEntries(sections.flatMap((section) => section.keys().map((key) => [key.name, key.string()])));
}

/** @internal */
export function fileObject(sections: readonly Section[], topName: string): FileObject {
  const byName = new Map<string, Section[]>();
  for (const section of sections) {
    const namesakes = byName.get(section.name) ?? [];
    byName.set(section.name, namesakes);
    namesakes.push(section);
  }
  const top = Object.entries(sectionObject(byName.get(topName) ?? []));
  byName.delete(topName);

  const hasClash = top.some(([name]) => byName.has(name));
  const clashes = ([name]: [string, string]): boolean => byName.has(name) || (hasClash && name === 'DEFAULT');
  return Object.fromEntries<FileObject[string]>([
    ...top.filter((pair) => !clashes(pair)),
    ...(hasClash ? [['DEFAULT', Object.fromEntries(top.filter(clashes))] as const] : []),
    ...[...byName].map(([name, namesakes]) => [name, sectionObject(namesakes)] as const),
  ]);
}
