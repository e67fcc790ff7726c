import type { File, Key, Section } from '../../index';
import type { Command } from '../command';
import { UsageError } from '../exit';
import { printLines, shortName } from '../output';
import { read } from '../read';

export const list: Command = {
  operands: ['FILE...'],
  summary: 'print the values in force; later files override',
  flags: {
    all: 'also repeated and overridden values, unexpanded',
    json: 'as JSON',
    'show-origin': 'with the file and line of each',
  },
  async run({ operands, flags, options }): Promise<void> {
    const withOrigin = flags['show-origin'];
    if (flags.all && (flags.json || withOrigin)) throw new UsageError('--all goes without --json and --show-origin');
    const file = await read(operands, options);
    if (flags.json) return printLines([JSON.stringify(withOrigin ? records(file) : file.toObject(), null, 2)]);
    printLines(
      eachKey(file, (section, key) => {
        const origin = withOrigin && key.origin ? `${shortName(key.origin.source)}:${key.origin.line}\t` : '';
        const name = origin + oneLine(section.name === '' ? key.name : `${section.name}.${key.name}`);
        const values = flags.all ? key.values() : [key.string()];
        return values.map((value) => `${name}=${oneLine(value)}`);
      }),
    );
  },
};

function eachKey<T>(file: File, describe: (section: Section, key: Key) => T[]): T[] {
  return file.sections().flatMap((section) => section.keys().flatMap((key) => describe(section, key)));
}

function records(file: File): object[] {
  return eachKey(file, (section, key) => [
    { section: section.name, key: key.name, value: key.string(), ...key.origin },
  ]);
}

/** Text with a line break must not pass for two keys, so it is shown as a JSON string, as is text that looks like one. */
function oneLine(text: string): string {
  return /^"|(?!\t)\p{Cc}/u.test(text) ? JSON.stringify(text) : text;
}
