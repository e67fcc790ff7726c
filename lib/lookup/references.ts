import { EditError, quoted } from '../errors';
import { type Item, valueOf } from '../syntax/item';
import { type Definition, interpolate, referencesIn } from '../values/interpolate';
import { ancestorsOf, findOwnKey } from './inheritance';
import type { KeyRecord } from './key-record';
import type { SectionRecord } from './section-record';

/** A line's value after `valueMapper` and `%(name)s`. `owner` holds the line, and `asker` may have inherited it. */
export function expandedValueOf(line: Item, owner: KeyRecord, asker: SectionRecord): string {
  const { settings } = asker;
  const { grammar, dialect, syntax } = settings;
  const value = valueOf(line);
  if (settings.readsAsItIs(value)) return value;
  const root = define(line, asker);
  if (!grammar.interpolation || !root.text.includes('%')) return root.text;

  const sections = scopeOf(dialect.inheritsTop ? asker : owner.section);
  return interpolate(owner, {
    doublesPercent: dialect.inheritsTop === true,
    candidates: (name) => sections.flatMap((section) => findOwnKey(section, syntax.foldKey(name)) ?? []),
    describe: (key) => (key === owner ? root : define(key.lineInForce ?? line, asker)),
  });
}

/** The value to give a key so that `string()` gives `text`. Undefined if a reference in it would expand. */
export function unexpandable(text: string, key: KeyRecord): string | undefined {
  const { grammar, dialect, syntax } = key.section.settings;
  if (!grammar.interpolation || !text.includes('%')) return text;
  if (dialect.inheritsTop) return text.replaceAll('%', '%%');
  const sections = scopeOf(key.section);
  const expands = (name: string): boolean =>
    sections.some((section) => (findOwnKey(section, syntax.foldKey(name)) ?? key) !== key);
  return referencesIn(text).some(expands) ? undefined : text;
}

/** Likewise, but it allows for `valueMapper` too, and throws where there is no such value. */
export function literalOf(text: string, key: KeyRecord): string {
  const { options } = key.section.settings;
  const literal = unexpandable(text, key);
  if (literal !== undefined && (options.valueMapper?.(literal) ?? literal) === literal) return literal;
  const cause = literal === undefined ? '`interpolation`' : '`valueMapper`';
  throw new EditError('UNSPELLABLE', `the value of key ${quoted(key.name)} would be changed by ${cause} when read`);
}

function scopeOf(section: SectionRecord): SectionRecord[] {
  return [...new Set([section, ...ancestorsOf(section), section.index.top])];
}

function define(line: Item, { index, settings }: SectionRecord): Definition {
  const isLiteral = index.stack.isData(line);
  const { valueMapper } = settings.options;
  return {
    name: line.name,
    text: isLiteral || !valueMapper ? valueOf(line) : valueMapper(valueOf(line)),
    isLiteral,
    origin: () => line.document.originOf(line),
  };
}

/** What a line's list is cut from: its expanded value, but in the file's spelling where the dialect's lists need that. */
export function listTextOf(line: Item, owner: KeyRecord, asker: SectionRecord): string {
  const text = expandedValueOf(line, owner, asker);
  const { lists } = asker.settings.dialect.literals;
  if (!lists) return text;
  return text === line.value && !asker.index.stack.isData(line) ? line.parts.value : lists.spell(text);
}
