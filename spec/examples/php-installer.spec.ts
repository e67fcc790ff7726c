import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { read, write } from '../folder';

const STOCK = `[PHP]
upload_max_filesize = 1M

; Load one by its name:
;
;   extension=gd
;
;extension=gd
;extension=intl

[Date]
; The zone of all date functions.
;date.timezone =

[Site]
upload_max_filesize = 2M
`;

test('the installer writes the lines that a person would, and only once', () => {
  const path = write('php.ini', STOCK);
  const expected = STOCK.replace(';extension=gd', 'extension=gd')
    .replace(';date.timezone =\n', '$&date.timezone = Europe/Paris\n')
    .replace('2M', '8M');
  for (let run = 0; run < 2; run++) {
    execFileSync(process.execPath, [join(__dirname, '../../examples/php-installer.js'), path]);
    expect(read('php.ini')).toBe(expected);
  }
});
