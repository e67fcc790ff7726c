import { NotFoundError, parse, t, ValueError } from '../../lib';
import { errorOf, fileOf, problemsOf } from './support';

const url = { parse: (text: string) => new URL(text), format: String, expected: 'a URL' };

describe('fields', () => {
  test('literals, fields and nested objects', () => {
    const file = fileOf('http_port = 80\nhosts = a | b\n[mysql]\nuser = root\n');
    const config = file.mapTo({
      debug: false,
      port: t.int({ name: 'http_port', default: 8080 }),
      hosts: t.list(t.string(), { delimiter: '|' }),
      mysql: { user: t.string(), timeout: t.duration({ optional: true }) },
    });
    expect(config).toStrictEqual({
      debug: false,
      port: 80,
      hosts: ['a', 'b'],
      mysql: { user: 'root', timeout: undefined },
    });
  });

  test.each([
    [t.string(), 'x', 'x'],
    [t.bool(), 'yes', true],
    [t.int(), '-0x10', -16],
    [t.uint(), '7', 7],
    [t.int64(), '-9007199254740993', -9007199254740993n],
    [t.uint64(), '18446744073709551615', 2n ** 64n - 1n],
    [t.float64(), '1.5', 1.5],
    [t.duration(), '1m', 60_000],
    [t.time(), '2024-01-05', new Date('2024-01-05')],
    [t.timeFormat('DD/MM/YYYY'), '05/01/2024', new Date('2024-01-05')],
    [t.oneOf(['dev', 'prod']), 'prod', 'prod'],
    [t.custom(url), 'https://example.com/', new URL('https://example.com/')],
    [t.list(t.list(t.int(), { delimiter: '-' })), '1-2, 3', [[1, 2], [3]]],
    ['text', '1', '1'],
    [1, '1.5', 1.5],
    [1, '0x10', 16],
    [1n, '2', 2n],
    [true, 'off', false],
    [new Date(0), '2024-01-05', new Date('2024-01-05')],
    [[1], '2, 3', [2, 3]],
    [[], '2, 3', ['2', '3']],
  ])('field %# reads its type', (k, text, value) => expect(parse(`k = ${text}`).mapTo({ k })).toEqual({ k: value }));

  test("a dialect's booleans and sizes hold", () => {
    const mysqld = parse('[mysqld]\nkey_buffer = 16M\nlog = 1K\nskip-grant\n', { dialect: 'mysql' }).section('mysqld');
    expect(mysqld.mapTo({ key_buffer: t.int(), log: 0, skip_grant: false })).toEqual({
      key_buffer: 2 ** 24,
      log: 1024,
      skip_grant: true,
    });
  });

  test('0, false and the empty string are values', () => {
    expect(parse('n = 0\nb = false\ns =\nl =\n').mapTo({ n: 5, b: true, s: 'x', l: ['x'] })).toEqual({
      n: 0,
      b: false,
      s: '',
      l: [],
    });
  });

  test('inheritance and references apply, and reading writes nothing', () => {
    const source = 'root = /srv\n[a]\ndir = %(root)s/a\n[a.b]\nn = 1\n';
    const file = parse(source);
    expect(file.mapTo({ a: { b: { dir: '', n: 0 } }, z: { n: 2 } })).toEqual({
      a: { b: { dir: '/srv/a', n: 1 } },
      z: { n: 2 },
    });
    expect(file.section('a').mapTo({ b: { n: 0 } })).toEqual({ b: { n: 1 } });
    expect([file.toString(), file.hasSection('z')]).toEqual([source, false]);
  });

  test('a result does not share its defaults with the shape', () => {
    const shape = { list: ['a'], when: new Date(0) };
    const first = parse('').mapTo(shape);
    first.list.push('b');
    first.when.setTime(1);
    expect(parse('').mapTo(shape)).toEqual({ list: ['a'], when: new Date(0) });
  });

  test('a repeated key is a list', () => {
    const origin = parse('[remote "o"]\nfetch = a,b\nfetch = c\n', { dialect: 'git' }).section('remote.o');
    expect(origin.mapTo({ fetch: t.repeated(t.string()), push: t.repeated(t.string(), { default: [] }) })).toEqual({
      fetch: ['a,b', 'c'],
      push: [],
    });
  });

  test("the names of an object's prototype are names like any other", () => {
    const file = parse('[host.__proto__]\n__proto__ = x\n');
    const { host } = file.mapTo({ host: t.children({ ['__proto__']: '', toString: 'none' }) });
    expect(JSON.stringify(host)).toBe('{"__proto__":{"__proto__":"x","toString":"none"}}');
    expect(Object.getPrototypeOf(host)).toBe(Object.prototype);
  });
});

