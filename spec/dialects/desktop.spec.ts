import { entries, t } from '../../lib';
import { checksFor, set } from './cases';

const { open, expectReading, expectError, expectEdit, expectRefusal, expectWarnings } = checksFor('desktop');

test('decodes the five escapes, and leaves others as typed', () => {
  expectReading('[G]\nk=\\sa\\n\\\\ \nk[de]=C:\\dir\\', { G: { k: [' a\n\\ '], 'k[de]': ['C:\\dir\\'] } });
});

test.each([
  ['k=1', 'NO_HEADER', 1, 1],
  ['[G]\n; note', 'NO_DELIMITER', 2, 1],
  ['[G]\nPath[$e]=1', 'INVALID_KEY', 2, 5],
  ['[G] # c', 'INVALID_HEADER', 1, 5],
  ['[G]\nEncoding=latin1', 'INVALID_ENCODING', 2, 10],
])('rejects %j', (text, code, line, column) => expectError(text, code, line, column));

test('warns of a BOM and of a NUL', () => {
  expectWarnings('\ufeff[G]\n', ['BOM_REFUSED', 1]);
  expectWarnings('[G]\nk=a\0b\n', ['NUL_IN_VALUE', 2]);
});

test.each([
  ['a; b;;', ['a', ' b', '']],
  ['a\\;b', ['a;b']],
  ['a\\\\;b', ['a\\', 'b']],
  ['', []],
])('cuts the list %j', (spelled, items) => {
  const key = open(`[G]\nk=${spelled}`).section('G').key('k');
  expect([key.strings(), key.stringsWithShadows(), key.result(t.list(t.string())).value]).toEqual([
    items,
    items,
    items,
  ]);
});

test('takes another delimiter, and reads no escapes in data', () => {
  const file = open('[G]\nk=1,2;3\n');
  file.append(entries({ G: { d: 'C:\\new;b' } }));
  expect(file.section('G').key('k').strings(',')).toEqual(['1', '2;3']);
  expect(file.section('G').key('d').strings()).toEqual(['C:\\new', 'b']);
});

test('reflects a list as GLib writes one, and keeps one that is equal', () => {
  expectEdit(
    '[G]\na=1;2\n',
    (file) => file.reflectFrom({ G: { a: [1, 2], b: ['x;y', 'z'] } }),
    '[G]\na=1;2\nb=x\\;y;z;\n',
  );
});

test('refuses what would make GLib reject the file', () => {
  expectRefusal('[G]\n', set('G', 'Encoding', 'latin1'));
  expectRefusal('[G]\n', set('G', 'a[b]c', '1'));
  expectRefusal('[G]\n', set('G', 'k', 'é'), { encoding: 'windows-1252' });
});
