import fc from 'fast-check';
import { EditError, empty, parse, t, type Options, type Shape } from '../../lib';

function reflected(source: string, value: object, shape?: Shape, options?: Options): string {
  const file = parse(source, options);
  file.reflectFrom(value, shape);
  return file.toString();
}

describe('map, change one field, reflect', () => {
  const source =
    '# top\nroot = /srv\ndebug = yes\n\n[web]\n; where\ndir = %(root)s/www\nport=0x50 ; http\nwait = 90s\nhosts = a ,b\n\n[web.admin]\n';
  const web = { dir: t.string(), port: t.int(), wait: t.duration(), hosts: t.list(t.string()), workers: 4 };
  const shape = { root: '', debug: false, web: { ...web, admin: web }, absent: { n: 1, m: t.int({ optional: true }) } };
  const config = () => parse(source).mapTo(shape);

  test('no change is no edit', () => expect(reflected(source, config(), shape)).toBe(source));

  test('one change is one line, and those who inherit it or refer to it follow', () => {
    expect(reflected(source, { ...config(), root: '/opt' }, shape)).toBe(source.replace('/srv', '/opt'));
    const changed = config();
    changed.web.port = 81;
    expect(reflected(source, changed, shape)).toBe(source.replace('0x50', '81'));
  });

  test('a changed inherited value goes into the child', () => {
    const changed = config();
    changed.web.admin.wait = 5_400_250;
    expect(reflected(source, changed, shape)).toBe(`${source}wait = 1h30m250ms\n`);
  });

  test('a size keeps its suffix, and a bare key stays bare', () => {
    const cnf = '[mysqld]\nbuffer = 1K\nskip-grant\n';
    expect(reflected(cnf, { mysqld: { buffer: 1024, skip_grant: true } }, undefined, { dialect: 'mysql' })).toBe(cnf);
  });
});

describe('keys', () => {
  test('undefined deletes a key, and a property that is not there leaves it alone', () => {
    const shape = { a: t.int({ optional: true }), b: t.int(), toString: t.string() };
    expect(reflected('a = 1\nb = 2\n', { a: undefined }, shape)).toBe('b = 2\n');
  });

  test('a default that would be hidden by an inherited value is written', () => {
    expect(reflected('', { a: { n: 2, b: { n: 1 } } }, { a: { n: 1, b: { n: 1 } } })).toBe(
      '[a]\nn = 2\n\n[a.b]\nn = 1\n',
    );
  });

  test('omitEmpty leaves a key out, unless the default would then be read', () => {
    const omitEmpty = true;
    const shape = {
      s: t.string({ omitEmpty }),
      b: t.bool({ omitEmpty }),
      l: t.list(t.int(), { omitEmpty }),
      n: t.int({ omitEmpty, default: 5 }),
      kept: t.int(),
    };
    expect(reflected('s = old\n', { s: '', b: false, l: [], n: 0, kept: 0 }, shape)).toBe('n = 0\nkept = 0\n');
  });

  test('a comment goes on what is new', () => {
    const shape = {
      old: t.int({ comment: 'ours' }),
      db: t.section({ n: t.int({ comment: 'How many' }) }, { comment: 'Storage' }),
    };
    expect(reflected('# theirs\nold = 1\n', { old: 2, db: { n: 3 } }, shape)).toBe(
      '# theirs\nold = 2\n\n# Storage\n[db]\n# How many\nn = 3\n',
    );
  });

  test('a list keeps its spacing and the spelling of the items that stay', () => {
    expect(reflected('l = 0x10, 2\n', { l: [3, 16] }, { l: [0] })).toBe('l = 3, 0x10\n');
    expect(reflected('', { l: ['a,b', 'c'] })).toBe('l = a\\,b,c\n');
  });

  test('a list of lines stays one', () => {
    const shape = { options: { requires: t.list(t.string(), { delimiter: '\n' }) } };
    expect(
      reflected('[options]\nrequires =\n    a\n', { options: { requires: ['a', 'b'] } }, shape, { dialect: 'python' }),
    ).toBe('[options]\nrequires =\n    a\n    b\n');
  });

  test('a repeated key keeps the lines that stay', () => {
    const shape = { n: t.repeated(t.int(), { default: [] }) };
    expect(reflected('n = 0x1 ; one\nn = 2\n', { n: [1, 3, 4] }, shape)).toBe('n = 0x1 ; one\nn = 3\nn = 4\n');
    expect(reflected('n = 1\nn = 2\nm = 3\n', { n: [] }, shape)).toBe('m = 3\n');
  });

  test('text that looks like a reference is escaped where the dialect can', () => {
    expect(reflected('[a]\n', { a: { k: '5%(k)s' } }, undefined, { dialect: 'python' })).toBe('[a]\nk = 5%%(k)s\n');
  });

  test('a layout and a custom type format their values', () => {
    const shape = {
      day: t.timeFormat('D MMM YYYY Z'),
      hex: t.custom({ parse: (text) => parseInt(text, 16), format: (n: number) => n.toString(16) }),
    };
    expect(reflected('', { day: new Date('2024-03-05'), hex: 255 }, shape)).toBe('day = 5 Mar 2024 +00:00\nhex = ff\n');
  });
});