describe('sections', () => {
  const peers = '[peer]\nip = 1\n[peer]\nip = 2\n';

  test('a section can be named, or optional', () => {
    const shape = {
      db: t.section({ n: t.int() }, { name: 'my db' }),
      tls: t.section({ cert: t.string() }, { optional: true }),
    };
    expect(parse('[my db]\nn = 1\n').mapTo(shape)).toEqual({ db: { n: 1 }, tls: undefined });
    expect(problemsOf(() => fileOf('[my db]\nn = 1\n[tls]\n').mapTo(shape))).toEqual([
      'app.ini:3: key "cert" in section "tls" is missing',
    ]);
  });

  test('repeated sections are a list', () => {
    const shape = { peer: t.sections({ ip: t.int() }), none: t.sections({}) };
    expect(parse(peers, { allowNonUniqueSections: true }).mapTo(shape)).toEqual({
      peer: [{ ip: 1 }, { ip: 2 }],
      none: [],
    });
  });

  test('merged headers are not passed off as a list of one', () => {
    expect(problemsOf(() => fileOf(peers).mapTo({ peer: t.sections({ ip: 0 }) }, { lenient: true }))).toEqual([
      'app.ini:3: section "peer" is repeated as a list, which needs `allowNonUniqueSections`',
    ]);
  });

  test('child sections are a record', () => {
    const hosts = parse('[host]\nport = 22\n[host.a]\n[host.example.com]\nport = 2\n[hostile]\n');
    expect(hosts.mapTo({ host: t.children({ port: t.int() }) })).toEqual({
      host: { a: { port: 22 }, 'example.com': { port: 2 } },
    });
    const git = parse('[remote "Up.stream"]\nurl = u\n', { dialect: 'git' });
    expect(git.mapTo({ remotes: t.children({ url: '' }, { name: 'remote' }) })).toEqual({
      remotes: { 'Up.stream': { url: 'u' } },
    });
  });

  test("an entry's own sections are not entries", () => {
    const file = parse('[host.a.tls]\non = 1\n[host.a]\n[host.a-b]\n');
    expect(file.mapTo({ host: t.children({ tls: { on: false } }) })).toEqual({
      host: { a: { tls: { on: true } }, 'a-b': { tls: { on: false } } },
    });
  });
});

