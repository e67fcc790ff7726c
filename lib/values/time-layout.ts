import type { Dayjs, PluginFunc } from 'dayjs';
import { invalidArgument, quoted } from '../errors';
import type { ZeroedConverter } from './converter';
import { atOffset, formatTime } from './time';

/** The part of Day.js in use. Its own types leave out the locale argument of `utc`. */
interface Library {
  extend(plugin: PluginFunc): Library;
  utc(date: Date): Dayjs;
  utc(text: string, layout: string, locale: string, strict: boolean): Dayjs;
}

const LITERAL = /\[[^[\]]*\]/g;
const LITERAL_OR_OFFSET_TOKEN = /\[[^[\]]*\]|ZZ?/g;
const POSSIBLE_OFFSET = /Z|[+-]\d\d:?\d\d/g;
/** No token stands for more than a few times its own length. */
const MOST_TEXT_PER_CHARACTER = 8;

let library: Library | undefined;

function dayjs(): Library {
  library ??= (require('dayjs') as Library)
    .extend(require('dayjs/plugin/customParseFormat') as PluginFunc)
    .extend(require('dayjs/plugin/utc') as PluginFunc);
  return library;
}

/** Times in a layout of Day.js tokens, such as `DD/MM/YYYY HH:mm`: in English, and UTC without an offset. */
export function timeIn(layout: string): ZeroedConverter<Date> {
  const tokens = typeof layout === 'string' ? layout.replace(LITERAL, '') : '';
  if (!/[YMDHhms]/.test(tokens)) throw invalidArgument('a time layout is made of tokens, such as DD/MM/YYYY HH:mm');

  // Day.js would take a missing year from the machine's clock. 1972 is the first Unix year with a 29 February.
  const missingYear = tokens.includes('M') ? '1972' : '1970';
  const parseWallTime = (text: string, form: string): Date | undefined =>
    tokens.includes('Y') ? parseStrictly(text, form) : parseStrictly(`${missingYear} ${text}`, `YYYY ${form}`);

  return {
    expected: `a time in the layout ${quoted(layout)}`,
    parse(text): Date | undefined {
      if (text.length > layout.length * MOST_TEXT_PER_CHARACTER) return undefined;
      if (!tokens.includes('Z')) return parseWallTime(text, layout);
      // Strict Day.js accepts no offset but its own, so the offset is matched as literal text and applied here.
      for (const [offset] of text.matchAll(POSSIBLE_OFFSET)) {
        const form = layout.replace(LITERAL_OR_OFFSET_TOKEN, (part) => (part.startsWith('Z') ? `[${offset}]` : part));
        const wallTime = parseWallTime(text, form);
        if (wallTime) return atOffset(wallTime, offset);
      }
      return undefined;
    },
    format: (value) =>
      formatTime(value) &&
      dayjs()
        .utc(value as Date)
        .locale('en')
        .format(layout),
    zero: () => new Date(0),
  };
}

function parseStrictly(text: string, layout: string): Date | undefined {
  const time = dayjs().utc(text, layout, 'en', true).valueOf();
  return Number.isNaN(time) ? undefined : new Date(time);
}
