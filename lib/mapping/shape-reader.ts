import { quoted } from '../errors';
import type { Section } from '../model/section';
import { isKeyRule, type KeyRule, type Members, type Rule, type SectionRule } from './field';
import type { Layout } from './layout';
import type { MappingIssue, Path } from './mapping-error';
import { defaultOf, mayBeMissing, readKey } from './read-key';

/** Builds the object of a shape, and goes on past each issue, so that one error can list them all. */
export class ShapeReader {
  readonly issues: MappingIssue[] = [];
  /** The names that the shape asked for, in each section that it asked for. */
  readonly asked = new Map<Section, Set<string>>();
  private readonly layout: Layout;
  private readonly isLenient: boolean;

  constructor(layout: Layout, isLenient: boolean) {
    this.layout = layout;
    this.isLenient = isLenient;
  }

  readObject(section: Section, members: Members | undefined, path: Path): object {
    const asked = this.ask(section);
    // Unlike assignment, `fromEntries` makes `__proto__` a property like any other.
    return Object.fromEntries(
      Array.from(members ?? [], ([property, rule]) => {
        const name = this.layout.nameOf(section, property, rule);
        const here = [...path, property];
        if (!isKeyRule(rule)) return [property, this.readSections(name, rule, here)];
        asked.add(section.key(name).name);
        return [property, this.readValue(section, name, rule, here)];
      }),
    );
  }

  private ask(section: Section): Set<string> {
    const names = this.asked.get(section) ?? new Set();
    this.asked.set(section, names);
    return names;
  }

  private readValue(section: Section, name: string, rule: KeyRule, path: Path): unknown {
    const { layout } = this;
    const key = section.key(name);
    const reading = key.exists ? readKey(layout.context, key, rule) : undefined;
    if (reading?.faults.length === 0) return reading.value;
    if (mayBeMissing(rule) && (!reading || this.isLenient)) return defaultOf(rule);
    if (this.isLenient && rule.kind === 'repeated') return [];
    if (this.isLenient && rule.converter.zero) return rule.converter.zero();

    const subject = layout.describe(section, name);
    if (!reading) {
      this.issues.push({ code: 'NO_KEY', path, message: `${subject} is missing`, ...layout.placeOf(section) });
    }
    for (const { reason, origin } of reading?.faults ?? []) {
      this.issues.push({ code: 'INVALID_VALUE', path, message: `${subject} ${reason}`, ...origin });
    }
    return undefined;
  }

  private readSections(name: string, rule: SectionRule, path: Path): unknown {
    const { layout } = this;
    const named = layout.context.file.section(name);
    this.ask(named);
    switch (rule.kind) {
      case 'section':
        return rule.optional && !this.isPresent(named, rule) ? undefined : this.readObject(named, rule.members, path);
      case 'sections':
        return layout.sectionsNamed(name).map((section, index) => {
          this.checkUnmerged(section, path);
          return this.readObject(section, rule.members, [...path, index]);
        });
      case 'children':
        return Object.fromEntries(
          Array.from(layout.childrenOf(name, rule), ([part, section]) => [
            part,
            this.readObject(section, rule.members, [...path, part]),
          ]),
        );
    }
  }

  /** Caseless data can give keys to a section that no source spells as the shape does. */
  private isPresent(section: Section, { members = new Map() }: SectionRule): boolean {
    const isOwnKey = ([property, rule]: [string, Rule]): boolean =>
      isKeyRule(rule) && section.hasOwnKey(this.layout.nameOf(section, property, rule));
    return section.exists || [...members].some(isOwnKey);
  }

  private checkUnmerged(section: Section, path: Path): void {
    const repeat = this.layout.context.headersOf(section)[1];
    if (repeat) this.issues.push({ code: 'REPEATED_SECTION', path, message: needsOwnSections(section), ...repeat });
  }
}

/** Why a list of sections can be neither read nor written. */
export function needsOwnSections(section: Section): string {
  return `section ${quoted(section.name)} is repeated as a list, which needs \`allowNonUniqueSections\``;
}
