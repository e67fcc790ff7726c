import type { CommentedSetting } from '../syntax/commented-settings';
import type { Item } from '../syntax/item';
import type { Run, SectionRecord } from './section-record';

// An example is a commented-out line of a key. A section's are found once, so that a loop of edits stays linear.

/** The part of a gap that lies above one item. It starts as the whole gap, and each key put into it cuts it in two. */
export interface Stretch {
  readonly holder: Item;
  readonly start: number;
  readonly text: string;
}

export interface Example {
  readonly setting: CommentedSetting;
  readonly run: Run;
  /** Shared by the examples of one gap, in order. */
  readonly stretches: Stretch[];
  /** It is a key now. */
  isTaken: boolean;
}

/** The examples of one section: under each key's folded name, and under that with each value. */
export interface Found {
  readonly examples: Map<string, Example[]> | undefined;
  readonly runs: readonly Run[];
  readonly time: number;
}

export interface KnownExamples {
  readonly bySection: Map<SectionRecord, Found>;
  /** When each name was last seen in a new comment. */
  readonly written: Map<string, number>;
  clock: number;
}