describe('errors', () => {
  const source = 'mode = hunter2\nn = 1\nn = hunter2\n[db]\nport = hunter2\nurl = hunter2\nids = 1, hunter2\n';
  const shape = {
    mode: t.oneOf(['dev', 'prod'], { default: 'dev' }),
    n: t.repeated(t.int()),
    db: { user: t.string(), port: t.int(), url: t.custom(url, { optional: true }), ids: t.list(t.int()) },
    cache: { size: t.int() },
  };

  test('one error lists every problem with its place, and no value', () => {
    const error = errorOf(() => fileOf(source).mapTo(shape));
    expect(error).toBeInstanceOf(ValueError);
    expect(error.message.split('\n')).toEqual([
      'the settings have 7 problems:',
      '  app.ini:1: key "mode" is not one of "dev", "prod"',
      '  app.ini:3: key "n" is not an integer',
      '  app.ini:4: key "user" in section "db" is missing',
      '  app.ini:5: key "port" in section "db" is not an integer',
      '  app.ini:6: key "url" in section "db" is not a URL',
      '  app.ini:7: key "ids" in section "db" has an item (number 2) that is not an integer',
      '  app.ini: key "size" in section "cache" is missing',
    ]);
    expect(error.issues[2]).toMatchObject({ code: 'NO_KEY', path: ['db', 'user'], source: 'app.ini', line: 4 });
    expect(JSON.stringify(error)).not.toContain('hunter2');
  });

  test('a cycle is one problem among the others', () => {
    expect(problemsOf(() => fileOf('a = %(b)s\nb = %(a)s\nc = x\n').mapTo({ a: '', c: 0 }))).toEqual([
      expect.stringMatching(/^app.ini:1: key "a" cannot be expanded: references form a cycle/),
      'app.ini:3: key "c" is not a finite number',
    ]);
  });

  test('a number literal does not round a large integer', () => {
    expect(problemsOf(() => fileOf('id = 9007199254740993').mapTo({ id: 0 }))).toEqual([
      expect.stringContaining('int64'),
    ]);
  });

  test('lenient falls back to the default, or to zero', () => {
    expect(fileOf(source).mapTo(shape, { lenient: true })).toEqual({
      mode: 'dev',
      n: [],
      db: { user: '', port: 0, url: undefined, ids: [] },
      cache: { size: 0 },
    });
  });

  test('lenient makes up no value for a type without a zero', () => {
    expect(problemsOf(() => fileOf('k = c').mapTo({ k: t.oneOf(['a']) }, { lenient: true }))).toHaveLength(1);
  });

  test('unknownKeys catches slips and suggests the nearest name', () => {
    const file = fileOf('Debug = 1\n[db]\nprot = 1\ncolour = red\n[cahce]\nsize = 1\n');
    const known = { debug: false, db: { port: 0, host: '' }, cache: { size: 0 } };
    expect(problemsOf(() => file.mapTo(known, { unknownKeys: 'error' }))).toEqual([
      'app.ini:1: key "Debug" is unknown; did you mean "debug"?',
      'app.ini:3: key "prot" in section "db" is unknown; did you mean "port"?',
      'app.ini:4: key "colour" in section "db" is unknown',
      'app.ini:5: section "cahce" is unknown; did you mean "cache"?',
    ]);
    expect(problemsOf(() => file.section('db').mapTo(known.db, { unknownKeys: 'error' }))).toHaveLength(2);
  });

  test('a key that is inherited or referred to is not unknown', () => {
    const file = parse('root = /\n[host]\ndir = %(root)s\n[host.a]\ndir = x\n');
    expect(file.mapTo({ host: t.children({ dir: '' }) }, { unknownKeys: 'error' })).toEqual({
      host: { a: { dir: 'x' } },
    });
  });

  test('the message is cut short, and the issues are not', () => {
    const file = fileOf(Array.from({ length: 150 }, (_, n) => `k${n} = 1\n`).join(''));
    const error = errorOf(() => file.mapTo({}, { unknownKeys: 'error' }));
    expect([error.issues.length, error.message.split('\n').at(-1)]).toEqual([150, '  and 50 more']);
  });

  test.each<[string, () => unknown]>([
    ['a maker that was not called', () => parse('').mapTo({ k: t.int } as never)],
    ['null', () => parse('').mapTo({ k: null } as never)],
    ['a mixed array', () => parse('').mapTo({ k: [1, 'a'] })],
    ['a field as the shape', () => parse('').mapTo(t.int() as never)],
    ['a list of sections', () => t.list(t.section({}))],
    ['no words', () => t.oneOf([])],
    ['half a custom type', () => t.custom({ parse: Number } as never)],
  ])('%s is an invalid argument', (_, call) =>
    expect(call).toThrow(expect.objectContaining({ code: 'INVALID_ARGUMENT' })),
  );

  test.each<[string, () => unknown]>([
    ['unknown option "strict"; there are: lenient, unknownKeys', () => parse('').mapTo({}, { strict: true } as never)],
    ["`unknownKeys` must be 'ignore' or 'error'", () => parse('').mapTo({}, { unknownKeys: 'warn' } as never)],
    ['unknown option "omit_empty"; did you mean `omitEmpty`?', () => t.int({ omit_empty: true } as never)],
  ])('a bad option is refused: %s', (message, call) =>
    expect(call).toThrow(expect.objectContaining({ code: 'INVALID_OPTION', message })),
  );
});

describe('result', () => {
  const top = () => fileOf('good = 1\nbad = x\n').section('');

  test('gives a value', () => {
    expect(top().key('good').result(t.int())).toEqual({ value: 1, error: undefined });
    expect(
      top()
        .key('absent')
        .result(t.int({ default: 2 })),
    ).toEqual({ value: 2, error: undefined });
  });

  test('tells missing from malformed', () => {
    expect(top().key('absent').result(t.int())).toEqual({ value: undefined, error: expect.any(NotFoundError) });
    const { error } = top()
      .key('bad')
      .result(t.int({ default: 2 }));
    expect(error).toBeInstanceOf(ValueError);
    expect(error).toMatchObject({ source: 'app.ini', line: 2 });
  });
});
