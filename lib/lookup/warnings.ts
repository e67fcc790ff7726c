import type { Doubt } from '../dialects/doubt';
import { quoted, type Warning } from '../errors';
import type { SourceDocument } from '../sources/source-document';
import { type Item, valueOf } from '../syntax/item';
import { NUMBERED } from './key-record';
import type { Workspace } from './workspace';

/** What loading had to say, and the doubts about the documents as they are now. */
export function warningsOf(workspace: Workspace): Warning[] {
  const { settings, stack, watchWarnings } = workspace;
  const { dialect, choice } = settings;
  const { options } = settings.rules;
  const doubts = [
    nulInValue(),
    // A known file's row says how its owner reads each line.
    ...(choice.row ? [] : (dialect.doubts?.() ?? [])),
    ...(dialect.hasUnknownOwner ? [mergedSections(workspace), ...otherCase(workspace)] : []),
  ].filter(({ settledBy }) => settledBy.every((name) => options[name] === undefined));
  return stack.documents
    .flatMap((document) => [...document.encodingWarnings, ...document.warnings, ...raise(doubts, document)])
    .concat(stack.warnings, hiddenEdits(workspace), watchWarnings);
}

/** One warning for each kind of doubt, at its first line. */
function raise(doubts: readonly Doubt[], document: SourceDocument): Warning[] {
  if (document.kind === 'data') return [];
  const items = [...document.items()];
  return doubts
    .flatMap((doubt) => {
      const [first, ...others] = doubt.find(items);
      if (!first) return [];
      const more = others.length === 0 ? '' : ` (and ${others.length} more like it)`;
      return { code: doubt.code, message: doubt.describe(first) + more, ...document.originOf(first) };
    })
    .sort((left, right) => left.line - right.line);
}

function nulInValue(): Doubt {
  return {
    code: 'NUL_IN_VALUE',
    settledBy: [],
    find: (items) => items.filter(({ kind, value }) => kind === 'entry' && value.includes('\0')),
    describe: ({ name }) => `the value of key ${quoted(name)} holds a NUL character; the file may be damaged`,
  };
}

function mergedSections({ settings }: Workspace): Doubt {
  return {
    code: 'SECTIONS_MERGED',
    settledBy: ['allowNonUniqueSections', 'allowShadows'],
    find(items): Item[] {
      const firstHeaders = new Map<string, Item>();
      let header: Item | undefined;
      return items.filter((item) => {
        if (item.kind === 'header') header = item;
        if (!header || !item.isKey || item.name === NUMBERED) return false;
        const place = `${settings.foldSection(header.name)}\n${settings.syntax.foldKey(item.name)}`;
        if (!firstHeaders.has(place)) firstHeaders.set(place, header);
        return firstHeaders.get(place) !== header;
      });
    },
    describe: ({ name }) =>
      `key ${quoted(name)} overrides the one under an earlier header of the same name; ` +
      '`allowNonUniqueSections` keeps such sections apart',
  };
}

function otherCase({ index, stack }: Workspace): Doubt[] {
  if (!stack.documents.some(({ isEdited }) => isEdited)) return [];
  const sections = index.all();
  const doubt = (option: 'insensitiveSections' | 'insensitiveKeys', scopes: Iterable<Item>[]): Doubt => ({
    code: 'OTHER_CASE',
    settledBy: ['insensitive', option],
    find(items): Item[] {
      const found = new Set(scopes.flatMap((scope) => newInOtherCase([...scope])));
      return items.filter((item) => found.has(item));
    },
    describe: ({ isKey, name }) =>
      `the new ${isKey ? 'key' : 'section'} ${quoted(name)} differs from an old one only in case; ` +
      `\`${option}\` makes them one`,
  });
  return [
    doubt('insensitiveSections', [sections.flatMap(({ headers }) => headers)]),
    doubt(
      'insensitiveKeys',
      sections.map((section) => section.keys().flatMap(({ lines }) => lines)),
    ),
  ];
}

function newInOtherCase(items: readonly Item[]): Item[] {
  const old = new Set(items.filter(hasLoadedName).map(({ name }) => name));
  const oldInLowerCase = new Set(Array.from(old, (name) => name.toLowerCase()));
  return items.filter(({ name }) => !old.has(name) && oldInLowerCase.has(name.toLowerCase()));
}

function hasLoadedName(item: Item): boolean {
  const { row, document } = item;
  const { table } = document;
  const isLoaded = row < table.length && table.peek(row) === item;
  return isLoaded && table.text.slice(table.nameStart(row), table.nameEnd(row)) === item.parts.name;
}

/** Warns of each key that was edited in the scope, but reads otherwise because of a later source. */
function hiddenEdits({ stack, keysEditedInScope }: Workspace): Warning[] {
  const { target } = stack;
  return [...keysEditedInScope].flatMap((key) => {
    const { name, lines, lineInForce } = key.recordAt();
    const own = lines.findLast((line) => stack.layerOf(line).rank === target.rank);
    if (!own || !lineInForce || valueOf(own) === valueOf(lineInForce)) return [];
    const message = `key ${quoted(name)} was set in ${target.document.name}, but this line overrides it`;
    return { code: 'EDIT_HIDDEN', message, ...lineInForce.document.originOf(lineInForce) };
  });
}
