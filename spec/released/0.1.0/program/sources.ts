import { Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { entries, insensitiveLoad, load, loadAsync, looseLoad, shadowLoad, t, text } from 'inikeep';
import type { Change, EntriesOptions, FileUrl, MemorySource, Source, StreamSource } from 'inikeep';
import { finish, has, is, write } from './support.js';

finish(async () => {
  // Each kind of source. The working folder is also the home folder.
  const url: FileUrl = pathToFileURL(write('url.ini', 'url = 1\n'));
  const named: MemorySource = text('\ntext = 1\n', 'built in');
  has(named, { name: 'built in', kind: 'text' });
  write('home.ini', 'home = 1\n');
  const sources: readonly Source[] = [
    write('path.ini', 'path = 1\n'),
    '~/home.ini',
    url,
    Buffer.from('bytes = 1\n'),
    named,
  ];
  const top = load(sources).section();
  is(top.keyStrings(), ['path', 'home', 'url', 'bytes', 'text']);
  has(top.key('text').origin, { source: 'built in', line: 2 });
  is(load([text('; port\nport = 80\n'), text('port=81\nhost=h\n')]).toString(), '; port\nport = 81\nhost = h\n');

  const stream: StreamSource = Readable.from(['str', Buffer.from('eam = 1\n')]);
  is((await loadAsync(['path.ini', stream, 'missing.ini'], { loose: true })).toObject(), { path: '1', stream: '1' });
  is((await loadAsync(Readable.from(['k = 1\n']))).toObject(), { k: '1' });

  is(looseLoad('missing.ini').toObject(), {});
  is(looseLoad(['missing.ini', text('on\n')], { allowBooleanKeys: true }).toObject(), { on: 'true' });
  is(insensitiveLoad(text('K = 1\nON\n'), { allowBooleanKeys: true }).toObject(), { k: '1', on: 'true' });
  is(shadowLoad(text('k = 1\nk = 2\n'), { dialect: 'ini' }).section().key('k').value(), '1');

  // Entries
  const options: EntriesOptions = { prefix: 'APP__', separator: '__', name: 'environment' };
  const environment = entries({ APP__DB__PORT: '3307', OTHER: 'x' }, options);
  has(environment, { name: 'environment', kind: 'entries' });
  const layered = load([text('[DB]\nPort = 3306\n'), environment]);
  is(layered.toObject(), { DB: { Port: '3307' } });
  has(layered.section('DB').key('Port').origin, { source: 'environment' });
  const request = load([
    entries({ author: { id: 3 }, none: null }),
    entries(new URLSearchParams('tag=a&tag=b')),
    entries(new Map([['page', 2]])),
  ]);
  is(request.mapTo({ page: 1, tag: t.list(t.string()), author: { id: t.uint() } }), {
    page: 2,
    tag: ['a', 'b'],
    author: { id: 3 },
  });

  // Append and reload
  const file = load(write('live.ini', '[log]\nlevel = info\n'));
  const level = file.section('log').key('level');
  file.append(text('[log]\na = 1\n'), [text('[log]\nb = 1\n')]);
  await file.appendAsync([write('more.ini', '[log]\nc = 1\n')], text('[log]\nd = 1\n'));
  is(file.section('log').keyStrings(), ['level', 'a', 'b', 'c', 'd']);

  write('live.ini', '[log]\nlevel = debug\n');
  const changes: Change[] = file.reload();
  is([changes.length, level.value()], [1, 'debug']);
  has(changes[0], { section: 'log', key: 'level', before: 'info', after: 'debug' });
  write('live.ini', '[log]\n');
  has((await file.reloadAsync())[0], { key: 'level', before: 'debug', after: undefined });
});
