import { empty, expandEnv, LimitError, load, parse, screamingSnakeCase, snakeCase } from 'inikeep';
import type { DialectName, FileObject, Options } from 'inikeep';
import { fails, is, write } from './support.js';

const reads = (content: string | Uint8Array, options: Options, expected: FileObject): void =>
  is(parse(content, options).toObject(), expected);

// Loading
const dialects: DialectName[] = ['ini', 'go-ini', 'git', 'mysql', 'python', 'simple'];
is(
  dialects.map((dialect) => empty({ dialect }).dialect),
  dialects,
);
is(
  dialects.map((dialect) => parse('[s]\nk = "a;b" # c\n', { dialect }).section('s').key('k').value()),
  ['a;b', '"a', 'a;b', 'a;b', '"a;b" # c', '"a;b" # c'],
);
is(
  ['plain.ini', '.gitconfig', 'repo/.git/config', 'my.cnf', 'setup.cfg'].map(
    (path) => load(write(path, '[s]\nk = 1\n')).dialect,
  ),
  ['ini', 'git', 'git', 'mysql', 'python'],
);
reads(Uint8Array.of(0x6b, 0x3d, 0xe4, 0xe0), { encoding: 'windows-1251' }, { k: 'да' });
is(load('missing.ini', { loose: true }).toObject(), {});
is(
  load(['missing.ini', 'plain.ini', write('later.ini', '[s]\nk = 2\n')], {
    loose: true,
    shortCircuit: true,
  }).toObject(),
  { s: { k: '1' } },
);
fails(() => load('plain.ini', { maxBytes: 4 }), LimitError, 'TOO_LARGE');

write('always.inc', '[always]\n\tk = 1\n');
write('work.inc', '[work]\n\tk = 1\n');
write('includer', '[include]\n\tpath = always.inc\n[includeIf "gitdir:repo/"]\n\tpath = work.inc\n');
const included = (options: Options): string[] =>
  ['always', 'work'].filter((name) => load('includer', { dialect: 'git', ...options }).hasSection(name));
is(
  [included({}), included({ includes: false }), included({ gitDir: 'repo/.git' })],
  [['always'], [], ['always', 'work']],
);

// Names
reads('[S]\nK = V\n', { insensitive: true }, { s: { k: 'V' } });
reads('[S]\nK = V\n', { insensitiveSections: true }, { s: { K: 'V' } });
reads('[S]\nK = V\n', { insensitiveKeys: true }, { S: { k: 'V' } });
is(parse('[a]\nk = 1\n[a/b]\n', { childSectionDelimiter: '/' }).section('a/b').hasKey('k'), true);
is(parse('[a]\nk = 1\n[a.b]\n', { childSectionDelimiter: false }).section('a.b').hasKey('k'), false);
is(parse('[a]\n[a]\n', { allowNonUniqueSections: true }).sectionsByName('a').length, 2);
const shadows = (options: Options): string[] =>
  parse('k = 1\nk = 1\nk = 2\n', options).section().key('k').valueWithShadows();
is(shadows({ allowShadows: true }), ['1', '2']);
is(shadows({ allowShadows: true, allowDuplicateShadowValues: true }), ['1', '1', '2']);
is([snakeCase('HTTPPort'), screamingSnakeCase('httpPort')], ['http_port', 'HTTP_PORT']);
is(parse('http_port = 1\n', { nameMapper: snakeCase }).mapTo({ httpPort: 80 }), { httpPort: 1 });

// Lines
reads('a:b = c\n', { keyValueDelimiters: '=' }, { 'a:b': 'c' });
const colons = empty({ keyValueDelimiterOnWrite: ':' });
colons.section().newKey('k', 1);
is(colons.toString(), 'k : 1\n');
reads('flag\n', { allowBooleanKeys: true }, { flag: 'true' });
reads('junk\nk = 1\n', { skipUnrecognizableLines: true }, { k: '1' });
is(
  parse('[raw]\nfree text\n', { unparseableSections: ['raw'] as const })
    .section('raw')
    .body(),
  'free text',
);
reads('k = a\n  b = c\n', { allowPythonMultilineValues: true }, { k: 'a\n  b = c' });
is(parse('k =\n  a = 1\n', { allowNestedValues: true }).section().key('k').nestedValues(), ['a = 1']);
reads('k = a \\\nb\n', {}, { k: 'a b' });
reads('k = a \\\nb = c\n', { ignoreContinuation: true }, { k: 'a \\', b: 'c' });

// Values
reads('k = a#b\n', {}, { k: 'a#b' });
reads('k = a#b\n', { spaceBeforeInlineComment: false }, { k: 'a' });
reads('k = a # b\n', { ignoreInlineComment: true }, { k: 'a # b' });
reads('k = "a"\n', { preserveSurroundedQuote: true }, { k: '"a"' });
reads('k = "a \\"b\\" c"\n', { unescapeValueDoubleQuotes: true }, { k: 'a "b" c' });
reads('k = a\\#b\\;c\n', { unescapeValueCommentSymbols: true }, { k: 'a#b;c' });
reads('a = 1\nk = %(a)s\n', { interpolation: false }, { a: '1', k: '%(a)s' });
reads('k = a\n', { valueMapper: (value) => value.toUpperCase() }, { k: 'A' });
process.env.SHOP_USER = 'shop';
reads('k = ${SHOP_USER}:${SHOP_UNSET:-80}\n', { valueMapper: expandEnv }, { k: 'shop:80' });
is(expandEnv('${SHOP_UNSET}$x'), '$x');

// A program's own settings may extend the options, or implement them.
interface Settings extends Options {
  readonly dialect: 'ini';
}
class Caseless implements Settings {
  readonly dialect = 'ini';
  readonly insensitive = true;
}
reads('K = 1\n', new Caseless(), { k: '1' });
