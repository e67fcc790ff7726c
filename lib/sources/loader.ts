import { NotFoundError, ParseError, reasonOf, type Warning } from '../errors';
import type { Task } from '../task';
import { dataDocument } from './data-document';
import { Includer } from './includer';
import type { Reader } from './reader';
import type { CheckedSource, DataSource } from './source';
import type { SourceDocument } from './source-document';
import { type DocumentCache, type Layer, NO_INCLUDES, Stack } from './stack';

/** One reading of a File's sources into a stack. What is in the cache already is not read again. */
export class Loader {
  /** Every path that the outcome depends on, also after a failure. */
  readonly consulted = new Set<string>();
  private includer: Includer | undefined;
  /** A fallback needs them again, and a pipe gives them only once. */
  private readonly bytesByPath = new Map<string, Uint8Array>();

  constructor(
    private reader: Reader,
    private readonly sources: readonly CheckedSource[],
    private cache: DocumentCache = new Map(),
  ) {}

  /** What a known file's row rejects is left to its fallback. If that fails too, the owner's objection is the error. */
  *load(): Task<Stack> {
    try {
      return yield* this.readStack();
    } catch (objection) {
      if (!(objection instanceof ParseError)) throw objection;
      const fallback = this.reader.fallBack(`rejects this line (${reasonOf(objection)})`, objection);
      const stack = fallback && (yield* this.loadBy(fallback));
      if (!stack) throw objection;
      return stack;
    }
  }

  /** Reads everything by other rules, the cached documents too. Undefined if those reject it. */
  *loadBy(reader: Reader): Task<Stack | undefined> {
    const { cache } = this;
    const documents = [...new Set(cache.values())];
    this.reader = reader;
    try {
      // Edits can go on while a read is awaited, and the copies must have them.
      for (;;) {
        const texts = documents.map(({ text }) => text);
        const copies = new Map(documents.map((document) => [document, reader.reread(document)]));
        this.cache = new Map([...cache].map(([key, document]) => [key, copies.get(document) ?? document]));
        const stack = yield* this.readStack();
        if (documents.every(({ text }, at) => text === texts[at])) return stack;
      }
    } catch (error) {
      if (error instanceof ParseError) return undefined;
      throw error;
    }
  }

  private *readStack(): Task<Stack> {
    const { reader, sources, cache, consulted } = this;
    let read = yield* this.readSources(undefined);
    const dependsOnUrls = this.includer?.dependsOnUrls ?? false;
    // A condition sees the URLs below it too, so they are collected by a first pass.
    if (dependsOnUrls) read = yield* this.readSources(this.includer?.foundUrls);

    // Data comes last, because it takes the spelling of its names from the other sources.
    const others = read.filter((layer) => layer !== undefined);
    const layers = read.map((layer, rank): Layer => {
      if (layer) return layer;
      const source = sources[rank] as DataSource;
      return {
        document: this.cached(source, () => dataDocument(source, others, reader)),
        rank,
        included: NO_INCLUDES,
      };
    });
    const warnings: readonly Warning[] = [reader.standsIn?.warning ?? [], this.includer?.warnings ?? []].flat();
    return new Stack(reader, layers as [Layer, ...Layer[]], { sources, cache, dependsOnUrls, consulted, warnings });
  }

  /** Gives undefined in place of each source of data. */
  private *readSources(remoteUrls: readonly string[] | undefined): Task<(Layer | undefined)[]> {
    const { reader } = this;
    const { loose, shortCircuit } = reader.settings.options;
    const layers: (Layer | undefined)[] = [];
    this.includer = undefined;
    for (const [rank, source] of this.sources.entries()) {
      const { name } = source;
      let layer: Layer | undefined;
      if (source.kind === 'file') {
        const document = yield* this.readFile(name, true);
        if (!document || (document.saved === undefined && !loose)) {
          throw new NotFoundError('ENOENT', 'no such file; `loose` lets a file be missing', { source: name });
        }
        layer = yield* this.layerOf(document, name, rank, remoteUrls);
      } else if (source.kind !== 'entries') {
        const document = this.cached(source, () =>
          source.kind === 'text'
            ? reader.fromText('memory', name, source.text)
            : reader.fromBytes('memory', name, source.bytes),
        );
        layer = { document, rank, included: NO_INCLUDES };
      }
      layers.push(layer);
      if (shortCircuit && (!layer || layer.document.saved !== undefined)) break;
    }
    return layers;
  }

  private *layerOf(
    document: SourceDocument,
    path: string,
    rank: number,
    remoteUrls: readonly string[] | undefined,
  ): Task<Layer> {
    const { settings, disk } = this.reader;
    const rules = settings.includeRules;
    if (!rules) return { document, rank, included: NO_INCLUDES };
    this.includer ??= new Includer(rules, disk, {
      sourcePaths: this.sources.filter(({ kind }) => kind === 'file').map(({ name }) => name),
      gitDir: settings.options.gitDir,
      remoteUrls,
      consulted: this.consulted,
      read: (included): Task<SourceDocument | undefined> => this.readFile(included, false),
    });
    return yield* this.includer.layerOf({ document, path }, rank);
  }

  private cached(source: CheckedSource, read: () => SourceDocument): SourceDocument {
    const document = this.cache.get(source) ?? read();
    this.cache.set(source, document);
    return document;
  }

  /** A missing source gets an empty document, which edits can go to. A missing include gets none. */
  private *readFile(path: string, isSource: boolean): Task<SourceDocument | undefined> {
    const { reader, cache } = this;
    this.consulted.add(path);
    let document = cache.get(path);
    if (document) return document;
    const identity = yield* reader.disk.identify(path);
    document = cache.get(identity);
    if (!document) {
      const bytes = this.bytesByPath.get(path) ?? (yield* reader.disk.read(path, reader.settings.maxBytes));
      if (bytes) this.bytesByPath.set(path, bytes);
      if (!bytes && !isSource) return undefined;
      document = bytes ? reader.fromBytes('file', path, bytes) : reader.missingFile(path);
    }
    cache.set(identity, document).set(path, document);
    return document;
  }
}
