import type { Literals } from '../dialects/literals';
import { EditError, invalidArgument, type Origin, quoted } from '../errors';
import { commentOf, inlineCommentOf, setComment, setInlineComment } from '../syntax/splice-comment';
import type { Item } from '../syntax/item';
import { addNestedValue } from '../syntax/splice-key';
import { formatScalar, type Scalar } from '../values/scalar';
import type { Field, Result } from '../values/shape';
import { checkString } from '../settings/arguments';
import { TypedGetters } from './getters/typed-getters';
import { INSPECT } from './inspect';
import { removeLines } from '../edits/lines';
import { type KeySlot, valueOf } from '../lookup/key-record';
import { addShadow, ownLine, rename, setValue, setValues } from '../edits/values';
import { Listing } from '../lookup/listing';
import { expandedValueOf, findKey, lineInForce } from '../lookup/inheritance';
import { mappingContext } from './mapping-context';

/** A live handle to a key. While the key is missing it reads as empty, and its first write creates it. */
export class Key extends TypedGetters {
  #place: KeySlot | Listing;
  /** Its position in the listing. */
  readonly #at: number;

  private constructor(place: KeySlot | Listing, at: number) {
    super();
    this.#place = place;
    this.#at = at;
  }

  /** @internal */
  static of(slot: KeySlot): Key {
    return (slot.handle ??= new Key(slot, 0));
  }

  /** @internal */
  static listed(listing: Listing, at: number): Key {
    return new Key(listing, at);
  }

