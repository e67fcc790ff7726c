import type { Warning } from '../errors';
import type { Document } from '../syntax/document';
import type { Item } from '../syntax/item';
import type { Part } from './reader';
import type { Input } from './source';

/** A document at the place where it acts. A file that is included twice has one part and two layers. */
export interface Layer {
  readonly part: Part;
  /** The position of its source among the sources. Included files share their includer's. */
  readonly rank: number;
  /** What each include line brings in. */
  readonly included: ReadonlyMap<Item, readonly Layer[]>;
}

/** The parts that have been read: a file under its path and its identity, any other under its input. */
export type Shelf = Map<string | Input, Part>;

/** The sources of a File as they were read, in order. It is replaced whole, so a failed load changes nothing. */
export class Stack {
  /** Where edits go. */
  readonly target: Layer;
  /** Some document acts at two places, so one edit can show twice. */
  readonly repeatsDocuments: boolean = false;
  readonly hasCaselessData: boolean;
  private readonly layerByDocument = new Map<Document, Layer>();

  constructor(
    readonly inputs: readonly Input[],
    readonly sources: readonly [Layer, ...Layer[]],
    readonly shelf: Shelf,
    /** Which files are included depends on the URLs of remotes. */
    readonly dependsOnUrls: boolean,
    /** The paths whose change could make a reload differ. */
    readonly consulted: Iterable<string> = [],
    /** Of include lines that could not be judged. */
    readonly warnings: readonly Warning[] = [],
  ) {
    this.target =
      sources.findLast(({ part }) => part.kind === 'file') ??
      sources.findLast(({ part }) => part.kind === 'memory') ??
      sources.at(-1) ??
      sources[0];
    this.hasCaselessData = sources.some(({ part }) => part.isCaseless);
    for (const layer of withIncluded(sources)) {
      if (this.layerByDocument.has(layer.part.document)) this.repeatsDocuments = true;
      this.layerByDocument.set(layer.part.document, layer);
    }
  }

  /** Every part, with those that an edit has stopped including: they may have edits to save. */
  get parts(): Part[] {
    return [...new Set(this.shelf.values())];
  }

  layerOf(item: Item): Layer {
    return this.layerByDocument.get(item.document) ?? this.target;
  }

  isData(item: Item): boolean {
    return this.layerOf(item).part.kind === 'data';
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
