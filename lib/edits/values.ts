import { EditError, NotFoundError, quoted } from '../errors';
import { above, type Item } from '../syntax/item';
import { addNestedValue, BARE, insertKey, type KeyValue, keyValueOf, renameKey } from '../syntax/splice-key';
import { addLine, changeLine, insertLine, isNumbered, removeLines } from './lines';
import { type KeySlot, NUMBERED, valueOf } from '../lookup/key-record';
import { findKey, lineInForce } from '../lookup/inheritance';
import { editable, headOf, homeOf, lastKeyUnder } from './placement';
import type { SectionRecord } from '../lookup/section-record';

/** Makes a key read as `value`, by changing the line in force or by overriding it. */
export function setValue(slot: KeySlot, value: KeyValue): void {
  if (holds(lineInForce(slot), value)) return;
  put(slot, value);
  if (value === BARE) refuseOddShadows(slot);
}

function holds(line: Item | undefined, value: KeyValue | undefined): boolean {
  return line !== undefined && (keyValueOf(line) === value || valueOf(line) === value);
}

function put(slot: KeySlot, value: KeyValue): Item {
  const { record } = slot;
  const { stack, settings } = record.workspace;
  refuseNumberedName(record, slot.name);
  const home = homeOf(record);
  const { allowShadows } = settings.options;
  // Only sources in memory lie above the home, so what hides the new value there can go without touching a file.
  if (!allowShadows) removeLines(slot, linesAbove(slot, home.rank));
  record.ensureIndexed();

  const line = lineInForce(slot);
  if (!line) return addLine(slot, value);
  const layer = stack.layerOf(line);
  if (layer.rank > home.rank || (layer.rank < home.rank && !allowShadows)) return addLine(slot, value);
  editable(layer, record, 'under `allowShadows` the first value is in force');
  changeLine(slot, line, value);
  return line;
}

function linesAbove({ lines, record }: KeySlot, rank: number): Item[] {
  return lines.slice(lines.findLastIndex((line) => record.workspace.stack.layerOf(line).rank <= rank) + 1);
}

/** Makes `values` the values of a key. Lines that already hold theirs at either end stay as they are. */
export function setValues(slot: KeySlot, values: readonly KeyValue[]): void {
  const { record } = slot;
  const { stack, settings } = record.workspace;
  if (values.length === slot.lines.length && slot.lines.every((line, at) => holds(line, values[at]))) return;
  if (values.length === 0) return removeLines(slot, slot.lines);
  if (values.length > 1) refuseRepeats(slot);
  refuseNumberedName(record, slot.name);

  const home = homeOf(record);
  removeLines(slot, linesAbove(slot, home.rank));
  record.ensureIndexed();
  const isBase = (line: Item): boolean => stack.layerOf(line).rank < home.rank;
  // Without shadows the values under the target are overridden ones, and one new value leaves them so.
  const lines = slot.lines.filter((line) => settings.hasShadows || values.length > 1 || !isBase(line));

  let start = 0;
  while (holds(lines[start], values[start])) start++;
  let shared = 0;
  const room = Math.min(lines.length, values.length) - start;
  while (shared < room && holds(lines.at(-1 - shared), values.at(-1 - shared))) shared++;
  const firstChanged = lines[start];
  if (firstChanged)
    editable(stack.layerOf(firstChanged), record, 'its values cannot be taken back from another source');

  const old = lines.slice(start, lines.length - shared);
  const next = shared > 0 ? lines.at(-shared) : undefined;
  const fresh = values.slice(start, values.length - shared);
  for (const [at, value] of fresh.entries()) {
    const line = old[at];
    if (line) changeLine(slot, line, value);
    else if (next) insertLine(slot, slot.lines.length - shared, above(next), value);
    else addLine(slot, value);
  }
  removeLines(slot, old.slice(fresh.length));
  refuseOddShadows(slot);
}

