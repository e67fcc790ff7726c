import { type Key, parse } from '../../lib';
import { evaluates } from '../../lib/dialects/php/spelling';
import { describeWith } from './available';
import { askPhp, runPhp } from './owners';
import { attempt } from './programs';
import {
  expectEditRunsRead,
  expectMergesRead,
  expectNamesRead,
  expectSameReading,
  expectValuesRead,
  type Trial,
} from './proofs';
import { joined, oneOf, runOf, sample, weighted } from './random';

const dialect = 'php';
const isEvaluated = (key: Key) => evaluates(key.record.lineInForce!.parts.value);
const trial: Trial = {
  dialect,
  owner: askPhp,
  valueOf: (key) => (isEvaluated(key) ? expect.any(String) : key.value()),
};
const literal: Trial = { ...trial, valueOf: (key) => key.value() };

const value = runOf(
  weighted(
    [8, oneOf(...'ab1  \t#\\[]{}é;', "'q ;'", "'\n'", '"q"', '""', '" \\" "', '"\\\\\\$\\n"', '"\r\n"', '${X}', '$a')],
    [2, oneOf(...'"=|&~!()', 'on', 'None', 'E_ALL', '${', '"\\"')],
  ),
  5,
);
const name = weighted(
  [10, oneOf('k', 'K', 'a b', '#k', 'a:b', 'l[]', 'm[i]', 'm["j"]', "m[ 'i' ]", 'n [a b]', 'a\tk', 'k]')],
  [1, oneOf('', 'yes', 'k!', 'k$', '"k"', 'l[', 'l[][]')],
);
const line = joined(
  oneOf('', '', ' ', '\t'),
  weighted([8, joined(name, oneOf('=', ' = ', '\t='), value)], [1, name], [1, oneOf('', '; c "', '# c', '# (c)')]),
  oneOf('\n', '\n', '\r\n', '\r'),
);
const header = weighted(
  [8, oneOf('[s]\n', '[ s ] ; c\n', '["s;" t]\n', "['s]']", '\t[s\\]]\n', '[s]', '')],
  [1, oneOf(' [s]\n', '[s\n', '[s;]\n')],
);

describeWith('php', 'PHP and inikeep', () => {
  test('read random files alike', () => {
    const texts = sample(joined(runOf(line, 1), header, runOf(line, 3), oneOf('\n')), 3000);
    const rejected = expectSameReading(trial, texts);
    expect(rejected).toBeGreaterThan(texts.length / 10);
    expect(rejected).toBeLessThan(texts.length * 0.7);
  });

  test.each([
    '[a]\n',
    '[a]\nk = old ; it\'s "why"\nz = 1\n',
    '[a]\r\nk="old"\r\nz=1',
    "[a] k = 'old'",
    '[a]\nk = old  ',
  ])('agree on awkward values set in %j, and none is refused', (text) => {
    expect(expectValuesRead(trial, text)).toEqual([]);
    expect(expectValuesRead(literal, text, 'setString')).toEqual([]);
  });

  test('agree on two sources written as one', () =>
    expectMergesRead(
      trial,
      '[a]\nw = 1\nx = E_ALL\n',
      '[a]\nx = "E_ALL"\ny = "\\${X}" ${X} ; why\n[b]\nz = E_ALL & 3\nn = None\n',
    ));

  test('agree on awkward names', () => expectNamesRead(trial));

  test.each([
    'x = 0\n[a] x = "1\n[c]\n" ; c\n# note\ny =\n[b]\nz = C:\\\n;y = 2\n',
    "[b]\r\n\tz = '1'\r\nsome\twords\r\nx =",
  ])('agree after random edits of %j', (text) => expectEditRunsRead(trial, text));

  test('agree on what setValue leaves live', () => {
    const file = parse('a = ""\nb = ""\nc = ""\nd = ""\ne = ""\n', { dialect });
    const values = { a: 'E_ALL & ~E_NOTICE', b: '${X}/tmp', c: false, d: 'Off', e: 'none' };
    for (const [key, each] of Object.entries(values)) file.section('').key(key).setValue(each);
    expect(Object.values(askPhp([file.toString()])[0]!)).toEqual([
      runPhp('return strval(E_ALL & ~E_NOTICE);', null),
      'expanded/tmp',
      '',
      'Off',
      'none',
    ]);
  });

  test('agree on sizes', () => {
    const texts = [
      '0',
      '-1',
      '+7',
      '128M',
      '2g',
      '010',
      '010k',
      '0x1F',
      '0o17',
      '0b11K',
      '1MB',
      '1.5G',
      '1T',
      '08',
      'k',
    ];
    const theirs = runPhp<unknown[]>(
      `return array_map(function ($text) {
        error_clear_last();
        $size = @ini_parse_quantity($text);
        return error_get_last() ? null : strval($size);
      }, $input);`,
      texts,
    );
    expect(texts.map((text) => attempt(() => parse(`k=${text}`, { dialect }).section('').key('k').int()))).toEqual(
      theirs,
    );
  });
});
