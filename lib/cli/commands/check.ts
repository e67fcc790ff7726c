import type { Command } from '../command';
import { EXIT, isUsageError } from '../exit';
import { reportError } from '../output';
import { checkInputIsReadOnce, read } from '../read';

export const check: Command = {
  operands: ['FILE...'],
  summary: 'report the errors and warnings of each file',
  flags: {},
  async run({ operands, options }): Promise<number> {
    checkInputIsReadOnce(operands);
    let code: number = EXIT.ok;
    for (const path of operands) {
      try {
        // A cycle of %(name)s shows only when the values are read.
        (await read([path], options)).toObject();
      } catch (error) {
        if (isUsageError(error)) throw error;
        reportError(error);
        code = EXIT.failedCheck;
      }
    }
    return code;
  },
};
