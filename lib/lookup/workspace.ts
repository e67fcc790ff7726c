import type { Warning } from '../errors';
import type { Layout } from '../syntax/splice-layout';
import type { Item } from '../syntax/item';
import { runAsync, runSync, type Task } from '../task';
import type { File } from '../model/file';
import type { Host } from '../model/mapper';
import { Loader } from '../sources/loader';
import { isEdited, type Part, type PartReader } from '../sources/reader';
import { SectionIndex } from './section-index';
import type { Settings } from '../settings/settings';
import type { Input } from '../sources/source';
import type { Shelf, Stack } from '../sources/stack';

/** The state that a File, its sections and its keys share. */
export class Workspace {
  readonly settings: Settings;
  readonly index: SectionIndex;
  /** The public face of all this, set as soon as it is made. */
  file!: File;
  /** What `format` was last asked for. The one document that several sources make follows it too. */
  layout: Layout | undefined;
  /** What a watch without `onError` had to report since the last reload. */
  watchWarnings: Warning[] = [];
  /** An edit has changed which files are included. */
  hasEditedIncludes = false;
  private depth = 0;
  private includesChanged = false;
  private queue: Promise<unknown> | undefined;

  constructor(
    readonly host: Host,
    readonly reader: PartReader,
    public stack: Stack,
  ) {
    this.settings = reader.settings;
    this.index = new SectionIndex(this);
    this.index.rebuild();
  }

  /** The parts with edits that `save` would write, or that would be lost where there is no file. */
  get unsaved(): Part[] {
    const { parts, target } = this.stack;
    return parts.filter((part) => (part.kind === 'file' || target.part.kind !== 'file') && isEdited(part));
  }

  /** Whether each header of this name starts a section of its own. */
  splitsRepeatsOf(name: string): boolean {
    const { options, dialect, topName } = this.settings;
    return options.allowNonUniqueSections === true && (name !== topName || dialect.allowsTopKeys);
  }

  loader(inputs: readonly Input[], shelf: Shelf): Loader {
    return new Loader(inputs, shelf, this.reader, this.host.disk);
  }

  adopt(stack: Stack): void {
    this.stack = stack;
    this.hasEditedIncludes = false;
    this.index.rebuild();
  }

  /** Runs an edit whole or not at all. Edits nest. */
  transact<T>(edit: () => T): T {
    const { journal } = this.reader;
    const mark = journal.length;
    this.depth++;
    try {
      const result = edit();
      if (this.includesChanged) this.followIncludes();
      else if (this.stack.repeatsDocuments && journal.length > mark) this.index.rebuild();
      return result;
    } catch (error) {
      if (journal.length > mark) {
        journal.rollBack(mark);
        this.index.rebuild();
      }
      throw error;
    } finally {
      this.includesChanged = false;
      if (--this.depth === 0) journal.forget();
    }
  }

  /** To call with a key before it changes or goes, and after it changes or comes: it may decide what is included. */
  touch(line: Item, section: string): void {
    const { dialect, options } = this.settings;
    const rules = dialect.includes;
    if (!rules?.concerns(section) || options.includes === false) return;
    const setsUrl = this.stack.dependsOnUrls && rules.remoteUrlOf?.(line, section) !== undefined;
    if (setsUrl || rules.includeOf(line, section) !== undefined) this.includesChanged = true;
  }

  /** Runs tasks one after another, so that two saves of one File do not take each other for a conflict. */
  enqueue<T>(task: Task<T>): Promise<T> {
    const result = (this.queue ?? Promise.resolve()).then(() => runAsync(task));
    this.queue = result.catch(() => undefined);
    return result;
  }

  whenIdle(action: () => void): void {
    const { queue } = this;
    void Promise.resolve(queue).then(() => (queue === this.queue ? action() : this.whenIdle(action)));
  }

  private followIncludes(): void {
    const before = this.stack;
    const after = runSync(this.loader(before.inputs, new Map(before.shelf)).load());
    this.reader.journal.record(() => (this.stack = before));
    this.adopt(after);
    this.hasEditedIncludes = true;
  }
}
