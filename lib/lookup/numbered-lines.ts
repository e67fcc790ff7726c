import type { Item } from '../syntax/item';

const BATCH = 1024;

/** The lines of `#1`, `#2` and so on. They are kept in batches, so that removing one does not move all the others. */
export class NumberedLines {
  length = 0;
  private readonly batches: Item[][] = [];

  /** Returns its number. */
  push(line: Item): number {
    const last = this.batches.at(-1);
    if (last && last.length < BATCH) last.push(line);
    else this.batches.push([line]);
    return ++this.length;
  }

  get(number: number): Item | undefined {
    const [batch, at] = this.locate(number);
    return batch[at];
  }

  remove(number: number): void {
    const [batch, at] = this.locate(number);
    this.length -= batch.splice(at, 1).length;
  }

  private locate(number: number): [batch: Item[], at: number] {
    let at = number - 1;
    for (const batch of this.batches) {
      if (at < batch.length) return [batch, at];
      at -= batch.length;
    }
    return [[], 0];
  }
}
