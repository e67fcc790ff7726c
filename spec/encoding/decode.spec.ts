import { EditError, parse, ParseError } from '../../lib';

const latin1 = (text: string) => Buffer.from(text, 'latin1');
const utf16le = (text: string) => Buffer.from(text, 'utf16le');
const utf16be = (text: string) => utf16le(text).swap16();
const edited = (bytes, options, value) => {
  const file = parse(bytes, options);
  file.section('').key('k').setValue(value);
  return Buffer.from(file.toBytes());
};

describe.each([
  ['UTF-8', (text: string) => Buffer.from(text)],
  ['UTF-16LE', utf16le],
  ['UTF-16BE', utf16be],
])('%s', (_, encode) => {
  test.each(['', '\ufeff'])('is recognised and kept, with BOM %j', (bom) => {
    const bytes = encode(`${bom}name = 日本語 é\r\nk = 1\r\n`);
    const file = parse(bytes);
    expect([file.section('').key('name').value(), file.warnings]).toEqual(['日本語 é', []]);
    expect(edited(bytes, {}, '😀')).toEqual(encode(`${bom}name = 日本語 é\r\nk = 😀\r\n`));
  });
});

describe('other bytes', () => {
  const bytes = latin1('price = \x80\x81\xe9\nk = 1\n');

  test('are read as Windows-1252, with a warning', () => {
    const file = parse(bytes);
    expect(file.section('').key('price').value()).toBe('€\x81é');
    expect(file.warnings).toEqual([
      { code: 'ENCODING_GUESSED', message: expect.stringContaining('`encoding`'), source: '<bytes>', line: 1 },
    ]);
  });

  test('are pointed at by the warning', () => {
    expect(parse(latin1('a = \xc3\xa9\n\nb = \xe9\n')).warnings.map(({ line }) => line)).toEqual([3]);
  });

  test('stay as they are around an edit', () => {
    expect(edited(bytes, {}, 'œ')).toEqual(latin1('price = \x80\x81\xe9\nk = \x9c\n'));
  });

  test('cannot take a character that the code page lacks', () => {
    expect(() => edited(bytes, {}, 'ж')).toThrow(EditError);
  });
});

describe('UTF-8 with a stray byte', () => {
  const source = (value) => latin1(`city = Z\xc3\xbcrich\nk = ${value} ; \x81\nplace = caf\xe9 \xf0\x9f\x92\x80\n`);

  test('stays UTF-8, and warns', () => {
    const file = parse(source(1));
    expect(file.toObject()).toEqual({ city: 'Zürich', k: '1', place: 'café 💀' });
    expect(file.warnings.map(({ code, line }) => [code, line])).toEqual([['STRAY_BYTES', 2]]);
  });

  test('keeps the byte, also on an edited line', () => {
    expect(edited(source(1), {}, 'ж')).toEqual(source('\xd0\xb6'));
  });

  test.each([
    ['\xef\xbb\xbfk = caf\xe9', 'café'],
    ['\xef\xbb\xbfk = \xe9t\xe9 \xe0 No\xebl', 'été à Noël'],
    ['k = \x84Gru\xdf\x93', '„Gruß“'],
    ['k = \xab\xa0caf\xe9\xa0\xbb', '«\xa0café\xa0»'],
    ['k = \xed\xa0\xbd\xe0\x80\xa2', 'í\xa0½à€¢'],
  ])('is told from Windows-1252 in %j', (bytes, k) => expect(parse(latin1(bytes)).toObject()).toEqual({ k }));
});

test.each([
  ['windows-1251', '\xe6', 'ж'],
  ['gbk', '\xd6\xd0', '中'],
  ['shift_jis', '\x95\x5c', '表'],
  ['cp949', '\xc7\xd1', '한'],
])('%s is read and written by its label', (encoding, bytes, character) => {
  const file = parse(latin1(`a = ${bytes}\nk = 1\n`), { encoding });
  file.section('').key('k').setValue(character);
  expect([file.section('').key('a').value(), file.warnings]).toEqual([character, []]);
  expect(Buffer.from(file.toBytes())).toEqual(latin1(`a = ${bytes}\nk = ${bytes}\n`));
});

test('both Shift_JIS spellings of a character keep their bytes, also on an edited line', () => {
  const source = (value) => latin1(`a = \x87\x90\x81\xe0\nk = ${value} ; \x87\x90\n`);
  expect(parse(source(1), { encoding: 'shift_jis' }).toString()).toBe('a = ≒≒\nk = 1 ; ≒\n');
  expect(edited(source(1), { encoding: 'shift_jis' }, 2)).toEqual(source(2));
});

test('bytes that the named encoding lacks are an error at their place', () => {
  expect(() => parse(latin1('a = 1\nk = \xff\n'), { encoding: 'utf-8' })).toThrow(
    expect.objectContaining({ code: 'INVALID_BYTES', line: 2, column: 5 }),
  );
});

test('a binary file says so', () => {
  const png = latin1('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\x01\x08\x06\0\0\0\x1f\x15\xc4\x89');
  expect(() => parse(png)).toThrow(ParseError);
  expect(() => parse(png)).toThrow('binary');
  expect(() => parse(png, { encoding: 'gbk' })).toThrow('binary');
});

test('8-bit text with stray NULs is not taken for UTF-16', () => {
  const bytes = latin1('a =\0 1\n\0\nname = caf\xe9\nsize = 1024\nmode = quick\n');
  expect(() => parse(bytes, { skipUnrecognizableLines: true })).toThrow('binary');
});

test.each(['設定=これはひらがなのおおいぶんです\n', '[设置]\n名称=上海市浦东新区世纪大道一百号\n', 'ਨਾਮ=ਪੰਜਾਬੀ ਭਾਸ਼ਾ\n'])(
  'UTF-16 with no BOM and little ASCII is recognised: %j',
  (text) => expect([utf16le, utf16be].map((encode) => parse(encode(text)).toString())).toEqual([text, text]),
);

test('a file with a stray NUL still loads after its first character from a named code page', () => {
  const options = { encoding: 'gbk' };
  expect(parse(edited(latin1('; \0\nk = 1\n'), options, '雪'), options).toObject()).toEqual({ k: '雪' });
});

test.each([
  ['UTF-8', Buffer.from('k = 1\n\ufeffa = 2\n')],
  ['a code page', latin1('k = 1\n\xef\xbb\xbfa = \xe9\n')],
  ['UTF-16', utf16le('\ufeffk = 1\n\0a = 2\n')],
])('in %s, no edit may bring bytes to the start that would pass for a BOM', (_, bytes) => {
  const file = parse(bytes);
  expect(() => file.section('').deleteKey('k')).toThrow(EditError);
  expect(Buffer.from(file.toBytes())).toEqual(bytes);
});

test('a BOM gets a warning where the owning program would refuse it', () => {
  const codes = (dialect) => parse('\ufeff[a]\n', { dialect }).warnings.map(({ code }) => code);
  expect(['git', 'mysql', 'python'].map(codes)).toEqual([[], ['BOM_REFUSED'], ['BOM_REFUSED']]);
});

test('half a surrogate pair is refused, not written as U+FFFD', () => {
  expect(() => edited(Buffer.from('k = 1'), {}, '\ud83d')).toThrow(EditError);
});
