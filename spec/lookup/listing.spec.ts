// `keys()` on an untouched section takes a short cut. These tests call it first, and check that nothing shows it.
import { type File, load, type Options, parse } from '../../lib';
import { write } from '../folder';

const TEXT = '[s]\na = 1\nb = 2\n[t]\nc = 3\n';

const pairsOf = (file: File) =>
  file
    .section('s')
    .keys()
    .map((key) => [key.name, key.string()]);

describe('the handles of keys()', () => {
  test('are those of key(), and of the next keys()', () => {
    const section = parse(TEXT).section('s');
    const [a, b] = section.keys();
    expect(section.keys()[0]).toBe(a);
    expect(section.key('b')).toBe(b);
    expect(section.keys()[0]).toBe(a);
  });

  test('come in an array of the caller', () => {
    const file = parse(TEXT);
    file.section('s').keys().reverse().pop();
    expect(file.section('s').keyStrings()).toEqual(['a', 'b']);
    expect(pairsOf(file)).toHaveLength(2);
  });

  test.each<[string, (file: File) => unknown, unknown[]]>([
    ['a new value', (file) => file.section('s').key('a').setValue('9'), ['a', '9', true]],
    ['a rename', (file) => file.section('s').key('a').rename('z'), ['z', '1', true]],
    ['a deletion', (file) => file.section('s').deleteKey('a'), ['a', '', false]],
    ['the deletion of the section', (file) => file.deleteSection('s'), ['a', '', false]],
    ['the renaming of the section', (file) => file.section('s').rename('u'), ['a', '1', true]],
    ['an edit of another section', (file) => file.section('t').key('c').setValue('9'), ['a', '1', true]],
    ['formatting', (file) => file.format({ indent: '    ' }), ['a', '1', true]],
    ['an appended source', (file) => file.append(Buffer.from('[s]\na = 9\n')), ['a', '9', true]],
  ])('follow %s', (_, edit, expected) => {
    const file = parse(TEXT);
    const [a] = file.section('s').keys();
    edit(file);
    expect([a.name, a.string(), a.exists]).toEqual(expected);
  });

  test('follow a reload that moves their lines', () => {
    const file = load(write('app.ini', TEXT));
    const [a, b] = file.section('s').keys();
    write('app.ini', '[s]\nb = 8\nx = 0\n');
    file.reload();
    expect([a.exists, a.value(), b.name, b.value()]).toEqual([false, '', 'b', '8']);
    expect(file.section('s').keys()[0]).toBe(b);
  });
});

describe('keys() lists a name once', () => {
  test.each<[string, Options, string]>([
    ['k = 1\nk = 2', {}, 'k'],
    ['"k" = 1\nk = 2', {}, 'k'],
    ['K = 1\nk = 2', { insensitiveKeys: true }, 'k'],
    ['É = 1\né = 2', { insensitiveKeys: true }, 'é'],
    ['\u212a = 1\nk = 2', { insensitiveKeys: true }, 'k'],
    ['xxİxxxx = 1\nxxi\u0307xxxx = 2', { insensitiveKeys: true }, 'xxi\u0307xxxx'],
    ['_a_b_ = 1\n-a-b- = 2', { dialect: 'mysql' }, '-a-b-'],
    [' = 1\n\t= 2', { dialect: 'mysql' }, ''],
    ['a_b = 1\nA-b = 2', { dialect: 'mysql' }, 'a-b'],
    ['k = 1\n[s]\nk = 2', {}, 'k'],
  ])('in %j', (lines, options, name) => {
    expect(pairsOf(parse(`[s]\n${lines}\n`, options))).toEqual([[name, '2']]);
  });

  test.each([0, 31, 32, 39])('in a long section that repeats key %i', (repeated) => {
    const pairs = Array.from({ length: 40 }, (_, n) => [`k${n}`, 'old']);
    const text = `[s]\n${pairs.map((pair) => pair.join(' = ')).join('\n')}\nk${repeated} = new\n`;
    expect(pairsOf(parse(text))).toEqual(pairs.with(repeated, [`k${repeated}`, 'new']));
  });
});

test('keys() lists names that differ in one letter', () => {
  expect(parse('[s]\nabcde = 1\naxcde = 2\n').section('s').keys().map(String)).toEqual(['1', '2']);
});

test.each<[string, Options, string[]]>([
  ['- = x', {}, ['#1', 'x']],
  ['k = %(top)s', {}, ['k', '1']],
  ['k = "a # b"', {}, ['k', 'a # b']],
  ['k', { allowBooleanKeys: true }, ['k', 'true']],
  ['k = x', { valueMapper: (value) => value.toUpperCase() }, ['k', 'X']],
])('keys() reads %j in full', (line, options, pair) => {
  expect(pairsOf(parse(`top = 1\n[s]\n${line}\n`, options))).toEqual([pair]);
});
