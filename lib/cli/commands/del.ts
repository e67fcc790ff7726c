import type { Command } from '../command';
import { DRY_RUN, edit } from '../edit';
import { notFound } from '../not-found';

export const del: Command<readonly [string, string] | readonly [string, string, string]> = {
  operands: ['FILE', 'SECTION', '[KEY]'],
  summary: 'delete a key, or a whole section',
  flags: DRY_RUN,
  async run(call): Promise<void> {
    const [path, sectionName, keyName] = call.operands;
    await edit(path, call, (file) => {
      const existed =
        keyName === undefined ? file.deleteSection(sectionName) : file.section(sectionName).deleteKey(keyName);
      if (!existed) throw notFound(path, file, sectionName, keyName);
    });
  },
};
