import { insensitiveLoad, load, loadAsync, looseLoad, parse, t, text } from '../../lib';
import { write } from '../folder';
import { withCode } from '../with-code';

describe('what stands in place of options', () => {
  test.each([[new Date()], [new Map([['default', 1]])], [[]], [/x/]])('%p is refused', (options) => {
    expect(() => t.time(options as never)).toThrow(withCode('INVALID_OPTION'));
    expect(() => parse('', options as never)).toThrow(withCode('INVALID_OPTION'));
  });

  test('an instance of a class, and an object with no prototype, are options', () => {
    const instance = new (class {
      insensitive = true;
    })();
    for (const options of [instance, Object.assign(Object.create(null), instance)]) {
      expect(parse('A = 1', options).toObject()).toEqual({ a: '1' });
    }
  });

  test.each([['b.ini'], [['b.ini']], [text('')], [Buffer.from('')]])(
    'a second source names the array form',
    async (b) => {
      const a = write('a.ini', '');
      for (const call of [load, looseLoad, insensitiveLoad]) expect(() => call(a, b as never)).toThrow('load([a, b])');
      await expect(loadAsync(a, b as never)).rejects.toThrow('load([a, b])');
    },
  );

  test('a path given to save names saveTo', () => {
    expect(() => load(write('a.ini', '')).save('other.ini' as never)).toThrow('saveTo');
  });
});

describe('options', () => {
  test.each([
    [{ AllowShadows: true }, 'did you mean `allowShadows`'],
    [{ loose: 'yes' }, '`loose` must be true or false'],
    [{ dialect: 'toml' }, '`dialect` must be one of'],
    [{ dialect: 'git', keyValueDelimiters: ':' }, 'git dialect cannot honour `keyValueDelimiters`'],
    [{ keyValueDelimiterOnWrite: '>' }, 'must be one of `keyValueDelimiters`'],
    [{ encoding: 'base64' }, 'is unknown'],
  ])('%j is refused', (options, message) => {
    expect(() => parse('', options as never)).toThrow(message);
  });

  test('an option that agrees with the dialect is accepted', () => {
    expect(parse('[a]\nk\n', { dialect: 'mysql', allowBooleanKeys: true, insensitive: true }).dialect).toBe('mysql');
  });
});