describe('sections', () => {
  const many = { allowNonUniqueSections: true };

  test('a list grows and shrinks', () => {
    const shape = { peer: t.sections({ ip: t.int() }) };
    const two = '[peer]\nip = 1\n\n[peer]\nip = 2\n';
    expect(reflected('[peer]\nip = 1\n', { peer: [{ ip: 1 }, { ip: 2 }] }, shape, many)).toBe(two);
    expect(parse(reflected(two, { peer: [{ ip: 3 }] }, shape, many), many).mapTo(shape)).toEqual({ peer: [{ ip: 3 }] });
  });

  test('a record gains and loses entries', () => {
    const source = '[remote "old"]\n\turl = a\n[remote "kept"]\n\turl = b\n';
    const value = { remote: { kept: { url: 'b' }, New: { url: 'c' } } };
    const file = parse(reflected(source, value, { remote: t.children({ url: t.string() }) }, { dialect: 'git' }), {
      dialect: 'git',
    });
    expect(file.toObject()).toEqual({ 'remote "kept"': { url: 'b' }, 'remote "New"': { url: 'c' } });
  });

  test('a lost entry takes its own sections along', () => {
    expect(reflected('[h.a]\n[h.a.tls]\non = 1\n', { h: {} }, { h: t.children({ tls: { on: false } }) })).toBe('');
  });

  test('an optional section comes and goes', () => {
    const shape = { tls: t.section({ n: 1 }, { optional: true }) };
    expect(reflected('', { tls: { n: 1 } }, shape)).toBe('[tls]\n');
    expect(reflected('[tls]\nn = 2\n', { tls: undefined }, shape)).toBe('');
  });

  test('without a shape, the values decide', () => {
    const value = {
      db: { port: 1, pool: { max: 2n } },
      on: true,
      gone: null,
      at: new Date(0),
      peer: [{ a: 1 }, { b: 2 }],
      blank: {},
    };
    expect(reflected('gone = 1\n', value, undefined, many)).toBe(
      'on = true\nat = 1970-01-01T00:00:00Z\n\n[db]\nport = 1\n\n[db.pool]\nmax = 2\n\n[peer]\na = 1\n\n[peer]\nb = 2\n\n[blank]\n',
    );
    expect(reflected('k = a\nk = b\n', { k: ['a', 'c'] })).toBe('k = a\nk = c\n');
    expect(reflected('', JSON.parse('{"__proto__":{"__proto__":"x"}}'))).toBe('[__proto__]\n__proto__ = x\n');
  });

  test('a Section takes an object too', () => {
    const file = parse('[a]\nn = 1\n');
    file.section('a').reflectFrom({ n: 2, b: { n: 3 } });
    expect(file.toString()).toBe('[a]\nn = 2\n\n[a.b]\nn = 3\n');
  });
});

