import { existsSync } from 'node:fs';
import { entries, load, looseLoad, parse, shadowLoad, text } from '../../lib';
import { pathOf, read, write } from '../folder';
import { DEFAULTS, twoFiles } from '../two-files';
import { withCode } from '../with-code';

describe('where an edit goes', () => {
  test('the last file gets an override, and the defaults stay', () => {
    const paths = twoFiles();
    const file = load(paths);
    file.section('web').key('port').setValue(81);
    file.section('web').key('host').setValue('other');
    const after = '[web]\nhost = other\nport = 81\n';
    expect(file.unsaved()).toEqual([{ path: paths[1], before: '[web]\nhost = local\n', after }]);
    expect(file.save()).toEqual([paths[1]]);
    expect([read('defaults.ini'), read('user.ini'), file.dirty]).toEqual([DEFAULTS, after, false]);
  });

  test('a missing last file is made by the first save that has edits', () => {
    const file = looseLoad([write('defaults.ini', DEFAULTS), pathOf('user.ini')]);
    file.section('web').key('port').setValue(80);
    expect([file.save(), existsSync(pathOf('user.ini'))]).toEqual([[], false]);
    file.section('web').key('port').comment = 'why';
    file.save();
    expect(read('user.ini')).toBe('[web]\n; why\nport = 80\n');
  });

  test('what was set reads back although a later source in memory has the key', () => {
    const file = load([...twoFiles(), text('[web]\nport = 1\n'), entries({ web: { port: 2, token: 'secret' } })]);
    file.section('web').key('port').setValue(3);
    file.save();
    expect([file.section('web').key('port').value(), read('user.ini')]).toEqual([
      '3',
      '[web]\nhost = local\nport = 3\n',
    ]);
  });

  test('setting the value that data gives does not copy it to the file', () => {
    const file = load([...twoFiles(), entries({ web: { port: 2 } })]);
    file.section('web').key('port').setValue(2);
    expect(file.save()).toEqual([]);
  });

  test('deleting and renaming act on every source', () => {
    const file = load(twoFiles());
    file.section('web').deleteKey('host');
    file.section('web').rename('http');
    file.save();
    expect([read('defaults.ini'), read('user.ini')]).toEqual(['; defaults\n[http]\nport = 80\n', '[http]\n']);
  });

  test('an override that could never be in force is refused', () => {
    const shadowed = shadowLoad(twoFiles());
    expect(() => shadowed.section('web').key('port').setValue(1)).toThrow(withCode('CANNOT_OVERRIDE'));
    expect(() => shadowed.section('web').key('host').setValues(['x', 'y'])).toThrow(withCode('CANNOT_OVERRIDE'));
    const apart = load(twoFiles(), { allowNonUniqueSections: true });
    expect(() => apart.section('web').key('port').setValue(1)).toThrow(withCode('CANNOT_OVERRIDE'));
    expect([shadowed.dirty, apart.dirty]).toEqual([false, false]);
  });

  test('under allowNonUniqueSections, a later [DEFAULT] stays apart from the top keys when written', () => {
    const file = load([text('a = 1\n'), text('[DEFAULT]\na = 2\n')], { allowNonUniqueSections: true });
    expect(file.toString()).toBe('a = 1\n\n[DEFAULT]\na = 2\n');
  });

  test('setValues replaces the list of an earlier file where repeats are not shadows', () => {
    const file = load(twoFiles());
    file.section('web').key('host').setValues(['x']);
    expect(file.unsaved().map(({ after }) => after)).toEqual(['[web]\nhost = x\n']);
  });

  test('without a file there is nothing to save to', () => {
    expect(() => parse('').save()).toThrow('saveTo');
  });
});
