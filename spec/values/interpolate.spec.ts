import { LimitError, parse, ValueError } from '../../lib';

const read = (text, section, key, options?) => parse(text, options).section(section).key(key).string();

test.each([
  ['own section first', 'n = top\n[a]\nn = a\n[a.b]\nn = own\nk = %(n)s\n', 'own'],
  ['then the parents', 'n = top\n[a]\nn = a\n[a.b]\nk = %(n)s\n', 'a'],
  ['then DEFAULT', 'n = top\n[a.b]\nk = %(n)s/%(n)s\n', 'top/top'],
  ['nested names from the same section', 'n = top\nm = <%(n)s>\n[a.b]\nn = own\nk = %(m)s\n', '<own>'],
  ['its own name means the outer key', 'k = 1\n[a]\nk = %(k)s2\n[a.b]\nk = %(k)s3\n', '123'],
  ['also by way of another key', 'k = 1\n[a.b]\nm = %(k)s2\nk = %(m)s3\n', '123'],
  [
    'what is no reference stays',
    'n = 1\n[a.b]\nk = 5% %% %(x)s %(k)s %()s %(n)d %(%(n)s\n',
    '5% %% %(x)s %(k)s %()s %(n)d %(1',
  ],
  ['a result is not read again', 'p = %\nn = 1\n[a.b]\nk = %(p)s(n)s\n', '%(n)s'],
])('%s', (_, text, value) => {
  expect(read(text, 'a.b', 'k')).toBe(value);
});

test('python looks up from the asking section, and reads %% as %', () => {
  const text = '[DEFAULT]\nn = top\nk = %(N)s 5%% %%(n)s\n[a]\nn = a\n';
  expect(read(text, 'a', 'k', { dialect: 'python' })).toBe('a 5% %(n)s');
});

test('interpolation can be turned off, and git has none', () => {
  expect(read('[a]\nn = 1\nk = %(n)s\n', 'a', 'k', { interpolation: false })).toBe('%(n)s');
  expect(read('[a]\nn = 1\nk = %(n)s\n', 'a', 'k', { dialect: 'git' })).toBe('%(n)s');
});

test('valueMapper sees each value before it is used', () => {
  expect(read('n = x\nk = x%(n)s\n', '', 'k', { valueMapper: (value) => value.replace('x', 'y') })).toBe('yy');
});

test('a cycle names its chain', () => {
  const cycle = () => read('a = %(b)s\nb = %(c)s\nc = %(a)s\n', '', 'a');
  expect(cycle).toThrow(ValueError);
  expect(cycle).toThrow('<text>:1: references form a cycle: "a" -> "b" -> "c" -> "a"');
});

test('references nest 99 deep', () => {
  const chain = (depth) =>
    Array.from({ length: depth }, (_, at) => `k${at} = %(k${at + 1})s\n`).join('') + `k${depth} = end`;
  expect(read(chain(99), '', 'k0')).toBe('end');
  expect(() => read(chain(100), '', 'k0')).toThrow(LimitError);
});

test('doubling is cut off, and costs nothing where it adds nothing', () => {
  const doubling = Array.from({ length: 60 }, (_, at) => `k${at} = %(k${at + 1})s%(k${at + 1})s\n`).join('');
  expect(() => read(`${doubling}k60 = x`, '', 'k0')).toThrow(LimitError);
  expect(read(`${doubling}k60 =`, '', 'k0')).toBe('');
});
