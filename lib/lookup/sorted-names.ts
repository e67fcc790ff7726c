import { countLeading } from '../syntax/sorted';

const MOST_UNSORTED = 256;

/** Finds names by how they start. New ones wait unsorted until there are enough to be worth a sort. */
export class SortedNames {
  private sorted: string[] = [];

  constructor(private unsorted: string[]) {}

  add(name: string): void {
    this.unsorted.push(name);
  }

  startingWith(prefix: string): string[] {
    if (this.unsorted.length > MOST_UNSORTED) {
      this.sorted = this.sorted.concat(this.unsorted).sort();
      this.unsorted = [];
    }
    const { sorted, unsorted } = this;
    const start = countLeading(sorted, (name) => name < prefix);
    const end = countLeading(sorted, (name) => name < prefix || name.startsWith(prefix));
    return sorted.slice(start, end).concat(unsorted.filter((name) => name.startsWith(prefix)));
  }
}
