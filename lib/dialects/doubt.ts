import type { Options } from '../options';
import type { Item } from '../syntax/item';

/** A kind of line that was read one way, and may have been meant another. */
export interface Doubt {
  readonly code: string;
  /** With any of these given, either way, the reading has been chosen. */
  readonly settledBy: readonly (keyof Options)[];
  /** The doubtful ones among the items of one document. */
  find(items: readonly Item[]): Item[];
  /** How the line was read, and what chooses. It never holds a value. */
  describe(item: Item): string;
}
