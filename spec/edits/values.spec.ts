import { entries, expandEnv, load, parse, stringify } from '../../lib';
import { read } from '../folder';
import { DEFAULTS, twoFiles } from '../two-files';
import { withCode } from '../with-code';

describe('setString', () => {
  test.each([
    [{ dialect: 'python' }, '50% %(a)s', '50%% %%(a)s'],
    [{ dialect: 'python', interpolation: false }, '50%', '50%'],
    [{}, '%(unknown)s', '%(unknown)s'],
    [{ dialect: 'mysql' }, 'a#b', '"a#b"'],
  ] as const)('under %j writes %j as %j', (options, text, written) => {
    const file = parse('[s]\na = 1\nk = 0\n', options);
    const key = file.section('s').key('k');
    key.setString(text);
    expect([key.string(), file.toString()]).toEqual([text, `[s]\na = 1\nk = ${written}\n`]);
  });

  test('refuses what would be expanded', () => {
    process.env.INIKEEP_SECRET = 's';
    const file = parse('a = 1\nk = %(a)s\n', { valueMapper: expandEnv });
    for (const text of ['%(a)s', '${INIKEEP_SECRET}']) {
      expect(() => file.section('').key('k').setString(text)).toThrow(withCode('UNSPELLABLE'));
    }
    expect(() =>
      file
        .section('')
        .key('k')
        .setString(1 as never),
    ).toThrow(withCode('INVALID_ARGUMENT'));
    expect(file.dirty).toBe(false);
  });

  test('overrides data that only looks the same', () => {
    const key = load(entries({ s: { k: '%%' } }), { dialect: 'python' })
      .section('s')
      .key('k');
    key.setString('%');
    expect(key.string()).toBe('%');
  });
});

test('reset takes back the override, and leaves the defaults alone', () => {
  const file = load(twoFiles());
  const [host, port] = ['host', 'port'].map((name) => file.section('web').key(name));
  expect([host.reset(), host.value(), host.reset(), port.reset(), port.value()]).toEqual([
    true,
    'all',
    false,
    false,
    '80',
  ]);
  file.save();
  expect([read('defaults.ini'), read('user.ini')]).toEqual([DEFAULTS, '[web]\n']);
});

test('stringify writes an object in one call', () => {
  const object = { name: 'a ; b', gone: undefined, db: { port: 1, on: true, tags: ['x', 'y'], pool: { size: 2 } } };
  expect(stringify(object, { style: { spacing: false } })).toBe(
    'name="a ; b"\n\n[db]\nport=1\non=true\ntags=x,y\n\n[db.pool]\nsize=2\n',
  );
  expect(() => stringify('text' as never)).toThrow(withCode('INVALID_ARGUMENT'));
});

test('a lone % that setValue writes for configparser gets a warning', () => {
  const codesAfter = (value, options = {}) => {
    const file = parse('[s]\nold = 5%\n', { dialect: 'python', ...options });
    file.section('s').key('k').setValue(value);
    return file.warnings.map(({ code, line }) => `${code} ${line}`);
  };
  expect([codesAfter('%Y'), codesAfter('%(old)d')]).toEqual([['LONE_PERCENT 3'], ['LONE_PERCENT 3']]);
  expect([codesAfter('5%% of %(old)s'), codesAfter('%Y', { interpolation: false })]).toEqual([[], []]);
});
