import type { Item } from '../syntax/item';
import type { Key } from './key';
import type { SectionRecord } from './section-record';

/** The lines of one key in one section, in the order in which they act. It outlives them, as a handle must. */
export class KeySlot {
  first: Item | undefined = undefined;
  /** Set only for a repeated key, which spares an array for each of the others. */
  private all: Item[] | undefined = undefined;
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
    return this.all ? this.all[this.all.length - 1] : this.first;
  }

  get lines(): readonly Item[] {
    return this.all ?? (this.first ? [this.first] : []);
  }

  set lines(lines: readonly Item[]) {
    this.first = lines[0];
    this.all = lines.length > 1 ? [...lines] : undefined;
  }

  push(line: Item): void {
    if (this.all) this.all.push(line);
    else if (this.first) this.all = [this.first, line];
    else this.first = line;
  }

  insert(at: number, line: Item): void {
    if (at === this.lines.length) this.push(line);
    else this.lines = this.lines.toSpliced(at, 0, line);
  }
}
