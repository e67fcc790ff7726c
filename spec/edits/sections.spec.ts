import { EditError, empty, parse } from '../../lib';
import { withCode } from '../with-code';

describe('adding and deleting sections', () => {
  test('newSection returns the section that exists', () => {
    const file = parse('[a]\nk = 1\n');
    expect(file.newSection('a')).toBe(file.section('a'));
    expect(file.toString()).toBe('[a]\nk = 1\n');
  });

  test('newSections adds all or none', () => {
    const file = empty();
    expect(() => file.newSections('a', 'b\nc')).toThrow(EditError);
    expect([file.toString(), file.sectionStrings()]).toEqual(['', ['DEFAULT']]);
    file.newSections('a', 'b');
    expect(file.toString()).toBe('[a]\n\n[b]\n');
  });

  test('deleting takes every header of the name, and the handle can bring it back', () => {
    const file = parse('[a]\nx = 1\n\n[b]\n\n[a]\ny = 2\n');
    const key = file.section('a').key('x');
    expect([file.deleteSection('a'), file.deleteSection('a'), key.exists]).toEqual([true, false, false]);
    key.setValue(3);
    expect(file.toString()).toBe('[b]\n\n[a]\nx = 3\n');
    expect(file.sectionStrings()).toEqual(['DEFAULT', 'b', 'a']);
  });

  test('deleting DEFAULT empties it', () => {
    const file = parse('x = 1\n- = 2\n- = 3\n[a]\n[DEFAULT]\ny = 2\n');
    file.deleteSection('');
    expect([file.toString(), file.sectionStrings()]).toEqual(['[a]\n', ['DEFAULT', 'a']]);
  });
});

describe('raw sections', () => {
  test('a new one reads back when it is listed', () => {
    const file = parse('[a]\nk = 1\n');
    file.newRawSection('notes', 'free text\nmore = of it');
    expect(file.toString()).toBe('[a]\nk = 1\n\n[notes]\nfree text\nmore = of it\n');
    const again = parse(file.toString(), { unparseableSections: ['notes'] });
    expect(again.section('notes').body()).toBe('free text\nmore = of it');
  });

  test('the bodies of a repeated header are one', () => {
    const file = parse('[r]\na\n[r]\nb\n', { unparseableSections: ['r'] });
    expect(file.section('r').body()).toBe('a\nb');
    file.section('r').setBody('c');
    expect(file.toString()).toBe('[r]\n[r]\nc\n');
  });

  test('a body cannot open a section, and keys cannot become a body', () => {
    const file = parse('[a]\nk = 1\n');
    expect(() => file.newRawSection('notes', 'x\n[a]\nk = 2')).toThrow(EditError);
    expect(() => file.section('a').setBody('x')).toThrow(withCode('NEEDS_OPTION'));
    file.section('notes').newKey('k', 2);
    expect(file.toString()).toBe('[a]\nk = 1\n\n[notes]\nk = 2\n');
  });
});
