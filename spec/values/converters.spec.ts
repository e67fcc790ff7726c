import { execFileSync } from 'node:child_process';
import path from 'node:path';
import fc from 'fast-check';
import { empty, entries, IniError, load, parse, ValueError } from '../../lib';

const keyOf = (value: string) =>
  load(entries({ k: value }))
    .section('')
    .key('k');

describe('booleans', () => {
  test.each(['1', 't', 'T', 'true', 'tRuE', 'y', 'YES', 'On'])('%s is true', (text) =>
    expect(keyOf(text).bool()).toBe(true),
  );
  test.each(['0', 'f', 'FALSE', 'n', 'No', 'oFF'])('%s is false', (text) => expect(keyOf(text).bool()).toBe(false));
  test.each(['', '2', 'ye', 'constructor'])('%j is an error', (text) =>
    expect(() => keyOf(text).bool()).toThrow(ValueError),
  );
});

describe('integers', () => {
  test.each([
    ['010', 10],
    ['-7', -7],
    ['+7', 7],
    ['0x1F', 31],
    ['0o17', 15],
    ['0b101', 5],
    ['-0', 0],
    ['9007199254740991', 2 ** 53 - 1],
  ])('%s is %d', (text, value) => expect(keyOf(text).int()).toBe(value));

  test.each(['12x', '1,5', '', '1.0', '1e3', '0x', ' 1', '1K'])('%j is an error', (text) => {
    expect(() => keyOf(text).int()).toThrow('is not an integer');
  });

  test('one that a number cannot hold names the wider getter', () => {
    expect(() => keyOf('9007199254740993').int()).toThrow('int64');
    expect(() => keyOf('-9007199254740993').int()).toThrow('int64');
    expect(() => keyOf('9007199254740993').uint()).toThrow('uint64');
  });

  test('64-bit types end where Go ends them', () => {
    expect(keyOf('9223372036854775807').int64()).toBe(2n ** 63n - 1n);
    expect(keyOf('-9223372036854775808').int64()).toBe(-(2n ** 63n));
    expect(keyOf('18446744073709551615').uint64()).toBe(2n ** 64n - 1n);
    expect(() => keyOf('9223372036854775808').int64()).toThrow('64 bits');
    expect(() => keyOf('-9223372036854775809').int64()).toThrow('64 bits');
    expect(() => keyOf('18446744073709551616').uint64()).toThrow('64 bits');
    expect(() => keyOf('-1').uint()).toThrow('is negative');
    expect(() => keyOf('-1').uint64()).toThrow('is negative');
  });

  test('a dialect has its own spellings', () => {
    const git = parse('[a]\nsize = 2k\noctal = 010\nblank =\n', { dialect: 'git' }).section('a');
    expect([git.key('size').int(), git.key('octal').int(), git.key('blank').bool()]).toEqual([2048, 8, false]);
    expect(parse('[a]\nsizes = 1K,2M\n', { dialect: 'mysql' }).section('a').key('sizes').strictInts()).toEqual([
      1024,
      2 ** 21,
    ]);
  });
});

describe('floats', () => {
  test.each([
    ['1.5', 1.5],
    ['-.5', -0.5],
    ['5.', 5],
    ['1E-3', 0.001],
    ['7', 7],
  ])('%s is %d', (text, value) => {
    expect(keyOf(text).float64()).toBe(value);
  });
  test.each(['', '.', '1,5', '1.5x', 'NaN', 'Infinity', 'inf', '1e999', '0x10', '1e'])('%j is an error', (text) => {
    expect(() => keyOf(text).float64()).toThrow(ValueError);
  });
});

describe('durations', () => {
  test.each([
    ['1h30m', 5_400_000],
    ['250ms', 250],
    ['0', 0],
    ['-0s', 0],
    ['-1.5h', -5_400_000],
    ['+.1s', 100],
    ['1.1s', 1100],
    ['1m1ms', 60_001],
    ['1500us', 1.5],
    ['1µs', 0.001],
    ['1μs', 0.001],
    ['1ns', 0.000001],
  ])('%s is %d ms', (text, value) => expect(keyOf(text).duration()).toBe(value));
  test.each(['', '-', '30', '1y', 's', '.s', '1h 30m', '1h30', '1H', '1h-5m', 'x1s', '2562048h'])(
    '%j is an error',
    (text) => {
      expect(() => keyOf(text).duration()).toThrow(ValueError);
    },
  );
});

