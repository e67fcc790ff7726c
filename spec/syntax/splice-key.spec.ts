import { type File, parse } from '../../lib';
import { testEdits } from './edit-table';

const set = (name: string, value: string) => (file: File) => file.section('s').key(name).setValue(value);
const remove = (name: string) => (file: File) => file.section('s').deleteKey(name);

describe('a new key', () => {
  testEdits([
    [
      "takes its neighbour's indent, delimiter and line end",
      '[s]\r\n\ta:1\r\n',
      set('k', 'v'),
      '[s]\r\n\ta:1\r\n\tk:v\r\n',
    ],
    ['imitates another section when its own is empty', '[s]\n[t]\n  a=1\n', set('k', 'v'), '[s]\n  k=v\n[t]\n  a=1\n'],
    ['joins a column of delimiters', '[s]\nlong = 1\na    = 2\n', set('k', 'v'), '[s]\nlong = 1\na    = 2\nk    = v\n'],
    ['closes an open last line', '[s]\ra = 1', set('k', 'v'), '[s]\ra = 1\rk = v\r'],
    ['has no trailing space when it is empty', '[s]\n', set('k', ''), '[s]\nk =\n'],
    ['stays clear of a dangling backslash', '[s]\na = 1 \\\n', set('k', 'v'), '[s]\na = 1 \\\n\nk = v\n'],
    [
      'is not indented into the value above',
      '[s]\n  a = 1\n',
      set('k', 'v'),
      '[s]\n  a = 1\nk = v\n',
      { allowPythonMultilineValues: true },
    ],
    [
      "goes between the opening comment and the first header's own",
      '; file\n\n; about s\n[s]\n',
      (file) => file.section('').newKey('k', 'v'),
      '; file\n\nk = v\n; about s\n[s]\n',
    ],
  ]);
});

describe('a changed key', () => {
  testEdits([
    ['gets the space that an empty value lacked', '[s]\nk =\n', set('k', 'v'), '[s]\nk = v\n'],
    ['stays apart from the comment after an empty value', '[s]\nk = ; note\n', set('k', 'v'), '[s]\nk = v ; note\n'],
    ['loses the further lines of its old value', '[s]\nk = a \\\n  b\nz = 1\n', set('k', 'v'), '[s]\nk = v\nz = 1\n'],
    [
      'stops being boolean',
      '[s]\na=1\nk ; note\n',
      set('k', 'v'),
      '[s]\na=1\nk=v ; note\n',
      { allowBooleanKeys: true },
    ],
    [
      'takes a nested value in the style of the last',
      '[s]\nk =\n\ta\n',
      (file) => file.section('s').key('k').addNestedValue('b'),
      '[s]\nk =\n\ta\n\tb\n',
      { allowNestedValues: true },
    ],
  ]);
});

describe('a deleted key', () => {
  testEdits([
    [
      'leaves a comment that stands apart',
      '[s]\n; general\n\n; about k\nk = 1\nz = 2\n',
      remove('k'),
      '[s]\n; general\n\nz = 2\n',
    ],
    [
      'leaves a commented-out setting and its note',
      '[s]\n; was\n;k = 0\n; now\nk = 1\n',
      remove('k'),
      '[s]\n; was\n;k = 0\n',
    ],
    [
      'does not hand the next key to the one above',
      '[s]\na =\nk = 1\n  z = 2\n',
      remove('k'),
      '[s]\na =\nz = 2\n',
      { allowNestedValues: true },
    ],
  ]);

  test('leaves every commented-out setting when thousands pile up', () => {
    const numbers = Array.from({ length: 3000 }, (_, at) => at);
    const file = parse(`[s]\n${numbers.map((at) => `;k${at} = 0\nk${at} = 1\n`).join('')}`);
    for (const at of numbers) file.section('s').deleteKey(`k${at}`);
    expect(file.toString()).toBe(`[s]\n${numbers.map((at) => `;k${at} = 0\n`).join('')}`);
  });
});
