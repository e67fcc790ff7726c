import { NotFoundError, parse } from '../../lib';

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

test('childSections finds the sections that are added between its calls', () => {
  const file = parse('[p0]\n[p1]\n[p10]\n');
  const expected: Record<string, string[]> = { p0: [], p1: [], p10: [] };
  for (let n = 0; n < 300; n++) {
    const parent = Object.keys(expected)[n % 3];
    expected[parent].push(file.newSection(`${parent}.c${(n * 37) % 300}`).name);
    expect(file.childSections(parent).map(({ name }) => name)).toEqual(expected[parent]);
  }
});
