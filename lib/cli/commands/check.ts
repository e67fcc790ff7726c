import type { Rules } from '../../index';
import type { Command } from '../command';
import { EXIT, isUsageError } from '../exit';
import { flagsOf, namingFlags } from '../option-flags';
import { printLines, reportError } from '../output';
import { checkInputIsReadOnce, read } from '../read';

export const check: Command<readonly string[]> = {
  operands: ['FILE...'],
  summary: 'report errors and warnings',
  flags: { strict: 'fail on warnings too', verbose: 'say which dialect and settings were chosen, and why' },
  examples: ['inikeep check --strict /etc/mysql/conf.d/*.cnf', 'inikeep check --verbose tox.ini'],
  async run({ operands, flags, options }): Promise<number> {
    checkInputIsReadOnce(operands);
    let code: number = EXIT.ok;
    for (const path of operands) {
      try {
        const file = await read([path], options);
        if (flags.verbose) await printLines(rulesLines(path, file.rules));
        // A cycle of %(name)s shows only when the values are read.
        for (const section of file) for (const key of section) key.string();
        if (flags.strict && file.warnings.length > 0) code = EXIT.failedCheck;
      } catch (error) {
        if (isUsageError(error)) throw error;
        reportError(error);
        code = EXIT.failedCheck;
      }
    }
    return code;
  },
};

function rulesLines(path: string, { dialect, options, reason }: Rules): string[] {
  const settings = flagsOf({ ...options, dialect: undefined }).join(' ');
  return [
    `${path}: the ${dialect} dialect, since ${namingFlags(reason)}`,
    `${path}: ${settings ? `settings: ${settings}` : "the dialect's own settings"}`,
  ];
}
