import type { Command } from '../command';
import { DRY_RUN, edit } from '../edit';
import { UsageError } from '../exit';

export const set: Command<readonly [string, string, string] | readonly [string, string, string, string]> = {
  operands: ['FILE', 'SECTION', 'KEY', '[VALUE]'],
  summary: 'set a value; with none, make a boolean key',
  flags: { add: 'repeat the key, and keep its other values', ...DRY_RUN },
  async run({ operands: [path, sectionName, keyName, value], flags, options: given }): Promise<void> {
    if (flags.add && value === undefined) throw new UsageError('--add needs a VALUE');
    const options = { loose: true, ...(flags.add && { allowShadows: true }), ...given };
    await edit(path, { flags, options }, (file) => {
      const section = file.section(sectionName);
      if (value === undefined) section.newBooleanKey(keyName);
      else if (flags.add) section.key(keyName).addShadow(value);
      else section.key(keyName).setValue(value);
    });
  },
};
