import { EditError, NotFoundError, parse } from '../../lib';
import { withCode } from '../with-code';

describe('inheritance', () => {
  const source = 'top = 0\n[a]\nx = 1\ny = 1\n[a.b.c]\ny = 3\n[a.b]\nz = 2\n';

  test('goes through the parents, nearest first, and not to DEFAULT', () => {
    const section = parse(source).section('a.b.c');
    expect(['x', 'y', 'z', 'top'].map((name) => section.key(name).value())).toEqual(['1', '3', '2', '']);
    expect([section.hasKey('x'), section.hasOwnKey('x'), section.hasValue(1)]).toEqual([true, false, false]);
    expect(section.parentKeys().map(({ name }) => name)).toEqual(['z', 'x', 'y']);
    expect(section.keysHash()).toEqual({ y: '3' });
    expect(section.key('x').origin).toEqual({ source: '<text>', line: 3 });
    expect(() => section.getKey('top')).toThrow(NotFoundError);
  });

  test('follows childSectionDelimiter', () => {
    expect(parse(source, { childSectionDelimiter: false }).section('a.b').hasKey('x')).toBe(false);
    expect(parse('[a]\nx = 1\n[a::b]\n', { childSectionDelimiter: '::' }).section('a::b').hasKey('x')).toBe(true);
  });

  test('never lets a child change its parent', () => {
    const file = parse('[a]\nx = 1\n[a.b]\n');
    const child = file.section('a.b');
    expect([child.deleteKey('x'), child.key('x').removeValue(1)]).toEqual([false, false]);
    expect(() => child.key('x').rename('y')).toThrow(NotFoundError);
    child.key('x').comment = 'mine';
    expect(file.toString()).toBe('[a]\nx = 1\n[a.b]\n; mine\nx = 1\n');
  });
});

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

describe('numbered keys', () => {
  test('close up when one goes', () => {
    const file = parse('[f]\n- = a\n- = b\n- = c\n');
    const section = file.section('f');
    section.deleteKey('#1');
    expect(section.newKey('-', 'd').name).toBe('#3');
    expect(section.keysHash()).toEqual({ '#1': 'b', '#2': 'c', '#3': 'd' });
    expect(file.toString()).toBe('[f]\n- = b\n- = c\n- = d\n');
  });

  test('are only added by newKey', () => {
    expect(() => parse('').section('').key('-').setValue(1)).toThrow(EditError);
  });

  test('never override one another, though go-ini counts from each header', () => {
    const file = parse('[f]\n- = a\n[f]\n', { dialect: 'go-ini' });
    expect(() => file.section('f').newKey('-', 'b')).toThrow(withCode('NAME_TAKEN'));
    expect(file.section('f').keysHash()).toEqual({ '#1': 'a' });
  });
});

describe('renaming', () => {
  test('handles follow, and one that waited for the name joins them', () => {
    const file = parse('[a]\nk = 1\n[b]\n[a]\n');
    const [section, key, waiting] = [file.section('a'), file.section('a').key('k'), file.section('c').key('k')];
    section.rename('c');
    expect(file.section('c')).toBe(section);
    expect([section.name, key.value(), waiting.value(), file.hasSection('a')]).toEqual(['c', '1', '1', false]);
    expect(file.toString()).toBe('[c]\nk = 1\n[b]\n[c]\n');
  });

  test.each(['b', '', 'DEFAULT', 'x\ny'])('to %j is refused', (name) => {
    const file = parse('[a]\n[b]\n');
    expect(() => file.section('a').rename(name)).toThrow(EditError);
    expect([file.toString(), file.sectionStrings()]).toEqual(['[a]\n[b]\n', ['DEFAULT', 'a', 'b']]);
  });
});

test('a comment goes above the header, and brings a missing section into being', () => {
  const file = parse('; old\n[a]\n');
  expect(file.section('a').comment).toBe('old');
  file.section('a').comment = 'new';
  file.section('b').comment = 'second';
  expect(file.toString()).toBe('; new\n[a]\n\n; second\n[b]\n');
});
