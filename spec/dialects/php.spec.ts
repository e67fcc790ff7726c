import { checksFor, type Edit, set } from './cases';

const { open, expectReading, expectError, expectEdit, expectRefusal, expectWarnings } = checksFor('php');

test.each([
  ['k = On ; why', { k: ['On'] }],
  ['k = E_ALL & ~E_NOTICE', { k: ['E_ALL & ~E_NOTICE'] }],
  ['k = a "b" ${X} \'c\'', { k: ['ab${X} c'] }],
  ['k = "C:\\dir\\"\nl = "a\r\nb"', { k: ['C:\\dir\\'], l: ['a\r\nb'] }],
  ['a[] = 1\na[] = 2\na["k"] = 3', { 'a[]': ['1', '2'], 'a[k]': ['3'] }],
  ['#k = 1', { '#k': ['1'] }],
])('reads %j', (text, keys) => expectReading(text, { DEFAULT: keys }));

test.each([
  ['k = a=b', 'INVALID_EXPRESSION', 1, 6],
  ['k = pass!', 'INVALID_EXPRESSION', 1, 9],
  ['k = turn on', 'INVALID_EXPRESSION', 1, 10],
  ["a = 1\nk = it's\nz = 2", 'UNCLOSED_QUOTE', 2, 7],
  ['yes = 1', 'INVALID_KEY', 1, 1],
  [' [s]', 'INVALID_HEADER', 1, 2],
])('rejects %j', (text, code, line, column) => expectError(text, code, line, column));

test('warns of what PHP ignores or swallows', () => {
  expectWarnings(
    "# note\na = it's\nb = that's\nc = 5$\nd = 'x\ny'\n",
    ['LINE_IGNORED', 1],
    ['LINE_SWALLOWED', 2],
    ['LINE_SWALLOWED', 4],
  );
});

test.each([
  ['0', '512M', '512M'],
  ['0', 'Off', 'Off'],
  ['"x"', 'Off', '"Off"'],
  ['"x"', false, 'false'],
  ['"x"', 'E_ALL & ~E_NOTICE', 'E_ALL & ~E_NOTICE'],
  ['0', 'E_ALL &', '"E_ALL &"'],
  ['0', 'red&blue', '"red&blue"'],
  ['0', 'None', '"None"'],
  ['0', '', '""'],
  ['0', '${HOME}/${', '"${HOME}/\\${"'],
  ['0', 'a"\nb', '"a\\"""\nb"'],
])('over %s, setValue(%j) writes %s', (old, value, spelled) => {
  expectEdit(`k = ${old} ; why\n`, (file) => file.section('').key('k').setValue(value), `k = ${spelled} ; why\n`);
});

test.each([
  ['plain', 'plain'],
  ['on', '"on"'],
  ['PHP_OS', '"PHP_OS"'],
  ['1|2', '"1|2"'],
  ['${HOME}', '"\\${HOME}"'],
])('setString(%j) writes %s', (text, spelled) => {
  expectEdit('k = 0\n', (file) => file.section('').key('k').setString(text), `k = ${spelled}\n`);
});

test('reads booleans and sizes as PHP does, but takes no stray word for false', () => {
  const keys = open('a = None\nb = 2\nc =\nd = stderr\ne = 128M\n').section('').keys();
  expect(keys.slice(0, 3).map((key) => key.bool())).toEqual([false, true, false]);
  expect(() => keys[3]!.bool()).toThrow('not a boolean');
  expect([keys[4]!.int(), keys[4]!.size()]).toEqual([2 ** 27, 2 ** 27]);
});

describe('[PATH=...] governs all that follows it, so', () => {
  test('new sections go above it, and new scopes at the end', () => {
    const edit: Edit = (file) => {
      for (const name of ['B', 'HOST=h', 'C']) set(name, 'k', '1')(file);
      expect(file.sectionStrings()).toEqual(['DEFAULT', 'A', 'B', 'C', 'PATH=/srv', 'HOST=h']);
    };
    expectEdit(
      '[A]\n\n; site\n[PATH=/srv]\nk = 0\n',
      edit,
      '[A]\n\n[B]\nk = 1\n\n[C]\nk = 1\n\n; site\n[PATH=/srv]\nk = 0\n\n[HOST=h]\nk = 1\n',
    );
  });

  test('no deletion or rename frees or captures the sections below', () => {
    expectRefusal('[PATH=/srv]\n[A]\nk = 1\n', (file) => file.deleteSection('PATH=/srv'));
    expectRefusal('[B]\n[A]\nk = 1\n', (file) => file.section('B').rename('PATH=/srv'));
    expectEdit('[A]\n[PATH=/a]\n[PATH=/b]\n', (file) => file.deleteSection('PATH=/a'), '[A]\n[PATH=/b]\n');
  });
});
