import { IniError } from '../errors';
import type { Document } from '../syntax/document';
import type { Task } from '../task';
import { BOOLEAN, checkOptions, invalidOption } from '../settings/check-options';
import { checkDestination } from './destination';
import type { FileWrite } from '../sources/disk';
import { mergedDocument } from '../edits/merge';
import type { Part } from '../sources/reader';
import type { Workspace } from '../lookup/workspace';

/** How to save. */
export interface SaveOptions {
  /** Writes even if the file has changed on disk since it was loaded. */
  readonly force?: boolean;
  /** Overwrites the file itself, and does not rename a new one over it. That keeps all but its content, and is not atomic. */
  readonly inPlace?: boolean;
}

const SAVE_RULES = { force: BOOLEAN, inPlace: BOOLEAN };

/** A file that `save` would write. */
export interface UnsavedFile {
  /** Its absolute path. */
  readonly path: string;
  /** Its text as it was loaded or last saved; empty for a missing file. */
  readonly before: string;
  /** Its text with the edits. */
  readonly after: string;
}

/** @internal */
export function unsavedFiles(workspace: Workspace): UnsavedFile[] {
  return workspace.unsaved
    .filter(({ kind }) => kind === 'file')
    .map(({ document, saved = '' }) => ({
      path: document.name,
      before: document.reveal(saved),
      after: document.reveal(document.text),
    }));
}

/** @internal */
export function bytesOf({ encoding, text }: Document): Uint8Array {
  return encoding.encode(text);
}

/** @internal Writes the files that have edits, and returns their paths. */
export function* save(workspace: Workspace, options: SaveOptions | undefined): Task<string[]> {
  if (typeof options === 'string' || options instanceof URL) {
    throw invalidOption('save takes options, not a path; saveTo writes to another file');
  }
  const { force, inPlace } = checkOptions(options, SAVE_RULES);
  if (workspace.stack.target.part.kind !== 'file') {
    throw new IniError('NO_FILE', 'this File was not loaded from a path; give one to saveTo');
  }
  // Taken now, since edits can go on while the write is awaited.
  const texts = new Map(workspace.unsaved.map((part) => [part, part.document.text]));
  const writes = [...texts.keys()].map((part) => ({
    path: part.document.name,
    bytes: bytesOf(part.document),
    expected: expectedOf(part, force),
    derivedFrom: [],
    inPlace,
  }));
  if (writes.length > 0) yield* workspace.host.disk.write(writes);
  for (const [part, text] of texts) part.saved = text;
  return writes.map(({ path }) => path);
}

/** @internal */
export function* saveTo(workspace: Workspace, destination: string | URL, options: SaveOptions | undefined): Task<void> {
  const { force, inPlace } = checkOptions(options, SAVE_RULES);
  const { disk } = workspace.host;
  const path = disk.absolute(destination);
  const identity = yield* disk.identify(path);

  const { shelf, sources, inputs } = workspace.stack;
  const own = shelf.get(path) ?? shelf.get(identity);
  const document = mergedDocument(workspace);
  checkDestination(document, workspace.settings, path);
  const { text, encoding } = document;
  const files = sources.map(({ part }) => part).filter(({ kind, saved }) => kind === 'file' && saved !== undefined);
  const derivedFrom = files.map((part) => part.document.name);
  yield* disk.write([
    { path, bytes: bytesOf(document), expected: own ? expectedOf(own, force) : 'anything', derivedFrom, inPlace },
  ]);

  if (own?.document === document) {
    own.saved = text;
  } else if (own) {
    // One of the File's own sources now holds the merged text, and a later save must start from that.
    const written = workspace.reader.fromDecoded('file', own.document.name, { text, encoding });
    const updated = new Map([...shelf].map(([key, part]) => [key, part === own ? written : part]));
    workspace.adopt(yield* workspace.loader(inputs, updated).load());
  }
}

function expectedOf({ saved, document }: Part, force: boolean | undefined): FileWrite['expected'] {
  if (force) return 'anything';
  return saved === undefined ? 'missing' : document.encoding.encode(saved);
}
