import { quoted } from '../../errors';
import type { Item } from '../../syntax/item';
import type { Scan } from '../../syntax/scan';
import type { Syntax } from '../../syntax/syntax';

export const DEFAULT_SECTION = 'DEFAULT';

export type Folding = Pick<Syntax, 'foldSection' | 'foldKey'>;

/** How each folded name was spelled. */
type Spellings = Map<string, string>;

/** configparser's rules about a whole file: keys need a header, and no name repeats but that of `DEFAULT`. */
export class SeenNames {
  private readonly sections: Spellings = new Map();
  private readonly defaultKeys: Spellings = new Map();
  private keys: Spellings | undefined;

  constructor(
    private readonly scan: Scan,
    private readonly folding: Folding,
    private readonly mayRepeat: boolean,
  ) {}

  addSection(header: Item): void {
    const folded = this.folding.foldSection(header.name);
    const isDefault = folded === this.folding.foldSection(DEFAULT_SECTION);
    if (!isDefault) this.add(this.sections, folded, header);
    this.keys = isDefault ? this.defaultKeys : new Map();
  }

  addKey(key: Item): void {
    const reason = 'configparser needs a header, such as [DEFAULT], above the first key';
    this.add(this.keys ?? this.scan.fail(key.nameStart, 'NO_HEADER', reason), this.folding.foldKey(key.name), key);
  }

  private add(seen: Spellings, folded: string, { name, nameStart, isKey }: Item): void {
    if (this.mayRepeat) return;
    const earlier = seen.get(folded);
    seen.set(folded, name);
    if (earlier === undefined) return;
    const [code, noun, option] = isKey
      ? ['DUPLICATE_KEY', 'key', 'insensitiveKeys']
      : ['DUPLICATE_SECTION', 'section', 'insensitiveSections'];
    const remedy = earlier === name ? '' : `; \`${option}: false\` tells it from ${quoted(earlier)}`;
    this.scan.fail(nameStart, code, `${noun} ${quoted(name)} is repeated, which configparser forbids${remedy}`);
  }
}