export function addShadow(slot: KeySlot, value: string): void {
  const { record } = slot;
  const { options, hasShadows } = record.workspace.settings;
  if (slot.first) refuseRepeats(slot);
  if (!hasShadows) throw new EditError('NEEDS_OPTION', `a shadow of key ${quoted(slot.name)} needs \`allowShadows\``);
  refuseNumberedName(record, slot.name);
  const dropsEqual = options.allowShadows && !options.allowDuplicateShadowValues;
  if (dropsEqual && slot.hasValue(value)) return;
  addLine(slot, value);
  refuseOddShadows(slot);
}

/** Adds a `-` key, and returns the slot of its number. */
export function addNumbered(record: SectionRecord, value: KeyValue): KeySlot {
  const head = headOf(record);
  record.ensureIndexed();
  const line = insertKey(lastKeyUnder(head, record), NUMBERED, value);
  let slot: KeySlot | undefined;
  if (record.runs.length === 1) {
    slot = record.slot(`#${++record.lastNumber}`);
    slot.push(line);
    record.forgetOrder();
  } else {
    record.forgetKeys();
    slot = record.keys().find(({ lines }) => lines.includes(line));
  }
  if (slot?.lines.length === 1) return slot;
  const reason = `the next number in section ${quoted(record.name)} is taken by a key elsewhere in it`;
  throw new EditError('NAME_TAKEN', reason, { source: line.document.name });
}

/** The line that a comment or a nested value goes on. A key that is inherited or overridable is copied first. */
export function ownLine(slot: KeySlot): Item {
  const { record } = slot;
  const { stack } = record.workspace;
  const source = findKey(record, slot.name);
  const line = source && lineInForce(source);
  if (!line) return put(slot, '');
  // Data is never copied, since a copy would be saved.
  if (stack.isData(line) || (source === slot && stack.layerOf(line).rank >= homeOf(record).rank)) return line;
  const copy = put(slot, keyValueOf(line));
  if (copy !== line) for (const value of line.nested) addNestedValue(copy, value);
  return copy;
}

export function rename(slot: KeySlot, typed: string): void {
  const { record, lines, name: oldName } = slot;
  const { workspace } = record;
  const name = workspace.settings.syntax.foldKey(typed);
  const place = `section ${quoted(record.name)}`;
  if (lines.length === 0) throw new NotFoundError('NO_KEY', `${place} has no key ${quoted(oldName)} of its own`);
  if (name !== oldName && record.find(name))
    throw new EditError('NAME_TAKEN', `${place} already has key ${quoted(name)}`);
  refuseNumberedName(record, name);

  const renumbers = lines.some((line) => isNumbered(line, record));
  if (renumbers && name === oldName) return;
  for (const line of new Set(lines)) {
    workspace.touch(line, record.name);
    renameKey(line, typed);
    workspace.touch(line, record.name);
  }
  if (name !== oldName) {
    record.renameSlot(slot, name);
    workspace.reader.journal.record(() => record.renameSlot(slot, oldName));
  }
  if (renumbers) record.forgetKeys();
}

function refuseRepeats({ record, name }: KeySlot): void {
  const { dialect, dialectName } = record.workspace.settings;
  if (dialect.repeats !== 'forbidden') return;
  throw new EditError('UNSPELLABLE', `key ${quoted(name)} cannot have several values in the ${dialectName} dialect`);
}

/** go-ini rejects a file in which a boolean or a numbered key has shadows. */
function refuseOddShadows({ record, name, first, last }: KeySlot): void {
  const { dialect, options } = record.workspace.settings;
  if (!first || first === last || !options.allowShadows || !dialect.numbering) return;
  if (first.kind !== 'flag' && !isNumbered(first, record)) return;
  throw new EditError('UNSPELLABLE', `key ${quoted(name)} cannot have shadows while it is a boolean or a numbered key`);
}

function refuseNumberedName(record: SectionRecord, name: string): void {
  if (name !== NUMBERED || !record.workspace.settings.dialect.numbering) return;
  throw new EditError('UNSPELLABLE', 'key "-" counts up as "#1", "#2"; add the next one with newKey');
}
