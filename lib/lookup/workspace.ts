import type { Warning } from '../errors';
import type { Settings } from '../settings/settings';
import type { Reader } from '../sources/reader';
import type { Stack } from '../sources/stack';
import type { Layout } from '../syntax/splice-layout';
import type { KnownExamples } from './example';
import type { KeyRecord } from './key-record';
import { SectionIndex } from './section-index';

/** The state behind one File: what edits, saves and reloads act on. */
export class Workspace {
  readonly index: SectionIndex;
  /** The edit that is under way. */
  transaction: { changesIncludes: boolean } | undefined = undefined;
  /** An edit has changed which files are included. */
  hasEditedIncludes = false;
  /** What `format` was last asked for. The one document that several sources make follows it too. */
  layout: Layout | undefined = undefined;
  examples: KnownExamples | undefined = undefined;
  /** What a watch without `onError` had to report since the last reload. */
  watchWarnings: Warning[] = [];
  /** Where the target is a scope, a later source may hide what was set. */
  readonly keysEditedInScope = new Set<KeyRecord>();

  constructor(stack: Stack) {
    this.index = new SectionIndex(stack);
  }

  /** They change where a known file turns to its fallback, or back. */
  get settings(): Settings {
    return this.index.settings;
  }

  get reader(): Reader {
    return this.stack.reader;
  }

  get stack(): Stack {
    return this.index.stack;
  }

  adopt(stack: Stack): void {
    const { index, stack: before } = this;
    try {
      index.rebuild(stack, true);
    } catch (error) {
      index.rebuild(before);
      throw error;
    }
    this.hasEditedIncludes = false;
  }
}
