import assert from 'node:assert/strict';
import {
  ConflictError,
  EditError,
  empty,
  IniError,
  LimitError,
  load,
  MappingError,
  NotFoundError,
  parse,
  ParseError,
  text,
  ValueError,
} from 'inikeep';
import type { ErrorDetails, MappingIssue, Options, Warning } from 'inikeep';
import { exactly, fails, has, is, write } from './support.js';

// A program may construct the errors, and extend them.
const details: ErrorDetails = { source: 'a.ini', line: 2, column: 3, excerpt: 'k = v', cause: 'why' };
const kinds = { IniError, ConflictError, EditError, LimitError, NotFoundError, ParseError, ValueError };
for (const [name, Kind] of Object.entries(kinds)) {
  const error: IniError = new Kind('MINE', 'my reason', details);
  assert.ok(error instanceof Kind && error instanceof IniError && error instanceof Error);
  has(error, { name, code: 'MINE', ...details });
  assert.match(error.message, /my reason/);
}

class PortError extends ValueError {
  override name = 'PortError';
  constructor(readonly port: number) {
    super('BAD_PORT', 'the port is taken');
  }
}
const portError = new PortError(80);
assert.ok(portError instanceof PortError && portError instanceof ValueError);
assert.ok(!(new ValueError('X', 'x') instanceof PortError) && !(new ValueError('X', 'x') instanceof EditError));
has(portError, { name: 'PortError', code: 'BAD_PORT', port: 80, line: undefined });

const issue: MappingIssue = { code: 'NO_KEY', path: ['a', 0], message: 'missing' };
const mappingError = new MappingError([issue]);
assert.ok(mappingError instanceof ValueError);
has(mappingError, { name: 'MappingError', code: 'MAPPING_FAILED', issues: [issue] });

// What the library throws
const syntax = fails(() => load(text('[db]\npassword hunter2\n', 'a.ini')), ParseError, 'NO_DELIMITER');
has(syntax, { source: 'a.ini', line: 2, column: 1, excerpt: 'password hunter2' });
exactly<[typeof syntax.source, typeof syntax.line, typeof syntax.column], [string, number, number]>(true);
assert.doesNotMatch(syntax.message, /hunter2/);

fails(() => parse('[a\n'), ParseError, 'UNCLOSED_HEADER');
fails(() => parse('[]\n'), ParseError, 'EMPTY_NAME');
fails(() => parse('[a]\nk = "x\n', { dialect: 'git' }), ParseError, 'UNCLOSED_QUOTE');
fails(() => parse('[a]\nk = \\q\n', { dialect: 'git' }), ParseError, 'INVALID_ESCAPE');
fails(() => parse('k = 1\n', { dialect: 'mysql' }), ParseError, 'NO_HEADER');
fails(() => parse('[a]\nk = 1\nk = 2\n', { dialect: 'python' }), ParseError, 'DUPLICATE_KEY');
fails(() => parse('[a]\n[a]\n', { dialect: 'python' }), ParseError, 'DUPLICATE_SECTION');
fails(() => load(write('loop', '[include]\n\tpath = loop\n'), { dialect: 'git' }), ParseError, 'INCLUDE_CYCLE');
fails(() => parse('a = %(b)s\nb = %(a)s\n').section().key('a').string(), ValueError, 'REFERENCE_CYCLE');
fails(() => load('missing.ini'), NotFoundError, 'ENOENT');
fails(() => empty({ dialect: 'git' }).section('a').newKey('my_key', 1), EditError, 'UNSPELLABLE');
fails(() => load('[a]\nk = 1\n'), IniError, 'TEXT_AS_PATH');
fails(() => empty({ noSuchOption: true } as Options), IniError, 'INVALID_OPTION');
fails(() => empty().section().newKey('k', NaN), IniError, 'INVALID_ARGUMENT');

// Warnings
const warnings: readonly Warning[] = load(text('dir = C:\\data\\\nk = 1\n', 'a.ini')).warnings;
const warning = warnings.find(({ code }) => code === 'LITERAL_BACKSLASH');
has(warning, { source: 'a.ini', line: 1 });
is(typeof warning?.message, 'string');
assert.ok(parse(Buffer.from('k = caf\xe9\n', 'latin1')).warnings.some(({ code }) => code === 'ENCODING_GUESSED'));
