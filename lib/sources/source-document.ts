import type { Warning } from '../errors';
import { Document, type DocumentSetup } from '../syntax/document';

/** `data` comes from `entries`, and `folder` stands before a folder's files. A file's path is its document's name. */
export type SourceKind = 'file' | 'memory' | 'data' | 'folder';

/** The document of a source or an included file, which knows where it came from. */
export class SourceDocument extends Document {
  /** The text as it was loaded or last saved. Undefined while the file is missing. */
  saved: string | undefined;
  /** Data whose names match in any letter case. */
  isCaseless = false;
  /** What there is to say of its bytes. `warnings` is about its text. */
  readonly encodingWarnings: Warning[] = [];

  constructor(
    readonly kind: SourceKind,
    text: string,
    setup: DocumentSetup,
  ) {
    super(text, setup);
    this.saved = text;
  }

  get differsFromSaved(): boolean {
    return this.text !== (this.saved ?? '');
  }
}
