import type { Settings } from '../settings/settings';
import type { Layer, Stack } from '../sources/stack';
import type { Item } from '../syntax/item';
import { countLeading } from '../syntax/sorted';
import { compareRuns, type Run, SectionRecord } from './section-record';

/** The sections of one name. The first `count` exist, in order; the others wait behind handles. */
interface Namesakes {
  readonly records: (SectionRecord | undefined)[];
  count: number;
}

/** Finds sections by their folded names. It holds only pointers into the documents, and can be rebuilt from them. */
export class SectionIndex {
  settings: Settings;
  readonly top: SectionRecord;
  /** The headers and tops of documents whose keys the owning program never sees. */
  readonly hiddenHeads = new Set<Item>();
  private readonly byName = new Map<string, Namesakes>();
  /** A name with 10,000 dots has as many possible parents. Their lengths rule nearly all out without hashing them. */
  private readonly nameLengths = new Set<number>();
  /** Every name so far that opens a scope, whether a section still has it or not. */
  private readonly scopeNames: string[] = [];
  private ordered: SectionRecord[] | undefined;
  private nextPosition = 0;
  /** Sections have been moved since the runs got their positions. */
  private isShuffled = false;
  /** Made at first need, and kept up from then on. Both may hold more than there is now. */
  private sortedNames: string[] | undefined;
  private byKey: Map<string, Set<SectionRecord>> | undefined;

  constructor(public stack: Stack) {
    this.settings = stack.reader.settings;
    this.top = this.section(this.settings.topName, 0);
    this.top.typedName = '';
    this.rebuild();
  }

  /** The sections that have a header, and the top one, in order. */
  all(): readonly SectionRecord[] {
    return (this.ordered ??= this.inOrder([...this.byName.keys()].flatMap((name) => this.named(name))));
  }

  named(name: string): SectionRecord[] {
    const { records = [], count = 0 } = this.byName.get(name) ?? {};
    return records.slice(0, count).filter((record) => record !== undefined);
  }

  /** The sections below the one of this name, at any depth, in order. */
  childrenOf(parent: string): SectionRecord[] {
    const { children } = this.settings;
    const names = (this.sortedNames ??= [...this.byName.keys()].sort());
    // Whatever closes a child's name, as git's quote does, is no part of what they all start with.
    const model = children.join(parent, '\0');
    const prefix = model.slice(0, model.lastIndexOf('\0'));
    const start = countLeading(names, (name) => name < prefix);
    const end = countLeading(names, (name) => name < prefix || name.startsWith(prefix));
    const found = names.slice(start, end).filter((name) => children.cut(parent, name) !== undefined);
    return this.inOrder(found.flatMap((name) => this.named(name)));
  }

  /** The sections that may have a key of this folded name. */
  holdersOf(key: string): Iterable<SectionRecord> {
    if (this.stack.hasCaselessData) return this.all();
    if (!this.byKey) {
      this.byKey = new Map();
      for (const section of this.all()) for (const { name } of section.keys()) this.noteKey(section, name);
    }
    return this.byKey.get(key) ?? [];
  }

  noteKey(section: SectionRecord, key: string): void {
    this.byKey?.set(key, (this.byKey.get(key) ?? new Set<SectionRecord>()).add(section));
  }

  count(name: string): number {
    return this.byName.get(name)?.count ?? 0;
  }

  find(name: string, at = 0): SectionRecord | undefined {
    const namesakes = this.nameLengths.has(name.length) ? this.byName.get(name) : undefined;
    return namesakes && at < namesakes.count ? namesakes.records[at] : undefined;
  }

  /** The record of a name, whether its section exists or not. */
  section(name: string, at: number): SectionRecord {
    return (this.namesakes(name).records[at] ??= new SectionRecord(this, name));
  }

  rebuild(stack = this.stack): void {
    if (stack.reader.settings !== this.settings) this.refold(stack.reader.settings);
    this.stack = stack;
    for (const namesakes of this.byName.values()) {
      for (let at = 0; at < namesakes.count; at++) namesakes.records[at]?.clear();
      namesakes.count = 0;
    }
    this.ordered = [];
    this.hiddenHeads.clear();
    this.byKey = undefined;
    this.isShuffled = false;
    for (const layer of stack.layers) this.walk(layer, this.ordered);
  }

  /** Notes a header that was added below the section's other lines in a source. */
  addHeader(record: SectionRecord, head: Item, layer: Layer, above?: Run): void {
    const next = ++this.nextPosition;
    // Each header that goes above one run comes nearer to it than the last did.
    record.addRun({ head, layer, position: above ? above.position - 1 / next : next - 1 });
    if (record.runs.length === 1) this.enlist(record);
    this.ordered = undefined;
  }

  /** Notes that a section's headers have moved within their documents. */
  reorder(record: SectionRecord): void {
    if (this.stack.layers.some(({ included }) => included.size > 0)) return this.rebuild();
    this.isShuffled = true;
    this.ordered = undefined;
    const { records, count } = this.namesakes(record.name);
    if (count > 1) this.inOrder(this.named(record.name)).forEach((each, at) => (records[at] = each));
  }

