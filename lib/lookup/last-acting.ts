import type { Item } from '../syntax/item';
import { findOwnKey } from './inheritance';
import type { KeyRecord } from './key-record';
import { compareRuns, type Run, type SectionRecord } from './section-record';

/** Of the sections' own keys of a folded name, the one whose line acts last. */
export function lastActing(sections: Iterable<SectionRecord>, name: string): KeyRecord | undefined {
  const keys = [...sections].flatMap((section) => findOwnKey(section, name) ?? []);
  if (keys.length < 2) return keys[0];
  keys[0]?.section.index.settleOrder();
  const runs = keys.map((key) => ({ key, run: runOf(key.last as Item, key.section) }));
  return runs.reduce((last, each) => (compareRuns(each.run, last.run) > 0 ? each : last)).key;
}

function runOf(line: Item, { runs }: SectionRecord): Run | undefined {
  const own = runs.filter(({ head }) => head.document === line.document);
  if (own.length === 1) return own[0];
  const byHead = new Map(own.map((run) => [run.head, run]));
  let item = line.previous;
  while (item && !byHead.has(item)) item = item.previous;
  return item && byHead.get(item);
}
