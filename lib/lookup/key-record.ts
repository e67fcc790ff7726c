import type { Item } from '../syntax/item';
import { findKey } from './inheritance';
import { expandedValueOf } from './references';
import type { SectionRecord } from './section-record';

/** The key that counts up as `#1`, `#2`. */
export const NUMBERED = '-';

export function valueOf(line: Item): string {
  return line.kind === 'flag' ? 'true' : line.value;
}

/** Where a handle finds its key: in the key's record, or at a position in a listing, which can do without one. */
export interface KeyPlace {
  nameAt(at: number): string;
  valueAt(at: number): string;
  /** The value after `valueMapper` and `%(name)s`. */
  stringAt(at: number): string;
  recordAt(at: number): KeyRecord;
}

/** The lines of one key in one section, in the order in which they act. It outlives them, as a handle must. */
export class KeyRecord implements KeyPlace {
  first: Item | undefined = undefined;
  /** Set only for a repeated key, which spares an array for each of the others. */
  private repeats: { readonly lines: Item[]; values?: Set<string> } | undefined = undefined;
  /** Kept for the model, so that a key has one handle. */
  handle: object | undefined = undefined;
  /** Another key was renamed to this name, and its record took over. */
  movedTo: KeyRecord | undefined = undefined;
  /** The name as a caller last typed it, for the first line. */
  typedName: string;

  constructor(
    readonly section: SectionRecord,
    public name: string,
  ) {
    this.typedName = name;
  }

  get last(): Item | undefined {
    return this.repeats ? this.repeats.lines.at(-1) : this.first;
  }

  get lines(): readonly Item[] {
    return this.repeats?.lines ?? (this.first ? [this.first] : []);
  }

  set lines(lines: readonly Item[]) {
    this.first = lines[0];
    this.repeats = lines.length > 1 ? { lines: [...lines] } : undefined;
  }

  /** The one among its own lines that the value comes from. */
  get lineInForce(): Item | undefined {
    return this.repeats && !this.section.settings.options.allowShadows ? this.last : this.first;
  }

  /** The record that holds the lines: this one, or the one that it inherits from. */
  get owner(): KeyRecord | undefined {
    return this.first ? this : findKey(this.section, this.name);
  }

  /** The lines of the value and its shadows: none that is empty, and equal ones once, unless duplicates are allowed. */
  get shadowLines(): Item[] {
    const { hasShadows, options } = this.section.settings;
    const seen = new Set(['']);
    return (hasShadows ? this.lines : this.lines.slice(-1)).filter((line) => {
      const value = valueOf(line);
      if (seen.has(value)) return false;
      if (!options.allowDuplicateShadowValues) seen.add(value);
      return true;
    });
  }

  nameAt(): string {
    return this.recordAt().name;
  }

  valueAt(): string {
    const line = this.recordAt().owner?.lineInForce;
    return line ? valueOf(line) : '';
  }

  stringAt(): string {
    const { owner, section } = this.recordAt();
    const line = owner?.lineInForce;
    return line ? expandedValueOf(line, owner, section) : '';
  }

  recordAt(): KeyRecord {
    if (this.movedTo) return latest(this.movedTo).recordAt();
    this.section.ensureIndexed();
    return this;
  }

  push(line: Item): void {
    if (!this.first) {
      this.first = line;
      return;
    }
    this.repeats ??= { lines: [this.first] };
    this.repeats.lines.push(line);
    this.repeats.values?.add(valueOf(line));
  }

  /** Remembers the values, so that adding many shadows does not compare each with all the others. */
  hasValue(value: string): boolean {
    if (!this.repeats) return this.first !== undefined && valueOf(this.first) === value;
    return (this.repeats.values ??= new Set(this.repeats.lines.map(valueOf))).has(value);
  }

  forgetValues(): void {
    if (this.repeats) this.repeats.values = undefined;
  }

  insert(at: number, line: Item): void {
    if (at === this.lines.length) this.push(line);
    else this.lines = this.lines.toSpliced(at, 0, line);
  }
}

/** The record that a chain of renames has led to. */
export function latest<Record extends { readonly movedTo: Record | undefined }>(record: Record): Record {
  let found = record;
  while (found.movedTo) found = found.movedTo;
  return found;
}
