import { type Options } from '../../lib';
import { checksFor, type Edit, set } from './cases';

const { open, expectReading, expectError, expectEdit, expectRefusal } = checksFor('python');

describe('reading', () => {
  test.each<[string, object, Options?]>([
    ['[ A ]x] y\nKey: "v" # c\n', { ' A ]x': { key: ['"v" # c'] } }],
    ['[a]\rk =\r  1\r\r# c\r  [b]\r\rz = 2\r', { a: { k: ['\n1\n\n[b]'], z: ['2'] } }],
    ['[DEFAULT]\nx = 1\n[a]\n[DEFAULT]\ny = \0\n', { DEFAULT: { x: ['1'], y: ['\0'] }, a: {} }],
    ['[a]\nK = 1\nk = 2\n', { a: { K: ['1'], k: ['2'] } }, { insensitiveKeys: false }],
    ['[A]\nflag\n', { a: { flag: ['true'] } }, { allowBooleanKeys: true, insensitive: true }],
    ['[a]\nx:y = 1\n', { a: { 'x:y': ['1'] } }, { keyValueDelimiters: '=' }],
  ])('%j', (...row) => expectReading(...row));

  test.each([
    ['k = 1', 'NO_HEADER', 1, 1],
    ['[a]\nflag', 'NO_DELIMITER', 2, 1],
    ['[a]\n = 1', 'EMPTY_NAME', 2, 2],
    ['[]', 'EMPTY_NAME', 1, 1],
    ['[a', 'UNCLOSED_HEADER', 1, 1],
    ['[a]\n[b]\n[a]', 'DUPLICATE_SECTION', 3, 1],
    ['[a]\nk = 1\nK = 2', 'DUPLICATE_KEY', 3, 1],
    ['[DEFAULT]\nk = 1\n[a]\nk = 1\n[DEFAULT]\nk = 1', 'DUPLICATE_KEY', 6, 1],
  ])('rejects %j', (text, code, line, column) => expectError(text, code, line, column));

  test('rejects a continued key that has no value', () => {
    expectError('[a]\nflag\n  more', 'UNEXPECTED_INDENT', 3, 3, { allowBooleanKeys: true });
  });

  test('sections inherit from DEFAULT, and not through dots', () => {
    const text = '[DEFAULT]\npath = /%(name)s/50%%\n[a]\nk = 1\n[a.b]\nname = web\n';
    const section = open(text).section('a.b');
    expect([section.key('path').string(), section.hasKey('k')]).toEqual(['/web/50%', false]);
    expect(open(text, { interpolation: false }).section('a.b').key('path').string()).toBe('/%(name)s/50%%');
  });
});

describe('writing', () => {
  const LIST = '[a]\nk =\n  # about x\n  x\n  # about y\n    y  \n  z\nnext = 1\n';

  test.each([
    ['\nx\ny\nz\nw', '\n  # about x\n  x\n  # about y\n    y  \n  z\n  w'],
    ['\ny\nx', '\n  # about y\n    y  \n  # about x\n  x'],
    ['\nx\ny2\nz', '\n  # about x\n  x\n  # about y\n  y2\n  z'],
    ['\nx', '\n  # about x\n  x\n  # about y'],
    ['one', ' one\n  # about x\n  # about y'],
  ])('a list set to %j keeps its comments and unchanged lines', (value, spelled) => {
    expectEdit(LIST, set('a', 'k', value), `[a]\nk =${spelled}\nnext = 1\n`);
  });

  test.each<[string, Edit, string, Options?]>([
    ['[a]\r\nk = 1\r\n', set('a', 'k', '1\n\n2'), '[a]\r\nk = 1\r\n\r\n    2\r\n'],
    ['[a]\n\tk: 1\n', set('a', 'z', '\n2'), '[a]\n\tk: 1\n\tz:\n\t\t2\n'],
    ['[a]\nk = 1\n  2\n', set('a', 'k', '3'), '[a]\nk = 3\n'],
    ['[a]\nk = 1\n', set('a', 'k', '50% # "x"'), '[a]\nk = 50% # "x"\n'],
    ['[a]\nk = 1\n', set('', 'z', '2'), '[a]\nk = 1\n\n[DEFAULT]\nz = 2\n'],
    ['[DEFAULT]\nk = 1\n[a]\n', set('a', 'k', '2'), '[DEFAULT]\nk = 1\n[a]\nk = 2\n'],
    ['[a]\nk = 1\n', set('a', 'z', '2'), '[a]\nk = 1\nz : 2\n', { keyValueDelimiterOnWrite: ':' }],
    ['', set('a', 'z', '2'), '[a]\nz : 2\n', { keyValueDelimiters: ':' }],
  ])('case %#: %j', (...row) => expectEdit(...row));

  test.each<[string, Edit]>([
    ['a space at the edge', set('a', 'k', 'x ')],
    ['a further line that is a comment', set('a', 'k', 'x\n# y')],
    ['a trailing line break', set('a', 'k', 'x\n')],
    ['a CR', set('a', 'k', 'x\r y')],
    ['a key with a delimiter', set('a', 'x:y', '1')],
    ['a line that would be a header', set('a', '[x', 'y]')],
    ['a second value', (file) => file.section('a').key('k').addShadow('2')],
    ['a key without a value', (file) => file.section('a').newBooleanKey('flag')],
    ['an inline comment', (file) => (file.section('a').key('k').inlineComment = 'why')],
    ['a key renamed to its neighbour', (file) => file.section('a').key('k').rename('Z')],
    ['a section renamed to its neighbour', (file) => file.section('a').rename('b')],
  ])('refuses %s', (_, edit) => expectRefusal('[a]\nk = 1\nz = 1\n[b]\n', edit));
});
