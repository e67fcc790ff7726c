import type { IncludeRules } from '../dialects/dialect';
import { LimitError, NotFoundError, ParseError, type Warning } from '../errors';
import type { Document } from '../syntax/document';
import type { Item } from '../syntax/item';
import type { Task } from '../task';
import { dataPart } from './data-document';
import type { Disk } from './disk';
import { DEEPEST_INCLUDE, MOST_INCLUDES } from './limits';
import type { Part, PartReader } from './reader';
import type { DataInput, Input } from './source';
import { type Layer, type Shelf, Stack } from './stack';

const NO_INCLUDES: Layer['included'] = new Map();

/** One reading of a File's sources, includes and all. What is on the shelf already is not read again. */
export class Loader {
  /** Every path that the outcome depends on, also after a failure. */
  readonly consulted = new Set<string>();
  private warnings: Warning[] = [];
  private includeCount = 0;
  private dependsOnUrls = false;
  private foundUrls: string[] = [];
  private remoteUrls: readonly string[] | undefined;

  constructor(
    private readonly inputs: readonly Input[],
    private readonly shelf: Shelf,
    private readonly reader: PartReader,
    private readonly disk: Disk,
  ) {}

  *load(): Task<Stack> {
    let layers = yield* this.readSources();
    if (this.dependsOnUrls) {
      // A condition sees the URLs below it too, so they are collected by a first pass.
      this.remoteUrls = this.foundUrls;
      this.foundUrls = [];
      layers = yield* this.readSources();
    }
    // Data comes last, because it takes the spelling of its names from the other sources.
    const others = layers.filter((layer) => layer !== undefined);
    const sources = layers.map((layer, rank): Layer => {
      if (layer) return layer;
      const input = this.inputs[rank] as DataInput;
      return { part: this.shelve(input, () => dataPart(input, others, this.reader)), rank, included: NO_INCLUDES };
    });
    return new Stack(
      this.inputs,
      sources as [Layer, ...Layer[]],
      this.shelf,
      this.dependsOnUrls,
      this.consulted,
      this.warnings,
    );
  }

  /** Gives undefined in place of each source of data. */
  private *readSources(): Task<(Layer | undefined)[]> {
    const { loose, shortCircuit } = this.reader.settings.options;
    const layers: (Layer | undefined)[] = [];
    this.includeCount = 0;
    this.warnings = [];
    for (const [rank, input] of this.inputs.entries()) {
      const { name } = input;
      let layer: Layer | undefined;
      if (input.kind === 'file') {
        const part = yield* this.readFile(name, true);
        if (!part || (part.saved === undefined && !loose)) {
          throw new NotFoundError('ENOENT', 'no such file; `loose` lets a file be missing', { source: name });
        }
        layer = yield* this.layerOf(part, rank, [{ part, path: name }], false);
      } else if (input.kind !== 'entries') {
        const part = this.shelve(input, () =>
          input.kind === 'text'
            ? this.reader.fromText(name, input.text)
            : this.reader.fromBytes('memory', name, input.bytes),
        );
        layer = { part, rank, included: NO_INCLUDES };
      }
      layers.push(layer);
      if (shortCircuit && (!layer || layer.part.saved !== undefined)) break;
    }
    return layers;
  }

  private shelve(input: Input, read: () => Part): Part {
    const part = this.shelf.get(input) ?? read();
    this.shelf.set(input, part);
    return part;
  }

  /** A missing source gets an empty part, which edits can go to. A missing include gets none. */
  private *readFile(path: string, isSource: boolean): Task<Part | undefined> {
    this.consulted.add(path);
    let part = this.shelf.get(path);
    if (part) return part;
    const identity = yield* this.disk.identify(path);
    part = this.shelf.get(identity);
    if (!part) {
      const bytes = yield* this.disk.read(path, this.reader.settings.maxBytes);
      if (!bytes && !isSource) return undefined;
      part = bytes ? this.reader.fromBytes('file', path, bytes) : this.reader.missingFile(path);
    }
    this.shelf.set(identity, part).set(path, part);
    return part;
  }

  private *layerOf(part: Part, rank: number, chain: readonly Link[], forbidsUrls: boolean): Task<Layer> {
    const { dialect, options } = this.reader.settings;
    const rules = options.includes === false ? undefined : dialect.includes;
    if (!rules) return { part, rank, included: NO_INCLUDES };

    const { document } = part;
    const included = new Map<Item, Layer[]>();
    for (const [item, section] of linesThatConcern(document, rules)) {
      const url = rules.remoteUrlOf?.(item, section);
      if (url !== undefined) {
        if (forbidsUrls)
          throw badInclude(item, 'INVALID_INCLUDE', 'a file included by hasconfig may not set a remote URL');
        this.foundUrls.push(url);
      }
      const include = rules.includeOf(item, section);
      if (include === undefined) continue;
      if (typeof include === 'string') throw badInclude(item, 'INVALID_INCLUDE', include);

      const asksForUrls = include.condition?.on === 'remoteUrl';
      this.dependsOnUrls ||= asksForUrls;
      const {
        files,
        consulted,
        warnings = [],
      } = yield* this.disk.expand(include, {
        origin: { source: chain.at(-1)?.path ?? document.name, line: document.originOf(item).line },
        sourcePaths: this.inputs.filter(({ kind }) => kind === 'file').map(({ name }) => name),
        gitDir: options.gitDir,
        remoteUrls: this.remoteUrls,
      });
      for (const path of consulted) this.consulted.add(path);
      this.warnings.push(...warnings);

      const layers: Layer[] = [];
      for (const path of files) {
        const inner = yield* this.readFile(path, false);
        if (!inner) continue;
        const longer = [...chain, { part: inner, path }];
        this.checkLimits(item, longer);
        layers.push(yield* this.layerOf(inner, rank, longer, forbidsUrls || asksForUrls));
      }
      if (layers.length > 0) included.set(item, layers);
    }
    return { part, rank, included };
  }

  private checkLimits(item: Item, chain: readonly Link[]): void {
    const paths = (): string => chain.map(({ path }) => path).join(' -> ');
    const origin = item.document.originOf(item);
    if (new Set(chain.map(({ part }) => part)).size < chain.length) {
      throw badInclude(item, 'INCLUDE_CYCLE', `includes form a cycle: ${paths()}`);
    }
    if (chain.length > DEEPEST_INCLUDE + 1) {
      throw new LimitError('INCLUDE_DEPTH', `includes nest more than ${DEEPEST_INCLUDE} deep: ${paths()}`, origin);
    }
    if (++this.includeCount > MOST_INCLUDES) {
      throw new LimitError('INCLUDE_LIMIT', `more than ${MOST_INCLUDES} files are included`, origin);
    }
  }
}

/** A file on the way to an include, and the path by which it was reached. */
interface Link {
  readonly part: Part;
  readonly path: string;
}

/** The lines that may include a file or decide a condition, each with its section's name. */
function linesThatConcern(document: Document, rules: IncludeRules): [Item, string][] {
  const lines: [Item, string][] = [];
  let section = '';
  for (const item of document.outline()) {
    if (item.kind === 'header') section = document.syntax.foldSection(item.name);
    if (item.kind === 'directive') lines.push([item, section]);
    if (!rules.concerns(section)) continue;
    for (let key = item.next; key?.isKey; key = key.next) lines.push([key, section]);
  }
  return lines;
}

function badInclude(item: Item, code: string, reason: string): ParseError {
  const column = item.parts.indent.length + 1;
  return new ParseError(code, reason, { ...item.document.originOf(item), column, excerpt: item.text.trimEnd() });
}
