// npm start: edits copies of the samples in a temporary folder, and prints each diff.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { createTwoFilesPatch, FILE_HEADERS_ONLY } = require('diff');
const { load } = require('inikeep');

const SAMPLES = path.join(__dirname, '../testdata/samples');

const EDITS = {
  'app.ini'(file) {
    const server = file.section('server');
    server.key('port').setValue(server.key('port').mustInt(80) + 1);
    file.section('cache').newKey('ttl', '5m');
  },
  '.gitconfig'(file) {
    file.section('core').key('editor').setValue('code --wait');
    file.section('alias').newKey('todo', 'grep -n "# TODO"');
  },
  'my.cnf'(file) {
    const mysqld = file.section('mysqld');
    mysqld.key('max_connections').setValue(500);
    mysqld.newBooleanKey('skip-name-resolve');
  },
};

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'inikeep-demo-'));
try {
  for (const [name, edit] of Object.entries(EDITS)) {
    const copy = path.join(folder, name);
    fs.copyFileSync(path.join(SAMPLES, name), copy);
    const before = fs.readFileSync(copy, 'utf8');

    const file = load(copy);
    edit(file);
    file.save();

    const after = fs.readFileSync(copy, 'utf8');
    const layout = { context: 2, headerOptions: FILE_HEADERS_ONLY };
    console.log(`${name}, read in the ${file.dialect} dialect:\n`);
    console.log(createTwoFilesPatch(`a/${name}`, `b/${name}`, before, after, undefined, undefined, layout));
  }
} finally {
  fs.rmSync(folder, { recursive: true });
}
