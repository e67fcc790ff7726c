import { empty, parse } from '../../lib';
import { withCode } from '../with-code';

test.each([
  [{ spacing: false }, '[s]\n  a  = 1\n', '[s]\n  a  = 1\n  new=2\n'],
  [{ spacing: true }, '[s]\na:1\n', '[s]\na:1\nnew : 2\n'],
  [{ indent: 4 }, '[s]\n\ta=1\n', '[s]\n\ta=1\n    new=2\n'],
  [{ indent: '' }, '[s]\n\ta=1\n', '[s]\n\ta=1\nnew=2\n'],
  [{ lineEnd: '\n' }, '[s]\r\na=1\r\n', '[s]\r\na=1\r\nnew=2\n'],
  [{ lineEnd: '\r\n' }, 'a=1\n', 'a=1\n\r\n[s]\r\nnew=2\r\n'],
] as const)('%j decides over the neighbours', (style, before, after) => {
  const file = parse(before, { style });
  file.section('s').key('new').setValue(2);
  expect(file.toString()).toBe(after);
});

test('a line that is only changed keeps its look', () => {
  const file = parse('[s]\na = 1\n', { style: { spacing: false, indent: 2, lineEnd: '\r\n' } });
  file.section('s').key('a').setValue(2);
  expect(file.toString()).toBe('[s]\na = 2\n');
});

test('keys above the first header are not indented', () => {
  const file = empty({ style: { indent: '\t' } });
  file.reflectFrom({ a: 1, b: 2, s: { c: 3 } });
  expect(file.toString()).toBe('a = 1\nb = 2\n\n[s]\n\tc = 3\n');
});

test('an indent that would continue the value above is left out', () => {
  const file = parse('[s]\na = 1\n', { dialect: 'python', style: { indent: 2 } });
  file.section('s').key('b').setValue(2);
  expect(file.toString()).toBe('[s]\na = 1\nb = 2\n');
});

test('format follows it', () => {
  const file = parse('[s]\na = 1\n', { style: { spacing: false, indent: 2 } });
  file.format();
  expect(file.toString()).toBe('[s]\n  a=1\n');
});

test.each([{ lineEnd: '\nx = 1\n' }, { indent: 'x' }, { spaces: true }, 'tight'])('%j is refused', (style) => {
  expect(() => empty({ style } as never)).toThrow(withCode('INVALID_OPTION'));
});
