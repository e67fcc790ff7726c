import { type DialectName, EditError, type File, type Options, parse } from '../../lib';

export type Edit = (file: File) => unknown;

export const set =
  (section: string, key: string, value: string): Edit =>
  (file) =>
    file.section(section).key(key).setValue(value);

const contents = (file: File) =>
  Object.fromEntries(
    file
      .sections()
      .filter((section) => section !== file.section('') || section.keys().length > 0)
      .map((section) => [section.name, Object.fromEntries(section.keys().map((key) => [key.name, key.values()]))]),
  );

/** The checks that the dialects' specs share. */
export function checksFor(dialect: DialectName) {
  const open = (content: string | Uint8Array, options?: Options) => parse(content, { ...options, dialect });
  return {
    open,
    expectReading(text: string, expected: object, options?: Options) {
      const file = open(text, options);
      expect(contents(file)).toEqual(expected);
      expect(file.toString()).toBe(text);
    },
    expectError(text: string, code: string, line: number, column: number, options?: Options) {
      expect(() => open(text, options)).toThrow(expect.objectContaining({ name: 'ParseError', code, line, column }));
    },
    expectEdit(text: string, edit: Edit, output: string, options?: Options) {
      const file = open(text, options);
      edit(file);
      expect(file.toString()).toBe(output);
      expect(contents(file)).toEqual(contents(open(output, options)));
    },
    expectWarnings(text: string, ...expected: [code: string, line: number][]) {
      expect(open(text).warnings.map(({ code, line }) => [code, line])).toEqual(expected);
    },
    expectRefusal(text: string, edit: Edit, options?: Options) {
      const file = open(text, options);
      expect(() => edit(file)).toThrow(EditError);
      expect(file.toString()).toBe(text);
    },
  };
}
