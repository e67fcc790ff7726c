import { rmSync } from 'node:fs';
import { load, NotFoundError, parse, ParseError, shadowLoad, text } from '../../lib';
import { pathOf, write } from '../folder';
import { twoFiles } from '../two-files';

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
