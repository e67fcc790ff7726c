import { EditError, quoted } from '../errors';
import { commentOf, inlineCommentOf, setComment, setInlineComment } from '../syntax/splice-comment';
import type { Document } from '../syntax/document';
import { formatDocument } from '../syntax/splice-layout';
import type { Item } from '../syntax/item';
import { addNestedValue, type KeyValue, keyValueOf } from '../syntax/splice-key';
import { appendDirective } from '../syntax/splice-header';
import { addLine, changeLine, insertLine, isNumbered, removeLines } from './lines';
import type { KeySlot } from '../lookup/key-record';
import { addNumbered } from './values';
import { unexpandable } from '../lookup/inheritance';
import { addHeader, lastKeyUnder } from './placement';
import type { SectionRecord } from '../lookup/section-record';
import { sectionOfNewHeader, setBody } from './sections';
import { type Layer, Stack } from '../sources/stack';
import { Workspace } from '../lookup/workspace';

/** The one document that a File's sources make: the first, with the later ones applied to a copy of it as edits. */
export function mergedDocument(workspace: Workspace): Document {
  const { stack, reader, host, layout } = workspace;
  const [first = stack.target, ...later] = stack.sources.filter(({ part }) => part.document.text !== '');
  const isData = first.part.kind === 'data';
  if (later.length === 0 && !isData) return first.part.document;

  const { name, text, encoding } = first.part.document;
  const part = isData ? reader.fromText(name, '') : reader.fromDecoded('memory', name, { text, encoding });
  const copy = new Workspace(host, reader, new Stack([], [{ part, rank: 0, included: new Map() }], new Map(), false));
  const merger = new Merger(workspace, copy, first.included.size > 0);
  workspace.transact(() => {
    for (const layer of isData ? [first, ...later] : later) merger.apply(layer);
    if (layout) formatDocument(part.document, layout);
  });
  return part.document;
}

class Merger {
  /** The keys that the current source has set, with how many of its lines each has taken. */
  private taken = new Map<KeySlot, number>();
  /** How many sections of each name the current source has had, if it is data: its nth joins the nth that there is. */
  private dataSections = new Map<string, number>();
  private bodies = new Map<SectionRecord, string>();

  constructor(
    private readonly original: Workspace,
    private readonly copy: Workspace,
    /** Some include line has been written, so only what is added below it is sure to be in force. */
    private hasIncluded: boolean,
  ) {}

  apply(layer: Layer): void {
    const { index, stack } = this.copy;
    const { document } = layer.part;
    this.taken = new Map();
    this.dataSections = new Map();
    this.bodies = new Map();
    let record = index.top;
    let head: Item | undefined;
    let number = 0;
    for (const item of document.items()) {
      if (item.kind === 'header') {
        [record, head, number] = [this.section(item), undefined, 0];
      } else if (item.kind === 'directive') {
        appendDirective(stack.target.part.document, item);
        head = undefined;
      } else if (item.isKey) {
        if (this.hasIncluded && !record.isTop) head ??= this.lastHeader(record);
        const slot = isNumbered(item, this.original.index.top)
          ? this.numbered(record, ++number)
          : record.slot(item.name);
        copyNotes(item, this.line(slot, record, item, head));
      }
      this.hasIncluded ||= layer.included.has(item);
    }
    for (const [raw, body] of this.bodies) setBody(raw, body);
    if (!this.copy.settings.hasShadows)
      for (const [slot, count] of this.taken) removeLines(slot, slot.lines.slice(count));
  }

  private section(header: Item): SectionRecord {
    const { index, settings } = this.copy;
    const name = settings.foldSection(header.name);
    const at = this.dataSections.get(name) ?? 0;
    const isData = this.original.stack.isData(header);
    if (isData) this.dataSections.set(name, at + 1);
    const record = (isData ? index.find(name, at) : undefined) ?? sectionOfNewHeader(this.copy, header.name);
    if (header.value !== '') {
      const above = this.bodies.get(record);
      this.bodies.set(record, above === undefined ? header.value : `${above}\n${header.value}`);
    }
    const head = record.runs.at(-1)?.head;
    if (head?.kind === 'header') copyNotes(header, head);
    return record;
  }

  /** A header of the section that nothing but keys follows. */
  private lastHeader(record: SectionRecord): Item {
    const head = record.runs.at(-1)?.head;
    const isLast = head && lastKeyUnder(head, record).next?.kind === 'bottom';
    return isLast ? head : addHeader(record);
  }

  /** The numbered key that a line overrides. Undefined where it adds to the count. */
  private numbered(record: SectionRecord, number: number): KeySlot | undefined {
    return this.copy.settings.dialect.numbering === 'header' ? record.find(`#${number}`) : undefined;
  }

  private line(slot: KeySlot | undefined, record: SectionRecord, item: Item, head: Item | undefined): Item | undefined {
    if (!slot) return addNumbered(record, keyValueOf(item)).last;
    const value = this.valueOf(item, slot);
    if (head) return insertLine(slot, slot.lines.length, lastKeyUnder(head, record), value);
    // Shadows add up across sources. Other repeats are one list, which the later source replaces.
    if (this.copy.settings.hasShadows) return addLine(slot, value);
    const at = this.taken.get(slot) ?? 0;
    this.taken.set(slot, at + 1);
    const line = slot.lines[at];
    if (!line) return addLine(slot, value);
    if (line.nested.length === 0) {
      changeLine(slot, line, value);
      return line;
    }
    const fresh = insertLine(slot, at + 1, line, value);
    removeLines(slot, [line]);
    return fresh;
  }

  private valueOf(item: Item, slot: KeySlot): KeyValue {
    const value = keyValueOf(item);
    if (typeof value !== 'string' || !this.original.stack.isData(item)) return value;
    const asked = this.original.index.record(slot.record.name, 0).slot(slot.name);
    const literal = unexpandable(value, asked);
    if (literal !== undefined) return literal;
    const reason = `the value of key ${quoted(slot.name)} is data, but written out it would read as a reference`;
    throw new EditError('UNSPELLABLE', `${reason}; turn \`interpolation\` off`, item.document.originOf(item));
  }
}

/** Brings along what goes with a line besides its value. Comments that are there already stay. */
function copyNotes(from: Item, to: Item | undefined): void {
  if (!to) return;
  if (commentOf(to) === '') setComment(to, commentOf(from).replaceAll('\r', ''));
  if (to.isKey && inlineCommentOf(to) === '') setInlineComment(to, inlineCommentOf(from).replaceAll('\r', ''));
  for (const value of from.nested) addNestedValue(to, value);
}
