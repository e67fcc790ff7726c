import { load, parse, text, ValueError } from '../../lib';

const LAYOUT = 'DD/MM/YYYY';
const day = (n: number) => new Date(Date.UTC(2024, 0, n));
const keyOf = (value: string) => parse(`k = ${value}\n`).section('').key('k');
const missing = () => parse('').section('s').key('k');

// The getter's stem, its leading arguments, a good text, that text's value, another value, and the zero.
const TYPES: [string, string[], string, unknown, unknown, unknown][] = [
  ['Bool', [], 'on', true, true, false],
  ['Int', [], '-5', -5, 9, 0],
  ['Uint', [], '5', 5, 9, 0],
  ['Int64', [], '-5', -5n, 9n, 0n],
  ['Uint64', [], '5', 5n, 9n, 0n],
  ['Float64', [], '1.5', 1.5, 9, 0],
  ['Duration', [], '2s', 2000, 9, 0],
  ['Time', [], '2024-01-05', day(5), day(9), new Date(0)],
  ['TimeFormat', [LAYOUT], '05/01/2024', day(5), day(9), new Date(0)],
];
const typesWithout = (...stems: string[]) => TYPES.filter(([stem]) => !stems.includes(stem));
const lowerFirst = (name: string) => name[0].toLowerCase() + name.slice(1);

test.each(TYPES)('%s: the plain getter throws, and must gives a default', (stem, args, good, value, other, zero) => {
  expect(keyOf(good)[lowerFirst(stem)](...args)).toEqual(value);
  expect(keyOf(good)[`must${stem}`](...args, other)).toEqual(value);
  for (const key of [keyOf('?'), keyOf(''), missing()]) {
    expect(() => key[lowerFirst(stem)](...args)).toThrow(ValueError);
    expect(key[`must${stem}`](...args, other)).toEqual(other);
    expect(key[`must${stem}`](...args)).toEqual(zero);
  }
});

test.each(typesWithout('Bool', 'Duration'))('in%s', (stem, args, good, value, other, zero) => {
  expect(keyOf(good)[`in${stem}`](...args, other, [zero, value])).toEqual(value);
  expect(keyOf(good)[`in${stem}`](...args, other, [zero])).toEqual(other);
  expect(keyOf('?')[`in${stem}`](...args, other, [zero])).toEqual(other);
});

test.each(typesWithout('Bool', 'Duration', 'Uint', 'Uint64'))('range%s', (stem, args, good, value, other, zero) => {
  expect(keyOf(good)[`range${stem}`](...args, zero, value, value)).toEqual(value);
  expect(keyOf(good)[`range${stem}`](...args, zero, other, other)).toEqual(zero);
  expect(keyOf('?')[`range${stem}`](...args, other, zero, other)).toEqual(other);
});

test('a value above the range gives the default', () => expect(keyOf('11').rangeInt(5, 1, 10)).toBe(5));

test.each(typesWithout('Duration'))('lists of %s', (stem, args, good, value, _, zero) => {
  const plural = stem === 'TimeFormat' ? 'TimesFormat' : `${stem}s`;
  const key = keyOf(`${good}, ?, ${good}`);
  expect(key[lowerFirst(plural)](...args)).toEqual([value, zero, value]);
  expect(key[`valid${plural}`](...args)).toEqual([value, value]);
  expect(() => key[`strict${plural}`](...args)).toThrow('has an item (number 2) that is not');
  expect(keyOf(`${good}|${good}`)[`strict${plural}`](...args, '|')).toEqual([value, value]);
  expect(keyOf('')[`strict${plural}`](...args)).toEqual([]);
  expect(missing()[lowerFirst(plural)](...args)).toEqual([]);
  expect(() => missing()[`strict${plural}`](...args)).toThrow(ValueError);
});

test('mustString and in', () => {
  expect([keyOf('a').mustString('b'), keyOf('').mustString('b'), missing().mustString()]).toEqual(['a', 'b', '']);
  expect([keyOf('a').in('c', ['a', 'b']), keyOf('A').in('c', ['a', 'b']), missing().in('c', [''])]).toEqual([
    'a',
    'c',
    'c',
  ]);
});

test('strings, with and without shadows', () => {
  const key = parse('x = c\nk = a\\,1, b\nk = %(x)s, d\n', { allowShadows: true }).section('').key('k');
  expect(key.strings()).toEqual(['a,1', 'b']);
  expect(key.stringsWithShadows()).toEqual(['a,1', 'b', 'c', 'd']);
});

test('a missing key gives the default in git, where an empty one is false', () => {
  const core = parse('[core]\nblank =\n', { dialect: 'git' }).section('core');
  expect([core.key('blank').mustBool(true), core.key('absent').mustBool(true)]).toEqual([false, true]);
});

test('getters see inherited and expanded values, but do not hide a cycle', () => {
  const file = parse('base = 80\nloop = %(back)s\nback = %(loop)s\n[a]\nport = %(base)s80\n[a.b]\n');
  expect(file.section('a.b').key('port').int()).toBe(8080);
  expect(() => file.section('').key('loop').mustInt(1)).toThrow('cycle');
});

test('an error names the key and its place, and not the value', () => {
  const key = load(text('\nport = hunter2\n', 'app.ini')).section('').key('port');
  expect(() => key.int()).toThrow(
    expect.objectContaining({
      code: 'INVALID_VALUE',
      source: 'app.ini',
      line: 2,
      message: 'app.ini:2: key "port" is not an integer',
    }),
  );
  expect(() => missing().int()).toThrow(expect.objectContaining({ code: 'NO_KEY', message: 'key "k" does not exist' }));
});

test('no getter stores its default', () => {
  const file = parse('bad = ?\n');
  for (const key of [file.section('').key('bad'), file.section('new').key('k')]) {
    key.mustString('x');
    for (const [stem, args, , , other] of TYPES) key[`must${stem}`](...args, other);
  }
  expect([file.toString(), file.dirty, file.sectionStrings()]).toEqual(['bad = ?\n', false, ['DEFAULT']]);
});
