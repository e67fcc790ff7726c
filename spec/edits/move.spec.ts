import { load, parse, text } from '../../lib';
import { write } from '../folder';
import { withCode } from '../with-code';

describe('keys', () => {
  test.each([
    ['b', 'moveBefore', 'a', '[s]\n; A\na=1\n; B\nb=2 ; two\n', '[s]\n; B\nb=2 ; two\n; A\na=1\n'],
    ['a', 'moveAfter', 'b', '[s]\r\na=1\r\nb=2', '[s]\r\nb=2\r\na=1\r\n'],
    ['b', 'moveBefore', 'a', '[s]\na=1\nb=2', '[s]\nb=2\na=1\n'],
    ['b', 'moveBefore', 'a', '[s]\n; A\na=1\n\n; B\nb=2\n\n[t]\n', '[s]\n; B\nb=2\n\n; A\na=1\n\n[t]\n'],
    ['a', 'moveAfter', 'c', '[s]\na=1\n\nb=2\n\nc=3\n', '[s]\nb=2\n\nc=3\n\na=1\n'],
    ['c', 'moveAfter', 'a', '[s]\na=1\nb=2\n\nc=3\nd=4\n', '[s]\na=1\nc=3\nb=2\n\nd=4\n'],
    ['a', 'moveAfter', 'b', '[s]\na=1\nb=2\na=3\nb=4\nc=5\n', '[s]\nb=2\nb=4\na=1\na=3\nc=5\n'],
    ['a', 'moveBefore', 'b', '[s]\nb=2\n[t]\n[s]\na=1\n', '[s]\na=1\nb=2\n[t]\n[s]\n'],
    ['a', 'moveBefore', 'b', '[s]\na=1\n\n; Loose.\n\nb=2\n', '[s]\na=1\n\n; Loose.\n\nb=2\n'],
    ['a', 'moveAfter', 'a', '[s]\na=1\n', '[s]\na=1\n'],
  ])('%s.%s(%s) in %j', (name, move, other, before, after) => {
    const file = parse(before);
    const section = file.section('s');
    section.key(name)[move](section.key(other));
    expect([file.toString(), section.keyStrings()]).toEqual([after, parse(after).section('s').keyStrings()]);
  });

  test('what cannot be moved is refused', () => {
    const file = load([text('[s]\na=1\n[t]\nc=3\n'), text('[s]\nb=2\n')]);
    const a = file.section('s').key('a');
    expect(() => a.moveAfter(file.section('t').key('c'))).toThrow(withCode('CANNOT_MOVE'));
    expect(() => a.moveAfter(file.section('s').key('b'))).toThrow(withCode('CANNOT_MOVE'));
    expect(() => a.moveAfter(file.section('s').key('x'))).toThrow(withCode('NO_KEY'));
    expect(() => a.moveAfter('b' as never)).toThrow(withCode('INVALID_ARGUMENT'));
    expect(file.dirty).toBe(false);
  });

  test('a move past an include that would change the value is refused', () => {
    write('more.cnf', '[s]\na=included\n');
    const file = load(write('my.cnf', '[s]\nb=1\n!include more.cnf\na=own\n'));
    const [a, b] = [file.section('s').key('a'), file.section('s').key('b')];
    expect(() => a.moveBefore(b)).toThrow(withCode('CANNOT_MOVE'));
    expect([a.value(), file.dirty]).toEqual(['own', false]);
  });
});

describe('sections', () => {
  test.each([
    [
      'b',
      'moveBefore',
      'a',
      '; Top.\n\n; A\n[a]\nk=1\n\n; B\n[b]\nk=2\n',
      '; Top.\n\n; B\n[b]\nk=2\n\n; A\n[a]\nk=1\n',
    ],
    ['a', 'moveAfter', 'b', '[a]\nk=1\n[b]\nk=2\n[c]\n', '[b]\nk=2\n[a]\nk=1\n[c]\n'],
    ['b', 'moveAfter', 'c', '[a]\n\n[b]\n\n[c]\nk=1', '[a]\n\n[c]\nk=1\n\n[b]\n'],
    ['a', 'moveAfter', 'b', '[a]\nk=1\n\n;j=2\n\n[b]\n;i=3\n', '[b]\n;i=3\n\n[a]\nk=1\n\n;j=2\n'],
    ['a', 'moveBefore', 'c', '[a]\nk=1\n[b]\n[c]\n[a]\nk=2\n', '[b]\n[a]\nk=1\n[a]\nk=2\n[c]\n'],
    ['b', 'moveAfter', '', 'top=1\n\n[a]\n\n[b]\n', 'top=1\n\n[b]\n\n[a]\n'],
    ['b', 'moveAfter', '', '[a]\n\n[b]\n', '[b]\n\n[a]\n'],
  ])('%s.%s(%j) in %j', (name, move, other, before, after) => {
    const file = parse(before);
    file.section(name)[move](file.section(other));
    expect([file.toString(), file.sectionStrings()]).toEqual([after, parse(after).sectionStrings()]);
  });

  test('the includes that end a file stay at its end', () => {
    const file = parse('[a]\nk=1\n\n[b]\nk=2\n\n!includedir conf.d\n', { dialect: 'mysql' });
    file.section('b').moveBefore(file.section('a'));
    expect(file.toString()).toBe('[b]\nk=2\n\n[a]\nk=1\n\n!includedir conf.d\n');
  });

  test('the handles of sections that share a name follow them', () => {
    const file = parse('[p]\nk=1\n[p]\nk=2\n', { allowNonUniqueSections: true });
    const [first, second] = file.sectionsByName('p');
    second.moveBefore(first);
    expect(file.sectionsByName('p').map((section) => section.key('k').value())).toEqual(['2', '1']);
    expect(file.section('p')).toBe(second);
  });

  test('what cannot be moved is refused', () => {
    const file = parse('top=1\n[a]\n');
    const [top, a] = file.sections();
    expect(() => top.moveAfter(a)).toThrow(withCode('CANNOT_MOVE'));
    expect(() => a.moveBefore(top)).toThrow(withCode('CANNOT_MOVE'));
    expect(() => a.moveBefore(parse('[b]').section('b'))).toThrow(withCode('CANNOT_MOVE'));
    expect(() => a.moveBefore(file.section('b'))).toThrow(withCode('NO_SECTION'));
  });
});
