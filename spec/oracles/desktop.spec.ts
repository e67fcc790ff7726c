import fc from 'fast-check';
import { type Key, parse, t } from '../../lib';
import { describeWith } from './available';
import { askGlib, askGlibForLists } from './owners';
import {
  awkwardText,
  expectEditRunsRead,
  expectEditsRead,
  expectMergesRead,
  expectNamesRead,
  expectSameReading,
  expectValuesRead,
  type Trial,
} from './proofs';
import { fileOf, joined, oneOf, runOf, sample, weighted } from './random';

const dialect = 'desktop';
const trial: Trial = { dialect, owner: askGlib, valueOf: (key: Key) => key.value() };
const listTrial: Trial = { dialect, owner: askGlibForLists, valueOf: (key: Key) => key.strings() };

const header = weighted(
  [30, oneOf('[A]', '[a b]', '[ A ] \t', '[é"]')],
  [1, oneOf('[A', '[A] # c', '[]', '[A][B]', '[a\tb]')],
);
const name = weighted(
  [30, oneOf('k', 'K', 'a b', ';k', 'k[de]', 'k[sr@é_1.-]', 'k[]', 'a/b+', '\vk')],
  [1, oneOf('', 'k [de]', 'k[$e]', 'k]', 'k[de]x', 'k[de', 'Encoding')],
);
const textsWith = (...escapes: string[]) => {
  const value = runOf(oneOf(...'ab  \t\f\r#;;="[é', '\\s', '\\n', '\\t', '\\r', '\\\\', ...escapes), 5);
  const line = joined(
    oneOf('', '', ' ', '\t\f'),
    weighted([30, joined(name, oneOf('=', ' = '), value)], [6, header], [6, oneOf('', '# c')], [1, oneOf('; c')]),
  );
  return sample(fileOf(weighted([12, header], [1, line]), line), 1500);
};

describeWith('glib', 'GKeyFile and inikeep', () => {
  test('read random files alike', () => expect(expectSameReading(trial, textsWith())).toBeGreaterThan(0));
  test('read random lists alike', () => expect(expectSameReading(listTrial, textsWith('\\;'))).toBeGreaterThan(0));

  test.each(['[a]\n', '[a]\r\nk = old \r\nz=1', '[a]\nk=  '])(
    'agree on awkward values set in %j, and none is refused',
    (text) => expect(expectValuesRead(trial, text)).toEqual([]),
  );

  test.each(['[a]\n', '[a]\nk=a\\;b; \\s;\n'])('agree on awkward lists reflected into %j', (text) => {
    const lists = sample(fc.array(awkwardText, { maxLength: 3 }), 300);
    const shape = { a: { k: t.list(t.string()) } };
    const refused = expectEditsRead(listTrial, text, lists, (file, k) => {
      file.reflectFrom({ a: { k } }, shape);
      expect(parse(file.toString(), { dialect }).mapTo(shape)).toEqual({ a: { k } });
    });
    expect(refused).toEqual([]);
  });

  test('agree on two sources written as one', () =>
    expectMergesRead(listTrial, '[a]\nw=1\nx=a\\;b\n', '[a]\nx=a\\\\;b\n[b]\ny=c\\;d;\n'));

  test('agree on awkward names', () => expectNamesRead(trial));

  test.each(['# top\n#x=0\n[a]\nx=1 \n  y=\n[b]\n#z=\\s\n[a]\nx=C:\\\\', '[b]\r\nz = 1\r\n# end'])(
    'agree after random edits of %j',
    (text) => expectEditRunsRead(trial, text),
  );
});
