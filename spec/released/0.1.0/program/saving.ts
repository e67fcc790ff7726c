import assert from 'node:assert/strict';
import { renameSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ConflictError, IniError, load, parse, ParseError, update, updateAsync } from 'inikeep';
import type { Change, File, SaveOptions, UnsavedFile, Watcher, WatchOptions } from 'inikeep';
import { fails, finish, has, is, read, write } from './support.js';

const wrote = (paths: string[], ...expected: string[]): void =>
  is(
    paths.map((path) => basename(path)),
    expected,
  );
const set = (file: File, value: number): void => file.section('s').key('k').setValue(value);
const holds = (path: string, value: number): void => is(read(path), `[s]\nk = ${value}\n`);

finish(async () => {
  // An edit goes to the last file, and leaves the defaults alone.
  const file = load([write('defaults.ini', '[s]\nk = 0\n'), 'local.ini'], { loose: true });
  set(file, 1);
  const unsaved: UnsavedFile[] = file.unsaved();
  wrote(
    unsaved.map(({ path }) => path),
    'local.ini',
  );
  has(unsaved[0], { before: '', after: '[s]\nk = 1\n' });
  wrote(file.save(), 'local.ini');
  holds('defaults.ini', 0);
  holds('local.ini', 1);
  is([file.dirty, file.save()], [false, []]);
  set(file, 2);
  wrote(await file.saveAsync(), 'local.ini');
  holds('local.ini', 2);

  // Conflicts
  const force: SaveOptions = { force: true };
  set(file, 3);
  write('local.ini', '; a rival\n');
  fails(() => file.save(), ConflictError, 'CHANGED_ON_DISK');
  wrote(file.save(force), 'local.ini');
  holds('local.ini', 3);
  set(file, 4);
  write('local.ini', '; a rival\n');
  await assert.rejects(file.saveAsync({ force: false }), ConflictError);
  await file.saveAsync(force);
  holds('local.ini', 4);

  // To another path
  const memory = parse('[s]\nk = 5\n');
  fails(() => memory.save(), IniError, 'NO_FILE');
  memory.saveTo('a.ini');
  memory.saveTo(pathToFileURL('b.ini'), force);
  await memory.saveToAsync('c.ini');
  await memory.saveToAsync(pathToFileURL('d.ini'), force);
  for (const path of ['a.ini', 'b.ini', 'c.ini', 'd.ini']) holds(path, 5);

  // Under the lock
  wrote(
    update('state.ini', (state) => set(state, 1), { loose: true }),
    'state.ini',
  );
  wrote(update(pathToFileURL('state.ini'), (state) => state.section('s').key('k').int()));
  wrote(await updateAsync('state.ini', async (state) => set(state, await Promise.resolve(2))), 'state.ini');
  holds('state.ini', 2);
  wrote(await updateAsync(pathToFileURL('new.ini'), (state) => set(state, 3), { loose: true }), 'new.ini');
  holds('new.ini', 3);

  // Watching. A watcher that stayed open would keep this program from ending.
  const watched = load('state.ini');
  const replace = (content: string): void => renameSync(write('next', content), 'state.ini');
  const changes = await new Promise<Change[]>((resolve) => {
    const watcher: Watcher = watched.watch((list) => {
      watcher.close();
      resolve(list);
    });
    replace('[s]\nk = 6\n');
  });
  has(changes[0], { section: 's', key: 'k', before: '2', after: '6' });

  const controller = new AbortController();
  const error = await new Promise<IniError>((onError) => {
    const options: WatchOptions = { onError, signal: controller.signal };
    watched.watch(() => assert.fail('a broken file is no change'), options);
    replace('[broken\n');
  });
  controller.abort();
  assert.ok(error instanceof ParseError);
  is(watched.section('s').key('k').int(), 6);
});
