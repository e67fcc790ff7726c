import { type Key, parse } from '../../lib';
import { checksFor, set } from './cases';

const { open, expectReading, expectEdit, expectRefusal, expectWarnings } = checksFor('npm');

test.each([
  ['@a:registry=https://h/?a=b#c', { '@a:registry': ['https://h/?a=b'] }],
  ['k="a\\n"\nl="a" ; c\nm=\'1\'\nn', { k: ['a\n'], l: ['"a"'], m: ['1'], n: ['true'] }],
  ['k=1\nk[]=2', { k: ['1', '2'] }],
  ['x.y=null', { 'x.y': ['null'] }],
])('reads %j', (text, keys) => expectReading(text, { DEFAULT: keys }));

test('warns of a dropped line, and of a header that is none', () => {
  expectWarnings('=v\n[s] ; c\n', ['LINE_IGNORED', 1], ['HEADER_SKIPPED', 2]);
});

test.each<[string, (key: Key) => unknown, string]>([
  ['', (key) => key.addShadow('a'), 'k[]=a\n'],
  ['k=a\n', (key) => key.addShadow('b'), 'k=a\nk[]=b\n'],
  ['k=1\nk=2\n', (key) => key.setValues(['a', 'b']), 'k=a\nk[]=b\n'],
  ['k[]=a\nk[]=b\n', (key) => key.rename('l'), 'l[]=a\nl[]=b\n'],
  ['k=a\n', (key) => key.setValue('b;c'), 'k=b\\;c\n'],
  ['k=a ; why\n', (key) => key.setValue(' b'), '; why\nk=" b"\n'],
  ['k="a"\n', (key) => (key.inlineComment = 'why'), 'k=a ; why\n'],
])('edits %j, case %#', (text, edit, output) => expectEdit(text, (file) => edit(file.section('').key('k')), output));

test('quotes names where it must', () => {
  expectEdit('', set('a]', 'b=c', '1'), '["a\\u005d"]\n"b\\u003dc"=1\n');
});

test.each(['${TOKEN}', 'null'])('setString refuses %s, which no quotes protect', (text) => {
  expectRefusal('', (file) => file.section('').key('k').setString(text));
});

test('a later source adds to a list in the form that npm needs', () => {
  const file = open('k=a\n');
  file.append(Buffer.from('k[]=b\n'));
  expect(file.toString()).toBe('k=a\nk[]=b\n');
});

test('a list needs a name', () => {
  const file = parse('a[]=1\n', { dialect: 'npm' });
  expect(() => file.section().key('a').rename('')).toThrow('cannot be a list');
  expect(file.toString()).toBe('a[]=1\n');
});
