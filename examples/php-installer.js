// node examples/php-installer.js PHP_INI: enables gd, sets the time zone, and allows larger uploads. It may run twice.
const { update } = require('inikeep');

update(process.argv[2], (ini) => {
  ini.section('PHP').key('extension').uncomment('gd');
  ini.section('Date').key('date.timezone').setValue('Europe/Paris');

  // PHP ignores headers, so the line that counts may stand under any of them.
  const uploads = ini.findKey('upload_max_filesize');
  if (uploads.mustSize() < 8 * 2 ** 20) uploads.setValue('8M');
});
