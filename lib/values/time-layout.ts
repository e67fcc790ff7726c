import { invalidArgument, quoted } from '../errors';
import type { ZeroedConverter } from './converter';
import { atOffset, formatTime } from './time';

/** What a text has said about a time. */
interface Reading {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
  isAfternoon?: boolean;
  offset: string;
}

interface Token {
  /** Sticky, and of bounded length. */
  readonly pattern: RegExp;
  readonly read: (text: string) => Partial<Reading>;
  /** What a clock in UTC shows. */
  readonly write: (time: Date) => string;
}

type NumberField = Exclude<keyof Reading, 'isAfternoon' | 'offset'>;

const PIECES = /\[[^[\]]*\]|YYYY|YY|M{1,4}|DD?|d{1,4}|HH?|hh?|mm?|ss?|SSS|ZZ?|[^]/g;
const MONTHS = 'January February March April May June July August September October November December';
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';

/**
 * Times in a layout of Day.js's tokens, such as `DD/MM/YYYY HH:mm`: in English, and UTC without an offset. Day.js
 * itself parses them only with plugins, which would change it for the whole program.
 */
export function timeIn(layout: string): ZeroedConverter<Date> {
  const pieces: readonly string[] = (typeof layout === 'string' && layout.match(PIECES)) || [];
  if (!pieces.some((piece) => /^[YMDHhms]/.test(piece))) {
    throw invalidArgument('a time layout is made of tokens, such as DD/MM/YYYY HH:mm');
  }
  const parts = pieces.map((piece) => tokenOf(piece) ?? (piece.length > 1 ? piece.slice(1, -1) : piece));
  // 1972 is the first Unix year with a 29 February.
  const missingYear = pieces.some((piece) => piece.startsWith('M')) ? 1972 : 1970;
  return {
    expected: `a time in the layout ${quoted(layout)}`,
    parse: (text) => readTime(text, parts, missingYear),
    format: (value) =>
      formatTime(value) && parts.map((part) => (typeof part === 'string' ? part : part.write(value as Date))).join(''),
    zero: () => new Date(0),
  };
}

function readTime(text: string, parts: readonly (Token | string)[], year: number): Date | undefined {
  const reading: Reading = { year, month: 1, day: 1, hour: 0, minute: 0, second: 0, millisecond: 0, offset: 'Z' };
  const claims: [Token, string][] = [];
  let at = 0;
  for (const part of parts) {
    if (typeof part === 'string') {
      if (!text.startsWith(part, at)) return undefined;
      at += part.length;
      continue;
    }
    part.pattern.lastIndex = at;
    const [found] = part.pattern.exec(text) ?? [];
    if (found === undefined) return undefined;
    const said = part.read(found);
    Object.assign(reading, said);
    if (said.offset === undefined) claims.push([part, found]);
    at += found.length;
  }
  const wallTime = wallTimeOf(reading);
  // Date rolls 30 February over into March, which then prints differently. So does a wrong weekday.
  const isExact = at === text.length && claims.every(([token, found]) => token.write(wallTime) === found);
  return isExact ? atOffset(wallTime, reading.offset) : undefined;
}

function wallTimeOf({ year, month, day, hour, minute, second, millisecond, isAfternoon }: Reading): Date {
  const time = new Date(0);
  time.setUTCFullYear(year, month - 1, day);
  time.setUTCHours(
    isAfternoon === undefined ? hour : (hour % 12) + (isAfternoon ? 12 : 0),
    minute,
    second,
    millisecond,
  );
  return time;
}

function tokenOf(piece: string): Token | undefined {
  const width = piece.length;
  const number = (field: NumberField, of: (time: Date) => number): Token => ({
    pattern: width === 1 ? /\d\d?/y : new RegExp(`\\d{${width}}`, 'y'),
    read: (text) => ({ [field]: Number(text) }),
    write: (time) => String(of(time)).padStart(width, '0'),
  });
  const names = (all: string): string[] => all.split(' ').map((name) => (width < 4 ? name.slice(0, width) : name));

  switch (piece[0]) {
    case 'Y':
      if (width === 4) return number('year', (time) => time.getUTCFullYear());
      if (width === 1) return undefined;
      return {
        ...number('year', (time) => time.getUTCFullYear() % 100),
        read: (text) => ({ year: Number(text) + (Number(text) > 68 ? 1900 : 2000) }),
      };
    case 'M':
      if (width < 3) return number('month', (time) => time.getUTCMonth() + 1);
      return word(
        names(MONTHS),
        (time) => time.getUTCMonth(),
        (index) => ({ month: index + 1 }),
      );
    case 'D':
      return number('day', (time) => time.getUTCDate());
    case 'd':
      return word(
        width === 1 ? [...'0123456'] : names(WEEKDAYS),
        (time) => time.getUTCDay(),
        () => ({}),
      );
    case 'H':
      return number('hour', (time) => time.getUTCHours());
    case 'h':
      return number('hour', (time) => time.getUTCHours() % 12 || 12);
    case 'A':
    case 'a': {
      const halves = piece === 'A' ? ['AM', 'PM'] : ['am', 'pm'];
      return word(
        halves,
        (time) => Math.floor(time.getUTCHours() / 12),
        (index) => ({ isAfternoon: index === 1 }),
      );
    }
    case 'm':
      return number('minute', (time) => time.getUTCMinutes());
    case 's':
      return number('second', (time) => time.getUTCSeconds());
    case 'S':
      return width === 3 ? number('millisecond', (time) => time.getUTCMilliseconds()) : undefined;
    case 'Z':
      return {
        pattern: /Z|[+-]\d\d:?\d\d/y,
        read: (offset) => ({ offset }),
        write: () => (width === 1 ? '+00:00' : '+0000'),
      };
    default:
      return undefined;
  }
}

function word(
  words: readonly string[],
  indexOf: (time: Date) => number,
  read: (index: number) => Partial<Reading>,
): Token {
  return {
    pattern: new RegExp(words.join('|'), 'y'),
    read: (text) => read(words.indexOf(text)),
    write: (time) => words[indexOf(time)] ?? '',
  };
}
