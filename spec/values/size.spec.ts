import { empty, parse, t } from '../../lib';
import { withCode } from '../with-code';

const keyOf = (value: string, options = {}) => parse(`[s]\nk = ${value}\n`, options).section('s').key('k');

test.each([
  ['0', 0],
  ['512', 512],
  ['512 B', 512],
  ['128M', 2 ** 27],
  ['4kb', 4096],
  ['2Gi', 2 ** 31],
  ['1.5 GiB', 1.5 * 2 ** 30],
  ['.1K', 102],
  ['1P', 2 ** 50],
])('%s is %d bytes', (text, bytes) => expect(keyOf(text).size()).toBe(bytes));

test.each(['', 'M', '1.5', '-1', '1 X', '1MM', '1e3', '8P'])('%j is no size', (text) => {
  expect(() => keyOf(text).size()).toThrow(withCode('INVALID_VALUE'));
  expect(keyOf(text).mustSize(7)).toBe(7);
});

test("the dialect's own integers come first", () => expect(keyOf('010k', { dialect: 'git' }).size()).toBe(8192));

test('t.size writes the largest unit that loses nothing', () => {
  const file = empty();
  const shape = { a: t.size(), b: t.size(), c: t.size() };
  file.reflectFrom({ a: 2 ** 40, b: 1536 * 1024, c: 1000 }, shape);
  expect(file.toString()).toBe('a = 1024G\nb = 1536K\nc = 1000\n');
});

test('durations take days and weeks', () => expect(keyOf('1w1.5d1h').duration()).toBe(205 * 3_600_000));
