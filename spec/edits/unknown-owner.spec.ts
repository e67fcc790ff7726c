import { type File, type Options, parse } from '../../lib';

describe('a key that is set in DEFAULT', () => {
  test.each<[string, string, Options?]>([
    ['[api]\nx = 1\n', '[DEFAULT]\nk = v\n\n[api]\nx = 1\n'],
    ['; file\r\n\r\n; api\r\n[api]\r\n', '; file\r\n\r\n[DEFAULT]\r\nk = v\r\n\r\n; api\r\n[api]\r\n'],
    ['[api]\n[DEFAULT]\n', '[api]\n[DEFAULT]\nk = v\n'],
    ['a = 1\n[api]\n', 'a = 1\nk = v\n[api]\n'],
    ['', 'k = v\n'],
    ['[api]\n', 'k = v\n[api]\n', { dialect: 'go-ini' }],
    ['[api]\n', 'k = v\n[api]\n', { allowNonUniqueSections: true }],
  ])('turns %j into %j', (text, expected, options = {}) => {
    const file = parse(text, options);
    file.section('DEFAULT').key('k').setValue('v');
    expect(file.toString()).toBe(expected);
    expect(file.section('').keysHash()).toEqual(parse(expected, options).section('').keysHash());
  });

  test.each([(file: File) => file.section(''), (file: File) => file.sections()[0]!])(
    'gets no header if the section is not asked for by that name',
    (top) => {
      const file = parse('[api]\n');
      top(file).newKey('k', 'v');
      expect(file.toString()).toBe('k = v\n[api]\n');
    },
  );

  test('leaves no header behind if it is refused', () => {
    const file = parse('[api]\n');
    expect(() => file.section('DEFAULT').newKey('k', 'a\rb')).toThrow('cannot write');
    expect(file.toString()).toBe('[api]\n');
  });
});

describe('a name with a colon', () => {
  test.each<[string, (file: File) => unknown]>([
    ['cache:mode=on\n', (file) => file.section('').key('cache:mode').setValue('off')],
    ['map * : to = a\n', (file) => file.section('').newKey('map * : to', 'b')],
    ['cache:mode=on\na=1\n', (file) => file.section('').key('a').rename('cache:mode')],
  ])('gets no second line in %j', (text, edit) => {
    const file = parse(text);
    expect(() => edit(file)).toThrow(expect.objectContaining({ code: 'NEEDS_OPTION', line: 1 }));
    expect(file.toString()).toBe(text);
  });

  test.each<[string, string, Options?]>([
    ['cache=1\n', 'cache=1\n"cache:mode"=off\n'],
    ['cache:mode=on\n"cache:mode"=x\n', 'cache:mode=on\n"cache:mode"=off\n'],
    ['cache:mode=on\n', 'cache:mode=off\n', { keyValueDelimiters: '=' }],
  ])('is set in %j', (text, expected, options = {}) => {
    const file = parse(text, options);
    file.section('').key('cache:mode').setValue('off');
    expect(file.toString()).toBe(expected);
  });
});
