import type { Command } from '../command';
import { edit, EDIT_FLAGS } from '../edit';
import { notFound } from '../not-found';
import { pickSection, WHERE } from '../where';

export const rename: Command<readonly [string, string, string, string?]> = {
  operands: ['FILE', 'SECTION', '[KEY]', 'NEW'],
  summary: 'rename a section or a key where it stands',
  flags: { ...WHERE, ...EDIT_FLAGS },
  examples: ['inikeep rename .git/config remote.origin remote.upstream', 'inikeep rename app.ini mysql user username'],
  async run(call): Promise<void> {
    const [path, sectionName, third, fourth] = call.operands;
    await edit(path, call, (file) => {
      const section = pickSection(path, file, sectionName, call.flags);
      if (fourth !== undefined) {
        if (!section.hasOwnKey(third)) throw notFound(path, file, section, third);
        section.key(third).rename(fourth);
      } else {
        if (!section.exists) throw notFound(path, file, section);
        for (const each of call.flags.where ? [section] : file.sectionsByName(sectionName)) each.rename(third);
      }
    });
  },
};
