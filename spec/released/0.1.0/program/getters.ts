import { parse, ValueError } from 'inikeep';
import type { DialectName, Key } from 'inikeep';
import { exactly, fails, is } from './support.js';

const key = (value: string, dialect?: DialectName): Key =>
  parse(`[s]\nk = ${value}\n`, { dialect }).section('s').key('k');
const day = (date: number): Date => new Date(Date.UTC(2024, 0, date));
const LAYOUT = 'DD/MM/YYYY';
const [seven, bad, time, laidOut] = [key('7'), key('?'), key('2024-01-07T00:00:00Z'), key('07/01/2024')];
const missing = parse('').section('s').key('k');
const zero = new Date(0);

// Strict
is([key('yes').bool(), key('OFF').bool()], [true, false]);
is([key('-0x10').int(), key('010').uint(), key('1e-3').float64(), key('1m30s').duration()], [-16, 10, 0.001, 90_000]);
is([key('-9223372036854775808').int64(), key('18446744073709551615').uint64()], [-(2n ** 63n), 2n ** 64n - 1n]);
is([time.time(), key('2024-01-07').time(), laidOut.timeFormat(LAYOUT)], [day(7), day(7), day(7)]);
is([key('010', 'git').int(), key('2M', 'mysql').int(), key('1_000', 'python').int()], [8, 2 ** 21, 1000]);
fails(() => bad.int(), ValueError, 'INVALID_VALUE');
fails(() => key('-1').uint(), ValueError, 'INVALID_VALUE');
fails(() => missing.bool(), ValueError, 'NO_KEY');

// Defaults
is([seven.mustString('x'), missing.mustString('x'), missing.mustString()], ['7', 'x', '']);
is([key('on').mustBool(false), bad.mustBool(true), bad.mustBool()], [true, true, false]);
is([seven.mustInt(1), bad.mustInt(1), bad.mustInt()], [7, 1, 0]);
is([seven.mustUint(1), bad.mustUint(1), bad.mustUint()], [7, 1, 0]);
is([seven.mustInt64(1n), bad.mustInt64(1n), bad.mustInt64()], [7n, 1n, 0n]);
is([seven.mustUint64(1n), bad.mustUint64(1n), bad.mustUint64()], [7n, 1n, 0n]);
is([seven.mustFloat64(1.5), bad.mustFloat64(1.5), bad.mustFloat64()], [7, 1.5, 0]);
is([key('7ms').mustDuration(1), bad.mustDuration(1), bad.mustDuration()], [7, 1, 0]);
is([time.mustTime(day(1)), bad.mustTime(day(1)), bad.mustTime()], [day(7), day(1), zero]);
is(
  [laidOut.mustTimeFormat(LAYOUT, day(1)), bad.mustTimeFormat(LAYOUT, day(1)), bad.mustTimeFormat(LAYOUT)],
  [day(7), day(1), zero],
);

// Choices and ranges
const mode = key('prod').in('dev', ['dev', 'prod']);
exactly<typeof mode, 'dev' | 'prod'>(true);
is([mode, bad.in('dev', ['prod'])], ['prod', 'dev']);
is([seven.inInt(1, [7]), seven.inInt(1, [8])], [7, 1]);
is([seven.inUint(1, [7]), seven.inUint(1, [8])], [7, 1]);
is([seven.inInt64(1n, [7n]), seven.inInt64(1n, [8n])], [7n, 1n]);
is([seven.inUint64(1n, [7n]), seven.inUint64(1n, [8n])], [7n, 1n]);
is([seven.inFloat64(1, [7]), seven.inFloat64(1, [7.5])], [7, 1]);
is([time.inTime(day(1), [day(7)]), time.inTime(day(1), [day(8)])], [day(7), day(1)]);
is([laidOut.inTimeFormat(LAYOUT, day(1), [day(7)]), laidOut.inTimeFormat(LAYOUT, day(1), [])], [day(7), day(1)]);
is([seven.rangeInt(1, 0, 7), seven.rangeInt(1, 0, 6)], [7, 1]);
is([seven.rangeInt64(1n, 7n, 9n), seven.rangeInt64(1n, 8n, 9n)], [7n, 1n]);
is([seven.rangeFloat64(1, 0, 7.5), seven.rangeFloat64(1, 0, 6.5)], [7, 1]);
is([time.rangeTime(day(1), day(6), day(8)), time.rangeTime(day(1), day(8), day(9))], [day(7), day(1)]);
is(laidOut.rangeTimeFormat(LAYOUT, day(1), day(6), day(8)), day(7));
is(laidOut.rangeTimeFormat(LAYOUT, day(1), day(8), day(9)), day(1));

// Lists
is([key('a, b\\,c').strings(), key('a | b').strings('|'), missing.strings()], [['a', 'b,c'], ['a', 'b'], []]);
const shadowed = parse('k = a,b\nk = c|d\n', { allowShadows: true }).section().key('k');
is(
  [shadowed.stringsWithShadows(), shadowed.stringsWithShadows('|')],
  [
    ['a', 'b', 'c|d'],
    ['a,b', 'c', 'd'],
  ],
);

type List<T> = (key: Key, delimiter?: string) => T[];

/** The three getters of one type: a bad item is `zero`, is dropped, or throws. */
function lists<T>(item: string, value: T, zero: T, lenient: List<T>, valid: List<T>, strict: List<T>): void {
  for (const delimiter of [undefined, '|']) {
    const mixed = key(`${item}${delimiter ?? ','} ?`);
    is(lenient(mixed, delimiter), [value, zero]);
    is(valid(mixed, delimiter), [value]);
    fails(() => strict(mixed, delimiter), ValueError, 'INVALID_VALUE');
    is(strict(key(`${item}${delimiter ?? ','} ${item}`), delimiter), [value, value]);
  }
}

lists(
  'on',
  true,
  false,
  (k, d) => k.bools(d),
  (k, d) => k.validBools(d),
  (k, d) => k.strictBools(d),
);
lists(
  '-7',
  -7,
  0,
  (k, d) => k.ints(d),
  (k, d) => k.validInts(d),
  (k, d) => k.strictInts(d),
);
lists(
  '7',
  7,
  0,
  (k, d) => k.uints(d),
  (k, d) => k.validUints(d),
  (k, d) => k.strictUints(d),
);
lists(
  '-7',
  -7n,
  0n,
  (k, d) => k.int64s(d),
  (k, d) => k.validInt64s(d),
  (k, d) => k.strictInt64s(d),
);
lists(
  '7',
  7n,
  0n,
  (k, d) => k.uint64s(d),
  (k, d) => k.validUint64s(d),
  (k, d) => k.strictUint64s(d),
);
lists(
  '.5',
  0.5,
  0,
  (k, d) => k.float64s(d),
  (k, d) => k.validFloat64s(d),
  (k, d) => k.strictFloat64s(d),
);
lists(
  '2024-01-07',
  day(7),
  zero,
  (k, d) => k.times(d),
  (k, d) => k.validTimes(d),
  (k, d) => k.strictTimes(d),
);
lists(
  '07/01/2024',
  day(7),
  zero,
  (k, d) => k.timesFormat(LAYOUT, d),
  (k, d) => k.validTimesFormat(LAYOUT, d),
  (k, d) => k.strictTimesFormat(LAYOUT, d),
);
