import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { has, is, read, write } from './support.js';

const packagePath = createRequire(resolve('any.js')).resolve('inikeep/package.json');
const { bin, version } = JSON.parse(read(packagePath)) as { bin: { inikeep: string }; version: string };

/** Runs the words of `line`, in which `""` is an empty word, and gives the output. */
function run(line: string, { input = '' as string | Uint8Array, status = 0 } = {}): string {
  const words = line.split(/\s+/).map((word) => (word === '""' ? '' : word));
  const result = spawnSync(process.execPath, [join(dirname(packagePath), bin.inikeep), ...words], {
    input,
    encoding: 'utf8',
  });
  assert.equal(result.status, status, `inikeep ${line}\n${result.stderr}`);
  if (status > 1) assert.notEqual(result.stderr, '');
  return result.stdout;
}

for (const line of ['--help', '-h', 'help']) assert.match(run(line), /get/);
assert.ok(run('--version').includes(version));

// Reading
write('a.ini', 'top = 1\n[s]\nurl = %(top)s/x\nn = 1\nn = 2\n');
write('b.ini', '[s]\nn = 3\n');
is(run('get a.ini s url'), '1/x\n');
is(run('get a.ini s url --raw'), '%(top)s/x\n');
is(run('get a.ini s n --all'), '1\n2\n');
is(run('get a.ini "" none --default=4'), '4\n');
is(run('list a.ini b.ini'), 'DEFAULT.top=1\ns.url=1/x\ns.n=3\n');
is(run('list a.ini --all'), 'DEFAULT.top=1\ns.url=%(top)s/x\ns.n=1\ns.n=2\n');
is(run('list b.ini --show-origin'), 'b.ini:2\ts.n=3\n');
has(JSON.parse(run('list b.ini --json --show-origin'))[0], {
  section: 's',
  key: 'n',
  value: '3',
  source: resolve('b.ini'),
  line: 2,
});
is(run('merge b.ini -', { input: '[s]\nm=4\n' }), '[s]\nn = 3\nm = 4\n');
is(run('check a.ini b.ini'), '');

// Editing
run('set new.ini s n -1');
run('set new.ini s n --add -- --two');
run('set new.ini t flag');
const created = '[s]\nn = -1\nn = --two\n\n[t]\nflag\n';
is(read('new.ini'), created);
run('del new.ini t --allow-boolean-keys');
assert.match(
  run('set b.ini s n 4 --dry-run'),
  /^--- b\.ini\n\+\+\+ b\.ini\n@@ -1,2 \+1,2 @@\n \[s\]\n-n = 3\n\+n = 4\n$/,
);
assert.match(run('del b.ini s n --dry-run'), /^-n = 3$/m);
assert.match(run('format b.ini --indent tab --dry-run'), /^\+\tn = 3$/m);
is([read('new.ini'), read('b.ini')], ['[s]\nn = -1\nn = --two\n', '[s]\nn = 3\n']);
is(run('format - --align --indent 2', { input: '[s]\na=1\nlong=2\n' }), '[s]\n  a    = 1\n  long = 2\n');

// Exit statuses
run('get a.ini s none', { status: 1 });
run('get missing.ini s n', { status: 1 });
run('check -', { input: '[broken\n', status: 1 });
run('get a.ini s n --no-such-flag', { status: 2 });
run('get - s n', { input: '[broken\n', status: 3 });

// Load options. Each line of input shows the work of one flag.
const lists = (flags: string, input: string | Uint8Array, expected: object): void =>
  is(JSON.parse(run(`list - --json ${flags}`, { input })), expected);
lists(
  `--insensitive --allow-boolean-keys --allow-shadows --no-interpolation --ignore-continuation --ignore-inline-comment
   --preserve-surrounded-quote --key-value-delimiters = --unparseable-sections raw --unparseable-sections other`,
  '[S]\nFLAG\nn = 1\nn = 2\nref = %(n)s\ndir = a \\\ntext = a # b\nq = "a"\na:b = c\n[raw]\na = 1\n[other]\nb = 1\n',
  { s: { flag: 'true', n: '1', ref: '%(n)s', dir: 'a \\', text: 'a # b', q: '"a"', 'a:b': 'c' }, raw: {}, other: {} },
);
lists(
  '--insensitive-sections --skip-unrecognizable-lines --no-space-before-inline-comment --unescape-value-double-quotes --allow-python-multiline-values --encoding windows-1251',
  Buffer.from('[S]\njunk\nCut = a#b\nq = "a \\"b\\" c"\nlines = a\n  b = c\nyes = \xe4\xe0\n', 'latin1'),
  { s: { Cut: 'a', q: 'a "b" c', lines: 'a\n  b = c', yes: 'да' } },
);
lists(
  '--dialect go-ini --insensitive-keys --space-before-inline-comment --unescape-value-comment-symbols --allow-nested-values --child-section-delimiter /',
  '[S]\nK = a#b\nmark = a\\;b\nnest =\n  a = 1\n[S/child]\nref = %(k)s\n',
  { S: { k: 'a#b', mark: 'a;b', nest: '' }, 'S/child': { ref: 'a#b' } },
);
is(
  run('set - s n 1 --add --allow-shadows --allow-duplicate-shadow-values --key-value-delimiter-on-write :', {
    input: '[s]\nn : 1\n',
  }),
  '[s]\nn : 1\nn : 1\n',
);
is(run('get - s k --allow-non-unique-sections', { input: '[s]\nk = 1\n[s]\nk = 2\n' }), '1\n');
is(run('list missing.ini b.ini a.ini --loose --short-circuit'), 's.n=3\n');
run('list a.ini --max-bytes 4', { status: 3 });

write('work.inc', '[user]\n\tname = me\n\tref = %(name)s\n');
write('includer', '[includeIf "gitdir:repo/"]\n\tpath = work.inc\n');
is(run('get includer user ref --dialect git --git-dir repo/.git --includes --interpolation'), 'me\n');
run('get includer user ref --dialect git --git-dir repo/.git --no-includes', { status: 1 });
