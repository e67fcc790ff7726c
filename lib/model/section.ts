import { NotFoundError, quoted } from '../errors';
import { BARE } from '../syntax/splice-key';
import { formatScalar, type Scalar } from '../values/scalar';
import type { Infer, MapOptions, Shape, StandardSchema } from '../values/shape';
import { checkString } from '../settings/arguments';
import { allowBooleanKeys } from '../edits/grammar';
import { INSPECT } from './inspect';
import { Key } from './key';
import { NUMBERED } from '../lookup/key-record';
import { removeLines } from '../edits/lines';
import { addNumbered, addShadow, setValue } from '../edits/values';
import { ancestorsOf, findKey, findOwnKey } from '../lookup/inheritance';
import { mappingContext } from './mapping-context';
import { sectionObject } from './objects';
import type { SectionRecord } from '../lookup/section-record';
import { bodyOf, renameSection, sectionComment, setBody, setSectionComment } from '../edits/sections';

/** A live handle to a section. While the section is missing it reads as empty, and its first write creates it. */
export class Section implements Iterable<Key> {
  #record: SectionRecord;

  private constructor(record: SectionRecord) {
    this.#record = record;
  }

  /** @internal */
  static of(record: SectionRecord): Section {
    return (record.handle ??= new Section(record));
  }

  /** @internal */
  get record(): SectionRecord {
    while (this.#record.movedTo) this.#record = this.#record.movedTo;
    return this.#record;
  }

  /** The name, in lower case where names are caseless. */
  get name(): string {
    return this.record.name;
  }

  /** Whether any source has the section. */
  get exists(): boolean {
    return this.record.exists;
  }

  /** The comment lines directly above the header, without their markers. The empty string removes them. */
  get comment(): string {
    return sectionComment(this.record);
  }

  set comment(comment: string) {
    this.edit((record) => setSectionComment(record, checkString(comment, 'a comment')));
  }

  /** The key of this name, own, inherited or missing. It creates nothing. */
  key(name: string): Key {
    return Key.of(this.record.slot(checkString(name, 'a name')));
  }

  /** Like `key`, but a missing key is a `NotFoundError`. */
  getKey(name: string): Key {
    if (this.hasKey(name)) return this.key(name);
    const header = this.record.headers[0];
    const reason = `section ${quoted(this.name)} has no key ${quoted(name)}`;
    throw new NotFoundError('NO_KEY', reason, header?.document.originOf(header));
  }

  /** Whether the section has the key, or inherits it. */
  hasKey(name: string): boolean {
    return findKey(this.record, this.fold(name)) !== undefined;
  }

  /** Whether the section has the key itself. */
  hasOwnKey(name: string): boolean {
    return findOwnKey(this.record, this.fold(name)) !== undefined;
  }

  /** Whether one of the section's own keys has this `value()`. */
  hasValue(value: Scalar): boolean {
    const text = formatScalar(value);
    return this.keys().some((key) => key.value() === text);
  }

  /** The section's own keys, in file order. */
  keys(): Key[] {
    const { record } = this;
    return record.listed(Key.listed)?.slice() ?? record.keys().map(Key.of);
  }

  /** The names of `keys()`. */
  keyStrings(): string[] {
    return this.keys().map(({ name }) => name);
  }

  /** The `value()` of each of `keys()`, by name. */
  keysHash(): Record<string, string> {
    return Object.fromEntries(this.keys().map((key) => [key.name, key.value()]));
  }

  /** The `string()` of each of `keys()`, by name. */
  toObject(): Record<string, string> {
    return sectionObject([this]);
  }

  /** The keys of the sections that this one inherits from, nearest first. */
  parentKeys(): Key[] {
    return ancestorsOf(this.record).flatMap((parent) => Section.of(parent).keys());
  }

  /** The sections below this one at any depth: `a.b` and `a.b.c` for `a`, or in git `remote "origin"` for `remote`. */
  childSections(): Section[] {
    const { workspace, name } = this.record;
    const { children, dialect, grammar } = workspace.settings;
    if (!dialect.children && !grammar.childSectionDelimiter) return [];
    return workspace.index
      .all()
      .filter((other) => children.cut(name, other.name) !== undefined)
      .map(Section.of);
  }

  /** Adds a key, or sets it; under `allowShadows`, adds a shadow to it. The name `-` adds the next numbered key. */
  newKey(name: string, value: Scalar): Key {
    const text = formatScalar(value);
    const { dialect, options } = this.record.workspace.settings;
    if (name === NUMBERED && dialect.numbering) return Key.of(this.edit((record) => addNumbered(record, text)));
    const key = this.key(name);
    this.edit(() => (options.allowShadows ? addShadow : setValue)(key.slot, text));
    return key;
  }

  /** Adds a key that stands alone on its line, or makes an existing key so. */
  newBooleanKey(name: string): Key {
    const key = this.key(name);
    this.edit(({ workspace }) => {
      allowBooleanKeys(workspace);
      setValue(key.slot, BARE);
    });
    return key;
  }

  /** Deletes a key of this section, with its comment, from every source, and tells whether there was one. */
  deleteKey(name: string): boolean {
    const slot = findOwnKey(this.record, this.fold(name));
    if (slot) this.edit(() => removeLines(slot, slot.lines));
    return slot !== undefined;
  }

  /** Renames the section where it stands, in every source. This handle and those of its keys follow. */
  rename(name: string): void {
    this.edit((record) => renameSection(record, checkString(name, 'a name')));
  }

  /** The free text of a section listed in `unparseableSections`, trimmed. */
  body(): string {
    return bodyOf(this.record);
  }

  /** Replaces the free text of a raw section. A missing or empty section becomes a raw one. */
  setBody(body: string): void {
    this.edit((record) => setBody(record, checkString(body, 'a body').trim()));
  }

  /** Reads the section as a typed object. One error lists every bad or missing field. */
  mapTo<const S extends Shape | StandardSchema>(shape: S, options?: MapOptions): Infer<S> {
    const { workspace } = this.record;
    return workspace.host.mapper.mapTo(mappingContext(workspace), this, shape, options) as Infer<S>;
  }

  /** Writes an object into the section as ordinary edits, all or none. */
  reflectFrom(value: object, shape?: Shape): void {
    this.edit(({ workspace }) => workspace.host.mapper.reflectFrom(mappingContext(workspace), this, value, shape));
  }

  /** Iterates over `keys()`. */
  [Symbol.iterator](): Iterator<Key> {
    return this.keys().values();
  }

  /** @internal */
  [INSPECT](): string {
    return `Section(${quoted(this.name)})`;
  }

  private fold(name: string): string {
    return this.record.workspace.settings.syntax.foldKey(checkString(name, 'a name'));
  }

  private edit<T>(change: (record: SectionRecord) => T): T {
    const { record } = this;
    return record.workspace.transact(() => change(record));
  }
}
