import type { Command } from '../command';
import { notFound } from '../not-found';
import { printLines } from '../output';
import { read } from '../read';

export const get: Command<readonly [string, string, string]> = {
  operands: ['FILE', 'SECTION', 'KEY'],
  summary: 'print a value',
  flags: {
    all: 'every value of a repeated key, unexpanded',
    raw: 'leave %(name)s unexpanded',
    default: 'print this if the key is missing',
  },
  async run({ operands: [path, sectionName, keyName], flags, options }): Promise<void> {
    const file = await read([path], options);
    const key = file.section(sectionName).key(keyName);
    if (key.exists) printLines(flags.all ? key.values() : [flags.raw ? key.value() : key.string()]);
    else if (flags.default !== undefined) printLines([flags.default]);
    else throw notFound(path, file, sectionName, keyName);
  },
};
