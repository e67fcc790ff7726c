import { existsSync } from 'node:fs';
import { empty, insensitiveLoad, load, loadAsync, looseLoad, parse, t, text } from '../../lib';
import { pathOf, read, write } from '../folder';
import { withCode } from '../with-code';

describe('what stands in place of options', () => {
  test.each([[new Date()], [new Map([['default', 1]])], [[]], [/x/]])('%p is refused', (options) => {
    expect(() => t.time(options as never)).toThrow(withCode('INVALID_OPTION'));
    expect(() => parse('', options as never)).toThrow(withCode('INVALID_OPTION'));
  });

  test('an instance of a class, and an object with no prototype, are options', () => {
    const instance = new (class {
      insensitive = true;
    })();
    for (const options of [instance, Object.assign(Object.create(null), instance)]) {
      expect(parse('A = 1', options).toObject()).toEqual({ a: '1' });
    }
  });

  test.each([['b.ini'], [['b.ini']], [text('')], [Buffer.from('')]])(
    'a second source names the array form',
    async (b) => {
      const a = write('a.ini', '');
      for (const call of [load, looseLoad, insensitiveLoad]) expect(() => call(a, b as never)).toThrow('load([a, b])');
      await expect(loadAsync(a, b as never)).rejects.toThrow('load([a, b])');
    },
  );

  test('a path given to save names saveTo', () => {
    expect(() => load(write('a.ini', '')).save('other.ini' as never)).toThrow('saveTo');
  });
});

describe('saveTo a name that has rules of its own', () => {
  const filled = (section: string, key: string, value: string, options = {}) => {
    const file = empty(options);
    file.section(section).key(key).setValue(value);
    return file;
  };

  test.each([
    ['my.cnf', 'client', 'password', 'a#b'],
    ['my.cnf', 'mysqld', 'datadir', 'C:\\new'],
    ['my.cnf', '', 'port', '1'],
    ['my.cnf', 'mysqld', '!include x', '1'],
    ['.gitconfig', 'user', 'signing_key', 'k'],
    ['.gitconfig', 'remote.Origin', 'url', 'u'],
    ['setup.cfg', 'options', 'name', ' padded '],
  ])('%s refuses [%s] %s = %j, and names `dialect`', (name, section, key, value) => {
    const save = () => filled(section, key, value).saveTo(pathOf(name));
    expect(save).toThrow(withCode('WRONG_DIALECT'));
    expect(save).toThrow(/:\d+: .*`dialect: /);
    expect(existsSync(pathOf(name))).toBe(false);
  });

  test('text that reads the same is saved', () => {
    filled('Client', 'Max_Size', '1M').saveTo(pathOf('my.cnf'));
    filled('remote "Origin"', 'URL', 'u').saveTo(pathOf('.gitconfig'));
    expect([read('my.cnf'), read('.gitconfig')]).toEqual(['[Client]\nMax_Size = 1M\n', '[remote "Origin"]\nURL = u\n']);
  });

  test('a dialect that was chosen is obeyed', () => {
    filled('client', 'password', 'a#b', { dialect: 'ini' }).saveTo(pathOf('my.cnf'));
    expect(read('my.cnf')).toBe('[client]\npassword = a#b\n');
  });

  test('a backup may have any name', () => {
    load(write('my.cnf', '[mysqld]\nquick\n')).saveTo(pathOf('backup.ini'));
    expect(read('backup.ini')).toBe('[mysqld]\nquick\n');
  });

  test.each(['allowBooleanKeys', 'skipUnrecognizableLines'])(
    'a template keeps its include lines under %s',
    (option) => {
      const template = '[mysqld]\nquick\n!includedir conf.d\n';
      parse(template, { [option]: true }).saveTo(pathOf('my.cnf'));
      expect(read('my.cnf')).toBe(template);
    },
  );
});
