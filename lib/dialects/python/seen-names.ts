import { quoted } from '../../errors';
import type { Item } from '../../syntax/item';
import type { Scan } from '../../syntax/scan';
import type { Syntax } from '../../syntax/syntax';

export const DEFAULT_SECTION = 'DEFAULT';

export type Folding = Pick<Syntax, 'foldSection' | 'foldKey'>;

/** configparser's rules about a whole file: keys need a header, and no name repeats but that of `DEFAULT`. */
export class SeenNames {
  private readonly sections = new Set<string>();
  private readonly defaultKeys = new Set<string>();
  private keys: Set<string> | undefined;

  constructor(
    private readonly scan: Scan,
    private readonly folding: Folding,
  ) {}

  addSection({ name, nameStart }: Item): void {
    const folded = this.folding.foldSection(name);
    if (folded === this.folding.foldSection(DEFAULT_SECTION)) {
      this.keys = this.defaultKeys;
      return;
    }
    if (this.sections.has(folded)) {
      this.scan.fail(nameStart, 'DUPLICATE_SECTION', `section ${quoted(name)} is repeated, which configparser forbids`);
    }
    this.sections.add(folded);
    this.keys = new Set();
  }

  private keysAt(offset: number): Set<string> {
    return (
      this.keys ??
      this.scan.fail(offset, 'NO_HEADER', 'configparser needs a header, such as [DEFAULT], above the first key')
    );
  }

  addKey({ name, nameStart }: Item): void {
    const keys = this.keysAt(nameStart);
    const folded = this.folding.foldKey(name);
    if (keys.has(folded)) {
      this.scan.fail(nameStart, 'DUPLICATE_KEY', `key ${quoted(name)} is repeated, which configparser forbids`);
    }
    keys.add(folded);
  }
}
