import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { applyPatch } from 'diff';
import { pathOf, read, write } from '../folder';
import { CLI, failed, inikeep, printed, spawnCommand } from './run';

const APP = '[web]\n; the port\nport=80 ; http\nhost=h\n';

beforeEach(() => write('app.ini', APP));

test.each([
  ['set app.ini web port 81', '[web]\n; the port\nport=81 ; http\nhost=h\n'],
  ['set app.ini web tls on', `${APP}tls=on\n`],
  ['set app.ini db user me', `${APP}\n[db]\nuser=me\n`],
  ['set app.ini web debug', `${APP}debug\n`],
  ['set app.ini web host ', '[web]\n; the port\nport=80 ; http\nhost=\n'],
  ['set app.ini web host i --add', `${APP}host=i\n`],
  ['set app.ini web new i --add', `${APP}new=i\n`],
  ['set app.ini web limit -1', `${APP}limit=-1\n`],
  ['set app.ini web args -Xmx-2g --insensitive', `${APP}args=-Xmx-2g\n`],
  ['set app.ini web args -h', `${APP}args=-h\n`],
  ['set app.ini web args -', `${APP}args=-\n`],
  ['set app.ini web args -- --help', `${APP}args=--help\n`],
  ['set app.ini web -- -k --', `${APP}-k=--\n`],
  ['del app.ini web port', '[web]\nhost=h\n'],
  ['del app.ini web', ''],
  ['format app.ini', '[web]\n; the port\nport = 80 ; http\nhost = h\n'],
  ['format app.ini --indent 2', '[web]\n  ; the port\n  port = 80 ; http\n  host = h\n'],
])('%s', (words, after) => {
  expect(inikeep(words)).toEqual(printed());
  expect(read('app.ini')).toBe(after);
  expect(readdirSync(pathOf('.'))).toEqual(['app.ini']);
});

test('format --align', () => {
  expect(inikeep('format - --align --indent tab', '[a]\nk=1\nlong=2\n')).toEqual(
    printed('[a]\n\tk    = 1\n\tlong = 2\n'),
  );
});

test('set creates a missing file, in the dialect of its name', () => {
  expect(inikeep(['set', '~/.gitconfig', 'remote.origin', 'url', 'a#b'])).toEqual(printed());
  expect(read('.gitconfig')).toBe('[remote "origin"]\n\turl = "a#b"\n');
});

test.each([
  ['del app.ini web nope', 1, 'app.ini: no key "nope" in section "web"'],
  ['del app.ini nope', 1, 'app.ini: no section "nope"'],
  ['del nope.ini web', 1, /^nope\.ini: /],
  ['format nope.ini', 1, /^nope\.ini: /],
  ['set app.ini a\nb k v', 3, /^[^\n]+\n$/],
  ['set app.ini web k 日本 --encoding windows-1252', 3, /windows-1252/],
])('%j fails and changes nothing', (words, status, message) => {
  expect(inikeep(words)).toEqual(failed(status, message));
  expect(read('app.ini')).toBe(APP);
  expect(readdirSync(pathOf('.'))).toEqual(['app.ini']);
});

test('an edit of standard input is printed in its own encoding', () => {
  const wide = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');
  expect(spawnCommand('set - a k é', wide('[a]\r\nk=1\r\n')).stdout).toEqual(wide('[a]\r\nk=é\r\n'));
});

test('edits at the same time lose nothing', async () => {
  const names = ['a', 'b', 'c', 'd'];
  const children = names.map((name) => spawn(process.execPath, [CLI, 'set', pathOf('app.ini'), 'web', name, '1']));
  await Promise.all(children.map((child) => once(child, 'close')));
  expect(read('app.ini').slice(APP.length).trimEnd().split('\n').sort()).toEqual(names.map((name) => `${name}=1`));
});

describe('--dry-run', () => {
  const HUNK = '@@ -1,4 +1,4 @@\n [web]\n ; the port\n port=80 ; http\n-host=h\n+host=i\n';

  test('prints a diff and writes nothing', () => {
    expect(inikeep('set app.ini web host i --dry-run')).toEqual(printed(`--- app.ini\n+++ app.ini\n${HUNK}`));
    expect(inikeep('set - web host i --dry-run', APP)).toEqual(printed(`--- -\n+++ -\n${HUNK}`));
    expect(inikeep('set app.ini web host h --dry-run')).toEqual(printed());
    expect(read('app.ini')).toBe(APP);
  });

  test('does not create the file', () => {
    expect(inikeep('set new.ini a k 1 --dry-run')).toEqual(
      printed('--- new.ini\n+++ new.ini\n@@ -0,0 +1,2 @@\n+[a]\n+k = 1\n'),
    );
    expect(existsSync(pathOf('new.ini'))).toBe(false);
  });

  test('shows the included file that the edit would change', () => {
    write('my.cnf', '!include more.cnf\n');
    write('more.cnf', '[mysqld]\nport = 1\n');
    expect(inikeep('set my.cnf mysqld port 2 --dry-run')).toEqual(
      printed('--- more.cnf\n+++ more.cnf\n@@ -1,2 +1,2 @@\n [mysqld]\n-port = 1\n+port = 2\n'),
    );
  });

  test('a change to thousands of lines is still a valid diff', () => {
    const before = Array.from({ length: 3000 }, (_, at) => `k${at}=1`).join('\n');
    expect(applyPatch(before, inikeep('format - --dry-run', before).stdout)).toBe(before.replaceAll('=', ' = '));
  });
});

test.each(['', ' --dry-run'])('set%s prints the old warnings once, and then those that it brings', (flag) => {
  write('app.ini', '[web]\nname=Island #5\n');
  const { status, stderr } = inikeep(`set app.ini Web port 80${flag}`);
  expect([status, ...stderr.split('\n')]).toEqual([
    0,
    expect.stringMatching(/^app\.ini:2:1: warning: .*--ignore-inline-comment/),
    expect.stringMatching(/^app\.ini:4:1: warning: .*--insensitive-sections/),
    '',
  ]);
});
