import type { Literals } from '../dialects/literals';
import { Malformed, type ZeroedConverter } from './converter';
import { formatDuration, parseDuration } from './duration';
import { formatSize, parseSize } from './size';
import { formatTime, parseTime } from './time';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const MAX_SAFE = 0x1f_ffff_ffff_ffffn;
const MAX_INT64 = 0x7fff_ffff_ffff_ffffn;
const MAX_UINT64 = 0xffff_ffff_ffff_ffffn;

function integerWithin(value: bigint | undefined, min: bigint, max: bigint): bigint | Malformed | undefined {
  if (value === undefined || (value >= min && value <= max)) return value;
  return new Malformed(value < 0n && min === 0n ? 'is negative' : 'does not fit in 64 bits');
}

function safeInteger(value: bigint | Malformed | undefined, wider: string): number | Malformed | undefined {
  if (typeof value !== 'bigint') return value;
  if (value >= -MAX_SAFE && value <= MAX_SAFE) return Number(value);
  return new Malformed(`is too large for a number: read it as ${wider}`);
}

function parseInt64(text: string, literals: Literals): bigint | Malformed | undefined {
  return integerWithin(literals.integer(text), -MAX_INT64 - 1n, MAX_INT64);
}

function parseUint64(text: string, literals: Literals): bigint | Malformed | undefined {
  return integerWithin(literals.integer(text), 0n, MAX_UINT64);
}

function parseFloat64(text: string): number | Malformed | undefined {
  if (!DECIMAL.test(text)) return undefined;
  const value = Number(text);
  return Number.isFinite(value) ? value : new Malformed('is too large for a number');
}

function formatNumber(value: unknown): string | undefined {
  return Number.isFinite(value) ? String(value) : undefined;
}

function formatInteger(value: unknown): string | undefined {
  return typeof value === 'bigint' || Number.isSafeInteger(value) ? String(value) : undefined;
}

interface Types {
  string: string;
  bool: boolean;
  int: number;
  uint: number;
  int64: bigint;
  uint64: bigint;
  float64: number;
  /** Any JavaScript number: an integer in the dialect's spelling, or else a decimal. */
  number: number;
  /** Any bigint that the dialect can spell. */
  bigint: bigint;
  size: number;
  duration: number;
  time: Date;
}

/** The types that the getters, `t` and `select` share. */
export const converters: { readonly [Name in keyof Types]: ZeroedConverter<Types[Name]> } = {
  string: {
    expected: 'a string',
    parse: (text) => text,
    format: (value) => (typeof value === 'string' ? value : undefined),
    zero: () => '',
  },
  bool: {
    expected: 'a boolean, such as true or false',
    parse: (text, literals) => literals.bool(text),
    format: (value) => (typeof value === 'boolean' ? String(value) : undefined),
    zero: () => false,
  },
  int: {
    expected: 'an integer',
    parse: (text, literals) => safeInteger(literals.integer(text), 'int64'),
    format: formatInteger,
    zero: () => 0,
  },
  uint: {
    expected: 'an unsigned integer',
    parse: (text, literals) => safeInteger(parseUint64(text, literals), 'uint64'),
    format: formatInteger,
    zero: () => 0,
  },
  int64: { expected: 'an integer', parse: parseInt64, format: formatInteger, zero: () => 0n },
  uint64: { expected: 'an unsigned integer', parse: parseUint64, format: formatInteger, zero: () => 0n },
  float64: { expected: 'a finite number', parse: parseFloat64, format: formatNumber, zero: () => 0 },
  number: {
    expected: 'a finite number',
    parse(text, literals) {
      const integer = literals.integer(text);
      if (integer === undefined) return parseFloat64(text);
      // Past 2^53, only the digits that a number prints as are sure to lose nothing.
      return String(Number(integer)) === text ? Number(integer) : safeInteger(integer, 'int64');
    },
    format: formatNumber,
    zero: () => 0,
  },
  bigint: {
    expected: 'an integer',
    parse: (text, literals) => literals.integer(text),
    format: formatInteger,
    zero: () => 0n,
  },
  size: { expected: 'a size, such as 128M or 1.5 GiB', parse: parseSize, format: formatSize, zero: () => 0 },
  duration: {
    expected: 'a duration, such as 1h30m or 250ms',
    parse: (text, literals) => (literals.duration ? literals.duration(text) : parseDuration(text)),
    format: (value, literals) => (value === Infinity ? literals?.forever : formatDuration(value)),
    zero: () => 0,
  },
  time: {
    expected: 'an RFC 3339 time, such as 2006-01-02T15:04:05Z',
    parse: parseTime,
    format: formatTime,
    zero: () => new Date(0),
  },
};
