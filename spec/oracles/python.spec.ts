import { EditError, type Options, parse } from '../../lib';
import { describeWith } from './available';
import { askInikeep, askPython, attempt, runPython } from './programs';
import { awkwardLines, awkwardValue, fileOf, joined, oneOf, runOf, sample, weighted } from './random';

const parsePython = (text: string, options?: Options) => parse(text, { ...options, dialect: 'python' });

const text = runOf(oneOf(...'ab  \t\f#;=:"\\[]%é\u00a0\u001c\u0085\u2028\ufeff'), 4);
const header = joined(
  oneOf('['),
  oneOf('a', 'A', 'b', ' c ', 'DEFAULT', 'DEFAULT', 'default', ']'),
  oneOf(']', '] x', ']]'),
);
const key = joined(oneOf(...'abcdefgh', 'A', 'İ', 'x y', '[k', '[]'), oneOf('=', ' = ', ':', ' : '), text);
const line = joined(
  oneOf('', '', '', ' ', '  ', '\t', '\u3000'),
  weighted([8, key], [2, header], [3, oneOf('', '', '# c', '; c')], [1, text]),
);
const files = sample(fileOf(weighted([20, header], [1, key]), line, ['\n', '\r\n', '\r']), 2000);

/** configparser trims each line, drops trailing blank ones, and takes a further line with a marker for a comment. */
const isUnspellable = (value: string) => /\r|(?:^|\n)[^\S\n]|[^\S\n](?:\n|$)|\n$|\n[#;]/.test(value);

const CONVERT = `
import configparser, json, sys

def attempt(getter):
    try:
        return str(getter("a", "k")).lower()
    except ValueError:
        return None

def convert(text):
    parser = configparser.ConfigParser()
    parser.read_string(text)
    return [attempt(parser.getboolean), attempt(parser.getint), parser.get("a", "k")]

print(json.dumps([convert(text) for text in json.load(sys.stdin.buffer)]))
`;

describeWith('python', 'configparser and inikeep', () => {
  test.each([
    [{}, {}],
    [{ allowBooleanKeys: true }, { allow_no_value: true }],
    [{ keyValueDelimiters: ':' }, { delimiters: [':'] }],
    [{ keyValueDelimiters: '= ' }, { delimiters: ['=', ' '] }],
  ])('read random files alike under %j', (options, theirOptions) => {
    const theirs = askPython(files, theirOptions);
    files.forEach((content, n) => {
      expect([content, askInikeep(() => parsePython(content, options))]).toEqual([content, theirs[n]]);
    });
    expect(new Set(theirs.map((reading) => typeof reading))).toEqual(new Set(['object', 'string']));
  });

  test.each([
    ['a new key', '[a]\nz = 1\n'],
    ['an indented key', '[a]\r\n  k: old\r\n  z: 1\r\n'],
    ['a list with comments', '[a]\nk =\n\t# why\n\tword\n\n; and why\n\ta b\nz = 1'],
  ])('agree on awkward values set over %s, and only unspellable ones are refused', (_, content) => {
    const values = [...sample(awkwardValue, 400), ...sample(awkwardLines, 400)];
    const written = (value: string) => {
      const file = parsePython(content);
      file.section('a').key('k').setValue(value);
      return file.toString();
    };
    for (const value of values.filter(isUnspellable)) expect(() => written(value)).toThrow(EditError);
    const spellable = values.filter((value) => !isUnspellable(value));
    expect(askPython(spellable.map(written))).toEqual(spellable.map((value) => ({ 'a.k': [value], 'a.z': ['1'] })));
  });

  test('read the same booleans, integers and references', () => {
    const values = [
      ...['YES', 'Off', '1', '0', 'y', '2', '', '010', '+1_000', '-5', '1__0', '_1', '1k', '0x10', '1.0', '٤٢', '𝟡𝟘'],
      ...['\n  7', '50%%', '%%(n)s', '%(N)s', '%(inherited)s'],
    ];
    const texts = values.map((value) => `[DEFAULT]\nn = 1\ninherited = %(n)s0\n[a]\nn = 4\nk = ${value}\n`);
    const ours = texts.map((text) => {
      const key = parsePython(text).section('a').key('k');
      return [attempt(() => key.bool()), attempt(() => key.int64()), key.string()];
    });
    expect(ours).toEqual(runPython(CONVERT, texts));
  });
});
