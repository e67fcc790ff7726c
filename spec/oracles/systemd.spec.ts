import { parse } from '../../lib';
import { describeWith, LOAD_SYSTEMD } from './available';
import { askSystemd } from './owners';
import { attempt, runPython } from './programs';
import { expectEditRunsRead, expectNamesRead, expectSameReading, expectValuesRead, type Trial } from './proofs';
import { fileOf, joined, oneOf, runOf, sample, weighted } from './random';

const dialect = 'systemd';
const trial: Trial = { dialect, owner: askSystemd, valueOf: (key) => key.values() };

const header = weighted([12, oneOf('[A]', '[a]', '[ A ] ', '[a]b]', '[a\\\nb]')], [1, oneOf('[A', '[A] # c', '["A"]')]);
const line = joined(
  oneOf('', '', ' ', '\t'),
  weighted(
    [8, joined(oneOf('k', 'K', 'a b', 'k\\', ''), oneOf('=', ' = '), runOf(oneOf(...'ab  \t\f#;="\'\\\\\\[]é'), 4))],
    [2, header],
    [3, oneOf('', '# c', '; c \\', '.include x', 'k \\', '\\')],
  ),
);

const PARSE_NUMBERS = `${LOAD_SYSTEMD}
import json, sys
def ask(function, text, *arguments):
    number = c_uint64()
    return None if function(text.encode(), *arguments, byref(number)) < 0 else number.value
print(json.dumps([[ask(lib.parse_sec, text), ask(lib.parse_size, text, c_uint64(1024))] for text in json.load(sys.stdin)]))
`;

describeWith('systemd', 'config_parse and inikeep', () => {
  test('read random files alike', () => {
    const texts = sample(fileOf(weighted([6, header], [1, line]), line, ['\n', '\n', '\r\n', '\r']), 2000);
    expect(expectSameReading(trial, texts)).toBeGreaterThan(0);
  });

  test.each(['[a]\n', '[a]\r\nk = old \\\r\n# c\r\n more\r\nz=1', '[a]\nz=open\\'])(
    'agree on awkward values set in %j',
    (text) => {
      const isUnspellable = (value: string) => /[\r\n]|^[ \t]|[ \t]$|(?<!\\)(?:\\\\)*\\$/.test(value);
      expect(expectValuesRead(trial, text).filter((value) => !isUnspellable(value))).toEqual([]);
    },
  );

  test('agree on awkward names', () => expectNamesRead(trial));

  test.each([
    'x=0\n[a]\nx=1 \\\n# c\n 2\ny=\\\n\n#z=3 \\\n[b]\nx=\n[a]\nx=4\\',
    '[b]\r\nstray \\\r\n\r\nz=1\\\r\n# end',
  ])('agree after random edits of %j', (text) => expectEditRunsRead(trial, text));

  test('agree on durations and sizes', () => {
    const units = ['', '', ...'s m min h hr d w M y ms us µs seconds ns H B K G T k KB'.split(' ')];
    const term = joined(oneOf('1', '30', '1.5', '0', '07', '2.25'), oneOf('', '', ' '), oneOf(...units));
    const texts = sample(joined(oneOf('', '', '', '-'), term, runOf(joined(oneOf('', ' '), term), 1)), 1000).map(
      (text) => text.trim(),
    );
    const theirs = runPython<(number | null)[][]>(PARSE_NUMBERS, texts);
    texts.forEach((text, n) => {
      const key = parse(`[a]\nk=${text}`, { dialect }).section('a').key('k');
      const [microseconds = null, bytes = null] = theirs[n]!;
      expect([text, attempt(() => key.duration()), attempt(() => key.size())]).toEqual([
        text,
        microseconds === null ? null : String(microseconds / 1000),
        bytes === null ? null : String(bytes),
      ]);
    });
  });
});
