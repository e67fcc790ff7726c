import type { Item } from '../syntax/item';
import { findOwnKey } from './inheritance';
import type { KeyRecord } from './key-record';
import type { SectionIndex } from './section-index';
import { compareRuns, type Run, type SectionRecord } from './section-record';

/** Of the sections' own keys of a folded name, the one whose line acts last. Without `sections`, of all. */
export function lastActing(
  index: SectionIndex,
  name: string,
  sections: readonly SectionRecord[] | undefined,
): KeyRecord | undefined {
  const keys = [...(sections ?? index.holdersOf(name))].flatMap((section) => findOwnKey(section, name) ?? []);
  if (keys.length > 1) index.settleOrder();
  let last: { key: KeyRecord; run: Run } | undefined;
  for (const key of keys) {
    const run = runOf(key.last as Item, key.section);
    // What PHP reads below `[PATH=/x]` holds for that path alone, so it counts only if its section is asked for.
    if (run && (sections || !index.isScoped(run)) && (!last || compareRuns(run, last.run) > 0)) last = { key, run };
  }
  return last?.key;
}

function runOf(line: Item, { runs }: SectionRecord): Run | undefined {
  const own = runs.filter(({ head }) => head.document === line.document);
  if (own.length === 1) return own[0];
  const byHead = new Map(own.map((run) => [run.head, run]));
  let item = line.previous;
  while (item && !byHead.has(item)) item = item.previous;
  return item && byHead.get(item);
}
