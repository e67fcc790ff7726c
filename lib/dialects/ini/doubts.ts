import { quoted } from '../../errors';
import type { Item } from '../../syntax/item';
import type { Doubt } from '../doubt';

const NUMBER_OR_COLOUR = /^ #(?:\d|[\da-f]{6}\b)/i;
const NAME_AND_EQUALS = /^[^=?/"'`]{1,200}=/;

/** The lines that other programs read otherwise than the `ini` dialect does. */
export function iniDoubts(): Doubt[] {
  return [
    {
      code: 'DOUBTFUL_COMMENT',
      settledBy: ['ignoreInlineComment', 'spaceBeforeInlineComment'],
      find: entriesWhere(hasDoubtfulComment),
      describe: ({ name }) =>
        `the value of key ${quoted(name)} ends at a "#" that was read as a comment; \`ignoreInlineComment\` keeps it`,
    },
    {
      code: 'DOUBTFUL_COLON',
      settledBy: ['keyValueDelimiters'],
      find: doubtfulColons,
      describe: ({ name }) =>
        `key ${quoted(name)} ends at a ":" that an "=" follows; if names hold colons, set \`keyValueDelimiters\` to "="`,
    },
    {
      code: 'INDENTED_KEYS',
      settledBy: ['allowNestedValues', 'allowPythonMultilineValues'],
      find: entriesWhere(hasKeysBelow),
      describe: ({ name }) =>
        `the lines indented below key ${quoted(name)} were read as keys of their own; ` +
        '`allowNestedValues` or `allowPythonMultilineValues` gives them to it',
    },
    {
      code: 'OPEN_QUOTE',
      settledBy: ['dialect', 'unescapeValueDoubleQuotes', 'preserveSurroundedQuote'],
      find: entriesWhere(({ parts: { value } }) => value.lastIndexOf('"') === 0),
      describe: ({ name }) =>
        `the quote that opens the value of key ${quoted(name)} is not closed on its line, and was read as text; ` +
        '`unescapeValueDoubleQuotes` or the php `dialect` reads on to the next one',
    },
    {
      code: 'DOUBTFUL_BACKTICKS',
      settledBy: ['dialect'],
      find: entriesWhere(({ parts, value }) => parts.value.startsWith('`') && value.includes('`')),
      describe: ({ name }) =>
        `the outer backticks of key ${quoted(name)} were read as quotes; the windows \`dialect\` keeps them`,
    },
  ];
}

function entriesWhere(isDoubtful: (entry: Item) => boolean): Doubt['find'] {
  return (items) => items.filter((item) => item.kind === 'entry' && isDoubtful(item));
}

/** `Island #5`, `bold #ff0000` and `#one #two`; but `30 #60` is a note of another number. */
function hasDoubtfulComment({ parts, value }: Item): boolean {
  if (parts.value !== value || !Number.isNaN(Number(value))) return false;
  return NUMBER_OR_COLOUR.test(parts.tail) || (value.startsWith('#') && /^ #\S/.test(parts.tail));
}

/** `cache:mode=on` and `map * : backend = tdb`, unless the file plainly uses colons alone. */
function doubtfulColons(items: readonly Item[]): Item[] {
  const entries = items.filter(({ kind }) => kind === 'entry');
  const doubtful = entries.filter(
    ({ parts }) => (parts.delimiter === ':' || parts.delimiter === ' : ') && NAME_AND_EQUALS.test(parts.value),
  );
  const usesEquals = entries.some(({ parts }) => parts.delimiter.includes('='));
  return usesEquals || doubtful.length === entries.length ? doubtful : [];
}

function hasKeysBelow({ parts, next }: Item): boolean {
  return parts.value === '' && next?.isKey === true && next.parts.indent.length > parts.indent.length;
}
