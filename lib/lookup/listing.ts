import { Char } from '../syntax/characters';
import type { Table } from '../syntax/table';
import type { Key } from '../model/key';
import { type KeySlot, NUMBERED, valueOf } from './key-record';
import type { SectionRecord } from './section-record';

/** Up to here, comparing each name's print with those above it is quicker than a Set of names. */
const FEW_KEYS = 32;

/**
 * The keys of a section that is as it was loaded and repeats no name: each is one row of the document's table.
 *
 * Going through a whole file then takes one object a key, its handle. Whatever needs more than a name or a value has the
 * section indexed, and from then on the same handles work through slots.
 */
export class Listing {
  readonly handles: Key[];
  private slots: KeySlot[] | undefined = undefined;

  private constructor(
    private readonly record: SectionRecord,
    private readonly table: Table,
    private readonly firstRow: number,
    count: number,
    makeHandle: (listing: Listing, at: number) => Key,
  ) {
    this.handles = new Array<Key>(count);
    for (let at = 0; at < count; at++) this.handles[at] = makeHandle(this, at);
  }

  /** Undefined for a section that needs an index. */
  static of(record: SectionRecord, makeHandle: (listing: Listing, at: number) => Key): Listing | undefined {
    const head = record.runs.length === 1 ? record.runs[0]?.head : undefined;
    if (!head || head.document.isEdited) return undefined;
    const { table } = head.document;
    const count = countDistinctKeys(table, head.row + 1);
    return count === undefined ? undefined : new Listing(record, table, head.row + 1, count, makeHandle);
  }

  /** This and the next two give undefined where the key's slot has to be asked. */
  name(at: number): string | undefined {
    return this.slots ? undefined : this.loadedName(at);
  }

  value(at: number): string | undefined {
    if (this.slots) return undefined;
    const item = this.table.peek(this.firstRow + at);
    return item ? valueOf(item) : this.table.spelledValue(this.firstRow + at);
  }

  string(at: number): string | undefined {
    const value = this.value(at);
    return value !== undefined && this.record.workspace.settings.readsAsItIs(value) ? value : undefined;
  }

  slot(at: number): KeySlot {
    this.record.ensureIndexed();
    return this.slots?.[at] as KeySlot;
  }

  /** Gives each handle to the slot of its name. */
  handOver(slotOf: (name: string) => KeySlot): void {
    this.slots = this.handles.map((handle, at) => Object.assign(slotOf(this.loadedName(at)), { handle }));
  }

  private loadedName(at: number): string {
    return foldedName(this.table, this.firstRow + at);
  }
}

/** The number of rows down to the next header, if they are all keys, and of different names. */
function countDistinctKeys(table: Table, firstRow: number): number | undefined {
  const prints = new Array<number>(FEW_KEYS);
  let mayRepeat = !table.isLatin1;
  let count = 0;
  for (let row = firstRow; ; row++, count++) {
    const item = table.peek(row);
    if (item?.kind === 'header' || item?.kind === 'bottom') break;
    if (item && (!item.isKey || item.decoded?.name !== undefined)) return undefined;
    const start = table.nameStart(row);
    const end = table.nameEnd(row);
    if (end - start === NUMBERED.length && table.text.startsWith(NUMBERED, start)) return undefined;
    mayRepeat ||= count === FEW_KEYS;
    if (mayRepeat) continue;
    const print = (prints[count] = printOfName(table.text, start, end));
    for (let at = 0; at < count; at++) if (prints[at] === print) mayRepeat = true;
  }
  if (!mayRepeat) return count;
  const names = new Set<string>();
  for (let row = firstRow; row < firstRow + count; row++) names.add(foldedName(table, row));
  return names.size === count ? count : undefined;
}

/** Equal for Latin-1 names that any dialect takes for one. Beyond Latin-1, lower case can change a name's length. */
function printOfName(text: string, start: number, end: number): number {
  if (start === end) return 0;
  const middle = (start + end) >> 1;
  return ((end - start) << 24) ^ (blur(text, start) << 16) ^ (blur(text, middle) << 8) ^ blur(text, end - 1);
}

function blur(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return code === Char.Underscore ? Char.Dash : code | 0x20;
}

function foldedName(table: Table, row: number): string {
  return table.document.syntax.foldKey(table.text.slice(table.nameStart(row), table.nameEnd(row)));
}
