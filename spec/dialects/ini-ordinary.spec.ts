import { type Options, parse } from '../../lib';
import { checksFor, type Edit, set } from './cases';

const { expectEdit, expectError, expectRefusal } = checksFor('ini');

function expectTop(text: string, expected: object, options: Options = {}) {
  const file = parse(text, options);
  expect([file.section('').keysHash(), file.toString()]).toEqual([expected, text]);
}

describe('a block', () => {
  test.each<[string, object]>([
    ['k =\n  a>=1\n\n  ; note\n  b ; c\nz = 1\n', { k: '\na>=1\n\nb ; c', z: '1' }],
    ['k = a ; note\r\n\tb\r\n', { k: 'a\nb' }],
    ['k = https://a\n  git+ssh://b?x=y\n', { k: 'https://a\ngit+ssh://b?x=y' }],
    ['k:\n  https://a\n', { k: '\nhttps://a' }],
    ['k =\n  -D A=1\n  b=2\n', { k: '\n-D A=1\nb=2' }],
    ['k =\n  ::1\n', { k: '\n::1' }],
    ['k =\n  "a:b"\n', { k: '\n"a:b"' }],
    ['k =\n  //host/share\n', { k: '\n//host/share' }],
    ['k = 1\n  a =\n    b\n', { k: '1\na =\nb' }],
    ['k = 1\n  a =\n    -DA=1\n  b = 2\n', { k: '1', a: '\n-DA=1', b: '2' }],
  ])('%j is read', (text, expected) => expectTop(text, expected));

  test('is an error in go-ini, below a closing quote, and at the depth of its key', () => {
    expect(() => parse('k =\n  a\n', { dialect: 'go-ini' })).toThrow(':2:3: ');
    expectError('k = `a`\n  b\n', 'NO_DELIMITER', 2, 3);
    expectError('  k =\n  a\n', 'NO_DELIMITER', 2, 3);
  });

  test.each<[string, string, string]>([
    ['k =\n\ta\n\t; of b\n\tb\n', '\nb\nc', 'k =\n\t; of b\n\tb\n\tc\n'],
    ['k = a\r\n  b\r\n', 'c\nd', 'k = c\r\n  d\r\n'],
    ['k = ; note\n  a\n', '\nb', 'k = ; note\n  b\n'],
    ['k = a # note\n  b\n', 'c\nd', 'k = c # note\n  d\n'],
    ['k = a # note\n  b\n', 'c', 'k = c # note\n'],
    ['k =\n  a\n', 'b', 'k = b\n'],
    ['k =\n  a\n', '\nb=1', 'k = """\nb=1"""\n'],
    ['k = a\n', 'b\nc', 'k = """b\nc"""\n'],
  ])('%j set to %j is %j', (text, value, output) => expectEdit(text, set('', 'k', value), output));

  test('is the form of a new value under allowPythonMultilineValues', () => {
    expectEdit('', set('', 'k', 'a\n  b'), 'k = a\n  b\n', { allowPythonMultilineValues: true });
  });

  test.each<[string, Edit, string]>([
    ['a=1\n  b=2\n  c=3\n  d:4\n', set('', 'd', '//h'), 'a=1\n  b=2\n  c=3\n  d:"//h"\n'],
    ['a=1\n  -x=2\n', set('', 'a', ''), 'a=""\n  -x=2\n'],
    ['a=1\n  b=2\nq=`x`\n  d=\n    x\n', (file) => file.section('').deleteKey('q'), 'a=1\n  b=2\nd=\n    x\n'],
  ])('is not made of the keys of %j by an edit', (text, edit, output) => expectEdit(text, edit, output));

  test('does not pass to a key that lies further above an edit than its neighbours', () => {
    const text = 'a=1\n  b=2\n  q=`x\ny`\n  c=3\n  d=\n    x\n';
    expectRefusal(text, set('', 'q', 'x'));
  });

  test.each(['k =\n  a\n', '// a note\n'])('%j is not turned into boolean keys', (text) => {
    expectRefusal(text, (file) => file.section('').newBooleanKey('quick'));
  });
});

