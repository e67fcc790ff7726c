import type { Command } from '../command';
import { DRY_RUN, edit } from '../edit';
import { notFound } from '../read';

export const del: Command<readonly [string, string] | readonly [string, string, string]> = {
  operands: ['FILE', 'SECTION', '[KEY]'],
  summary: 'delete a key, or a whole section',
  flags: DRY_RUN,
  async run(call): Promise<void> {
    const [path, sectionName, keyName] = call.operands;
    await edit(path, call, (file) => {
      const section = file.section(sectionName);
      const existed = keyName === undefined ? file.deleteSection(sectionName) : section.deleteKey(keyName);
      if (!existed) throw notFound(path, section, keyName);
    });
  },
};
