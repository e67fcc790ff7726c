import { EditError, entries, load, parse } from '../../lib';
import { PLAIN_LITERALS } from '../../lib/dialects/literals';

describe('simple', () => {
  const dialect = 'simple';

  test('splits at the first equals sign, and leaves the value alone', () => {
    const file = parse('A = "x" # y\n# b = 1\n;c = 2\nwords\n= 3\n[ Menu ]\nd:e = %(a)s=\\\nf =\n', { dialect });
    expect(file.toObject()).toEqual({ a: '"x" # y', ';c': '2', menu: { 'd:e': '%(a)s=\\', f: '' } });
  });

  test('warns of a header that it skips', () => {
    const file = parse('[a]\n[b] # note\nk = 1\n', { dialect });
    expect(file.toObject()).toEqual({ a: { k: '1' } });
    expect(file.warnings).toMatchObject([{ code: 'HEADER_SKIPPED', line: 2 }]);
  });

  test('warns of a key that looks like a comment', () => {
    expect(parse('; words\n; k = 1\n', { dialect }).warnings).toMatchObject([{ code: 'SEMICOLON_KEY', line: 2 }]);
  });

  test('inherits, expands and rejects lines only when asked', () => {
    const text = '[a]\nx = 1\n[a.b]\ny = %(x)s\n';
    expect(parse(text, { dialect }).section('a.b').hasKey('x')).toBe(false);
    const file = parse(text, { dialect, childSectionDelimiter: '.', interpolation: true });
    expect(file.section('a.b').key('y').string()).toBe('1');
    expect(() => parse('words', { dialect, skipUnrecognizableLines: false })).toThrow('`skipUnrecognizableLines`');
  });

  test.each([' x', 'x\ny'])('has no spelling for %j', (value) => {
    expect(() => parse('', { dialect }).section('s').newKey('k', value)).toThrow(EditError);
  });
});

test('entries hold names and values that no dialect could spell', () => {
  const odd = ' `"""\r\n\\ # ]';
  const file = load(entries({ [odd]: { [odd]: odd } }));
  expect(file.section(odd).key(odd).value()).toBe(odd);
});

describe('the plain literals', () => {
  test.each([
    ['010', 10n],
    ['+7', 7n],
    ['-0x1F', -31n],
    ['0O17', 15n],
    ['0b101', 5n],
    ['18446744073709551616', 2n ** 64n],
  ])('read %s', (text, expected) => {
    expect(PLAIN_LITERALS.integer(text)).toBe(expected);
  });

  test('take nothing else for an integer', () => {
    const texts = ['', '-', '12x', '1,5', '1.0', '1e3', '1_0', ' 1', '1\n', '0x', '0b2', '--1', '9'.repeat(1e6)];
    expect(texts.filter((text) => PLAIN_LITERALS.integer(text) !== undefined)).toEqual([]);
  });

  test('read booleans in any letter case', () => {
    const read = (words: string) => new Set(words.split(' ').map((word) => PLAIN_LITERALS.bool(word)));
    expect(read('1 t TRUE y yEs On')).toEqual(new Set([true]));
    expect(read('0 F false N no oFF')).toEqual(new Set([false]));
    expect(read(' 2 ye truer')).toEqual(new Set([undefined]));
  });
});
