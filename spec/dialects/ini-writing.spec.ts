import { EditError, type Options, parse } from '../../lib';

test.each<[string, string, string, Options?]>([
  ['k = old', 'a=b:c#d', 'k = a=b:c#d'],
  ['k = old', 'a#b', 'k = `a#b`', { dialect: 'go-ini' }],
  ['k = old', ' x', 'k = " x"'],
  ['k = old', '"x"', `k = '"x"'`],
  ['k = old', ` "x" 'y'`, 'k = ` "x" \'y\'`'],
  ['k = old', '"x"', 'k = "x"', { preserveSurroundedQuote: true }],
  ['k = old', ' "x"', 'k = " \\"x\\""', { unescapeValueDoubleQuotes: true }],
  ['k = old', 'x ; y', 'k = x ; y', { ignoreInlineComment: true }],
  ['k = old ;note', '', 'k = "" ;note'],
  ["k = 'old' ; note", 'x', "k = 'x' ; note"],
  ["k = 'old'", "it's", "k = it's"],
  ['k = `old`', 'x', 'k = `x`'],
  ['k = "a" or "b"', 'x', 'k = x'],
  ['k = old', 'C:\\d\\', 'k = "C:\\d\\"'],
  ['k = C:\\c\\', 'C:\\d\\', 'k = C:\\d\\'],
  ['k = old\r\n', 'a\nb', 'k = """a\r\nb"""\r\n'],
  ['k = old\r\n', 'a\nb', 'k = """a\nb"""\r\n', { dialect: 'go-ini' }],
  ['k = old', 'a"""\nb', 'k = `a"""\nb`'],
  ['k =\n  a\n', '\n  a\n  b', 'k =\n  a\n  b\n', { allowPythonMultilineValues: true }],
])('%j set to %j is %j', (text, value, expected, options = {}) => {
  const file = parse(text, options);
  file.section('').key('k').setValue(value);
  expect(file.toString()).toBe(expected);
});

test.each(['a\rb', '`"""\n'])('%j has no spelling in ini', (value) => {
  const file = parse('k = old\n');
  expect(() => file.section('').key('k').setValue(value)).toThrow(EditError);
  expect(file.toString()).toBe('k = old\n');
});

test('a key name gets the first quotes that it needs', () => {
  const file = parse('');
  for (const name of ['a b', 'a=b', '[a]', '"a"', '"`a']) file.section('').newKey(name, '1');
  expect(file.toString()).toBe('a b = 1\n"a=b" = 1\n"[a]" = 1\n`"a"` = 1\n""""`a""" = 1\n');
});

test.each<[string, Options, string]>([
  ['a: 1\n', {}, 'a: 1\nk: v\n'],
  ['a: 1\n', { keyValueDelimiterOnWrite: '=' }, 'a: 1\nk= v\n'],
  ['a👉1\n', { keyValueDelimiters: '👉' }, 'a👉1\nk👉v\n'],
  ['', { keyValueDelimiters: ':' }, 'k : v\n'],
])('a new key below %j under %j', (text, options, expected) => {
  const file = parse(text, options);
  file.section('').newKey('k', 'v');
  expect(file.toString()).toBe(expected);
});
