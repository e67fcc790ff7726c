import { BOM, type Encoding } from '../encoding/encoding';
import type { Origin, Warning } from '../errors';
import type { Item } from './item';
import type { Journal } from './journal';
import { closingLineEnd, countLineFeeds, firstLineEnd, withLineFeeds } from './lines';
import { Scan } from './scan';
import type { Syntax } from './syntax';

export interface DocumentSetup {
  readonly name: string;
  readonly syntax: Syntax;
  readonly encoding: Encoding;
  readonly journal: Journal;
}

/** The text of one source as a linked list of items, which between them hold every character of it. */
export class Document implements DocumentSetup {
  readonly name: string;
  readonly syntax: Syntax;
  readonly encoding: Encoding;
  readonly journal: Journal;
  readonly bom: string;
  readonly top: Item;
  readonly bottom: Item;
  readonly warnings: readonly Warning[];
  private written: string | undefined;
  private lineNumbers: Map<Item, number> | undefined;
  private usualLineEnd: string | undefined;

  constructor(text: string, setup: DocumentSetup) {
    this.name = setup.name;
    this.syntax = setup.syntax;
    this.encoding = setup.encoding;
    this.journal = setup.journal;
    this.bom = text.startsWith(BOM) ? BOM : '';
    this.written = text;
    const scan = new Scan({ document: this, text: text.slice(this.bom.length) }, false);
    this.bottom = scan.run();
    this.top = scan.top;
    this.warnings = scan.warnings;
  }

  /** The text as the encoding needs it: with the BOM, and with any stand-ins. */
  get text(): string {
    return (this.written ??= this.write());
  }

  /** The line end to use next to an item. */
  lineEndNear(item: Item): string {
    return closingLineEnd(item.text, this.syntax) || (this.usualLineEnd ??= this.firstLineEnd());
  }

  /** Text from this document as a user should see it. */
  reveal(text: string): string {
    return this.encoding.reveal?.(text) ?? text;
  }

  /** Where an item stands in the text as it is now. */
  originOf(item: Item): Origin {
    this.lineNumbers ??= this.numberLines();
    return { source: this.name, line: this.lineNumbers.get(item) ?? 1 };
  }

  *items(): Generator<Item, void> {
    for (let item: Item | undefined = this.top; item; item = item.next) yield item;
  }

  /** Drops what was derived from the items. */
  changed(): void {
    this.written = this.lineNumbers = undefined;
  }

  /** Untouched items lie side by side in the loaded text, so each stretch of them is one slice. */
  private write(): string {
    let text = this.bom;
    for (let item: Item | undefined = this.top; item; item = item.next) {
      const { backing, gapStart }: Item = item;
      if (backing.gap) {
        text += backing.gap.text + item.text;
        continue;
      }
      while (item.next?.backing === backing && item.next.gapStart === item.end) item = item.next;
      text += backing.text.slice(gapStart, item.end);
    }
    return text;
  }

  private numberLines(): Map<Item, number> {
    const numbers = new Map<Item, number>();
    let line = 1;
    for (const item of this.items()) {
      line += countLineFeeds(withLineFeeds(item.gap.text, this.syntax));
      numbers.set(item, line);
      line += countLineFeeds(withLineFeeds(item.text, this.syntax));
    }
    return numbers;
  }

  private firstLineEnd(): string {
    const at = firstLineEnd(this.text, this.syntax);
    return /^\r\n?/.exec(this.text.slice(at, at + 2))?.[0] ?? '\n';
  }
}
