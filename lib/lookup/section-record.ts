import type { Item } from '../syntax/item';
import type { Key } from '../model/key';
import { KeySlot, NUMBERED } from './key-record';
import { Listing } from './listing';
import type { Section } from '../model/section';
import type { Layer } from '../sources/stack';
import type { Workspace } from './workspace';

/** Lines of one section that act one after another: from `head` down to the next header or include. */
export interface Run {
  /** A header, the top of a document, or the include line after which the section resumes. */
  readonly head: Item;
  readonly layer: Layer;
  /** Orders the runs of one rank. */
  readonly position: number;
}

export function compareRuns(left: Run | undefined, right: Run | undefined): number {
  return left && right ? left.layer.rank - right.layer.rank || left.position - right.position : 0;
}

/** Where one section's lines are. Its keys are indexed when they are first asked for. */
export class SectionRecord {
  runs: Run[] = [];
  handle: Section | undefined = undefined;
  /** Another section was renamed to this name, and its record took over. */
  movedTo: SectionRecord | undefined = undefined;
  /** The name as a caller last typed it, for the first header. */
  spelling: string;
  /** Where the last key went in, so that adding many does not walk the section for each. */
  growth: { readonly head: Item; last: Item } | undefined = undefined;
  /** The number of the last numbered key. */
  lastNumber = 0;
  private isIndexed = false;
  /** Stands in for the slots until there are any. */
  private listing: Listing | undefined = undefined;
  private slots: Map<string, KeySlot> | undefined = undefined;
  private ordered: KeySlot[] | undefined = undefined;

  constructor(
    readonly workspace: Workspace,
    public name: string,
  ) {
    this.spelling = name;
  }

  get isTop(): boolean {
    return this === this.workspace.index.top;
  }

  get exists(): boolean {
    return this.runs.length > 0 && (this.name !== '' || this.keys().length > 0);
  }

  get headers(): Item[] {
    return this.runs.map(({ head }) => head).filter(({ kind }) => kind === 'header');
  }

  addRun(run: Run): void {
    const { runs } = this;
    // Most sections have one, and an array that is added to takes room for sixteen more.
    if (runs.length === 0) this.runs = [run];
    else runs.splice(runs.findLastIndex((other) => compareRuns(other, run) < 0) + 1, 0, run);
  }

  /** The handles of the keys, where they can be had without an index. */
  listed(makeHandle: (listing: Listing, at: number) => Key): readonly Key[] | undefined {
    return this.slots ? undefined : (this.listing ??= Listing.of(this, makeHandle))?.handles;
  }

  /** The slots that have lines, in the order of their first. */
  keys(): readonly KeySlot[] {
    return this.ordered ?? this.index();
  }

  /** The slot of a folded name, if it has lines. */
  find(name: string): KeySlot | undefined {
    this.ensureIndexed();
    const slot = this.slots?.get(name);
    return slot?.first ? slot : undefined;
  }

  /** The slot of a name as a caller typed it, with lines or without. */
  slot(typed: string): KeySlot {
    this.ensureIndexed();
    const slot = this.slotOf(this.workspace.settings.syntax.foldKey(typed));
    slot.spelling = typed;
    return slot;
  }

  ensureIndexed(): void {
    if (!this.isIndexed) this.index();
  }

  /** To call when keys have come or gone, and their slots have been told. */
  forgetOrder(): void {
    this.ordered = undefined;
  }

  /** To call when the slots no longer match the lines. */
  forgetKeys(): void {
    if (this.listing) this.openSlots();
    this.isIndexed = false;
    this.ordered = this.growth = undefined;
  }

  /** To call when its lines are gone, or are about to be found again. */
  clear(): void {
    this.runs = [];
    this.forgetKeys();
  }

  renameSlot(slot: KeySlot, name: string): void {
    const displaced = this.slots?.get(name);
    if (displaced) displaced.movedTo = slot;
    this.slots?.delete(slot.name);
    this.slots?.set(name, slot);
    slot.name = name;
  }

  /** Sends the handles of this section, which does not exist, to the one that takes its name. */
  forwardTo(record: SectionRecord): void {
    this.movedTo = record;
    for (const slot of this.slots?.values() ?? []) slot.movedTo = record.slotOf(slot.name);
  }

  private slotOf(name: string): KeySlot {
    const slots = this.slots ?? this.openSlots();
    let slot = slots.get(name);
    if (!slot) slots.set(name, (slot = new KeySlot(this, name)));
    return slot;
  }

  private openSlots(): Map<string, KeySlot> {
    this.slots = new Map();
    this.listing?.handOver((name) => this.slotOf(name));
    this.listing = undefined;
    return this.slots;
  }

  private index(): KeySlot[] {
    const { syntax, dialect } = this.workspace.settings;
    if (this.slots) for (const slot of this.slots.values()) slot.lines = [];
    const ordered: KeySlot[] = [];
    this.lastNumber = 0;
    for (const { head, layer } of this.runs) {
      const numbering = layer.part.kind === 'data' ? undefined : dialect.numbering;
      const includes = layer.included.size > 0 ? layer.included : undefined;
      if (numbering === 'header') this.lastNumber = 0;
      for (let item = head.next; item && item.kind !== 'header'; item = item.next) {
        if (item.isKey) {
          const { name } = item;
          const isNumbered = numbering && name === NUMBERED && item.kind === 'entry';
          const slot = this.slotOf(isNumbered ? `#${++this.lastNumber}` : syntax.foldKey(name));
          if (!slot.first) ordered.push(slot);
          slot.push(item);
        }
        if (includes?.has(item)) break;
      }
    }
    this.isIndexed = true;
    return (this.ordered = ordered);
  }
}
