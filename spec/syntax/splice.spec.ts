import { type File, type Options, parse } from '../../lib';

const TEXT = '[s]\nk = 1\nn =\n  x\n[r]\n';
const INI: Options = { allowNestedValues: true, unparseableSections: ['r'] };
const SIMPLE: Options = { dialect: 'simple' };

test.each<[string, Options, (file: File) => unknown]>([
  ['a section name is one line', INI, (file) => file.newSection('a\nb')],
  ['a section name is one line', SIMPLE, (file) => file.section('s').rename(' a')],
  ['a key name is one line', INI, (file) => file.section('s').newKey(' a', '1')],
  ['a key name is one line', SIMPLE, (file) => file.section('s').key('k').rename('a=b')],
  ['a value is one line', SIMPLE, (file) => file.section('s').newKey('a', ' 1')],
  ['a section name has only letters', { dialect: 'git' }, (file) => file.newSection('a_b')],
  ['a key name starts with a letter', { dialect: 'git' }, (file) => file.section('s').newKey('my_key', '1')],
  ['a group name is one line', { dialect: 'mysql' }, (file) => file.newSection('a]b')],
  ['a key name is one line', { dialect: 'mysql' }, (file) => file.section('s').newKey('!include', '1')],
  ['a key name is one line', { dialect: 'python' }, (file) => file.section('s').newKey('a:b', '1')],
  ['no further line that starts with', { dialect: 'python' }, (file) => file.section('s').newKey('a', '1\n#2')],
  ['no value can hold a carriage return', INI, (file) => file.section('s').key('k').setValue('a\rb')],
  ['a key with nested values must stay empty', INI, (file) => file.section('s').key('n').setValue('1')],
  ['a nested value is one trimmed line', INI, (file) => file.section('s').key('n').addNestedValue('a\nb')],
  ['no line that starts with "["', INI, (file) => file.section('r').setBody('a\n[b]')],
  ['how the lines next to it read', { allowPythonMultilineValues: true }, (file) => file.format({ indent: '  ' })],
])('a refusal says: %s', (reason, options, edit) => {
  const file = parse(TEXT, options);
  expect(() => edit(file)).toThrow(reason);
  expect(file.toString()).toBe(TEXT);
});

test('a numbered key cannot become a boolean key, which would have no number', () => {
  const file = parse('- = x\n');
  expect(() => file.section('').newBooleanKey('#1')).toThrow('must have a value');
  expect(file.toString()).toBe('- = x\n');
});