describe('times', () => {
  test.each([
    ['2024-02-29T10:20:30Z', '2024-02-29T10:20:30.000Z'],
    ['2024-02-29t10:20:30z', '2024-02-29T10:20:30.000Z'],
    ['2024-02-29 10:20:30', '2024-02-29T10:20:30.000Z'],
    ['2024-02-29', '2024-02-29T00:00:00.000Z'],
    ['2024-01-01T00:00:00.5+05:30', '2023-12-31T18:30:00.500Z'],
    ['2024-01-01T00:00:00.123999999-01:00', '2024-01-01T01:00:00.123Z'],
    ['0001-01-01', '0001-01-01T00:00:00.000Z'],
  ])('%s is %s', (text, iso) => expect(keyOf(text).time().toISOString()).toBe(iso));

  test.each([
    '',
    '2024-02-30',
    '2023-02-29',
    '2024-13-01',
    '2024-01-01T24:00:00Z',
    '2024-01-01T00:60:00Z',
    '2024-01-01T00:00:00+24:00',
    '2024-1-1',
    '1 May 2024',
    '2024',
  ])('%j is an error', (text) => expect(() => keyOf(text).time()).toThrow(ValueError));

  test.each([
    ['DD/MM/YYYY HH:mm', '31/01/2024 23:59', '2024-01-31T23:59:00.000Z'],
    ['D MMMM YYYY, h:mm A', '5 September 2024, 1:05 PM', '2024-09-05T13:05:00.000Z'],
    ['YYYYMMDD[T]HHmmss[Z]', '20240131T010203Z', '2024-01-31T01:02:03.000Z'],
    ['YYYY-MM-DDTHH:mm:ssZ', '2024-01-31T12:00:00+02:00', '2024-01-31T10:00:00.000Z'],
    ['YYYY-MM-DDTHH:mm:ssZ', '2024-01-31T12:00:00Z', '2024-01-31T12:00:00.000Z'],
    ['DD-MM-YYYY HH:mm ZZ', '31-01-2024 23:00 -0530', '2024-02-01T04:30:00.000Z'],
    ['Z DD/MM/YYYY', '+00:15 02/01/2024', '2024-01-01T23:45:00.000Z'],
    ['DD.MMM.YYYY', '18.May.1995', '1995-05-18T00:00:00.000Z'],
    ['ddd, DMMMYY hh:mm:ss.SSSa', 'Thu, 18May95 12:01:02.003am', '1995-05-18T00:01:02.003Z'],
    ['HH:mm', '19:07', '1970-01-01T19:07:00.000Z'],
    ['DD/MM', '29/02', '1972-02-29T00:00:00.000Z'],
  ])('layout %s reads %s', (layout, text, iso) => expect(keyOf(text).timeFormat(layout).toISOString()).toBe(iso));

  test.each([
    ['DD/MM/YYYY', '30/02/2024'],
    ['DD/MM/YYYY', '1/2/2024'],
    ['DD/MM/YYYY', '01/02/2024 x'],
    ['DD/MM/YYYY', ''],
    ['dddd DD/MM/YYYY', 'Monday 18/05/1995'],
    ['h:mm A', '13:00 PM'],
    ['HH:mm Z', '10:00'],
    ['HH:mm Z', '10:00 +25:00'],
  ])('layout %s refuses %j', (layout, text) => expect(() => keyOf(text).timeFormat(layout)).toThrow(ValueError));

  test("a layout of Go's kind is an error, even for a getter with a default", () => {
    expect(() => keyOf('2024-01-01').mustTimeFormat('2006-01-02')).toThrow('made of tokens');
  });

  test.each(['America/New_York', 'Pacific/Kiritimati'])('the zone %s changes nothing', (TZ) => {
    const script = `
      const top = require(process.argv[1]).parse('a = 2024-03-10 02:30:00\\nb = 10/03/2024 02:30\\nc = 02:30').section('');
      console.log(JSON.stringify([top.key('a').time(), top.key('b').timeFormat('DD/MM/YYYY HH:mm'), top.key('c').timeFormat('HH:mm')]));`;
    const output = execFileSync(process.execPath, ['-e', script, path.resolve(__dirname, '../..')], {
      env: { ...process.env, TZ },
    });
    expect(JSON.parse(String(output))).toEqual([
      '2024-03-10T02:30:00.000Z',
      '2024-03-10T02:30:00.000Z',
      '1970-01-01T02:30:00.000Z',
    ]);
  });
});

describe('values that are set', () => {
  const written = (value) => empty().section('').newKey('k', value);
  const check = (property) => fc.assert(property, { seed: 5 });

  test('numbers, bigints and Dates read back', () => {
    check(fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (n) => written(n).float64() === n));
    check(fc.property(fc.maxSafeInteger(), (n) => written(n).int() === n));
    check(fc.property(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (n) => written(n).int64() === n));
    const dates = fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
    check(fc.property(dates, (date) => written(date).time().getTime() === date.getTime()));
  });

  test('a Date has a fraction only if it needs one', () => {
    expect(written(new Date(0)).value()).toBe('1970-01-01T00:00:00Z');
    expect(written(new Date(5)).value()).toBe('1970-01-01T00:00:00.005Z');
  });

  test.each([[NaN], [Infinity], [new Date(NaN)], [new Date(8e15)], [null], [undefined], [{}], [[]], [Symbol()]])(
    '%p is refused',
    (value) => {
      expect(() => written(value)).toThrow(IniError);
    },
  );
});
