import { type Options, parse } from '../../lib';

const top = (text: string, options?: Options) => parse(text, options).section('').keysHash();
const warnings = (text: string, options?: Options) =>
  parse(text, options).warnings.map(({ code, line }) => [code, line]);

describe('where ini and go-ini part', () => {
  test.each<[string, string, string, Options?]>([
    ['k = "#12ab9f"', '#12ab9f', '"'],
    ["k = 'x ; y' ; note", 'x ; y', "'x"],
    ['k = "a # b" # the "main" one', 'a # b', '"a'],
    ['k = "a\\" # b"', '"a\\" # b"', 'a\\'],
    ['k = "a # b" c # note', '"a # b" c', '"a'],
    ['k = k7#q;z', 'k7#q;z', 'k7'],
    ['k = #fff ; white', '#fff', ''],
    ['k = ;', ';', ''],
    ['k = x\t#note', 'x', 'x\t#note', { spaceBeforeInlineComment: true }],
    ['k = x ;y #z', 'x', 'x ;y', { spaceBeforeInlineComment: true }],
    ['k = "x#y"', 'x#y', '"x', { spaceBeforeInlineComment: false }],
    ['k = a\\#b#c', 'a#b', 'a\\', { spaceBeforeInlineComment: false, unescapeValueCommentSymbols: true }],
    ['k = `a` # not `b`', 'a', 'a` # not `b'],
    ['k = "a" ; in C:\\\n', 'a', '"a" ; in C:'],
    ['k = C:\\d\\', 'C:\\d\\', 'C:\\d'],
    ['k = C:\\d\\\n; note', 'C:\\d\\', 'C:\\d; note'],
    ['k = C:\\d\\\n[s]', 'C:\\d\\', 'C:\\d[s]'],
    ['k = C:\\d\\\nz = 1', 'C:\\d\\', 'C:\\dz = 1'],
    ['k = a \\\n  C:\\d\\\nz = 1', 'a C:\\d\\', 'a C:\\dz = 1'],
    ['k = """a\r\nb"""\r\n', 'a\nb', 'a\r\nb'],
    ['k = a\r\n b\r\n', 'a\n b', 'a\n b\r', { allowPythonMultilineValues: true }],
    ['k = a\rz = 1', 'a', 'a\rz = 1'],
  ])('%j is %j in ini and %j in go-ini', (text, inIni, inGo, options = {}) => {
    expect(top(text, options).k).toBe(inIni);
    expect(top(text, { ...options, dialect: 'go-ini' }).k).toBe(inGo);
  });

  test('a raw body keeps its indents, blank lines and comments only in ini', () => {
    const text = '[raw]\n\n one\n\n  # two\n  three \n\n; about s\n[s]\n';
    const read = (dialect: 'ini' | 'go-ini') => parse(text, { dialect, unparseableSections: ['raw'] });
    expect(read('ini').section('raw').body()).toBe('one\n\n  # two\n  three');
    expect(read('go-ini').section('raw').body()).toBe('one\nthree');
    expect(read('ini').section('s').comment).toBe('about s');
  });

  test.each(['"a = v', '"" = v'])('%j can be skipped only in ini', (line) => {
    const text = `${line}\nk = 1\n`;
    expect(top(text, { skipUnrecognizableLines: true })).toEqual({ k: '1' });
    expect(() => parse(text)).toThrow('`skipUnrecognizableLines`');
    expect(() => parse(text, { dialect: 'go-ini', skipUnrecognizableLines: true })).toThrow(/:1:1: /);
  });
});

