import { EditError, quoted } from '../errors';
import type { SectionRecord } from '../lookup/section-record';
import type { Item } from '../syntax/item';

/** Refuses a new key `cache:mode` where `cache:mode=on` was read as the key `cache`: its owner would see two. */
export function refuseSecondColonLine(section: SectionRecord, typed: string): void {
  const { dialect, options, syntax } = section.settings;
  const colon = typed.indexOf(':');
  if (colon < 0 || !dialect.hasUnknownOwner || options.keyValueDelimiters !== undefined) return;
  const name = syntax.foldKey(typed);
  const spellsName = ({ text }: Item): boolean =>
    text.includes('=') && syntax.foldKey(text.slice(0, text.indexOf('=')).trim()) === name;
  const line = section.find(syntax.foldKey(typed.slice(0, colon).trimEnd()))?.lines.find(spellsName);
  if (!line) return;
  const reason = `this line was read as key ${quoted(line.name)}, so key ${quoted(typed)} would get a second one`;
  const remedy = 'set `keyValueDelimiters` to "=" if names hold colons';
  throw new EditError('NEEDS_OPTION', `${reason}; ${remedy}`, line.document.originOf(line));
}
