import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from 'iconv-lite';
import { write } from '../folder';
import { failed, inikeep, ROOT } from './run';

const ACCENTS = '[extra]\nprice = café 5 €\n';

const FORMS: Record<string, (text: string) => string | Uint8Array> = {
  'a BOM': (text) => `\ufeff${text}`,
  'UTF-16LE with a BOM': (text) => encode(`\ufeff${text}`, 'utf-16le'),
  'UTF-16BE with a BOM': (text) => encode(`\ufeff${text}`, 'utf-16be'),
  'UTF-16LE': (text) => encode(text, 'utf-16le'),
  'UTF-16BE': (text) => encode(text, 'utf-16be'),
  'Windows-1252': (text) => encode(text, 'windows-1252'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'trailing spaces': (text) => text.replaceAll('\n', ' \t\n'),
  'no last line end': (text) => text.trimEnd(),
};

describe.each([
  { name: 'app.ini', endsAtCr: true },
  { name: 'setup.cfg', endsAtCr: true },
  { name: '.gitconfig', endsAtCr: false },
  { name: 'my.cnf', endsAtCr: false },
])('list --json of $name', ({ name, endsAtCr }) => {
  const sample = readFileSync(join(ROOT, 'testdata', 'samples', name), 'utf8') + ACCENTS;
  let reference: string;

  function list(content: string | Uint8Array, path = name, ...flags: string[]) {
    write(path, content);
    return inikeep(['list', '--json', path, ...flags]);
  }

  beforeEach(() => {
    reference ??= list(sample).stdout;
    expect(JSON.parse(reference).extra).toEqual({ price: 'café 5 €' });
  });

  test.each(Object.entries(FORMS))('is the same with %s', (_, save) => {
    expect(list(save(sample))).toMatchObject({ status: 0, stdout: reference });
  });

  test('is the same in a folder with spaces', () => {
    expect(list(sample, join('My Settings (old)', name))).toEqual({ status: 0, stdout: reference, stderr: '' });
  });

  test('with lone CRs is the same, or says why not', () => {
    const result = list(sample.replaceAll('\n', '\r'));
    if (endsAtCr) expect(result).toEqual({ status: 0, stdout: reference, stderr: '' });
    else expect(result.stderr).toMatch(/:1:\d+: .*\bCR\b/);
  });

  test('names a title line', () => {
    expect(list(`Settings of the shop\n${sample}`)).toEqual(failed(3, new RegExp(`^${name}:1:\\d+: .+\n$`)));
  });

  test('in another code page asks for --encoding, and obeys it', () => {
    const bytes = encode(sample.replace('café', 'кафе'), 'windows-1251');
    expect(list(bytes).stderr).toMatch(/warning: .*--encoding/);
    expect(list(bytes, name, '--encoding', 'windows-1251')).toEqual({
      status: 0,
      stdout: reference.replace('café', 'кафе'),
      stderr: '',
    });
  });
});
