import fc from 'fast-check';
import { joinList, splitList } from '../../lib/values/list';

test.each([
  ['', ',', []],
  [' a , b,c ', ',', ['a', 'b', 'c']],
  ['a,,b,', ',', ['a', '', 'b']],
  [',', ',', ['']],
  ['a\\, b, c', ',', ['a, b', 'c']],
  ['C:\\\\, D:\\x, E:\\', ',', ['C:\\', 'D:\\x', 'E:\\']],
  ['a::b\\::c', '::', ['a', 'b::c']],
  ['a  b\\ c', ' ', ['a', 'b c']],
  ['\na\nb', '\n', ['a', 'b']],
])('%j splits at %j', (text, delimiter, items) => expect(splitList(text, delimiter)).toEqual(items));

test('an empty delimiter is an error', () => expect(() => splitList('abc', '')).toThrow('delimiter'));

test('joining escapes only what it must', () => {
  expect(joinList(['a,b', 'C:\\dir', 'D:\\', ''], ',')).toBe('a\\,b,C:\\dir,D:\\\\,,');
});

test('items that would be misread are refused', () => {
  expect(joinList([' a'], ',')).toBeUndefined();
  expect(joinList(['a', ''], ' ')).toBeUndefined();
  expect(joinList(['a:', 'b'], '::')).toBeUndefined();
});

test('any trimmed items can be joined with a comma, and split again', () => {
  const item = fc.string({ unit: fc.constantFrom('a', ',', '\\', ' ') }).map((text) => text.trim());
  fc.assert(
    fc.property(fc.array(item), fc.constantFrom('', ' '), (items, gap) => {
      expect(splitList(joinList(items, ',', gap)!, ',')).toEqual(items);
    }),
    { seed: 5, numRuns: 500 },
  );
});
