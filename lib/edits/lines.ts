import { EditError, quoted } from '../errors';
import { above, type Item } from '../syntax/item';
import { BARE, changeValue, insertKey, type KeyValue, removeKey } from '../syntax/splice-key';
import { type KeySlot, NUMBERED } from '../lookup/key-record';
import { addHeader, headOf, homeOf, lastKeyUnder } from './placement';
import type { SectionRecord } from '../lookup/section-record';

// The three steps that every edit of a key is made of. Each changes a document and tells the index.

/** Adds a line that acts after all of the key's lines up to and in its home. */
export function addLine(slot: KeySlot, value: KeyValue): Item {
  const { record, lines } = slot;
  const { workspace } = record;
  const home = homeOf(record);
  const at = lines.findLastIndex((line) => workspace.stack.layerOf(line).rank <= home.rank);
  const previous = lines[at];
  const layer = previous && workspace.stack.layerOf(previous);

  let after: Item;
  if (previous && layer === home) after = previous;
  else if (layer?.rank === home.rank) after = placeBelowIncludes(record);
  else after = lastKeyUnder(headOf(record), record);
  return insertLine(slot, at + 1, after, value);
}

/** Adds a line directly below an item. It takes position `at` among the key's lines. */
export function insertLine(slot: KeySlot, at: number, after: Item, value: KeyValue): Item {
  const { record, first } = slot;
  const name = !first ? slot.spelling : isNumbered(first, record) ? slot.name : first.name;
  const line = insertKey(after, name, value);
  slot.insert(at, line);
  record.forgetOrder();
  record.workspace.touch(line, record.name);
  return line;
}

export function changeLine(slot: KeySlot, line: Item, value: KeyValue): void {
  const { record } = slot;
  if (value === BARE && isNumbered(line, record)) {
    throw new EditError('UNSPELLABLE', `key ${quoted(slot.name)} is numbered, so it must have a value`);
  }
  slot.forgetValues();
  record.workspace.touch(line, record.name);
  changeValue(line, value);
  record.workspace.touch(line, record.name);
}

export function removeLines(slot: KeySlot, lines: readonly Item[]): void {
  if (lines.length === 0) return;
  const { record } = slot;
  const doomed = new Set(lines);
  for (const line of doomed) {
    record.workspace.touch(line, record.name);
    if (record.growth?.last === line && above(line).isKey) record.growth.last = above(line);
    removeKey(line);
  }
  slot.lines = slot.lines.filter((line) => !doomed.has(line));
  if (lines.some((line) => isNumbered(line, record))) record.forgetKeys();
  else record.forgetOrder();
}

/** Whether a line takes its name from its position, so that its going renames the ones below. */
export function isNumbered(line: Item, { workspace }: SectionRecord): boolean {
  const { settings, stack } = workspace;
  return line.kind === 'entry' && line.name === NUMBERED && !!settings.dialect.numbering && !stack.isData(line);
}

/** A place in the target where no included file overrides a key of the section. */
function placeBelowIncludes(record: SectionRecord): Item {
  const { target } = record.workspace.stack;
  const run = record.runs.findLast(({ layer }) => layer.rank === target.rank);
  return run?.layer === target && run.head.kind === 'header' ? lastKeyUnder(run.head, record) : addHeader(record);
}
