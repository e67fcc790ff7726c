import type { Encoding } from '../encoding/encoding';
import type { Origin, Warning } from '../errors';
import type { Style } from '../options';
import type { Item } from './item';
import type { Journal } from './journal';
import { closingLineEnd, countLineFeeds, firstLineEnd, withLineFeeds } from './lines';
import { type Context, Scan } from './scan';
import type { Syntax } from './syntax';
import { Table } from './table';

export interface DocumentSetup {
  readonly name: string;
  readonly syntax: Syntax;
  readonly encoding: Encoding;
  readonly journal: Journal;
  readonly style?: Style;
}

/** The text of one source as a linked list of items, which between them hold every character of it. */
export class Document implements DocumentSetup {
  readonly name: string;
  readonly syntax: Syntax;
  readonly encoding: Encoding;
  readonly journal: Journal;
  readonly style: Style;
  readonly bom: string;
  /** The text as it was loaded. Edits leave it alone, and give the items that they touch a text of their own. */
  readonly table: Table;
  readonly top: Item;
  readonly bottom: Item;
  readonly warnings: readonly Warning[];
  /** It stays so after a save, and after an edit that was undone. */
  isEdited = false;
  /** How much of the text around an edit has a say in how it reads. */
  context: Context = 'neighbours';
  private written: string | undefined;
  private lineNumbers: Map<Item, number> | undefined;
  private usualLineEnd: string | undefined;

  constructor(text: string, setup: DocumentSetup) {
    this.name = setup.name;
    this.syntax = setup.syntax;
    this.encoding = setup.encoding;
    this.journal = setup.journal;
    this.style = { ...setup.style };
    this.bom = (this.syntax.skipsRepeatedBom ? /^\ufeff*/ : /^\ufeff?/).exec(text)?.[0] ?? '';
    this.written = text;
    this.table = new Table(this, text.slice(this.bom.length));
    const scan = new Scan(this.table, false);
    scan.run();
    this.top = this.table.item(0);
    this.bottom = this.table.item(this.table.length - 1);
    this.warnings = scan.warnings;
  }

  /** The text as the encoding needs it: with the BOM, and with any stand-ins. */
  get text(): string {
    return (this.written ??= this.write());
  }

  get bytes(): Uint8Array {
    return this.encoding.encode(this.text);
  }

  /** The line end to use next to an item. */
  lineEndNear(item: Item): string {
    return (
      this.style.lineEnd ?? (closingLineEnd(item.text, this.syntax) || (this.usualLineEnd ??= this.firstLineEnd()))
    );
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

  /** The items that are not keys, found without making an item for each key. */
  outline(): Item[] {
    return (this.isEdited ? [...this.items()] : this.table.madeItems).filter(({ isKey }) => !isKey);
  }

  /** Drops what was derived from the items. */
  changed(): void {
    this.isEdited = true;
    this.written = this.lineNumbers = undefined;
  }

  /** Untouched items lie side by side in the loaded text, so each stretch of them is one slice. */
  private write(): string {
    const { table } = this;
    let text = this.bom;
    for (let item: Item | undefined = this.top; item; item = item.next) {
      if (item.backing === table) {
        const { gapStart } = item;
        item = table.lastUntouchedFrom(item.row);
        text += table.text.slice(gapStart, item.end);
      } else {
        text += item.gap.text + item.text;
      }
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
