import { type File, type Options, parse } from '../../lib';

export type EditRow = [title: string, text: string, edit: (file: File) => unknown, expected: string, options?: Options];

/** One test a row. Each checks the whole of the written text. */
export function testEdits(rows: EditRow[]): void {
  for (const [title, text, edit, expected, options] of rows) {
    test(title, () => {
      const file = parse(text, options);
      edit(file);
      expect(file.toString()).toBe(expected);
    });
  }
}
