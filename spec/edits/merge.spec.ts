import { entries, load, shadowLoad, text } from '../../lib';
import { read, write } from '../folder';
import { DEFAULTS, twoFiles } from '../two-files';
import { withCode } from '../with-code';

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
