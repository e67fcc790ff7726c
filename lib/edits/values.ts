import { EditError, NotFoundError, quoted } from '../errors';
import { findKey } from '../lookup/inheritance';
import type { KeyRecord } from '../lookup/key-record';
import { literalOf } from '../lookup/references';
import type { Workspace } from '../lookup/workspace';
import type { Settings } from '../settings/settings';
import type { Layer, Stack } from '../sources/stack';
import { type Item, valueOf } from '../syntax/item';
import { appendNestedValue, BARE, type KeyValue, keyValueOf, type NewValue, says } from '../syntax/splice-key';
import { refuseSecondColonLine } from './colon-names';
import { allowBooleanKeys } from './grammar';
import { addLine, changeLine, insertLinesAt, isNumbered, removeLines } from './lines';
import { joinIntoList } from './list-lines';
import { refuseNumberedName } from './numbered';
import { editable, homeOf } from './placement';

/** Makes a key read as `value`, by changing the line in force or by overriding it. */
export function setValue(workspace: Workspace, key: KeyRecord, value: NewValue): void {
  if (!holds(key.lineInForce, value)) put(workspace, key, value);
}

/** Makes `string()` give this very text. */
export function setString(workspace: Workspace, key: KeyRecord, text: string): void {
  const { stack } = workspace;
  // Data is never expanded, so it needs no escapes, and its lines are no measure of what a file's would need.
  if (stack.target.document.kind === 'data') return setValue(workspace, key, { text });
  const value = { text: literalOf(text, key), role: 'literal' } as const;
  const line = key.lineInForce;
  if (line && stack.isData(line) ? valueOf(line) !== text : !holds(line, value)) put(workspace, key, value);
}

/** Makes a key stand alone on its line. */
export function setBoolean(workspace: Workspace, key: KeyRecord): void {
  allowBooleanKeys(workspace);
  if (holds(key.lineInForce, BARE)) return;
  put(workspace, key, BARE);
  refuseOddShadows(workspace, key);
}

function holds(line: Item | undefined, value: KeyValue | undefined): boolean {
  if (!line || !value) return false;
  return line.kind === 'flag' && value !== BARE
    ? value.text === valueOf(line) && value.role !== 'literal'
    : says(line, value);
}

function put(workspace: Workspace, key: KeyRecord, value: KeyValue): Item {
  const { stack, settings } = workspace;
  const { section } = key;
  refuseName(key);
  const home = homeOf(workspace, section);
  const { allowShadows } = settings.options;
  // What would hide the new value can go, where that touches no file.
  if (!allowShadows) removeLines(workspace, key, hidingLines(stack, key, home));
  section.refresh(key);

  const line = key.lineInForce;
  if (!line) return addLine(workspace, key, value);
  const layer = stack.layerOf(line);
  if (stack.isInMemoryAbove(line, home) || (layer.rank < home.rank && !allowShadows))
    return addLine(workspace, key, value);
  editable(stack, layer, section, 'under `allowShadows` the first value is in force');
  changeLine(workspace, key, line, value);
  return line;
}

function hidingLines(stack: Stack, { lines }: KeyRecord, home: Layer): Item[] {
  return lines.slice(lines.findLastIndex((line) => !stack.isInMemoryAbove(line, home)) + 1);
}

/** Makes `values` the values of a key. Lines that already hold theirs at either end stay as they are. */
export function setValues(workspace: Workspace, key: KeyRecord, values: readonly NewValue[]): void {
  const { stack, settings } = workspace;
  const { section } = key;
  if (values.length === key.lines.length && key.lines.every((line, at) => holds(line, values[at]))) return;
  if (values.length === 0) return removeLines(workspace, key, key.lines);
  if (values.length > 1) refuseRepeats(settings, key);
  refuseName(key);

  const home = homeOf(workspace, section);
  const inMemory = key.lines.filter((line) => stack.isInMemoryAbove(line, home));
  removeLines(workspace, key, inMemory);
  section.refresh(key);
  const isBase = (line: Item): boolean => stack.layerOf(line).rank < home.rank;
  // Without shadows the values under the target are overridden ones, and one new value leaves them so.
  const lines = key.lines.filter((line) => settings.hasShadows || values.length > 1 || !isBase(line));

  let start = 0;
  while (holds(lines[start], values[start])) start++;
  let shared = 0;
  const room = Math.min(lines.length, values.length) - start;
  while (shared < room && holds(lines.at(-1 - shared), values.at(-1 - shared))) shared++;
  const firstChanged = lines[start];
  if (firstChanged)
    editable(stack, stack.layerOf(firstChanged), section, 'its values cannot be taken back from another source');

  const old = lines.slice(start, lines.length - shared);
  const fresh = values.slice(start, values.length - shared);
  for (const [at, line] of old.entries()) {
    const value = fresh[at];
    if (value) changeLine(workspace, key, line, value);
  }
  const surplus = fresh.slice(old.length);
  const added =
    shared > 0
      ? insertLinesAt(workspace, key, key.lines.length - shared, surplus)
      : surplus.map((value) => addLine(workspace, key, value));
  removeLines(workspace, key, old.slice(fresh.length));
  if (values.length > 1) joinIntoList(key, added);
  refuseOddShadows(workspace, key);
}

