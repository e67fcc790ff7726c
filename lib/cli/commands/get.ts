import type { Command } from '../command';
import { printLines } from '../output';
import { notFound, read } from '../read';

export const get: Command<readonly [string, string, string]> = {
  operands: ['FILE', 'SECTION', 'KEY'],
  summary: 'print a value',
  flags: {
    all: 'every value of a repeated key, unexpanded',
    raw: 'leave %(name)s unexpanded',
    default: 'takes the text to print if the key is missing',
  },
  async run({ operands: [path, sectionName, keyName], flags, options }): Promise<void> {
    const section = (await read([path], options)).section(sectionName);
    const key = section.key(keyName);
    if (key.exists) printLines(flags.all ? key.values() : [flags.raw ? key.value() : key.string()]);
    else if (flags.default !== undefined) printLines([flags.default]);
    else throw notFound(path, section, keyName);
  },
};
