import type { Command } from '../command';
import { edit, EDIT_FLAGS } from '../edit';
import { UsageError } from '../exit';

export const format: Command<readonly [string]> = {
  operands: ['FILE'],
  summary: 'even out indents and spacing',
  flags: {
    align: 'line up the delimiters in each section',
    indent: 'indent keys by this many spaces, or "tab"',
    ...EDIT_FLAGS,
  },
  examples: ['inikeep format app.ini --align --dry-run'],
  async run(call): Promise<void> {
    const { align, indent } = call.flags;
    const layout = { align, indent: indent === undefined ? undefined : indentOf(indent) };
    await edit(call.operands[0], call, (file) => file.format(layout));
  },
};

function indentOf(text: string): string {
  if (text === 'tab') return '\t';
  if (!/^\d{1,2}$/.test(text)) throw new UsageError('--indent takes a number of spaces below 100, or "tab"');
  return ' '.repeat(Number(text));
}
