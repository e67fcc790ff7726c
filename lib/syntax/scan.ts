import { ParseError, type Warning } from '../errors';
import { isBlank } from './characters';
import { type Backing, Item, type ItemKind } from './item';
import { countLineFeeds, withLineFeeds } from './lines';

const LONGEST_EXCERPT = 200;

/** One pass of a dialect over a text. It collects the items, and knows the place of an error or a warning. */
export class Scan {
  /** Every line end in here has an LF. The CR of a CRLF is left for the dialect to trim. */
  readonly text: string;
  readonly top: Item;
  readonly warnings: Warning[] = [];
  private last: Item;
  private countedTo = 0;
  private line = 1;

  constructor(
    private readonly backing: Backing,
    /** The text is a few lines from the middle of a document, so rules about the whole do not apply. */
    readonly isFragment: boolean,
  ) {
    this.text = withLineFeeds(backing.text, backing.document.syntax);
    this.top = this.last = new Item('top', backing, undefined, 0, 0, 0, 0, 0, 0);
  }

  /** Reads the text, and returns the bottom item. */
  run(): Item {
    const { syntax, encoding } = this.backing.document;
    syntax.read(this);
    const { length } = this.text;
    const bottom = this.add('bottom', length, length, length, length, length);
    const { reveal } = encoding;
    for (let item = this.top.next; reveal && item; item = item.next) {
      item.decoded = { name: reveal(item.name), value: reveal(item.value), nested: item.nested.map(reveal) };
    }
    return bottom;
  }

  /** The offset of the LF that ends the line at `offset`, or the length of the text. */
  lineEnd(offset: number): number {
    const end = this.text.indexOf('\n', offset);
    return end < 0 ? this.text.length : end;
  }

  /** Where a value would go if one were typed after the delimiter that ends at `offset`. */
  emptyValueAt(offset: number): number {
    return isBlank(this.text.charCodeAt(offset)) ? offset + 1 : offset;
  }

  /** Adds an item. `end` is just past its line end. Whatever lies between two items is the second one's gap. */
  add(kind: ItemKind, nameStart: number, nameEnd: number, valueStart: number, valueEnd: number, end: number): Item {
    const { last, backing, text } = this;
    const itemEnd = end < text.length ? end : text.length;
    const item = new Item(kind, backing, last, last.end, nameStart, nameEnd, valueStart, valueEnd, itemEnd);
    last.next = this.last = item;
    return item;
  }

  /** Adds an item that is only a name. */
  addBare(kind: ItemKind, nameStart: number, nameEnd: number, end: number): Item {
    return this.add(kind, nameStart, nameEnd, nameEnd, nameEnd, end);
  }

  addHeader(name: string, open: number, afterClose: number, end: number): Item {
    const header = this.addBare('header', open, afterClose, end);
    header.decoded = { name };
    return header;
  }

  fail(offset: number, code: string, reason: string): never {
    const lineStart = offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1;
    const excerpt = this.text.slice(lineStart, Math.min(this.lineEnd(offset), lineStart + LONGEST_EXCERPT)).trimEnd();
    const source = this.backing.document.name;
    throw new ParseError(code, reason, { source, line: this.lineAt(offset), column: offset - lineStart + 1, excerpt });
  }

  warn(offset: number, code: string, message: string): void {
    this.warnings.push({ code, message, source: this.backing.document.name, line: this.lineAt(offset) });
  }

  private lineAt(offset: number): number {
    this.line += countLineFeeds(this.text, this.countedTo, offset) - countLineFeeds(this.text, offset, this.countedTo);
    this.countedTo = offset;
    return this.line;
  }
}
