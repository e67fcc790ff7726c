import { mergedDocument } from '../edits/merge';
import { IniError } from '../errors';
import type { Workspace } from '../lookup/workspace';
import { BOOLEAN, checkOptions, invalidOption } from '../settings/check-options';
import type { FileWrite } from '../sources/disk';
import { Loader } from '../sources/loader';
import { looksLikePattern, USE_FOLDER } from '../sources/patterns';
import type { SourceDocument } from '../sources/source-document';
import type { Task } from '../task';
import { checkDestination } from './destination';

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
export function unsavedFiles({ stack }: Workspace): UnsavedFile[] {
  return stack.unsaved
    .filter(({ kind }) => kind === 'file')
    .map((document) => ({
      path: document.name,
      before: document.reveal(document.saved ?? ''),
      after: document.reveal(document.text),
    }));
}

/** @internal Writes the files that have edits, and returns their paths. */
export function* save(workspace: Workspace, options: SaveOptions | undefined): Task<string[]> {
  if (typeof options === 'string' || options instanceof URL) {
    throw invalidOption('save takes options, not a path; saveTo writes to another file');
  }
  const { force, inPlace } = checkOptions(options, SAVE_RULES);
  const { stack, reader } = workspace;
  if (!stack.isOnDisk) throw new IniError('NO_FILE', 'this File was not loaded from a path; give one to saveTo');
  stack.unsaved.forEach(refuseHomeless);
  // Taken now, since edits can go on while the write is awaited.
  const texts = new Map(stack.unsaved.map((document) => [document, document.text]));
  const writes = [...texts.keys()].map((document) => ({
    path: document.name,
    bytes: document.bytes,
    expected: expectedOf(document, force),
    derivedFrom: [],
    inPlace,
  }));
  if (writes.length > 0) yield* reader.disk.write(writes);
  for (const [document, text] of texts) document.saved = text;
  return writes.map(({ path }) => path);
}

/** @internal */
export function* saveTo(workspace: Workspace, destination: string | URL, options: SaveOptions | undefined): Task<void> {
  const { force, inPlace } = checkOptions(options, SAVE_RULES);
  const { reader, settings } = workspace;
  const { disk } = reader;
  const path = disk.absolute(destination);
  const identity = yield* disk.identify(path);

  const { cache, layers, sources } = workspace.stack;
  const own = cache.get(path) ?? cache.get(identity);
  if (own) refuseHomeless(own);
  const merged = mergedDocument(workspace);
  checkDestination(merged, settings, path);
  const { text, encoding, bytes } = merged;
  const derivedFrom = layers.flatMap(({ document: { kind, saved, name } }) =>
    kind === 'file' && saved !== undefined ? name : [],
  );
  yield* disk.write([{ path, bytes, expected: own ? expectedOf(own, force) : 'anything', derivedFrom, inPlace }]);

  if (own === merged) {
    own.saved = text;
  } else if (own) {
    // One of the File's own sources now holds the merged text, and a later save must start from that.
    const written = reader.fromDecoded('file', own.name, { text, encoding });
    const updated = new Map([...cache].map(([key, document]) => [key, document === own ? written : document]));
    workspace.adopt(yield* new Loader(reader, sources, updated).load());
  }
}

/** Refuses a document whose name is a pattern, and so no place to save it. */
function refuseHomeless({ kind, name: source, saved }: SourceDocument): void {
  if (kind === 'folder') {
    const reason = 'new lines have no file to go to; load one before the folder, or give a path to saveTo';
    throw new IniError('NO_FILE', reason, { source });
  }
  // A `*` further up may be in the name of a folder that exists. If it does not, the write fails by itself.
  if (saved === undefined && looksLikePattern(source.split(/[\\/]/).at(-1) ?? '')) {
    throw new IniError('PATTERN_AS_PATH', `this file is not created: ${USE_FOLDER}`, { source });
  }
}

function expectedOf({ saved, encoding }: SourceDocument, force: boolean | undefined): FileWrite['expected'] {
  if (force) return 'anything';
  return saved === undefined ? 'missing' : encoding.encode(saved);
}
