import { type File, update } from '../index';
import type { Call } from './command';
import { unifiedDiff } from './diff';
import { reportWarnings, shortName } from './output';
import { pathOf, read, STANDARD_INPUT } from './read';

export const DRY_RUN = { 'dry-run': 'print a unified diff, and write nothing' };

/** Makes a change to the file at `path`, or shows what it would do. */
export async function edit(path: string, call: Omit<Call, 'operands'>, change: (file: File) => void): Promise<void> {
  const { options, flags } = call;
  if (path === STANDARD_INPUT) {
    const file = await read([path], options);
    const before = file.toString();
    change(file);
    process.stdout.write(flags['dry-run'] ? unifiedDiff(path, before, file.toString()) : file.toBytes());
  } else if (flags['dry-run']) {
    const file = await read([path], options);
    change(file);
    for (const unsaved of file.unsaved()) {
      process.stdout.write(unifiedDiff(shortName(unsaved.path), unsaved.before, unsaved.after));
    }
  } else {
    const warnAndChange = (file: File): void => {
      reportWarnings(file);
      change(file);
    };
    update(pathOf(path), warnAndChange, options);
  }
}
