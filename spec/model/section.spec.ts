import { EditError, parse } from '../../lib';
import { withCode } from '../with-code';

describe('new keys', () => {
  test('newKey sets a key that exists, or under allowShadows adds to it', () => {
    const [plain, shadowed] = [parse('k = 1\n'), parse('k = 1\n', { allowShadows: true })];
    for (const file of [plain, shadowed]) file.section('').newKey('k', 2);
    expect([plain.toString(), shadowed.toString()]).toEqual(['k = 2\n', 'k = 1\nk = 2\n']);
  });

  test('caseless names are written as typed', () => {
    const file = parse('', { insensitive: true });
    expect(file.section('Main').newKey('MaxSize', 1).name).toBe('maxsize');
    expect(file.toString()).toBe('[Main]\nMaxSize = 1\n');
  });

  test('a boolean key turns allowBooleanKeys on, and a value makes it ordinary', () => {
    const file = parse('[a]\nx = 1\n');
    const key = file.section('a').newBooleanKey('quick');
    expect([file.toString(), key.isBoolean, key.value()]).toEqual(['[a]\nx = 1\nquick\n', true, 'true']);
    key.setValue(false);
    expect([file.toString(), key.isBoolean]).toEqual(['[a]\nx = 1\nquick = false\n', false]);
  });

  test('a boolean key is refused where it would change how other lines read', () => {
    const file = parse('junk\n', { skipUnrecognizableLines: true });
    expect(() => file.section('').newBooleanKey('k')).toThrow(withCode('NEEDS_OPTION'));
    expect(() => parse('[a]\n', { dialect: 'python' }).section('a').newBooleanKey('k')).toThrow(EditError);
  });

  test('python keeps DEFAULT keys under a header', () => {
    const file = parse('[a]\nx = 1\n', { dialect: 'python' });
    file.section('').newKey('y', 2);
    expect([file.toString(), file.section('a').key('y').value()]).toEqual(['[a]\nx = 1\n\n[DEFAULT]\ny = 2\n', '2']);
  });
});

test('a comment goes above the header, and brings a missing section into being', () => {
  const file = parse('; old\n[a]\n');
  expect(file.section('a').comment).toBe('old');
  file.section('a').comment = 'new';
  file.section('b').comment = 'second';
  expect(file.toString()).toBe('; new\n[a]\n\n; second\n[b]\n');
});
