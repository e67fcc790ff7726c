import { t } from '../../lib';
import { checksFor, set } from './cases';

const { open, expectReading, expectError, expectEdit, expectRefusal, expectWarnings } = checksFor('systemd');

test.each([
  ['[S]\nk=sh -c "a ; b" # c', ['sh -c "a ; b" # c']],
  ['[S]\nk=a\\\n# c\n b', ['a  b']],
  ['[S]\nk=a\\\n[T]', ['a [T]']],
  ['[S]\nk=a\\\\\nk=', ['a\\\\', '']],
  ['k=ignored\n[S]\nk=1', ['1']],
])('reads %j', (text, k) => expectReading(text, { S: { k } }));

test.each([
  ['[S] # c', 'INVALID_HEADER'],
  ['["S"]', 'INVALID_HEADER'],
  ['[S', 'UNCLOSED_HEADER'],
])('rejects %j', (text, code) => expectError(text, code, 1, 1));

test('rejects a line of 1 MiB', () => expectError(`[S]\nk=${'é'.repeat(2 ** 19)}`, 'LINE_TOO_LONG', 2, 1));

test('warns of what systemd ignores', () => {
  expectWarnings('k=1\n[S]\n.include x\n=1\n', ['LINE_IGNORED', 1], ['LINE_IGNORED', 3], ['LINE_IGNORED', 4]);
});

test('a new key is not swallowed by an open continuation', () => {
  expectEdit('[S]\na=1 \\\n', set('S', 'b', '2'), '[S]\na=1 \\\n\nb=2\n');
});

test('a new key does not imitate a delimiter that is on a further line', () => {
  expectEdit('[S]\na\\\n=1\n', set('S', 'b', '2'), '[S]\na\\\n=1\nb=2\n');
});

test.each(['a\nUser=root', ' a', 'a\\', '\uffff'])('refuses the value %j', (value) => {
  expectRefusal('[S]\nk=1\n', set('S', 'k', value));
});

test('setString refuses a specifier, and takes a percentage', () => {
  expectRefusal('[S]\n', (file) => file.section('S').key('k').setString('a%nb'));
  expectEdit('[S]\n', (file) => file.section('S').key('k').setString('50%'), '[S]\nk=50%\n');
});

test('a drop-in adds its lines, resets included, and leaves out those that systemd ignores', () => {
  const file = open('[S]\nRun=a\n');
  file.append(Buffer.from('Stray=1\n[S]\nRun=\nRun=b\n'));
  expect(file.toString()).toBe('[S]\nRun=a\nRun=\nRun=b\n');
});

test('durations are mapped and reflected in its words', () => {
  const shape = { T: { a: t.duration(), b: t.duration(), c: t.duration() } };
  const file = open('[T]\na=1h 30min\nb=infinity\nc=5\n');
  expect(file.mapTo(shape)).toEqual({ T: { a: 5_400_000, b: Infinity, c: 5000 } });
  file.reflectFrom({ T: { a: 5_400_000, b: 90_500, c: Infinity } }, shape);
  expect(file.toString()).toBe('[T]\na=1h 30min\nb=1m30s500ms\nc=infinity\n');
  expect(() => file.reflectFrom({ T: { a: -1, b: 0, c: 0 } }, shape)).toThrow('must be a duration');
});
