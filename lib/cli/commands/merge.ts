import type { Command } from '../command';
import { read } from '../read';

export const merge: Command = {
  operands: ['FILE...'],
  summary: 'print the first file, with the others applied as edits',
  flags: {},
  async run({ operands, options }): Promise<void> {
    process.stdout.write((await read(operands, options)).toBytes());
  },
};
