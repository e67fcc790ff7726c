import { Char } from '../syntax/characters';
import type { Table } from '../syntax/table';
import type { Key } from './key';
import { type KeySlot, valueOf } from './key-slot';
import type { SectionRecord } from './section-record';

/** Up to here, comparing each name with those above it is quicker than a Set. */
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
    const { table } = this;
    const row = this.firstRow + at;
    return table.document.syntax.foldKey(table.text.slice(table.nameStart(row), table.nameEnd(row)));
  }
}

/** The number of rows down to the next header, if they are sure to be keys of different names. */
function countDistinctKeys(table: Table, firstRow: number): number | undefined {
  const hashes = new Array<number>(FEW_KEYS);
  let count = 0;
  for (let row = firstRow; ; row++) {
    const item = table.peek(row);
    if (item?.kind === 'header' || item?.kind === 'bottom') break;
    if (item && (!item.isKey || item.decoded?.name !== undefined)) return undefined;
    const hash = hashOfName(table.text, table.nameStart(row), table.nameEnd(row));
    if (hash === 0) return undefined;
    for (let at = 0; count < FEW_KEYS && at < count; at++) if (hashes[at] === hash) return undefined;
    hashes[count++] = hash;
  }
  return count > FEW_KEYS && new Set(hashes).size < count ? undefined : count;
}

/**
 * Equal for names that any dialect takes for one, since it passes over letter case, `-` and `_`. It is zero for a name
 * that only folding can judge: one outside ASCII, or the `-` that counts up.
 */
function hashOfName(text: string, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) return 0;
    if (code !== Char.Dash && code !== Char.Underscore) hash = (Math.imul(hash, 131) + (code | 0x20)) | 0;
  }
  return hash;
}
