import { expandEnv, parse, screamingSnakeCase, snakeCase, t } from '../../lib';

describe('nameMapper', () => {
  test.each([
    ['httpPort', 'http_port'],
    ['HTTPPort', 'http_port'],
    ['userID', 'user_id'],
    ['s3Bucket', 's3_bucket'],
    ['already_done', 'already_done'],
    ['größeÄnderung', 'größe_änderung'],
  ])('%s is %s', (name, snake) =>
    expect([snakeCase(name), screamingSnakeCase(name)]).toEqual([snake, snake.toUpperCase()]),
  );

  test('maps keys and sections both ways, but no explicit name and no entry of a record', () => {
    const source = 'http_port = 1\nasIs = 2\n\n[web_host.myBox]\nmax_age = 3\n';
    const shape = { httpPort: t.int(), other: t.int({ name: 'asIs' }), webHost: t.children({ maxAge: t.int() }) };
    const value = { httpPort: 1, other: 2, webHost: { myBox: { maxAge: 3 } } };
    expect(parse(source, { nameMapper: snakeCase }).mapTo(shape)).toEqual(value);
    const file = parse('', { nameMapper: snakeCase });
    file.reflectFrom(value, shape);
    expect(file.toString()).toBe(source);
  });
});

describe('expandEnv', () => {
  beforeAll(() => Object.assign(process.env, { INI_SET: 'v', INI_EMPTY: '', INI_TRICKY: '${INI_SET}$&' }));
  afterAll(() => ['INI_SET', 'INI_EMPTY', 'INI_TRICKY'].forEach((name) => delete process.env[name]));

  test.each([
    ['a${INI_SET}b${INI_SET}', 'avbv'],
    ['${INI_UNSET}', ''],
    ['${INI_SET:-d} ${INI_EMPTY:-d} ${INI_UNSET:-a b}', 'v d a b'],
    ['${INI_UNSET:-${INI_SET}}/${INI_SET:-${INI_UNSET}}', 'v/v'],
    ['${INI_TRICKY}', '${INI_SET}$&'],
    ['${constructor}${__proto__}', ''],
  ])('%s is %j', (value, expanded) => expect(expandEnv(value)).toBe(expanded));

  test.each(['$INI_SET', 'pa$$word', '$', '${', '${}', '${1}', '${INI_SET', '${A:-${B:-x', '{a}', '${INI_SET-x}'])(
    '%s stays',
    (value) => {
      expect(expandEnv(value)).toBe(value);
    },
  );

  test('expanded values are never saved', () => {
    const file = parse('secret = ${INI_SET}\nlist = ${INI_SET}, b\nn = 1\n', { valueMapper: expandEnv });
    const shape = { secret: '', list: [], n: 0 };
    expect(file.mapTo(shape)).toEqual({ secret: 'v', list: ['v', 'b'], n: 1 });
    file.reflectFrom({ secret: 'v', list: ['v', 'b', 'c'], n: 2 }, shape);
    expect(file.toString()).toBe('secret = ${INI_SET}\nlist = ${INI_SET}, b, c\nn = 2\n');
  });
});
