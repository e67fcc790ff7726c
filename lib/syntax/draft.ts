import { forgesBom } from '../encoding/detect';
import { BOM } from '../encoding/encoding';
import { ParseError } from '../errors';
import type { Document } from './document';
import type { Gap } from './gap';
import type { Item, Meaning } from './item';
import { Scan } from './scan';
import { Table } from './table';

/** A proposed text for an item, and what that text has to mean. */
export interface Draft {
  /** The item that takes this text. A new item has none. */
  readonly item?: Item;
  readonly gap: Gap;
  readonly text: string;
  readonly meaning: Meaning;
}

/** The draft that leaves an item as it is. */
export function draftOf(item: Item): Draft {
  return { item, gap: item.gap, text: item.text, meaning: item };
}

/**
 * Reads a run of drafts as the dialect would. If each means what it should, returns an unlinked item for each.
 * The first and the last draft must be of existing items; they are the context that the rest has to fit.
 */
export function readBack(document: Document, drafts: readonly Draft[]): Item[] | undefined {
  const text = drafts.map((draft, at) => (at === 0 ? '' : draft.gap.sample) + draft.text).join('');
  const startsAtTop = drafts[0]?.item === document.top;
  if (startsAtTop && forgesBom(document.bom, text, document.encoding)) return undefined;
  if (startsAtTop && document.syntax.skipsRepeatedBom && text.startsWith(BOM)) return undefined;

  const table = new Table(document, text);
  try {
    new Scan(table, true).run();
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }

  const items: Item[] = [];
  let row = startsAtTop ? 0 : 1;
  for (const draft of drafts) {
    const item = row < table.length ? table.item(row++) : undefined;
    if (!item || !agree(document, item, draft.meaning)) return undefined;
    const isFirst = items.length === 0;
    if (!isFirst && draft.gap.hasSettled && item.gap.text !== draft.gap.sample) return undefined;
    item.backing = { document, text, gap: isFirst || draft.gap.hasSettled ? draft.gap : item.gap };
    items.push(item);
  }
  const rest = row < table.length ? table.item(row) : undefined;
  return !rest || (rest.kind === 'bottom' && rest.gap.text === '') ? items : undefined;
}

/** Whether drafts that read back among themselves also do so in the wider context that the document may need. */
export function fitContext(document: Document, drafts: readonly Draft[]): boolean {
  const { context } = document;
  if (context === 'neighbours') return true;
  const beyond = (start: Item | undefined, way: 'previous' | 'next'): Draft[] => {
    const found: Draft[] = [];
    for (let item = start; item && (context === 'document' || item.kind !== 'header');) {
      item = item[way];
      if (item) found.push(draftOf(item));
    }
    return found;
  };
  const upper = beyond(drafts[0]?.item, 'previous').reverse();
  return readBack(document, [...upper, ...drafts, ...beyond(drafts.at(-1)?.item, 'next')]) !== undefined;
}

/** Puts what `readBack` returned in place of everything from the first draft's item to the last one's. */
export function commit(document: Document, drafts: readonly Draft[], readings: readonly Item[]): Item[] {
  const [first, last] = [drafts[0]?.item, drafts.at(-1)?.item];
  const [outerAbove, outerBelow] = [first?.previous, last?.next];
  const restores: (() => void)[] = [];
  for (let item = first, next; item && item !== outerBelow; item = next) {
    restores.push(item.snapshot());
    next = item.next;
    item.next = undefined;
  }

  // Existing items keep their identity, since the model's index points at them.
  const items = readings.map((reading, at) => drafts[at]?.item?.become(reading) ?? reading);
  items.forEach((item, at) => {
    item.previous = items[at - 1] ?? outerAbove;
    item.next = items[at + 1] ?? outerBelow;
  });
  document.changed();
  document.journal.record(() => {
    for (const restore of restores) restore();
    document.changed();
  });
  return items;
}

function agree({ syntax }: Document, read: Meaning, meant: Meaning): boolean {
  return (
    read.kind === meant.kind &&
    (read.kind === 'header'
      ? syntax.foldSection(read.name) === syntax.foldSection(meant.name)
      : read.name === meant.name) &&
    read.value === meant.value &&
    read.nested.length === meant.nested.length &&
    read.nested.every((value, at) => value === meant.nested[at])
  );
}
