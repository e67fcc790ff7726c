import { parse, select, t, type Query } from '../../lib';

const SOURCE = `
[profile a]
region = eu-west-1
size = 10
live = yes
since = 2024-01-01
wait = 1m
[profile b]
region = us-east-1
size = 9
live = off
since = 2023-01-01
wait = 5s
[profile c]
region = eu-north-1
size = 0x10
[other]
region = eu-west-1
weight = heavy
`;
const all = () => select(parse(SOURCE));
const names = (query: Query) =>
  query
    .find()
    .map(({ name }) => name.replace('profile ', ''))
    .join(' ');

test.each<[string, (query: Query) => Query, string]>([
  ['everything', (q) => q, 'a b c other'],
  ['a pattern', (q) => q.named('profile *'), 'a b c'],
  ['a whole name', (q) => q.named('profile'), ''],
  ['several wildcards', (q) => q.named('*o*e?'), 'other'],
  ['a global expression', (q) => q.named(/^profile/g), 'a b c'],
  ['=', (q) => q.where('region', '=', 'eu-west-1'), 'a other'],
  ['!= passes over a missing key', (q) => q.where('size', '!=', 9), 'a c'],
  ['< as numbers', (q) => q.where('size', '<', 10), 'b'],
  ['< as text', (q) => q.where('size', '<', '9'), 'a c'],
  ['<=', (q) => q.where('size', '<=', 10), 'a b'],
  ['> a fraction', (q) => q.where('size', '>', 9.5), 'a c'],
  ['>= a bigint', (q) => q.where('size', '>=', 16n), 'c'],
  ['a boolean', (q) => q.where('live', '=', false), 'b'],
  ['a Date', (q) => q.where('since', '=', new Date('2024-01-01')), 'a'],
  ['a malformed value', (q) => q.where('weight', '!=', 1), ''],
  ['like', (q) => q.where('region', 'like', 'eu-%-_'), 'a c other'],
  ['like, with no other wildcards', (q) => q.where('region', 'like', '.*'), ''],
  ['like anything', (q) => q.where('live', 'like', '%'), 'a b'],
  ['in', (q) => q.where('size', 'in', [9, 16]), 'b c'],
  ['not in', (q) => q.where('size', 'not in', [9, 16]), 'a'],
  ['not in nothing', (q) => q.where('size', 'not in', []), 'a b c'],
  ['and before or', (q) => q.where('size', '=', 9).or('size', '>', 9).and('live', '=', true), 'a b'],
  ['a group', (q) => q.where((g) => g.where('size', '=', 9).or('size', '>', 9)).and('live', '=', true), 'a'],
  [
    'nested groups',
    (q) =>
      q.where('size', '=', 9).or((g) => g.named('p*').and((h) => h.where('size', '=', 16).or('weight', '=', 'heavy'))),
    'b c',
  ],
  ['named holds across or', (q) => q.named('profile *').where('size', '=', 9).or('region', '=', 'eu-west-1'), 'a b'],
  [
    'conditions that are on',
    (q) => q.whereIf(1, 'size', '>', 9).andIf(true, 'live', '=', true).orIf('x', 'size', '=', 9),
    'a b',
  ],
  [
    'conditions that are off',
    (q) => q.whereIf(0, 'size', '=', undefined).andIf(false, 'size', '=', 1).orIf(null, 'size', '=', 9),
    'a b c other',
  ],
  ['an empty group', (q) => q.where('size', '=', 9).or((g) => g.whereIf(false, 'size', '=', 1)), 'b'],
  ['order as numbers', (q) => q.orderBy('size'), 'b a c other'],
  ['descending, the missing still last', (q) => q.orderBy('size', 'desc'), 'c a b other'],
  ['order as text, with a tie', (q) => q.orderBy('region').orderBy('weight'), 'c other a b'],
  ['order as a type', (q) => q.orderBy('wait', 'asc', t.duration()), 'b a c other'],
  ['a page', (q) => q.limit(2).offset(1).orderBy('size'), 'a c'],
  ['an empty page', (q) => q.limit(0), ''],
])('%s', (_, build, expected) => expect(names(build(all()))).toBe(expected));

test('sections are live, and a query reads the file when it is run', () => {
  const file = parse('[remote "a"]\n\turl = git@host:a\n[remote "b"]\n\turl = git@else:b\n', { dialect: 'git' });
  const onHost = select(file).named('remote "*"').where('url', 'like', '%@host:%');
  expect(onHost.first()).toBe(file.section('remote.a'));
  onHost.first()!.key('url').setValue('git@new:a');
  expect([onHost.find(), onHost.first(), onHost.first({ url: '' })]).toEqual([[], undefined, undefined]);
});

test('a shape gives objects', () => {
  expect(all().where('size', '>', 9).find({ size: t.int(), live: false })).toEqual([
    { size: 10, live: true },
    { size: 16, live: false },
  ]);
  expect(all().offset(1).first({ wait: t.duration() })).toEqual({ wait: 5000 });
  expect(all().named('other').find({ weight: 1 }, { lenient: true })).toEqual([{ weight: 1 }]);
});

test('a step leaves its query as it was', () => {
  const base = all().named('profile *');
  base.where('size', '=', 9).limit(1);
  expect(names(base)).toBe('a b c');
});

test('top keys, inherited keys and the sizes of a dialect count', () => {
  expect(names(select(parse('n = 1\n[a]\nn = %(n)s\n[a.b]\n')).where('n', '=', 1))).toBe('DEFAULT a a.b');
  expect(names(select(parse('[a]\nn = 2K\n[b]\nn = 3\n', { dialect: 'mysql' })).where('n', '>', 1000))).toBe('a');
});

test('a large number equals the text that it is written as', () => {
  const file = parse('[a]\n');
  file.section('a').newKey('n', 2 ** 60);
  expect(names(select(file).where('n', '=', 2 ** 60))).toBe('a');
});

test.each<(query: Query) => unknown>([
  (q) => q.where('k', '==' as never, 1),
  (q) => q.where('k', '=', undefined as never),
  (q) => q.where('k', '=', NaN),
  (q) => q.where('k', 'in', 'a' as never),
  (q) => q.where('k', 'like', 1 as never),
  (q) => q.where((g) => g.limit(1)),
  (q) => q.where((() => undefined) as never),
  (q) => q.orderBy('k', 'down' as never),
  (q) => q.limit(-1),
  (q) => q.offset(0.5),
  (q) => q.named(1 as never),
])('bad call %# is an invalid argument', (call) => {
  expect(() => call(all())).toThrow(expect.objectContaining({ code: 'INVALID_ARGUMENT' }));
});

test('a list may mix types, and a key that is not of one of them passes no `not in`', () => {
  const file = parse('[a]\nk = 1.0\n[b]\nk = x\n[c]\nk = 2024-01-01\n[d]\nk = 2\n');
  const names = (operator, values) =>
    select(file)
      .where('k', operator, values)
      .find()
      .map(({ name }) => name);
  expect(names('in', [1n, 'x', new Date('2024-01-01')])).toEqual(['a', 'b', 'c']);
  expect(names('not in', [1, 'y'])).toEqual(['d']);
});
