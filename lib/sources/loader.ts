import { NotFoundError, type Warning } from '../errors';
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

  constructor(
    private readonly reader: Reader,
    private readonly sources: readonly CheckedSource[],
    private readonly cache: DocumentCache = new Map(),
  ) {}

  *load(): Task<Stack> {
    const { sources, cache, consulted } = this;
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
        document: this.cached(source, () => dataDocument(source, others, this.reader)),
        rank,
        included: NO_INCLUDES,
      };
    });
    const warnings: readonly Warning[] = this.includer?.warnings ?? [];
    return new Stack(layers as [Layer, ...Layer[]], { sources, cache, dependsOnUrls, consulted, warnings });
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
      const bytes = yield* reader.disk.read(path, reader.settings.maxBytes);
      if (!bytes && !isSource) return undefined;
      document = bytes ? reader.fromBytes('file', path, bytes) : reader.missingFile(path);
    }
    cache.set(identity, document).set(path, document);
    return document;
  }
}
