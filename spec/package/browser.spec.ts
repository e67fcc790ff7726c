import { createContext, runInContext } from 'node:vm';
import type * as Browser from '../../lib/browser';
import { bundle } from './bundle';

describe.each(['inikeep', 'inikeep/browser'])('%s, bundled for a browser', (specifier) => {
  const page = createContext({ TextDecoder, TextEncoder, URL, URLSearchParams });
  let ini: typeof Browser;

  beforeAll(() => {
    ini = runInContext(`${bundle(`export * from '${specifier}';`, 'browser')}; bundled`, page);
  });

  test('runs with no Node globals', () => {
    expect(runInContext('[typeof process, typeof Buffer, typeof require].join()', page)).toBe(
      'undefined,undefined,undefined',
    );
  });

  test('reads and edits', () => {
    const file = ini.parse('; note\n[server]\nport = 80 ; web\n');
    expect(file.section('server').key('port').int()).toBe(80);
    file.section('server').key('port').setValue(8080);
    expect(file.toString()).toBe('; note\n[server]\nport = 8080 ; web\n');
  });

  test('builds a file from nothing', () => {
    const file = ini.empty({ dialect: 'git' });
    file.section('core').newKey('editor', 'vim');
    expect(Buffer.from(file.toBytes()).toString()).toBe('[core]\n\teditor = vim\n');
  });

  test('loads and appends sources that are in memory', () => {
    const file = ini.load([ini.text('[a]\nx = 1\ny = 2\n'), Buffer.from('[a]\ny = 3\n')]);
    file.append(ini.entries({ a: { z: '4' } }));
    expect(file.toObject()).toEqual({ a: { x: '1', y: '3', z: '4' } });
  });

  test('reads a time by its layout', () => {
    const key = ini.parse('day = 31/01/2024').section('').key('day');
    expect(key.timeFormat('DD/MM/YYYY').toISOString()).toBe('2024-01-31T00:00:00.000Z');
  });

  test.each([
    ['load', () => ini.load('app.ini')],
    ['append', () => ini.empty().append('app.ini')],
    ['saveTo', () => ini.empty().saveTo('app.ini')],
    ['saveToAsync', () => ini.empty().saveToAsync('app.ini')],
  ])('%s of a path says that there is no disk', async (_, call) => {
    const outcome = (async () => call())();
    await expect(outcome).rejects.toBeInstanceOf(ini.IniError);
    await expect(outcome).rejects.toMatchObject({ code: 'NO_DISK', message: expect.stringContaining('`parse`') });
  });

  test.each([
    [undefined, '80e9', '€é', '“ü”', '93fc94'],
    ['windows-1251', 'c4e0', 'Да', 'Нет', 'cde5f2'],
    ['shift_jis', '93fa967b', '日本', '表ｱ', '955cb1'],
    ['gbk', 'd6d0cec4', '中文', '文', 'cec4'],
    ['cp932', '93fa967b', '日本', '表', '955c'],
    ['cp936', 'd6d0cec4', '中文', '文', 'cec4'],
    ['cp949', 'c7d1b1db', '한글', '글', 'b1db'],
    ['latin1', '80e9', '\x80é', '\x93ü', '93fc'],
    ['iso-8859-9', '80f0', '\x80ğ', 'ş', 'fe'],
    ['euc-jp', '8fb0a1', '丂', '日', 'c6fc'],
  ])('reads and writes the code page %s', (encoding, oldHex, oldText, newText, newHex) => {
    const line = (name: string, hex: string) => `${Buffer.from(`${name} = `).toString('hex')}${hex}0a`;
    const file = ini.parse(Buffer.from(line('a', oldHex), 'hex'), { encoding });
    expect(file.section('').key('a').string()).toBe(oldText);
    file.section('').newKey('b', newText);
    expect(Buffer.from(file.toBytes()).toString('hex')).toBe(line('a', oldHex) + line('b', newHex));
  });

  test('refuses a character that the code page lacks', () => {
    const file = ini.parse(Buffer.from('a = 1\n'), { encoding: 'windows-1251' });
    expect(() => file.section('').key('a').setValue('日')).toThrow(ini.EditError);
  });

  test.each(['klingon', 'iso-2022-jp'])('refuses the encoding %s', (encoding) => {
    expect(() => ini.parse(Buffer.from('a = 1'), { encoding })).toThrow(/`encoding` .* is unknown/);
  });
});
