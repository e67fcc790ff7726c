import assert from 'node:assert/strict';
import { EditError, empty, File, IniFile, Key, NotFoundError, parse, Section } from 'inikeep';
import type { DialectName, FileObject, FormatOptions, Origin, Scalar } from 'inikeep';
import { fails, has, is, names } from './support.js';

// Reading
{
  const content =
    'root = /srv\n\n# The app.\n[app]\n; Where.\nlogs = %(root)s/logs # why\nn = 1\nn = 2\n[app.worker]\nid = 7\n';
  const file: IniFile = parse(content);
  assert.ok(file instanceof File && file instanceof IniFile);
  is<DialectName>(file.dialect, 'ini');
  is(file.dirty, false);
  is(file.toString(), content);
  is(new TextDecoder().decode(file.toBytes()), content);
  const chunks: Uint8Array[] = [];
  is(file.writeTo({ write: (bytes) => chunks.push(bytes) }), content.length);
  is(Buffer.concat(chunks).toString(), content);
  is<FileObject>(file.toObject(), { root: '/srv', app: { logs: '/srv/logs', n: '2' }, 'app.worker': { id: '7' } });

  is(file.sectionStrings(), ['DEFAULT', 'app', 'app.worker']);
  is(names(file.sections()), file.sectionStrings());
  is(names(file), file.sectionStrings());
  is(names(file.childSections('app')), ['app.worker']);
  is([file.hasSection('app'), file.hasSection('App'), file.section('none').exists], [true, false, false]);
  assert.equal(file.section(), file.section(''));
  fails(() => file.getSection('none'), NotFoundError, 'NO_SECTION');

  const app: Section = file.getSection('app');
  assert.ok(app instanceof Section);
  is([app.name, app.exists, app.comment], ['app', true, 'The app.']);
  is([app.keyStrings(), names(app.keys()), names(app)], Array(3).fill(['logs', 'n']));
  is(app.keysHash(), { logs: '%(root)s/logs', n: '2' });
  is(app.toObject(), { logs: '/srv/logs', n: '2' });
  is([app.hasValue(2), app.hasValue('3')], [true, false]);
  is(names(app.childSections()), ['app.worker']);
  fails(() => app.getKey('none'), NotFoundError, 'NO_KEY');

  const worker = file.section('app.worker');
  is([worker.hasKey('n'), worker.hasOwnKey('n'), worker.key('n').value()], [true, false, '2']);
  is(names(worker.parentKeys()), ['logs', 'n']);

  const logs: Key = app.getKey('logs');
  assert.ok(logs instanceof Key);
  assert.equal(logs, app.key('logs'));
  has(logs, { name: 'logs', exists: true, isBoolean: false, comment: 'Where.', inlineComment: 'why' });
  is([logs.value(), logs.string(), logs.toString()], ['%(root)s/logs', '/srv/logs', '/srv/logs']);
  has<Origin>(logs.origin, { line: 6 });
  is(
    logs.validate((value) => value.length),
    9,
  );
  is([app.key('n').values(), app.key('n').valueWithShadows(), logs.nestedValues()], [['1', '2'], ['2'], []]);
  has(app.key('none'), { exists: false, origin: undefined });
  is([app.key('none').value(), file.dirty, file.toString()], ['', false, content]);
}

// Keys
{
  const file = parse('[s]\nport=80 ; http\nold=1\ngone=1\n');
  const section = file.section('s');
  section.key('port').setValue(8080);
  section.key('old').rename('new');
  is([section.deleteKey('gone'), section.deleteKey('gone')], [true, false]);
  const scalars: Scalar[] = ['a b', 1.5, 2n ** 63n, true, new Date(Date.UTC(2024, 0, 31))];
  scalars.forEach((scalar, index) => section.newKey(`k${index}`, scalar));
  is(section.newBooleanKey('flag').isBoolean, true);
  is(section.newKey('-', 'first').name, '#1');
  is(
    file.toString(),
    '[s]\nport=8080 ; http\nnew=1\nk0=a b\nk1=1.5\nk2=9223372036854775808\nk3=true\nk4=2024-01-31T00:00:00Z\nflag\n-=first\n',
  );
  is(file.dirty, true);
  fails(() => section.key('new').rename('port'), EditError, 'NAME_TAKEN');
  fails(() => section.key('new').addShadow(2), EditError, 'NEEDS_OPTION');
}

// Repeated and nested values
{
  const file = parse('[remote "origin"]\n\tpush = a\n', { dialect: 'git' });
  const push = file.section('remote.origin').key('push');
  push.addShadow('b');
  is(push.values(), ['a', 'b']);
  is([push.removeValue('a'), push.removeValue('a')], [true, false]);
  push.setValues(['b', 'c#d', 3] as const);
  is(file.toString(), '[remote "origin"]\n\tpush = b\n\tpush = "c#d"\n\tpush = 3\n');

  const aws = parse('s3 =\n  a = 1\n', { allowNestedValues: true });
  aws.section().key('s3').addNestedValue('b = 2');
  is(aws.section().key('s3').nestedValues(), ['a = 1', 'b = 2']);
  is(aws.toString(), 's3 =\n  a = 1\n  b = 2\n');
}

// Sections and comments
{
  const file = empty();
  const first = file.newSection('a');
  const key = first.newKey('k', 1);
  first.comment = 'Section.';
  key.comment = 'Key.';
  key.inlineComment = 'Value.';
  is(names(file.newSections('b', 'c')), ['b', 'c']);
  file.section('b').rename('d');
  is([file.deleteSection('c'), file.deleteSection('c')], [true, false]);
  const raw = file.newRawSection('raw', 'free text');
  is(raw.body(), 'free text');
  raw.setBody('other\ntext');
  is(file.toString(), '; Section.\n[a]\n; Key.\nk = 1 ; Value.\n\n[d]\n\n[raw]\nother\ntext\n');

  const peers = parse('[p]\nn = 1\n[p]\nn = 2\n', { allowNonUniqueSections: true });
  is([peers.sectionsByName('p').length, peers.sectionWithIndex('p', 1).key('n').int()], [2, 2]);
  is(peers.deleteSectionWithIndex('p', 0), true);
  is(peers.toString(), '[p]\nn = 2\n');
}

// Format
{
  const formatted = (options?: FormatOptions): string => {
    const file = parse('[db]\nuser=shop\npassword  =x\n');
    file.format(options);
    return file.toString();
  };
  is(formatted(), '[db]\nuser = shop\npassword = x\n');
  is(formatted({ align: true, indent: '\t' }), '[db]\n\tuser     = shop\n\tpassword = x\n');
  is(formatted({ indent: 2 }), '[db]\n  user = shop\n  password = x\n');
}