describe('all or nothing', () => {
  const circular: Record<string, unknown> = {};
  circular.self = circular;

  test.each<[string, unknown, Shape[string] | undefined]>([
    ['a value of another type', '1', t.int()],
    ['a fraction as an integer', 1.5, t.int()],
    ['a negative unsigned', -1, t.uint()],
    ['no value for a required field', undefined, t.int()],
    ['a word outside the set', 'c', t.oneOf(['a'])],
    ['an item that would be trimmed', [' a'], t.list(t.string())],
    ['no repeats of a required key', [], t.repeated(t.string())],
    ['text that would be expanded', '%(first)s', t.string()],
    ['a list of sections without the option', [{}, {}], t.sections({})],
    ['a scalar as a section', 1, {}],
    ['NaN', NaN, undefined],
    ['a Map', new Map(), undefined],
    ['a name with a line break', { 'a\nb': { 'c\nd': 1 } }, undefined],
    ['an object that holds itself', circular, undefined],
  ])('%s is refused', (_, bad, field) => {
    const file = parse('first = 1\n');
    const shape = field === undefined ? undefined : { first: 0, made: { n: 0 }, bad: field };
    expect(() => file.reflectFrom({ first: 2, made: { n: 1 }, bad }, shape)).toThrow(EditError);
    expect([file.toString(), file.dirty, file.hasSection('made')]).toEqual(['first = 1\n', false, false]);
  });

  test('text that a later key would make a reference is refused', () => {
    expect(() => reflected('', { a: '%(b)s', b: 1 })).toThrow(EditError);
  });

  test('two fields cannot disagree about one key', () => {
    expect(() => reflected('', { a: 1, b: 2 }, { a: t.int(), b: t.int({ name: 'a' }) })).toThrow(EditError);
  });
});

describe.each(['ini', 'go-ini', 'git', 'mysql', 'python'] as const)('reflect, write, load, map in %s', (dialect) => {
  const hasRepeats = dialect !== 'python';
  const shape = {
    main: {
      text: t.string(),
      flag: true,
      count: t.int({ default: 0 }),
      big: t.int64(),
      ratio: t.float64(),
      wait: t.duration(),
      at: t.time(),
      maybe: t.uint({ optional: true }),
      words: t.list(t.string()),
      ...(hasRepeats && { each: t.repeated(t.string(), { default: [] }) }),
    },
    host: t.children({ port: 22 }),
  };
  const objects = (text: fc.Arbitrary<string>) =>
    fc.record({
      main: fc.record({
        text,
        flag: fc.boolean(),
        count: fc.maxSafeInteger(),
        big: fc.bigInt(1n - 2n ** 63n, 2n ** 63n - 1n),
        ratio: fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
        wait: fc.integer().map((microseconds) => microseconds / 1000),
        at: fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }),
        maybe: fc.option(fc.nat(), { nil: undefined }),
        words: fc.array(
          text.map((word) => word.trim()),
          { maxLength: 4 },
        ),
        ...(hasRepeats && { each: fc.array(text, { maxLength: 4 }) }),
      }),
      host: fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.record({ port: fc.constantFrom(22, 80) })),
    });

  /** Reflects each object over the one before, and tells how many were refused. */
  function refusalsAmong(values: object[]): number {
    const file = empty({ dialect });
    return values.filter((value) => {
      const before = file.toString();
      try {
        file.reflectFrom(value, shape as Shape);
      } catch (error) {
        expect([error, file.toString()]).toEqual([expect.any(EditError), before]);
        return true;
      }
      expect(parse(file.toBytes(), { dialect }).mapTo(shape as Shape)).toEqual(value);
      return false;
    }).length;
  }
  const sequences = (...units: string[]) =>
    fc.array(objects(fc.string({ unit: fc.constantFrom(...units), maxLength: 5 })), { minLength: 1, maxLength: 3 });

  test('returns the object', () => {
    fc.assert(
      fc.property(sequences(...'aZé,=/%:'), (values) => refusalsAmong(values) === 0),
      { seed: 5 },
    );
  });

  test('returns the object or refuses it, whatever its text', () => {
    fc.assert(
      fc.property(sequences(...'a ,\\"\'`#;\n', '%(flag)s', '%(none)s'), (values) => void refusalsAmong(values)),
      { seed: 5, numRuns: 200 },
    );
  });
});

test('a topLevel section is written and read beside its parent', () => {
  const shape = { P: { name: '', C: t.section({ age: 0, D: { k: 0 } }, { topLevel: true }) } };
  const value = { P: { name: 'n', C: { age: 21, D: { k: 1 } } } };
  const file = parse('');
  file.reflectFrom(value, shape);
  expect([file.toString(), file.mapTo(shape)]).toEqual(['[P]\nname = n\n\n[C]\nage = 21\n\n[C.D]\nk = 1\n', value]);
});
