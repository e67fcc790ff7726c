import { quoted } from '../errors';
import type { MappingContext } from '../model/mapper';
import type { Section } from '../model/section';
import { isKeyRule, type Rule, type SectionRule } from './field';
import type { Place } from './mapping-error';

/** Where the fields of a shape are in a file. Reading and writing share it, so they cannot disagree. */
export class Layout {
  readonly context: MappingContext;
  readonly top: Section;
  private placeOfFile: Place | undefined;

  constructor(context: MappingContext) {
    this.context = context;
    this.top = context.file.section('');
  }

  /** The name of the key or section that a property of `section`'s object stands for. */
  nameOf(section: Section, property: string, rule: Rule): string {
    const { context } = this;
    const name = rule.name ?? context.nameMapper?.(property) ?? property;
    return isKeyRule(rule) || rule.topLevel || section === this.top ? name : context.childName(section.name, name);
  }

  /** The sections of one name: none, one, or under `allowNonUniqueSections` several. */
  sectionsNamed(name: string): Section[] {
    const { file } = this.context;
    return file.hasSection(name) ? [...file.sectionsByName(name)] : [];
  }

  /** The entries of a `t.children` record. A dot may be part of an entry's name, unless the entries have sections. */
  childrenOf(name: string, rule: SectionRule): Map<string, Section> {
    const { context } = this;
    const parent = context.file.section(name).name;
    const children = new Map<string, Section>();
    for (const section of context.childrenOf(parent)) {
      const part = context.childPart(parent, section.name);
      if (part !== undefined && !children.has(part)) children.set(part, section);
    }
    if ([...(rule.members?.values() ?? [])].some((member) => !isKeyRule(member) && !member.topLevel))
      this.dropDescendants(children);
    return children;
  }

  /** A key as a message names it. */
  describe(section: Section, key: string): string {
    return section === this.top ? `key ${quoted(key)}` : `key ${quoted(key)} in section ${quoted(section.name)}`;
  }

  /** A section's header; failing that, the source, if the file has only one. */
  placeOf(section: Section): Place {
    const header = section.exists ? this.context.headersOf(section)[0] : undefined;
    return header ?? (this.placeOfFile ??= this.onlySource());
  }

  private onlySource(): Place {
    const keys = this.context.file.sections().flatMap((section) => section.keys());
    const [source, ...others] = new Set(keys.map((key) => key.origin?.source));
    return source === undefined || others.length > 0 ? {} : { source };
  }

  private dropDescendants(children: Map<string, Section>): void {
    // In sorted order a name follows those that it starts with, so only these can be its ancestors.
    let prefixes: string[] = [];
    for (const [part, { name }] of [...children].sort(([a], [b]) => (a < b ? -1 : 1))) {
      prefixes = prefixes.filter((prefix) => name.startsWith(prefix));
      if (prefixes.some((prefix) => this.context.childPart(prefix, name) !== undefined)) children.delete(part);
      else prefixes.push(name);
    }
  }
}
