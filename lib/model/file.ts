import { NotFoundError, quoted, type Warning } from '../errors';
import type { DialectName } from '../options';
import { runSync } from '../task';
import type { Infer, MapOptions, Shape, StandardSchema } from '../values/shape';
import { checkIndex, checkString } from '../settings/arguments';
import { format, type FormatOptions } from '../edits/format';
import { INSPECT } from './inspect';
import { mappingContext } from './mapping-context';
import { mergedDocument } from '../edits/merge';
import { type FileObject, fileObject } from './objects';
import { append, type Change, reload } from '../sync/reload';
import { bytesOf, save, type SaveOptions, saveTo, type UnsavedFile, unsavedFiles } from '../sync/save';
import { Section } from './section';
import { createSection, deleteSection } from '../edits/sections';
import type { FileUrl, Source } from '../sources/source';
import { watch, type Watcher, type WatchOptions } from '../sync/watch';
import type { Workspace } from '../lookup/workspace';

export type { Change, FileObject, FormatOptions, SaveOptions, UnsavedFile, Watcher, WatchOptions };

/** The sections and keys of one or several sources. `load`, `parse` and `empty` make one. */
export class File implements Iterable<Section> {
  readonly #workspace: Workspace;

  private constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  /** @internal */
  static of(workspace: Workspace): File {
    return (workspace.file = new File(workspace));
  }

  /** The dialect that was asked for, or that the first path's name chose. */
  get dialect(): DialectName {
    return this.#workspace.settings.dialectName;
  }

  /** What loaded, but perhaps not as its author meant. */
  get warnings(): readonly Warning[] {
    const { stack, watchWarnings } = this.#workspace;
    return stack.parts.flatMap(({ warnings }) => warnings).concat(stack.warnings, watchWarnings);
  }

  /** Whether there are unsaved edits. */
  get dirty(): boolean {
    return this.#workspace.unsaved.length > 0;
  }

  /** The section of this name, existing or missing. It creates nothing. `''` holds the keys above the first header. */
  section(name = ''): Section {
    return this.sectionWithIndex(name, 0);
  }

  /** One of the sections of a name, counted from 0, under `allowNonUniqueSections`. */
  sectionWithIndex(name: string, index: number): Section {
    const record = this.#workspace.index.record(this.fold(name), checkIndex(index));
    record.spelling = name;
    return Section.of(record);
  }

  /** Like `section`, but a missing section is a `NotFoundError`. */
  getSection(name: string): Section {
    if (this.hasSection(name)) return this.section(name);
    const source = this.#workspace.stack.target.part.document.name;
    throw new NotFoundError('NO_SECTION', `there is no section ${quoted(name)}`, { source });
  }

  /** Whether any source has the section. */
  hasSection(name: string): boolean {
    return this.#workspace.index.find(this.fold(name))?.exists ?? false;
  }

  /** Every section in file order, `DEFAULT` first. In git and MySQL files the first is `''`, and only if it has keys. */
  sections(): Section[] {
    return this.#workspace.index
      .all()
      .filter(({ exists }) => exists)
      .map(Section.of);
  }

  /** The names of `sections()`. */
  sectionStrings(): string[] {
    return this.sections().map(({ name }) => name);
  }

  /** The sections of one name: several under `allowNonUniqueSections`. None is a `NotFoundError`. */
  sectionsByName(name: string): Section[] {
    return this.#workspace.index.named(this.getSection(name).name).map(Section.of);
  }

  /** The sections below the one of this name, which need not exist. */
  childSections(name: string): Section[] {
    return this.section(name).childSections();
  }

