import { EditError, parse } from '../../lib';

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
