import { pairs } from '../dialects/pairs';
import { UTF8 } from '../encoding/unicode';
import { Document } from '../syntax/document';
import { blocksOf } from './flatten-data';
import { tooLarge } from './limits';
import type { Part, PartReader } from './reader';
import type { Settings } from '../settings/settings';
import type { DataInput } from './source';
import { type Layer, withIncluded } from './stack';

/** Writes data out as a document that can spell anything, so that the model treats it as it does any source. */
export function dataPart(input: DataInput, others: readonly Layer[], { settings, journal }: PartReader): Part {
  const { name, options } = input;
  const isCaseless = options.prefix !== undefined || options.separator !== undefined;
  const spellings = isCaseless ? new Spellings(others, settings) : undefined;

  let text = '';
  for (const { path, pairs } of blocksOf(input)) {
    const [first = '', ...rest] = path;
    const typed = rest.reduce((parent, child) => settings.children.join(parent, child), first);
    const section = spellings?.section(typed) ?? typed;
    if (path.length > 0) text += `[${JSON.stringify(section)}]\n`;
    for (const [key, value] of pairs) {
      text += `${JSON.stringify(spellings?.key(section, key) ?? key)}=${JSON.stringify(value)}\n`;
    }
    if (text.length > settings.maxBytes) throw tooLarge(name, settings.maxBytes);
  }
  const document = new Document(text, { name, syntax: pairs(settings.syntax), encoding: UTF8, journal });
  return { document, kind: 'data', isCaseless, warnings: [], saved: text };
}

/** How other sources spell their names. A name that none of them has is spelled in lower case. */
class Spellings {
  private readonly sections = new Map<string, { name: string; keys: Map<string, string> }>();

  constructor(
    layers: readonly Layer[],
    private readonly settings: Settings,
  ) {
    for (const { part } of withIncluded(layers)) {
      let keys = this.enter('');
      for (const item of part.document.items()) {
        if (item.kind === 'header') keys = this.enter(item.name);
        else if (item.isKey) keys.set(this.keyId(item.name), item.name);
      }
    }
  }

  section(name: string): string {
    return this.sections.get(this.sectionId(name))?.name ?? name.toLowerCase();
  }

  key(section: string, name: string): string {
    return this.sections.get(this.sectionId(section))?.keys.get(this.keyId(name)) ?? name.toLowerCase();
  }

  private enter(name: string): Map<string, string> {
    const id = this.sectionId(name);
    const known = this.sections.get(id) ?? { name, keys: new Map<string, string>() };
    this.sections.set(id, known);
    return known.keys;
  }

  private sectionId(name: string): string {
    return this.settings.foldSection(name).toLowerCase();
  }

  private keyId(name: string): string {
    return this.settings.syntax.foldKey(name).toLowerCase();
  }
}