  /** Adds a section at the end. If it exists it is returned, unless `allowNonUniqueSections` asks for another. */
  newSection(name: string): Section {
    return Section.of(this.#workspace.transact(() => createSection(this.#workspace, checkString(name, 'a name'))));
  }

  /** Adds several sections, all or none. */
  newSections(...names: string[]): Section[] {
    return this.#workspace.transact(() => names.map((name) => this.newSection(name)));
  }

  /** Adds a section of free text. Load it again with its name in `unparseableSections`. */
  newRawSection(name: string, body: string): Section {
    return this.#workspace.transact(() => {
      const section = this.newSection(name);
      section.setBody(body);
      return section;
    });
  }

  /** Deletes every section of a name, with its comment, from every source, and tells whether there was one. */
  deleteSection(name: string): boolean {
    const existed = this.hasSection(name);
    const records = this.#workspace.index.named(this.fold(name));
    this.#workspace.transact(() => records.toReversed().forEach(deleteSection));
    return existed;
  }

  /** Deletes one of the sections of a name, counted from 0, and tells whether there was one. */
  deleteSectionWithIndex(name: string, index: number): boolean {
    const record = this.#workspace.index.find(this.fold(name), checkIndex(index));
    if (!record?.exists) return false;
    this.#workspace.transact(() => deleteSection(record));
    return true;
  }

  /** Adds sources, which override the earlier ones. Unsaved edits stay. */
  append(...sources: (Source | readonly Source[])[]): void {
    runSync(append(this.#workspace, sources));
  }

  /** The promise twin of `append`. */
  appendAsync(...sources: (Source | readonly Source[])[]): Promise<void> {
    return this.#workspace.enqueue(append(this.#workspace, sources));
  }

  /** Reads every source afresh, drops unsaved edits, and tells what changed. Handles stay good. */
  reload(): Change[] {
    return runSync(reload(this.#workspace));
  }

  /** The promise twin of `reload`. */
  reloadAsync(): Promise<Change[]> {
    return this.#workspace.enqueue(reload(this.#workspace));
  }

  /** Reloads whenever a source or an included file changes, and passes the changes. A broken edit is not loaded. */
  watch(onChange: (changes: Change[]) => void, options?: WatchOptions): Watcher {
    return watch(this.#workspace, onChange, options);
  }

  /** One document: the first source, with the later ones applied as edits. Included files are not copied in. */
  toString(): string {
    const document = mergedDocument(this.#workspace);
    return document.reveal(document.text);
  }

  /** `toString()` in the first source's encoding. */
  toBytes(): Uint8Array {
    return bytesOf(mergedDocument(this.#workspace));
  }

  /** The keys above the first header, then an object for each section, with `string()` values. */
  toObject(): FileObject {
    return fileObject(this.sections(), this.#workspace.settings.topName);
  }

  /** Writes `toBytes()` to a stream, leaves it open, and returns the number of bytes. */
  writeTo(stream: { write(bytes: Uint8Array): unknown }): number {
    const bytes = this.toBytes();
    stream.write(bytes);
    return bytes.length;
  }

  /** The files that `save` would write, included ones too, each with its text before and after the edits. */
  unsaved(): UnsavedFile[] {
    return unsavedFiles(this.#workspace);
  }

  /** Writes the files that have edits, all or none, and returns their paths. One changed on disk is a `ConflictError`. */
  save(options?: SaveOptions): string[] {
    return runSync(save(this.#workspace, options));
  }

  /** The promise twin of `save`. */
  saveAsync(options?: SaveOptions): Promise<string[]> {
    return this.#workspace.enqueue(save(this.#workspace, options));
  }

  /** Writes `toBytes()` to a path, as safely as `save` does. The File keeps its sources. */
  saveTo(path: string | FileUrl, options?: SaveOptions): void {
    runSync(saveTo(this.#workspace, path as string | URL, options));
  }

  /** The promise twin of `saveTo`. */
  saveToAsync(path: string | FileUrl, options?: SaveOptions): Promise<void> {
    return this.#workspace.enqueue(saveTo(this.#workspace, path as string | URL, options));
  }

  /** Restyles the source that edits go to. No value changes. */
  format(options?: FormatOptions): void {
    format(this.#workspace, options);
  }

  /** Reads the File as a typed object, whose nested objects are sections. One error lists every bad or missing field. */
  mapTo<const S extends Shape | StandardSchema>(shape: S, options?: MapOptions): Infer<S> {
    return this.#workspace.host.mapper.mapTo(mappingContext(this.#workspace), undefined, shape, options) as Infer<S>;
  }

  /** Writes an object into the File as ordinary edits, all or none. */
  reflectFrom(value: object, shape?: Shape): void {
    const workspace = this.#workspace;
    workspace.transact(() => workspace.host.mapper.reflectFrom(mappingContext(workspace), undefined, value, shape));
  }

  /** Iterates over `sections()`. */
  [Symbol.iterator](): Iterator<Section> {
    return this.sections().values();
  }

  /** @internal */
  [INSPECT](): string {
    return `File(${this.#workspace.stack.inputs.map(({ name }) => name).join(', ')})`;
  }

  private fold(name: string): string {
    return this.#workspace.settings.foldSection(checkString(name, 'a name'));
  }
}