describe.each(['ini', 'go-ini'] as const)('%s', (dialect) => {
  test.each<[string, Record<string, string>, Options?]>([
    ['a = 1\nb: 2\n c\u00a0=\u3000x = y \n', { a: '1', b: '2', c: 'x = y' }],
    ['a =\nb = ; note\nc = ""', { a: '', b: '', c: '' }],
    ['a = "x" and "y"\nb = "\nc = \'x"', { a: '"x" and "y"', b: '"', c: '\'x"' }],
    ['a = "C:\\d\\" ; the "main" one', { a: 'C:\\d\\' }],
    ['"a=b" = 1\n` c: ` = 2\n"""d"e""" = 3', { 'a=b': '1', 'c:': '2', 'd"e': '3' }],
    ['a = """say "hi""""\nb = `x\n[s]\n` ; note', { a: 'say "hi"', b: 'x\n[s]\n' }],
    ['a = 1 \\\n  2 # 3 \\\n\nb = x,\\\n  y = 1', { a: '1 2 # 3 ', b: 'x,y = 1' }],
    ['a = 1 \\\nb = 2', { a: '1 \\', b: '2' }, { ignoreContinuation: true }],
    ['a = "x" ; y', { a: '"x" ; y' }, { ignoreInlineComment: true }],
    ['a = "x"', { a: '"x"' }, { preserveSurroundedQuote: true }],
    ['a = "x\\" # y" # note', { a: 'x" # y' }, { unescapeValueDoubleQuotes: true }],
    ['a = \\#x\\;', { a: '#x;' }, { unescapeValueCommentSymbols: true, ignoreInlineComment: true }],
    ['a =\n  x\n\ty # z\nb = 1', { a: '\n  x\n\ty # z', b: '1' }, { allowPythonMultilineValues: true }],
    ['a ; note\n"b=c"\n', { a: 'true', 'b=c': 'true' }, { allowBooleanKeys: true, skipUnrecognizableLines: true }],
    ['words\n= v\na = 1', { a: '1' }, { skipUnrecognizableLines: true }],
    ['a:b = 1\nc → 2\nd👉3', { 'a:b': '1', c: '2', d: '3' }, { keyValueDelimiters: '=→👉' }],
  ])('reads %j', (text, expected, options = {}) => {
    expect(top(text, { ...options, dialect })).toEqual(expected);
  });

  test('nested values follow an empty value, across empty lines', () => {
    const file = parse('s3 =\n  a = 1\n\n  b\nk = 1\n  z = 2\n', { dialect, allowNestedValues: true });
    const nested = file
      .section('')
      .keys()
      .map((key) => [key.name, key.nestedValues()]);
    expect(nested).toEqual([
      ['s3', ['a = 1', 'b']],
      ['k', []],
      ['z', []],
    ]);
  });

  test('a section name is untrimmed, and runs to the last bracket', () => {
    expect(parse('[ a ]\n[b[0]] ; note\n', { dialect }).sectionStrings()).toEqual(['DEFAULT', ' a ', 'b[0]']);
  });

  test.each([
    ['  a = 1\n  secret\n', 'NO_DELIMITER', 2, 3],
    ['\n[secret\n', 'UNCLOSED_HEADER', 2, 1],
    ['[]', 'EMPTY_NAME', 1, 1],
    ['= secret', 'EMPTY_NAME', 1, 1],
    ['a = """secret\nb = 1\n', 'UNCLOSED_QUOTE', 1, 5],
  ])('rejects %j, and does not repeat it', (text, code, line, column) => {
    const message: unknown = expect.not.stringContaining('secret');
    expect(() => parse(text, { dialect })).toThrow(expect.objectContaining({ code, line, column, message }));
  });

  test('warns of text that it passes over', () => {
    expect(warnings('[a] k = 1\n[b] ; note\nk = `x` y\n"n" m = 1\n[c] ; see [b]\n', { dialect })).toEqual([
      ['TEXT_IGNORED', 1],
      ['TEXT_IGNORED', 3],
      ['TEXT_IGNORED', 4],
      ['COMMENT_IN_HEADER', 5],
    ]);
  });
});

test('ini warns of a literal backslash only where go-ini would have swallowed a key or a header', () => {
  expect(warnings('a = x\\\nb = x\\\n\nc = x\\\n; note\nd = x\\\n[s]\ne = x\\')).toEqual([
    ['LITERAL_BACKSLASH', 1],
    ['LITERAL_BACKSLASH', 6],
  ]);
});