  /** @internal */
  get slot(): KeySlot {
    let slot = this.#place instanceof Listing ? this.#place.slot(this.#at) : this.#place;
    while (slot.movedTo) slot = slot.movedTo;
    slot.record.ensureIndexed();
    return (this.#place = slot);
  }

  /** @internal */
  get literals(): Literals {
    return this.slot.record.workspace.settings.dialect.literals;
  }

  /** The name, in lower case where names are caseless. */
  get name(): string {
    return this.listing()?.name(this.#at) ?? this.slot.name;
  }

  /** Whether the section has the key, or inherits it. */
  get exists(): boolean {
    return this.owner() !== undefined;
  }

  /** Whether the key stands alone on its line, without a value. It then reads as `true`. */
  get isBoolean(): boolean {
    return this.line()?.kind === 'flag';
  }

  /** The line that the value comes from. */
  get origin(): Origin | undefined {
    const line = this.line();
    return line?.document.originOf(line);
  }

  /** The comment lines directly above the key, without their markers. The empty string removes them. */
  get comment(): string {
    const line = this.line();
    return line ? commentOf(line) : '';
  }

  set comment(comment: string) {
    if (checkString(comment, 'a comment') !== this.comment) this.edit((slot) => setComment(ownLine(slot), comment));
  }

  /** The comment after the value, without its marker. The empty string removes it. */
  get inlineComment(): string {
    const line = this.line();
    return line ? inlineCommentOf(line) : '';
  }

  set inlineComment(comment: string) {
    if (checkString(comment, 'a comment') === this.inlineComment) return;
    this.edit((slot) => setInlineComment(ownLine(slot), comment));
  }

  /** The value without its quotes, and not expanded. Of a repeated key the last; under `allowShadows`, the first. */
  value(): string {
    const listed = this.listing()?.value(this.#at);
    if (listed !== undefined) return listed;
    const line = this.line();
    return line ? valueOf(line) : '';
  }

  /** The value after `valueMapper` and `%(name)s`. The typed getters start from this. */
  string(): string {
    const listed = this.listing()?.string(this.#at);
    if (listed !== undefined) return listed;
    const owner = this.owner();
    const line = owner && lineInForce(owner);
    return line ? expandedValueOf(line, owner, this.slot.record) : '';
  }

  /** `string()`, so that a key can stand in a template. */
  override toString(): string {
    return this.string();
  }

  /** The value of every occurrence, in order, whatever the options. */
  values(): string[] {
    return this.owner()?.lines.map(valueOf) ?? [];
  }

  /** The value and its shadows: none that is empty, and equal ones once, unless `allowDuplicateShadowValues`. */
  valueWithShadows(): string[] {
    return this.shadowLines().map(valueOf);
  }

  /** @internal */
  shadowStrings(): string[] {
    const owner = this.owner();
    return owner ? this.shadowLines().map((line) => expandedValueOf(line, owner, this.slot.record)) : [];
  }

  /** The indented lines below the key, under `allowNestedValues`. */
  nestedValues(): string[] {
    return [...(this.line()?.nested ?? [])];
  }

  /** Passes `string()` through a function of yours, and returns its result. */
  validate<T>(check: (value: string) => T): T {
    return check(this.string());
  }

  /** Reads the key as a field of `t` without throwing. A missing key gives a `NotFoundError`, a bad one a `ValueError`. */
  result<T>(field: Field<T>): Result<T> {
    const { workspace } = this.slot.record;
    return workspace.host.mapper.result(mappingContext(workspace), this, field) as Result<T>;
  }

  /** Changes the line that `value()` reads, or adds one. An inherited key is added to this section. */
  setValue(value: Scalar): void {
    this.edit((slot) => setValue(slot, formatScalar(value)));
  }

  /** Replaces every occurrence. No values deletes the key. */
  setValues(values: readonly Scalar[]): void {
    if (!Array.isArray(values)) throw invalidArgument('setValues takes an array');
    this.edit((slot) => setValues(slot, Array.from(values, formatScalar)));
  }

  /** Adds an occurrence after the last. Outside git and MySQL files it needs `allowShadows`. */
  addShadow(value: Scalar): void {
    this.edit((slot) => addShadow(slot, formatScalar(value)));
  }

  /** Deletes the occurrences that have this value, from every source, and tells whether there was one. */
  removeValue(value: Scalar): boolean {
    const text = formatScalar(value);
    const lines = this.slot.lines.filter((line) => valueOf(line) === text);
    this.edit((slot) => removeLines(slot, lines));
    return lines.length > 0;
  }

  /** Adds an indented line below the key, whose own value must be empty. It needs `allowNestedValues`. */
  addNestedValue(value: Scalar): void {
    if (!this.slot.record.workspace.settings.grammar.allowNestedValues) {
      throw new EditError('NEEDS_OPTION', `a nested value of key ${quoted(this.name)} needs \`allowNestedValues\``);
    }
    this.edit((slot) => addNestedValue(ownLine(slot), formatScalar(value)));
  }

  /** Renames every occurrence where it stands, in every source. This handle follows. */
  rename(name: string): void {
    this.edit((slot) => rename(slot, checkString(name, 'a name')));
  }

  /** @internal */
  [INSPECT](): string {
    return `Key(${quoted(this.name)})`;
  }

  private listing(): Listing | undefined {
    return this.#place instanceof Listing ? this.#place : undefined;
  }

  /** The slot that holds the lines: this key's own, or the one that it inherits. */
  private owner(): KeySlot | undefined {
    const { slot } = this;
    return slot.first ? slot : findKey(slot.record, slot.name);
  }

  private line(): Item | undefined {
    const owner = this.owner();
    return owner && lineInForce(owner);
  }

  private shadowLines(): Item[] {
    const { hasShadows, options } = this.slot.record.workspace.settings;
    const lines = this.owner()?.lines ?? [];
    const seen = new Set(['']);
    return (hasShadows ? lines : lines.slice(-1)).filter((line) => {
      const value = valueOf(line);
      if (seen.has(value)) return false;
      if (!options.allowDuplicateShadowValues) seen.add(value);
      return true;
    });
  }

  private edit(change: (slot: KeySlot) => void): void {
    const { slot } = this;
    slot.record.workspace.transact(() => change(slot));
  }
}
