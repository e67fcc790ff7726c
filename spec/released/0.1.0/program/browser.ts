import assert from 'node:assert/strict';
import {
  ConflictError,
  EditError,
  empty,
  entries,
  expandEnv,
  File,
  IniError,
  IniFile,
  Key,
  LimitError,
  load,
  MappingError,
  NotFoundError,
  parse,
  ParseError,
  screamingSnakeCase,
  Section,
  select,
  snakeCase,
  t,
  text,
  ValueError,
} from 'inikeep/browser';
import type {
  Change,
  Condition,
  CustomType,
  DialectName,
  EntriesOptions,
  ErrorDetails,
  Field,
  FieldOptions,
  FileObject,
  FileUrl,
  FormatOptions,
  Infer,
  ListOptions,
  MapOptions,
  MappingIssue,
  MemorySource,
  Options,
  Origin,
  Query,
  Result,
  SaveOptions,
  Scalar,
  SectionOptions,
  Shape,
  Source,
  StandardSchema,
  UnsavedFile,
  Warning,
  Watcher,
  WatchOptions,
} from 'inikeep/browser';
import { exactly, fails, has, is, names } from './support.js';

// Sources
const dialect: DialectName = 'ini';
const options: Options = { dialect, nameMapper: snakeCase, valueMapper: expandEnv };
const prefixed: EntriesOptions = { prefix: 'APP_', separator: '__' };
const content: MemorySource = text('[web]\nhttp_port=${SHOP_UNSET:-80}\nhosts=a|b\n', 'a.ini');
const sources: Source[] = [
  content,
  new TextEncoder().encode('[web]\nlive=no\n'),
  entries({ APP_WEB__LIVE: 'yes' }, prefixed),
];
const file: IniFile = load(sources, options);
const web: Section = file.section('web');
const port: Key = web.key('http_port');
assert.ok(file instanceof File && file instanceof IniFile && web instanceof Section && port instanceof Key);
is<FileObject>(file.toObject(), { web: { http_port: '80', hosts: 'a|b', live: 'yes' } });
has<Origin>(port.origin, { source: 'a.ini', line: 2 });
is<Change[]>(file.reload(), []);
is<UnsavedFile[]>(file.unsaved(), []);
is<readonly Warning[]>(parse('k = 1\n').warnings, []);
is(parse(Uint8Array.of(0x6b, 0x3d, 0xe4, 0xe0), { encoding: 'windows-1251' }).toObject(), { k: 'да' });

// Mapping and picking
const upper: CustomType<string> = { parse: screamingSnakeCase, format: snakeCase };
const portField: Field<number> = t.int({ default: 1 } satisfies FieldOptions<number>);
const hosts = t.list(t.custom(upper), { delimiter: '|' } satisfies ListOptions<string>);
const shape = {
  site: t.section({ httpPort: portField, hosts }, { name: 'web' } satisfies SectionOptions),
} satisfies Shape;
exactly<Infer<typeof shape>, { site: { httpPort: number; hosts: string[] } }>(true);
is(file.mapTo(shape, { lenient: false } satisfies MapOptions), { site: { httpPort: 80, hosts: ['A', 'B'] } });
has<Result<number>>(port.result(portField), { value: 80, error: undefined });
const schema: StandardSchema<number> = {
  '~standard': { version: 1, validate: (value) => ({ value: Object.keys(value as object).length }) },
};
is(web.mapTo(schema), 3);
const live: Condition = ['live', '=', true];
const query: Query = select(file).where(...live);
is(names(query.find()), ['web']);

// Editing
const fresh = empty({ dialect: 'git' });
fresh.section('remote.origin').newKey('url', 'a#b' satisfies Scalar);
fresh.format({ indent: 2 } satisfies FormatOptions);
is(fresh.toString(), '[remote "origin"]\n  url = "a#b"\n');

// Errors, and no disk
const url: FileUrl = new URL('file:///a.ini');
fails(() => load('a.ini'), IniError, 'NO_DISK');
fails(() => fresh.saveTo(url, { force: true } satisfies SaveOptions), IniError, 'NO_DISK');
fails((): Watcher => fresh.watch(() => {}, {} satisfies WatchOptions), IniError, 'NO_DISK');
fails(() => parse('[a\n'), ParseError, 'UNCLOSED_HEADER');
fails(() => parse('k = 1\n', { maxBytes: 1 }), LimitError, 'TOO_LARGE');
fails(() => file.getSection('none'), NotFoundError, 'NO_SECTION');
fails(() => web.key('hosts').int(), ValueError, 'INVALID_VALUE');
fails(() => fresh.section('a').newKey('my_key', 1), EditError, 'UNSPELLABLE');
has<MappingIssue>(fails(() => file.mapTo({ none: t.int() }), MappingError, 'MAPPING_FAILED').issues[0], {
  code: 'NO_KEY',
});
has(new ConflictError('LOCKED', 'why', { line: 1 } satisfies ErrorDetails), { name: 'ConflictError', line: 1 });