export function addShadow(workspace: Workspace, key: KeyRecord, value: NewValue): void {
  const { settings } = workspace;
  const { options, hasShadows } = settings;
  if (key.first) refuseRepeats(settings, key);
  if (!hasShadows) throw new EditError('NEEDS_OPTION', `a shadow of key ${quoted(key.name)} needs \`allowShadows\``);
  refuseName(key);
  const dropsEqual = options.allowShadows && !options.allowDuplicateShadowValues;
  if (dropsEqual && key.hasValue(value.text)) return;
  joinIntoList(key, [addLine(workspace, key, value)]);
  refuseOddShadows(workspace, key);
}

/** Tells whether the key had the value. */
export function removeValue(workspace: Workspace, key: KeyRecord, value: string): boolean {
  const lines = key.linesWith(value);
  removeLines(workspace, key, lines);
  return lines.length > 0;
}

/** Removes a key's lines from the target alone, and tells whether there was one. */
export function reset(workspace: Workspace, key: KeyRecord): boolean {
  const { target } = workspace.stack;
  const lines = key.lines.filter(({ document }) => document === target.document);
  removeLines(workspace, key, lines);
  return lines.length > 0;
}

export function addNestedValue(workspace: Workspace, key: KeyRecord, value: string): void {
  const { grammar } = workspace.settings;
  if (grammar.hasBlocks) return addToBlock(workspace, key, value);
  if (!grammar.allowNestedValues) {
    throw new EditError('NEEDS_OPTION', `a nested value of key ${quoted(key.name)} needs \`allowNestedValues\``);
  }
  appendNestedValue(ownLine(workspace, key), value);
}

function addToBlock(workspace: Workspace, key: KeyRecord, line: string): void {
  const block = key.valueAt();
  if (/^[^\n]/.test(block) || line === '' || line.includes('\n')) {
    const reason = 'it must be one line, below a key that has no value on its own line';
    throw new EditError('UNSPELLABLE', `cannot write a nested value of key ${quoted(key.name)}: ${reason}`);
  }
  put(workspace, key, { text: `${block}\n${line}` });
}

/** The line that a comment or a nested value goes on. A key that is inherited or overridable is copied first. */
export function ownLine(workspace: Workspace, key: KeyRecord): Item {
  const { stack } = workspace;
  const owner = findKey(key.section, key.name);
  const line = owner?.lineInForce;
  if (!line && stack.target.scope) {
    // An empty value would override that of another scope.
    const reason = `key ${quoted(key.name)} is not set in this scope; give it a value first`;
    throw new NotFoundError('NO_KEY', reason, { source: stack.target.document.name });
  }
  if (!line) return put(workspace, key, { text: '' });
  // Data is never copied, since a copy would be saved.
  if (stack.isData(line)) return line;
  if (owner === key && stack.layerOf(line).rank >= homeOf(workspace, key.section).rank) return line;
  const copy = put(workspace, key, keyValueOf(line));
  if (copy !== line) for (const value of line.nested) appendNestedValue(copy, value);
  return copy;
}

function refuseName({ section, name, typedName, first }: KeyRecord): void {
  refuseNumberedName(section.settings, name);
  if (!first) refuseSecondColonLine(section, typedName);
}

function refuseRepeats({ dialect, dialectName }: Settings, { name }: KeyRecord): void {
  if (dialect.repeats !== 'forbidden') return;
  throw new EditError('UNSPELLABLE', `key ${quoted(name)} cannot have several values in the ${dialectName} dialect`);
}

/** go-ini rejects a file in which a boolean or a numbered key has shadows. */
export function refuseOddShadows(workspace: Workspace, { name, first, last }: KeyRecord): void {
  const { dialect, options } = workspace.settings;
  if (!first || first === last || !options.allowShadows || !dialect.numbering) return;
  if (first.kind !== 'flag' && !isNumbered(workspace, first)) return;
  throw new EditError('UNSPELLABLE', `key ${quoted(name)} cannot have shadows while it is a boolean or a numbered key`);
}
