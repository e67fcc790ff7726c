import type { Item } from './item';
import { countLineFeeds, type LineRules, withLineFeeds } from './lines';

const STRIDE = 32;

/** Some items in a row, down to the first of the next block. */
interface Block {
  readonly first: Item;
  lines: number;
}

/** The line numbers of an edited document. After an edit, only the block that it fell in is counted again. */
export class LineNumbers {
  private readonly blocks: Block[] = [];
  private readonly byFirst = new Map<Item, Block>();
  private readonly stale = new Set<Block>();

  constructor(
    top: Item,
    private readonly rules: LineRules,
  ) {
    this.stale.add(this.split(top, undefined));
  }

  lineOf(item: Item): number {
    for (const block of this.stale) this.count(block);
    let line = 1 + this.linesIn(item.gap.text);
    let near = item;
    while (!this.byFirst.has(near) && near.previous) line += this.linesOf((near = near.previous));
    for (const block of this.blocks) {
      if (block.first === near) break;
      line += block.lines;
    }
    return line;
  }

  /** To call before an edit replaces these items. The first of them stays. */
  forget([first, ...others]: readonly Item[]): void {
    let near = first as Item;
    let steps = 0;
    for (; !this.byFirst.has(near); steps++) near = near.previous as Item;
    const block = this.byFirst.get(near) as Block;
    this.stale.add(block);
    if (steps > STRIDE) this.stale.add(this.split(first as Item, block));
    for (const item of others) {
      const joined = this.byFirst.get(item);
      if (!joined) continue;
      this.byFirst.delete(item);
      this.stale.delete(joined);
      this.blocks.splice(this.blocks.indexOf(joined), 1);
    }
  }

  private count(stale: Block): void {
    let block = stale;
    let length = 0;
    this.stale.delete(block);
    block.lines = 0;
    for (
      let item: Item | undefined = block.first;
      item && (item === stale.first || !this.byFirst.has(item));
      item = item.next
    ) {
      if (++length % STRIDE === 0) block = this.split(item, block);
      block.lines += this.linesOf(item);
    }
  }

  private split(first: Item, above: Block | undefined): Block {
    const block = { first, lines: 0 };
    this.blocks.splice(this.blocks.lastIndexOf(above as Block) + 1, 0, block);
    this.byFirst.set(first, block);
    return block;
  }

  private linesOf(item: Item): number {
    return this.linesIn(item.gap.text) + this.linesIn(item.text);
  }

  private linesIn(text: string): number {
    return countLineFeeds(withLineFeeds(text, this.rules));
  }
}
