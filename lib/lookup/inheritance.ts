import type { Item } from '../syntax/item';
import { type Definition, interpolate, referencesIn } from '../values/interpolate';
import { type KeySlot, valueOf } from './key-record';
import type { SectionRecord } from './section-record';
import type { Workspace } from './workspace';

/** The sections that a section inherits from, nearest first. */
export function ancestorsOf(record: SectionRecord): SectionRecord[] {
  const { index, settings } = record.workspace;
  const { name } = record;
  const delimiter = settings.grammar.childSectionDelimiter;
  const ancestors: SectionRecord[] = [];
  for (let cut = name.length; delimiter && (cut = name.lastIndexOf(delimiter, cut - 1)) > 0;) {
    const parent = index.find(name.slice(0, cut));
    if (parent) ancestors.push(parent);
  }
  if (settings.dialect.inheritsTop && !record.isTop) ancestors.push(index.top);
  return ancestors;
}

/** The slot that a folded name reads from in a section: its own, or else an ancestor's. */
export function findKey(record: SectionRecord, name: string): KeySlot | undefined {
  const own = findOwnKey(record, name);
  if (own) return own;
  for (const ancestor of ancestorsOf(record)) {
    const inherited = findOwnKey(ancestor, name);
    if (inherited) return inherited;
  }
  return undefined;
}

/** Caseless data that no other source spells is kept in lower case, and answers to any. */
export function findOwnKey(record: SectionRecord, name: string): KeySlot | undefined {
  const { stack, index } = record.workspace;
  const exact = record.find(name);
  if (exact || !stack.hasCaselessData) return exact;
  const lower = name.toLowerCase();
  return [record.find(lower), index.find(record.name.toLowerCase())?.find(lower)].find(
    (slot) => slot?.last && stack.layerOf(slot.last).part.isCaseless,
  );
}

/** The line that a key's value comes from. */
export function lineInForce(slot: KeySlot): Item | undefined {
  return slot.record.workspace.settings.options.allowShadows ? slot.first : slot.last;
}

/** A line's value after `valueMapper` and `%(name)s`. `owner` holds the line, and `asker` may have inherited it. */
export function expandedValueOf(line: Item, owner: KeySlot, asker: SectionRecord): string {
  const { workspace } = asker;
  const { grammar, dialect, syntax } = workspace.settings;
  const value = valueOf(line);
  if (workspace.settings.readsAsItIs(value)) return value;
  const root = define(workspace, line);
  if (!grammar.interpolation || !root.text.includes('%')) return root.text;

  const sections = scopeOf(dialect.inheritsTop ? asker : owner.record);
  return interpolate(owner, {
    doublesPercent: dialect.inheritsTop === true,
    candidates: (name) => sections.flatMap((section) => findOwnKey(section, syntax.foldKey(name)) ?? []),
    describe: (slot) => (slot === owner ? root : define(workspace, lineInForce(slot) ?? line)),
  });
}

/** The value to write into a section so that `string()` gives `text`. Undefined if a reference in it would expand. */
export function unexpandable(text: string, slot: KeySlot): string | undefined {
  const { grammar, dialect, syntax } = slot.record.workspace.settings;
  if (!grammar.interpolation || !text.includes('%')) return text;
  if (dialect.inheritsTop) return text.replaceAll('%', '%%');
  const sections = scopeOf(slot.record);
  const expands = (name: string): boolean =>
    sections.some((section) => (findOwnKey(section, syntax.foldKey(name)) ?? slot) !== slot);
  return referencesIn(text).some(expands) ? undefined : text;
}

function scopeOf(record: SectionRecord): SectionRecord[] {
  return [...new Set([record, ...ancestorsOf(record), record.workspace.index.top])];
}

function define({ stack, settings }: Workspace, line: Item): Definition {
  const isLiteral = stack.isData(line);
  const { valueMapper } = settings.options;
  return {
    name: line.name,
    text: isLiteral || !valueMapper ? valueOf(line) : valueMapper(valueOf(line)),
    isLiteral,
    origin: () => line.document.originOf(line),
  };
}
