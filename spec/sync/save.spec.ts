import { existsSync } from 'node:fs';
import { empty, load, parse } from '../../lib';
import { pathOf, read, write } from '../folder';
import { withCode } from '../with-code';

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
