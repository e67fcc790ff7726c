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
      suspects: entriesWhere(hasDoubtfulComment),
      describe: ({ name }) =>
        `the value of key ${quoted(name)} ends at a "#" that was read as a comment; \`ignoreInlineComment\` keeps it`,
    },
    {
      code: 'DOUBTFUL_COLON',
      settledBy: ['keyValueDelimiters'],
      ...doubtfulColons(),
      describe: ({ name }) =>
        `key ${quoted(name)} ends at a ":" that an "=" follows; if names hold colons, set \`keyValueDelimiters\` to "="`,
    },
    {
      code: 'INDENTED_KEYS',
      settledBy: ['allowNestedValues', 'allowPythonMultilineValues'],
      suspects: entriesWhere(hasKeysBelow),
      describe: ({ name }) =>
        `the lines indented below key ${quoted(name)} were read as keys of their own; ` +
        '`allowNestedValues` or `allowPythonMultilineValues` gives them to it',
    },
    {
      code: 'OPEN_QUOTE',
      settledBy: ['dialect', 'unescapeValueDoubleQuotes', 'preserveSurroundedQuote'],
      suspects: entriesWhere((entry) => opensWith(entry, '"') && entry.parts.value.lastIndexOf('"') === 0),
      describe: ({ name }) =>
        `the quote that opens the value of key ${quoted(name)} is not closed on its line, and was read as text; ` +
        '`unescapeValueDoubleQuotes` or the php `dialect` reads on to the next one',
    },
    {
      code: 'DOUBTFUL_BACKTICKS',
      settledBy: ['dialect'],
      suspects: entriesWhere((entry) => opensWith(entry, '`') && entry.value.includes('`')),
      describe: ({ name }) =>
        `the outer backticks of key ${quoted(name)} were read as quotes; the windows \`dialect\` keeps them`,
    },
  ];
}

function entriesWhere(isDoubtful: Doubt['suspects']): Doubt['suspects'] {
  return (item, next) => item.kind === 'entry' && isDoubtful(item, next);
}

/** Every line is asked, so these tests look at the text before they cut a line into its `parts`. */
function opensWith({ backing, valueStart, valueEnd }: Item, quote: string): boolean {
  return valueStart < valueEnd && backing.text[valueStart] === quote;
}

/** `Island #5`, `bold #ff0000` and `#one #two`; but `30 #60` is a note of another number. */
function hasDoubtfulComment(entry: Item): boolean {
  if (!entry.backing.text.startsWith(' #', entry.valueEnd)) return false;
  const { parts, value } = entry;
  if (parts.value !== value || !Number.isNaN(Number(value))) return false;
  return NUMBER_OR_COLOUR.test(parts.tail) || (value.startsWith('#') && /^ #\S/.test(parts.tail));
}

/** `cache:mode=on` and `map * : backend = tdb`, unless the file plainly uses colons alone. */
function doubtfulColons(): Pick<Doubt, 'suspects' | 'stands'> {
  let entries = 0;
  let usesEquals = false;
  return {
    suspects: entriesWhere((entry) => {
      const delimiter = entry.backing.text.slice(entry.nameEnd, entry.valueStart);
      entries++;
      usesEquals ||= delimiter.includes('=');
      return (delimiter === ':' || delimiter === ' : ') && NAME_AND_EQUALS.test(entry.parts.value);
    }),
    stands: (suspects) => usesEquals || suspects === entries,
  };
}

function hasKeysBelow(entry: Item, next: Item): boolean {
  return (
    entry.valueStart === entry.valueEnd && next.isKey && next.nameStart - next.start > entry.nameStart - entry.start
  );
}
