import { withItem, withoutItem } from '../../lib/cli/items';

test.each([
  ['', ',', 'x'],
  ['a', ',', 'a, x'],
  ['a,b', ',', 'a,b,x'],
  ['a , b', ',', 'a , b , x'],
  ['a,,b', ',', 'a,,b, x'],
  ['a, x,b', ',', 'a, x,b'],
  ['ax, x y', ',', 'ax, x y, x'],
  ['a\\,x', ',', 'a\\,x, x'],
  ['a', ':', 'a:x'],
  ['a', ' | ', 'a | x'],
  ['a;', ';', 'a;x;'],
  ['a', '', 'a x'],
  ['a\tb', ' ', 'a\tb\tx'],
  ['a  x', ' ', 'a  x'],
  ['\na 1\nb 2', ',', '\na 1\nb 2\nx'],
  ['\na,\nb,', ',', '\na,\nb,\nx,'],
  ['\na', ',', '\na,\nx'],
  ['\na', ' ', '\na\nx'],
  ['a x', '\n', 'a x\nx'],
])('%j, parted by %j, with x is %j', (list, separator, longer) => {
  expect(withItem(list, 'x', separator)).toBe(longer);
});

test.each([
  ['a', 'x,y', ','],
  ['', 'x,y', ','],
  ['a', 'x y', ' '],
  ['a', 'x\ny', ','],
  ['a', '', ','],
  ['a', ' x', ','],
  ['a\\', 'x', ','],
  ['a;', 'x\\', ';'],
  ['a:', 'x', '::'],
])('%j cannot take %j, parted by %j', (list, item, separator) => {
  expect(withItem(list, item, separator)).toBeUndefined();
});

test.each([
  ['x', ',', ''],
  ['x;', ';', ''],
  ['x, a,b', ',', 'a,b'],
  ['a , x , b', ',', 'a , b'],
  ['a,x,b,x', ',', 'a,b'],
  ['a;x;', ';', 'a;'],
  ['a\\,x,xx', ',', 'a\\,x,xx'],
  ['a  x\tb', '', 'a  b'],
  ['\nx\na', ',', '\na'],
  ['a, x,\nb', ',', 'a,\nb'],
  ['a,\nx, b', ',', 'a,\nb'],
])('%j, parted by %j, without x is %j', (list, separator, shorter) => {
  expect(withoutItem(list, 'x', separator)).toBe(shorter);
});
