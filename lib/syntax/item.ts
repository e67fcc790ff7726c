import type { Document } from './document';
import { Gap } from './gap';
import { endsLine } from './lines';

/**
 * `entry` is a key with a value, and `flag` a key without one. `directive` is a line such as `!include`, and
 * `skipped` one that the dialect passes over. `top` and `bottom` are the two ends of a document, and have no text.
 */
export type ItemKind = 'top' | 'header' | 'entry' | 'flag' | 'directive' | 'skipped' | 'bottom';

/** What an item says, once quotes and escapes are undone. A raw section's body is the value of its header. */
export interface Meaning {
  readonly kind: ItemKind;
  readonly name: string;
  readonly value: string;
  readonly nested: readonly string[];
}

/** The text that an item's offsets point into: the loaded source, which all items share, or the text of an edit. */
export interface Backing {
  readonly document: Document;
  readonly text: string;
  /** Takes the place of the gap in `text`. */
  readonly gap?: Gap;
}

const NO_NESTED_VALUES: readonly string[] = Object.freeze([]);

/**
 * One statement of a document, with the gap above it. It is a few offsets and no strings, since large files have
 * hundreds of thousands. Comment lines and blank lines get no object at all.
 */
export class Item implements Meaning {
  /** Undefined below the bottom, and once the item has been removed. */
  next: Item | undefined = undefined;
  /** The parts of the meaning that differ from their spelling. */
  decoded: Partial<Meaning> | undefined = undefined;

  constructor(
    public kind: ItemKind,
    public backing: Backing,
    public previous: Item | undefined,
    public gapStart: number,
    public nameStart: number,
    public nameEnd: number,
    public valueStart: number,
    public valueEnd: number,
    public end: number,
  ) {}

  get document(): Document {
    return this.backing.document;
  }

  get isKey(): boolean {
    return this.kind === 'entry' || this.kind === 'flag';
  }

  get name(): string {
    return this.decoded?.name ?? this.backing.text.slice(this.nameStart, this.nameEnd);
  }

  get value(): string {
    return this.decoded?.value ?? this.backing.text.slice(this.valueStart, this.valueEnd);
  }

  get nested(): readonly string[] {
    return this.decoded?.nested ?? NO_NESTED_VALUES;
  }

  /** Where the gap ends and the item's own text, indent included, begins. */
  get start(): number {
    const { text, document } = this.backing;
    let at = this.nameStart;
    if (this.kind === 'bottom') return at;
    while (at > this.gapStart && !endsLine(text.charCodeAt(at - 1), document.syntax)) at--;
    return at;
  }

  get gap(): Gap {
    return this.backing.gap ?? new Gap(this.backing.text.slice(this.gapStart, this.start));
  }

  get text(): string {
    return this.backing.text.slice(this.start, this.end);
  }

  /** The item's own text, cut up. The five parts join to `text`. */
  get parts(): Parts {
    const { text } = this.backing;
    return {
      indent: text.slice(this.start, this.nameStart),
      name: text.slice(this.nameStart, this.nameEnd),
      delimiter: text.slice(this.nameEnd, this.valueStart),
      value: text.slice(this.valueStart, this.valueEnd),
      tail: text.slice(this.valueEnd, this.end),
    };
  }
}

export interface Parts {
  readonly indent: string;
  /** With its quotes; a header's has its brackets. */
  readonly name: string;
  /** With the white space around it. */
  readonly delimiter: string;
  /** With its quotes. */
  readonly value: string;
  /** The inline comment, the line end, and any nested values. */
  readonly tail: string;
}

export function joinParts({ indent, name, delimiter, value, tail }: Parts): string {
  return indent + name + delimiter + value + tail;
}

export function meaningOf(kind: ItemKind, name: string, value = '', nested = NO_NESTED_VALUES): Meaning {
  return { kind, name, value, nested };
}

/** The item above. Every item but the top has one. */
export function above(item: Item): Item {
  return item.previous ?? item;
}

/** The item below. Every item in a document but the bottom has one. */
export function below(item: Item): Item {
  return item.next ?? item;
}
