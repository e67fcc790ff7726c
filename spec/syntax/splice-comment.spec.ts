import { EditError, type File, parse } from '../../lib';
import { testEdits } from './edit-table';

const comment = (text: string) => (file: File) => (file.section('').key('k').comment = text);
const inline = (text: string) => (file: File) => (file.section('').key('k').inlineComment = text);

test('a comment is the lines directly above, without their markers', () => {
  const key = parse('; apart\n\n## one\n;\n;  two\nk = 1 #three\n').section('').key('k');
  expect([key.comment, key.inlineComment]).toEqual(['one\n\n two', 'three']);
});

testEdits([
  [
    'a new comment takes the indent of its key and the marker of the file',
    '# a\na = 1\n  k = 1\n',
    comment('x'),
    '# a\na = 1\n  # x\n  k = 1\n',
  ],
  ['lines that stay keep their spelling', '##one\n##two\nk = 1\n', comment('one\nnew'), '##one\n# new\nk = 1\n'],
  ['an empty comment removes the lines', '; apart\n\n; own\nk = 1\n', comment(''), '; apart\n\nk = 1\n'],
  ['an inline comment keeps its column', 'k = 1    # old\r\n', inline('new'), 'k = 1    # new\r\n'],
  ['an empty inline comment takes its spaces along', 'k = 1  ; old\n', inline(''), 'k = 1\n'],
  ['a value is quoted if the comment would change it', 'k = #\n', inline('x'), 'k = "#" ; x\n'],
]);

test.each([
  ['a line break', 'a\nz = 1', {}],
  ['a file that reads none', 'a', { ignoreInlineComment: true }],
])('an inline comment is refused for %s', (_, text, options) => {
  const file = parse('k = 1\n', options);
  expect(() => inline(text)(file)).toThrow(EditError);
  expect(file.toString()).toBe('k = 1\n');
});
