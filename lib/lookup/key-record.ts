import type { Item } from '../syntax/item';
import type { Key } from '../model/key';
import type { SectionRecord } from './section-record';

/** The key that counts up as `#1`, `#2`. */
export const NUMBERED = '-';

export function valueOf(line: Item): string {
  return line.kind === 'flag' ? 'true' : line.value;
}

/** The lines of one key in one section, in the order in which they act. It outlives them, as a handle must. */
export class KeySlot {
  first: Item | undefined = undefined;
  /** Set only for a repeated key, which spares an array for each of the others. */
  private repeats: { readonly lines: Item[]; values?: Set<string> } | undefined = undefined;
  handle: Key | undefined = undefined;
  /** Another key was renamed to this name, and its slot took over. */
  movedTo: KeySlot | undefined = undefined;
  /** The name as a caller last typed it, for the first line. */
  spelling: string;

  constructor(
    readonly record: SectionRecord,
    public name: string,
  ) {
    this.spelling = name;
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
