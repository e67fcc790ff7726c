import { Malformed } from './converter';

const NANOSECONDS_IN = {
  w: 604_800_000_000_000n,
  d: 86_400_000_000_000n,
  h: 3_600_000_000_000n,
  m: 60_000_000_000n,
  s: 1_000_000_000n,
  ms: 1_000_000n,
  us: 1_000n,
  '\u00b5s': 1_000n, // the micro sign
  '\u03bcs': 1_000n, // the Greek letter
  ns: 1n,
};
/** No days, which a Go program would not read. */
const UNITS_WRITTEN = ['h', 'm', 's', 'ms', 'us', 'ns'] as const;
const MAX_NANOSECONDS = 0x7fff_ffff_ffff_ffffn;
const LONGEST_TEXT = 256;
const TERM = /(?=\.?\d)(\d*)(?:\.(\d*))?([wdh]|ms|m|s|[u\u00b5\u03bc]s|ns)/gy;

/** Go's durations with days and weeks, in milliseconds. The sum is taken in whole nanoseconds, so `0.1s` is exactly 100. */
export function parseDuration(text: string): number | Malformed | undefined {
  const terms = text.replace(/^[+-]/, '');
  if (terms === '0') return 0;
  if (terms === '' || terms.length > LONGEST_TEXT) return undefined;

  let nanoseconds = 0n;
  let length = 0;
  for (const [term, whole = '', fraction = '', unit] of terms.matchAll(TERM)) {
    const scaled = BigInt(whole + fraction) * NANOSECONDS_IN[unit as keyof typeof NANOSECONDS_IN];
    nanoseconds += scaled / 10n ** BigInt(fraction.length);
    length += term.length;
  }
  if (length < terms.length) return undefined;
  if (nanoseconds > MAX_NANOSECONDS) return new Malformed('is past the longest duration, 292 years');
  return Number(`${text.startsWith('-') ? -nanoseconds : nanoseconds}e-6`);
}

/** Milliseconds as `1h30m`, to the nearest nanosecond. */
export function formatDuration(value: unknown): string | undefined {
  if (typeof value !== 'number' || !(Math.abs(value) <= Number.MAX_SAFE_INTEGER)) return undefined;
  let rest = BigInt(Math.abs(value).toFixed(6).replace('.', ''));
  if (rest === 0n) return '0s';

  let text = value < 0 ? '-' : '';
  for (const unit of UNITS_WRITTEN) {
    const count = rest / NANOSECONDS_IN[unit];
    if (count > 0n) text += `${count}${unit}`;
    rest %= NANOSECONDS_IN[unit];
  }
  return text;
}