  /** To call before runs are compared. Many moves in a row then cost one walk, and not one each. */
  settleOrder(): void {
    if (!this.isShuffled) return;
    this.isShuffled = false;
    const heads = this.stack.layers.flatMap(({ document }) => document.outline());
    const positions = new Map(heads.map((head) => [head, this.nextPosition++]));
    for (const name of this.byName.keys()) {
      for (const { runs } of this.named(name)) for (const run of runs) run.position = positions.get(run.head) ?? 0;
    }
  }

  /** The first run of a source whose header governs all that follows it. */
  firstScopeIn(layer: Layer): Run | undefined {
    const runs = this.scopeNames.flatMap((name) => this.named(name)).flatMap((record) => record.runs);
    if (runs.length > 0) this.settleOrder();
    return runs.filter((run) => run.layer === layer).sort(compareRuns)[0];
  }

  /** Whether a run is in force only within a scope that a header above it, or its own, has opened. */
  isScoped(run: Run): boolean {
    const scope = this.scopeNames.length > 0 ? this.firstScopeIn(run.layer) : undefined;
    return scope !== undefined && compareRuns(scope, run) <= 0;
  }

  /** Notes that all the headers of a section are gone. */
  remove(record: SectionRecord): void {
    this.delist(record);
    record.clear();
  }

  rename(record: SectionRecord, name: string): void {
    this.settleOrder();
    this.delist(record).records.splice(this.count(record.name), 1);
    record.name = name;
    const { records, count } = this.namesakes(name);
    records[count]?.forwardTo(record);
    records[count] = record;
    this.enlist(record);
  }

  private inOrder(records: SectionRecord[]): SectionRecord[] {
    this.settleOrder();
    return records.sort((left, right) => compareRuns(left.runs[0], right.runs[0]));
  }

  /** Other settings may fold names otherwise, and handles must go on meaning the same lines. */
  private refold(settings: Settings): void {
    const places = [...this.byName.values()].flatMap(({ records }) =>
      records.flatMap((record, at) => (record ? { record, at } : [])),
    );
    for (const { record } of places) record.refold(settings);
    this.settings = settings;
    this.byName.clear();
    for (const { record, at } of places) {
      const holder = (this.namesakes(record.name).records[at] ??= record);
      if (holder !== record) record.forwardTo(holder);
    }
  }

  private namesakes(name: string): Namesakes {
    let namesakes = this.byName.get(name);
    if (!namesakes) {
      // One place is enough for nearly every name, where an empty array would grow by sixteen.
      this.byName.set(name, (namesakes = { records: [undefined], count: 0 }));
      this.nameLengths.add(name.length);
      if (this.settings.dialect.opensScope?.(name)) this.scopeNames.push(name);
      this.sortedNames?.splice(
        countLeading(this.sortedNames, (other) => other < name),
        0,
        name,
      );
    }
    return namesakes;
  }

  /** Moves a waiting record in among those that exist. */
  private enlist(record: SectionRecord): void {
    const namesakes = this.namesakes(record.name);
    const { records } = namesakes;
    let at = namesakes.count++;
    records[records.indexOf(record, at)] = records[at];
    for (; at > 0 && compareRuns(records[at - 1]?.runs[0], record.runs[0]) > 0; at--) records[at] = records[at - 1];
    records[at] = record;
  }

  /** Makes a record the first of those that wait. The others stay where they are, however many. */
  private delist(record: SectionRecord): Namesakes {
    const namesakes = this.namesakes(record.name);
    const { records } = namesakes;
    const last = --namesakes.count;
    const at = records.lastIndexOf(record, last);
    records.copyWithin(at, at + 1, last + 1);
    records[last] = record;
    this.ordered = undefined;
    return namesakes;
  }

  private hides(head: Item, { runs }: SectionRecord): boolean {
    const { hidesTopKeys, prefersFirst } = this.settings.dialect;
    if (head.kind === 'top') return hidesTopKeys === true;
    const previous = prefersFirst ? runs.at(-1)?.head : undefined;
    return previous?.kind === 'header' && previous.document === head.document;
  }

  private walk(layer: Layer, ordered: SectionRecord[]): void {
    const { settings } = this;
    const { document } = layer;
    const includes = layer.included.size > 0 ? layer.included : undefined;
    // Data overrides sections rather than adding to their number: its nth of a name joins the nth that there is.
    const seenInData = document.kind === 'data' ? new Map<string, number>() : undefined;

    const enter = (name: string, head: Item): SectionRecord => {
      const namesakes = this.namesakes(name);
      let at = 0;
      if (head.kind === 'header' && settings.splitsRepeatsOf(name)) {
        at = seenInData ? (seenInData.get(name) ?? 0) : namesakes.count;
        seenInData?.set(name, at + 1);
      }
      const record = (namesakes.records[at] ??= new SectionRecord(this, name));
      if (at === namesakes.count) {
        namesakes.count++;
        record.forgetKeys();
        ordered.push(record);
      }
      if (!seenInData && this.hides(head, record)) this.hiddenHeads.add(head);
      record.addRun({ head, layer, position: this.nextPosition++ });
      return record;
    };

    let record = enter(settings.topName, document.top);
    for (const item of includes ? document.items() : document.outline()) {
      if (item.kind === 'header') record = enter(settings.foldSection(item.name), item);
      const inner = includes?.get(item);
      if (!inner) continue;
      for (const each of inner) this.walk(each, ordered);
      record.addRun({ head: item, layer, position: this.nextPosition++ });
    }
  }
}
