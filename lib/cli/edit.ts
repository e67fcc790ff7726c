import { type File, update, type Warning } from '../index';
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
    changeAndWarn(file, change);
    process.stdout.write(flags['dry-run'] ? unifiedDiff(path, before, file.toString()) : file.toBytes());
  } else if (flags['dry-run']) {
    const file = await read([path], options);
    changeAndWarn(file, change);
    for (const unsaved of file.unsaved()) {
      process.stdout.write(unifiedDiff(shortName(unsaved.path), unsaved.before, unsaved.after));
    }
  } else {
    const warnAndChange = (file: File): void => {
      reportWarnings(file.warnings);
      changeAndWarn(file, change);
    };
    update(pathOf(path), warnAndChange, options);
  }
}

/** Makes a change, and reports the warnings that it brings. Lines move, so they cannot tell old ones from new. */
function changeAndWarn(file: File, change: (file: File) => void): void {
  const wordsOf = ({ source, message }: Warning): string => `${source}\n${message}`;
  const old = new Set(file.warnings.map(wordsOf));
  change(file);
  reportWarnings(file.warnings.filter((warning) => !old.has(wordsOf(warning))));
}
