import fc from 'fast-check';
import type { Key } from '../../lib';
import { askNpm } from './owners';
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

const isList = (key: Key) => key.record.lines.some(({ name }) => name !== key.name);
const trial: Trial = { dialect: 'npm', owner: askNpm, valueOf: (key) => (isList(key) ? key.values() : key.value()) };

const value = runOf(oneOf(...'ab  \t\u00a0#;=""\'\'\\\\né', '\\"', 'true', '"a"'), 6);
const name = oneOf('k', 'K', '@a:b', 'l[]', '"l[]"', '"q k"', "'k'", 'k\\;', 'k;c', '');
const line = weighted(
  [8, joined(oneOf('', '', ' '), name, oneOf('=', ' = '), value)],
  [1, joined(name, oneOf('', ' # c'))],
  [2, oneOf('[s]', '[ t ] ', '["s;"]', '[u;c]', ' [s]', '[s] ; c', '[s', '[s]]')],
  [1, oneOf('', '# c', ' ; c')],
);

describe("npm's ini and inikeep", () => {
  test('read random files alike', () => {
    expect(expectSameReading(trial, sample(fileOf(line, line, ['\n', '\r\n', '\r']), 2000))).toBe(0);
  });

  test.each(['[a]\n', '[a]\nk=old ; why\nz=1\n', '[a]\r\nk = "old"\r\n', "[a]\nk='old'", '[a]\nk # why'])(
    'agree on awkward values set in %j, and none is refused',
    (text) => expect(expectValuesRead(trial, text)).toEqual([]),
  );

  test.each(['', 'k=1\n', 'k=1\nk=2\n', 'k[]=1\nk=2\nk[]=3\n'])('agree on lists set in %j', (text) => {
    const lists = sample(fc.array(awkwardText, { minLength: 2, maxLength: 4 }), 100);
    const asList: Trial = { ...trial, valueOf: (key) => key.values() };
    expect(expectEditsRead(asList, text, lists, (file, list) => file.section('').key('k').setValues(list))).toEqual([]);
    expect(expectEditsRead(asList, text, lists, (file, [item]) => file.section('').key('k').addShadow(item!))).toEqual(
      [],
    );
  });

  test('agree on two sources written as one', () =>
    expectMergesRead(trial, 'x=1\n[a]\nw=1\n', 'x=2\nl[]=1\n[a]\ny=" a "\nz\n'));

  test('agree on awkward names', () => expectNamesRead(trial));

  test.each(['top=1\n[a]\nx="1" \ny[]=a\\ ; c\ny[]=b\n;z=3\n[b]\nz\n[a]\nx=C:\\', "[b]\r\n  z = 'a;b'\r\n# end"])(
    'agree after random edits of %j',
    (text) => expectEditRunsRead(trial, text),
  );
});
