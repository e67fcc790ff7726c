import { EditError, parse } from '../../lib';
import { withCode } from '../with-code';

const keyIn = (text, options?) => {
  const file = parse(text, options);
  return { file, key: file.section('').key('k') };
};

test('a missing key reads as empty', () => {
  const { key } = keyIn('');
  expect([key.exists, key.value(), key.string(), key.comment, key.origin]).toEqual([false, '', '', '', undefined]);
  expect([key.values(), key.valueWithShadows(), key.nestedValues()]).toEqual([[], [], []]);
});

test.each([
  [{}, 'c', ['c']],
  [{ allowShadows: true }, 'a', ['a', 'c']],
  [{ allowShadows: true, allowDuplicateShadowValues: true }, 'a', ['a', 'a', 'c']],
  [{ dialect: 'git' }, 'c', ['a', 'c']],
])('a repeated key under %j', (options, value, shadows) => {
  const { key } = keyIn('k = a\nk =\nk = a\nk = c\n', options);
  expect([key.value(), key.valueWithShadows(), key.values()]).toEqual([value, shadows, ['a', '', 'a', 'c']]);
});

test.each([
  [5n, '5'],
  [-1.5, '-1.5'],
  [false, 'false'],
])('setValue spells %p', (value, text) => {
  const { file, key } = keyIn('');
  key.setValue(value);
  expect(file.toString()).toBe(`k = ${text}\n`);
});

test.each([undefined, null, {}, NaN])('setValue refuses %p', (value) => {
  const { file, key } = keyIn('k = 1\n');
  expect(() => key.setValue(value as never)).toThrow(expect.objectContaining({ code: expect.any(String) }));
  expect(file.toString()).toBe('k = 1\n');
});

describe('setValues', () => {
  const source = 'k = a ; one\nx = 0\nk = b ; two\nk = c ; three\n';
  test.each([
    [['a', 'c'], 'k = a ; one\nx = 0\nk = c ; three\n'],
    [['a', 'B', 'c'], 'k = a ; one\nx = 0\nk = B ; two\nk = c ; three\n'],
    [['z', 'y', 'a', 'b', 'c'], `k = z\nk = y\n${source}`],
    [['a', 'b', 'c', 'd'], `${source}k = d\n`],
    [['b'], 'k = b ; one\nx = 0\n'],
    [[], 'x = 0\n'],
  ])('%j', (values, output) => {
    const { file, key } = keyIn(source);
    key.setValues(values);
    expect([file.toString(), key.values()]).toEqual([output, values]);
  });

  test('changes nothing if one value is refused', () => {
    const { file, key } = keyIn(source);
    expect(() => key.setValues(['x', 'y', '\0'])).toThrow(EditError);
    expect([file.toString(), key.values()]).toEqual([source, ['a', 'b', 'c']]);
  });
});

test('a shadow needs allowShadows, and is added once', () => {
  expect(() => keyIn('k = a\n').key.addShadow('b')).toThrow(withCode('NEEDS_OPTION'));
  const { file, key } = keyIn('k = a\n', { allowShadows: true });
  for (const value of ['b', 'a', 'b']) key.addShadow(value);
  expect(file.toString()).toBe('k = a\nk = b\n');
});

test('a boolean or numbered key takes no shadow, since go-ini would reject the file', () => {
  const file = parse('k\n- = a\n', { allowShadows: true, allowBooleanKeys: true });
  for (const name of ['k', '#1']) expect(() => file.section('').key(name).addShadow('b')).toThrow(EditError);
  expect(file.toString()).toBe('k\n- = a\n');
});

test('a key in a template is its string()', () => {
  expect(`${keyIn('a = 1\nk = %(a)s\n').key}`).toBe('1');
});

test('nested values need allowNestedValues', () => {
  expect(() => keyIn('k =\n').key.addNestedValue('a')).toThrow(withCode('NEEDS_OPTION'));
  const { file, key } = keyIn('k =\n    a = 1\n', { allowNestedValues: true });
  key.addNestedValue('b = 2');
  expect([file.toString(), key.nestedValues()]).toEqual(['k =\n    a = 1\n    b = 2\n', ['a = 1', 'b = 2']]);
});

test('a handle follows its rename, and a taken name is refused', () => {
  const { file, key } = keyIn('k = 1\nx = 2\nk = 3\n');
  expect(() => key.rename('x')).toThrow(withCode('NAME_TAKEN'));
  key.rename('z');
  expect(file.section('').key('z')).toBe(key);
  expect([file.toString(), file.section('').keyStrings()]).toEqual(['z = 1\nx = 2\nz = 3\n', ['z', 'x']]);
});

test('origin counts the lines as they are now', () => {
  const { key } = keyIn('k = 1\n');
  key.comment = 'one\ntwo';
  expect(key.origin).toEqual({ source: '<text>', line: 3 });
});

test('validate passes the expanded value through', () => {
  expect(keyIn('a = x\nk = %(a)s\n').key.validate((value) => value.toUpperCase())).toBe('X');
});
