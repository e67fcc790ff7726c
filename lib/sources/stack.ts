import type { Warning } from '../errors';
import type { Document } from '../syntax/document';
import type { Item } from '../syntax/item';
import type { Reader } from './reader';
import type { CheckedSource, Scope } from './source';
import type { SourceDocument } from './source-document';

/** A document at the place where it acts. A file that is included twice has one document and two layers. */
export interface Layer {
  readonly document: SourceDocument;
  /** Its source's position, where each file of a folder is a source. An included file has its includer's. */
  readonly rank: number;
  /** What each include line brings in. */
  readonly included: ReadonlyMap<Item, readonly Layer[]>;
  /** A file of a `folder` source, which is never the target. */
  readonly isInFolder?: boolean;
  readonly scope?: Scope;
}

export const NO_INCLUDES: Layer['included'] = new Map();

/** The documents that have been read: a file's under its path and its real path, any other under its source. */
export type DocumentCache = Map<string | CheckedSource, SourceDocument>;

/** How a stack came about, which is what it takes to load it again. */
export interface Provenance {
  readonly sources: readonly CheckedSource[];
  readonly cache: DocumentCache;
  /** Which files are included depends on the URLs of remotes. */
  readonly dependsOnUrls: boolean;
  /** The paths whose change could make a reload differ. */
  readonly consulted: Iterable<string>;
  /** What there is to say of the load as a whole, and not of one document's text. */
  readonly warnings: readonly Warning[];
}

/** The layers of a File, in order. It is replaced whole, so a failed load changes nothing. */
export class Stack implements Provenance {
  readonly sources: Provenance['sources'];
  readonly cache: DocumentCache;
  readonly dependsOnUrls: boolean;
  readonly consulted: Iterable<string>;
  readonly warnings: readonly Warning[];
  /** Where edits go. */
  readonly target: Layer;
  /** Some document acts at two places, so one edit can show twice. */
  readonly repeatsDocuments: boolean = false;
  readonly hasCaselessData: boolean;
  private readonly layerByDocument = new Map<Document, Layer>();

  constructor(
    /** What read the documents. */
    readonly reader: Reader,
    /** One for each source, and for each file of a folder. Included files hang below them. */
    readonly layers: readonly [Layer, ...Layer[]],
    { sources = [], cache = new Map(), dependsOnUrls = false, consulted = [], warnings = [] }: Partial<Provenance> = {},
  ) {
    this.sources = sources;
    this.cache = cache;
    this.dependsOnUrls = dependsOnUrls;
    this.consulted = consulted;
    this.warnings = warnings;
    this.target =
      layers.find(({ scope }) => scope) ??
      layers.findLast(({ document, isInFolder }) => document.kind === 'file' && !isInFolder) ??
      layers.find(({ document }) => document.kind === 'folder') ??
      layers.findLast(({ document }) => document.kind === 'memory') ??
      layers.at(-1) ??
      layers[0];
    this.hasCaselessData = layers.some(({ document }) => document.isCaseless);
    for (const layer of withIncluded(layers)) {
      if (this.layerByDocument.has(layer.document)) this.repeatsDocuments = true;
      this.layerByDocument.set(layer.document, layer);
    }
  }

  /** Every document, with those that an edit has stopped including: they may have edits to save. */
  get documents(): SourceDocument[] {
    return [...new Set(this.cache.values())];
  }

  /** The documents with edits that `save` would write, or that would be lost where there is no file. */
  get unsaved(): SourceDocument[] {
    const counts = (document: SourceDocument): boolean =>
      !this.isOnDisk || document.kind === 'file' || document === this.target.document;
    return this.documents.filter((document) => counts(document) && document.differsFromSaved);
  }

  /** Some source is a file or a folder. */
  get isOnDisk(): boolean {
    const { kind } = this.target.document;
    return kind === 'file' || kind === 'folder';
  }

  layerOf(item: Item): Layer {
    return this.layerByDocument.get(item.document) ?? this.target;
  }

  isData(item: Item): boolean {
    return this.layerOf(item).document.kind === 'data';
  }

  /** Whether a line acts after a layer, from a source that is never saved. Any file there is a folder's. */
  isInMemoryAbove(line: Item, { rank }: Layer): boolean {
    const layer = this.layerOf(line);
    return layer.rank > rank && layer.document.kind !== 'file';
  }

  /** Whether a layer lies under the file that edits go to, and so has to be overridden rather than changed. */
  isBase(layer: Layer): boolean {
    return layer.rank < this.target.rank;
  }
}

/** Each layer, followed by those that it includes. */
export function withIncluded(layers: readonly Layer[], found: Layer[] = []): Layer[] {
  for (const layer of layers) {
    found.push(layer);
    for (const inner of layer.included.values()) withIncluded(inner, found);
  }
  return found;
}
