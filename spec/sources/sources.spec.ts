import { existsSync, rmSync, symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { entries, load, looseLoad, NotFoundError, parse, ParseError, shadowLoad, text } from '../../lib';
import { pathOf, read, write } from '../folder';
import { withCode } from '../with-code';

const DEFAULTS = '; defaults\n[web]\nport = 80\nhost = all\n';
const twoFiles = (user = '[web]\nhost = local\n') => [write('defaults.ini', DEFAULTS), write('user.ini', user)];

describe('loading', () => {
  test('later sources of any kind override earlier ones', () => {
    const file = load([pathToFileURL(twoFiles()[0]), Buffer.from('[web]\nport = 81'), text('[web]\nport = 82', 'cli')]);
    const port = file.section('web').key('port');
    expect([port.values(), port.origin]).toEqual([['80', '81', '82'], { source: 'cli', line: 2 }]);
  });

  test('a missing file needs loose, and shortCircuit stops at the first that exists', () => {
    const paths = [pathOf('none.ini'), ...twoFiles()];
    expect(() => load(paths)).toThrow(NotFoundError);
    expect(looseLoad(paths, { shortCircuit: true }).section('web').key('host').value()).toBe('all');
  });

  test('an object cannot pose as a source', () => {
    expect(() => load({ kind: 'text', name: 'x', text: 'k = 1' } as never)).toThrow(withCode('INVALID_ARGUMENT'));
  });

  test('a file given twice is one document', () => {
    const path = write('a.ini', 'k = 1\n');
    symlinkSync(path, pathOf('link.ini'));
    const file = load([path, pathOf('link.ini')]);
    file.section('s').newKey('x', 2);
    file.section('').deleteKey('k');
    expect([file.save(), read('a.ini')]).toEqual([[path], '\n[s]\nx = 2\n']);
  });
});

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

describe('the one document', () => {
  test('is the first source with the later ones applied', () => {
    const file = load([
      text(DEFAULTS),
      text('top=1\n[web]\nport=81 # mine\n\n# about db\n[db]\n# who\nuser="a ; b"\n'),
    ]);
    expect(file.toString()).toBe(
      'top = 1\n; defaults\n[web]\nport = 81 ; mine\nhost = all\n\n; about db\n[db]\n; who\nuser = "a ; b"\n',
    );
    expect(file.dirty).toBe(false);
  });

  test('replaces a repeated key, and adds up shadows', () => {
    const sources = [text('k = 1\nk = 2\nk = 3\n'), text('k = 4\nk = 5\n')];
    expect(load(sources).toString()).toBe('k = 4\nk = 5\n');
    expect(shadowLoad(sources).toString()).toBe('k = 1\nk = 2\nk = 3\nk = 4\nk = 5\n');
  });

  test('keeps a later value in force past an include', () => {
    write('more.cnf', '[mysqld]\nport = 2\n');
    const file = load([write('my.cnf', '[mysqld]\nport = 1\n!include more.cnf\n'), text('[mysqld]\nport = 3\n')]);
    expect(file.toString()).toBe('[mysqld]\nport = 1\n!include more.cnf\n\n[mysqld]\nport = 3\n');
  });

  test('does not turn data into a reference', () => {
    const file = load([text('secret = 1\n'), entries({ name: '%(secret)s' })]);
    expect(() => file.toString()).toThrow(withCode('UNSPELLABLE'));
    expect(load(entries({ a: { k: '5%' } }), { dialect: 'python' }).toString()).toBe('[a]\nk = 5%%\n');
  });

  test('saved over one of the sources, becomes that source', () => {
    const paths = twoFiles();
    const file = load(paths);
    file.saveTo(paths[1]);
    file.section('web').key('port').setValue(81);
    file.save();
    expect(read('user.ini')).toBe('; defaults\n[web]\nport = 81\nhost = local\n');
  });
});

describe('append', () => {
  test('keeps handles and unsaved edits, and moves the target', () => {
    const [defaults, user] = twoFiles();
    const file = load(defaults);
    const host = file.section('web').key('host');
    file.section('web').key('port').setValue(81);
    file.append(user);
    expect([host.value(), file.section('web').key('port').value()]).toEqual(['local', '81']);
    file.section('web').newKey('x', 1);
    expect(file.save()).toEqual([defaults, user]);
  });

  test('adds all or none', async () => {
    const file = parse('k = 1\n');
    await expect(file.appendAsync(text('k = 2\n'), text('[broken'))).rejects.toThrow(ParseError);
    expect([file.reload(), file.section('').key('k').values()]).toEqual([[], ['1']]);
  });
});

describe('reload', () => {
  test('tells what changed, drops edits, and keeps handles', () => {
    const file = shadowLoad([write('a.ini', '[s]\nold = 1\nk = 1\nu = a\n'), pathOf('b.ini')], {
      loose: true,
    });
    const [old, fresh] = [file.section('s').key('old'), file.section('t').key('fresh')];
    file.section('s').newKey('unsaved', 1);
    write('a.ini', '[s]\nk = 2\nu = a\nu = b\n');
    write('b.ini', '[t]\nfresh = 3\n');
    expect(file.reload()).toEqual([
      { section: 's', key: 'old', before: '1', after: undefined },
      { section: 's', key: 'k', before: '1', after: '2' },
      { section: 's', key: 'u', before: 'a', after: 'a' },
      { section: 's', key: 'unsaved', before: '1', after: undefined },
      { section: 't', key: 'fresh', before: undefined, after: '3' },
    ]);
    expect([old.exists, fresh.value(), file.dirty, file.reload()]).toEqual([false, '3', false, []]);
  });

  test('changes nothing when it fails', () => {
    const file = load(twoFiles());
    file.section('web').key('port').setValue(81);
    write('defaults.ini', '');
    rmSync(pathOf('user.ini'));
    expect(() => file.reload()).toThrow(NotFoundError);
    expect([file.toObject(), file.dirty]).toEqual([{ web: { port: '81', host: 'local' } }, true]);
  });

  test('is not affected by later changes to the bytes that were given', () => {
    const bytes = Buffer.from('k = 1');
    const file = parse(bytes);
    bytes.fill(0x20);
    expect(file.reload()).toEqual([]);
  });
});

test('saves that overlap do not conflict with each other', async () => {
  const file = load(write('a.ini', 'k = 0\n'));
  const saves = [];
  for (const value of [1, 2, 3]) {
    file.section('').key('k').setValue(value);
    saves.push(file.saveAsync());
    await new Promise(setImmediate);
  }
  await Promise.all(saves);
  expect([read('a.ini'), file.dirty]).toEqual(['k = 3\n', false]);
});