describe('what 0.1.0 wrote or read stays', () => {
  test.each<[string, object, Options?]>([
    ['k =\n  -x = 1\n', { k: '', '-x': '1' }],
    ['k=\n  a=1\n  -x=2\n', { k: '', a: '1', '-x': '2' }],
    ['k=\n  -=a\n', { k: '', '#1': 'a' }],
    ['k=1\n  -x=2\n', { k: '1', '-x': '2' }],
    ['k:1\n  share://h/p\n', { k: '1', share: '//h/p' }],
    ['k = 1\n  a = """x\n  y"""\n', { k: '1', a: 'x\n  y' }],
    ['k = 1\n  a = x \\\n  ; y \\\n  z\n', { k: '1', a: 'x ; y z' }],
    ['k =\n  -a=1\n  b="""x\ny"""\n', { k: '', '-a': '1', b: 'x\ny' }],
    ['k =\n  ftp://h\n  b = x \\\ny\n', { k: '', ftp: '//h', b: 'x y' }],
    ['k = 1\n  [s]\n  a = 1\n', { k: '1' }],
    ['k = 1\n  https://a = 2\n', { k: '1', 'https://a': '2' }, { keyValueDelimiters: '=' }],
    ['k = 1\n  a\n// b\n', { k: '1', a: 'true', '// b': 'true' }, { allowBooleanKeys: true }],
    ['k = 1\n  a\n', { k: '1' }, { skipUnrecognizableLines: true }],
    ['k = 1\n  a =\n    b\n', { k: '1', a: '' }, { allowNestedValues: true }],
    ['//h/p = 1\n--- a = 2\n', { '//h/p': '1', '--- a': '2' }],
    ['k = 5" ; a 3" disk', { k: '5"' }],
    ['k = 5 " ; a 3" disk', { k: '5 "' }],
    ['k = say "a ; the "main" one', { k: 'say "a' }],
    ['k = a "b" ; c "d"', { k: 'a "b"' }],
  ])('%j', (text, expected, options = {}) => expectTop(text, expected, options));
});

test.each([
  ['sh -c "a ; b" ; why "so"', 'sh -c "a ; b"'],
  ['(A="x #1",B="y ;2") # note', '(A="x #1",B="y ;2")'],
  ['"C:\\a b" "c \\" ; d"', '"C:\\a b" "c \\" ; d"'],
  ['join " ; " x', 'join " ; " x'],
])('a marker between the inner quotes of %j is text', (spelled, k) => expectTop(`k = ${spelled}`, { k }));

describe('lines that are no keys', () => {
  test.each(['// a note', '  //', '=====', '== Title ==', '--- Title', '* * *', '____'])(
    '%j is passed over',
    (line) => {
      expectTop(`a = 1\n${line}\nb = 2\n`, { a: '1', b: '2' });
      expect(() => parse(line, { dialect: 'go-ini' })).toThrow(':1:');
    },
  );

  test.each(['--quiet', '__init__', '/path', '<<<<<<< HEAD'])('%j is an error', (line) => {
    expectError(line, 'NO_DELIMITER', 1, 1);
  });

  test.each<[string, Options?]>([['[open'], ['[]'], ['a = """open'], ["''", { allowBooleanKeys: true }]])(
    '%j can be skipped',
    (line, options = {}) => {
      expectTop(`${line}\nk = 1\n`, { k: '1' }, { ...options, skipUnrecognizableLines: true });
      expect(() => parse(line, options)).toThrow('`skipUnrecognizableLines`');
    },
  );

  test('no edit closes a skipped quote from afar', () => {
    expectRefusal('a = `open\nb = 1\n[s]\nc = 1\nk = 1\n', set('s', 'k', 'x`'), { skipUnrecognizableLines: true });
  });

  test('a doubled BOM is kept, and no name adds one', () => {
    expectTop('\ufeff\ufeffk = 1\n', { k: '1' });
    expectEdit('\ufeff', set('', '\ufeffk', '1'), '\ufeff"\ufeffk" = 1\n');
  });
});
