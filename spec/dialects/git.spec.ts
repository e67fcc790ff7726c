import { parse } from '../../lib';
import { checksFor, type Edit, set } from './cases';

const { open, expectReading, expectError, expectEdit, expectRefusal } = checksFor('git');

describe('reading', () => {
  test.each([
    ['[Remote "Origin"]\nURL = u\n', { 'remote "Origin"': { url: ['u'] } }],
    ['[a.B]\nk = 1\n[a "b"]\nk = 2\n', { 'a "b"': { k: ['1', '2'] } }],
    ['[A.b "C"]\n[a "\\"\\\\"]\n[a ""]\n', { 'a "b.C"': {}, 'a ""\\"': {}, 'a ""': {} }],
    ['[a][b] k = v\n', { a: {}, b: { k: ['v'] } }],
    ['top = 1\n[DEFAULT]\nflag\nempty =\n', { '': { top: ['1'] }, default: { flag: ['true'], empty: [''] } }],
    ['[a]\nk = "!f() { x; \\\r\n  }; f" # c\r\n', { a: { k: ['!f() { x;   }; f'] } }],
    ['[a]\nk = "" x\t"y" ""\nk = v\\', { a: { k: ['x\ty ', 'v'] } }],
  ])('%j', (text, expected) => expectReading(text, expected));

  test.each([
    ['[a]\nmy_key = 1', 'INVALID_KEY', 2, 3],
    ['[a]\n 1k = 1', 'INVALID_KEY', 2, 2],
    ['[a]\nflag # c', 'NO_DELIMITER', 2, 6],
    ['[a]\ntwo words', 'NO_DELIMITER', 2, 5],
    ['[a]\nk = C:\\dir', 'INVALID_ESCAPE', 2, 7],
    ['[a]\nk = a\\\n"b\nc"', 'UNCLOSED_QUOTE', 3, 1],
    ['[a\r\n', 'UNCLOSED_HEADER', 1, 1],
    ['[a "b]', 'UNCLOSED_QUOTE', 1, 4],
    ['[my_app]', 'INVALID_HEADER', 1, 4],
    ['[]', 'INVALID_HEADER', 1, 2],
  ])('rejects %j', (text, code, line, column) => expectError(text, code, line, column));

  test('a section has a dotted name and a quoted one, and only its subsection has case', () => {
    const file = open('[url "https://H.com/"]\nk = v\n');
    expect(file.section('URL.https://H.com/')).toBe(file.section('url "https://H.com/"'));
    expect([file.hasSection('url.https://H.com/'), file.hasSection('url.https://h.com/')]).toEqual([true, false]);
    expect(open('[a "B"]', { insensitive: true }).getSection('A.b').name).toBe('a "b"');
  });

  test('subsections are children, but inherit nothing', () => {
    const file = open('[a]\nk = 1\n[a "b"]\nv = %(k)s\n[a "b.c"]\n[ab "c"]\n');
    const childrenOf = (name: string) => file.childSections(name).map((section) => section.name);
    expect([childrenOf('a'), childrenOf('a.b')]).toEqual([['a "b"', 'a "b.c"'], ['a "b.c"']]);
    expect([file.section('a.b').hasKey('k'), file.section('a.b').key('v').string()]).toEqual([false, '%(k)s']);
  });

  test('a repeated key reads as its last value, or its first under `allowShadows`', () => {
    const url = (allowShadows: boolean) => open('[r]\nurl = 1\nurl = 2\n', { allowShadows }).section('r').key('url');
    expect([url(false).value(), url(true).value(), url(false).valueWithShadows()]).toEqual(['2', '1', ['1', '2']]);
  });

  test('an empty value is false, but a missing key takes its default', () => {
    const section = open('[a]\nempty =\n').section('a');
    expect([section.key('empty').mustBool(true), section.key('missing').mustBool(true)]).toEqual([false, true]);
  });

  test('an option that git has no use for is an error', () => {
    expect(() => parse('', { dialect: 'git', keyValueDelimiters: ':' })).toThrow('`keyValueDelimiters`');
  });

  test('lines that end in CR alone are one line, and a warning or the error says so', () => {
    expect(open('# c\r[a]\rk = 1\r').warnings).toMatchObject([{ code: 'CR_LINE_ENDS', line: 1 }]);
    expectError('[a]\rflag\rk = 1\r', 'CR_LINE_ENDS', 1, 4);
    for (const text of ['[a]\r\n', '[a]\nk = "1\r2"']) expect(open(text).warnings).toEqual([]);
  });
});

describe('writing', () => {
  test.each<[string, Edit, string]>([
    ['', set('Remote.Up "x"', 'pushUrl', 'u'), '[Remote "Up \\"x\\""]\n\tpushUrl = u\n'],
    ['[a]\nk = 1 ; c\n', set('a', 'k', 'x;y'), '[a]\nk = "x;y" ; c\n'],
    ['[a]\nk = "1"\n', set('a', 'k', '2'), '[a]\nk = "2"\n'],
    ['[a]\nk = 1\n', set('a', 'k', '\t"C:\\"\n'), '[a]\nk = \\t\\"C:\\\\\\"\\n\n'],
    ['[a]\nk = 1\n', set('a', 'k', 'a\rb'), '[a]\nk = "a\rb"\n'],
    ['[a]\nk = 1 \\\n 2\nz = 1\n', set('a', 'k', '3'), '[a]\nk = 3\nz = 1\n'],
    ['[a]\n\tflag\n', set('a', 'flag', 'no'), '[a]\n\tflag = no\n'],
    ['[a]\nk = v\\', set('a', 'z', '1'), '[a]\nk = v\\\n\nz = 1\n'],
    ['[a] k = 1\n', set('a', 'k', '2'), '[a] k = 2\n'],
    ['[a] k = 1\n', set('a', 'z', '2'), '[a] k = 1\n\tz = 2\n'],
    ['[a] k = 1\n[b]\n', (file) => file.section('a').deleteKey('k'), '[a]\n[b]\n'],
    ['[a][b]\n', set('a', 'k', '1'), '[a]\n\tk = 1\n[b]\n'],
    ['[a.B]\nk = 1\n', set('a.B', 'k', '2'), '[a.B]\nk = 1\n\n[a "B"]\nk = 2\n'],
    ['[a "x"] # c\n', (file) => file.section('a.x').rename('b.Y'), '[b "Y"] # c\n'],
  ])('case %#: %j', (text, edit, output) => expectEdit(text, edit, output));

  test.each<[string, Edit]>([
    ['a key with an underscore', set('a', 'my_key', '1')],
    ['a key outside a section', set('', 'k', '1')],
    ['a section with a space', set('my app', 'k', '1')],
    ['a line break in a subsection', set('a.x\ny', 'k', '1')],
    ['a second header in a name', set('a][b', 'k', '1')],
    ['a NUL', set('a', 'flag', '\0')],
    ['a comment after a key without a value', (file) => (file.section('a').key('flag').inlineComment = 'why')],
  ])('refuses %s', (_, edit) => expectRefusal('[a]\nflag\n', edit));

  test('refuses a character whose last byte git would read as a backslash', () => {
    const file = open(Buffer.from('[a]\nk = 1\n'), { encoding: 'shift_jis' });
    expect(() => set('a', 'k', '表')(file)).toThrow('git reads as a backslash');
    set('a', 'k', '雪')(file);
    expect(file.toString()).toBe('[a]\nk = 雪\n');
  });
});
