import { VALUE_FLAGS } from './command';
import { parseCommandLine } from './command-line';
import { COMMANDS } from './commands';
import { EXIT, exitCodeOf } from './exit';
import { helpLines, version } from './help';
import { optionFlags } from './option-flags';
import { printLines, reportError } from './output';

async function run(args: readonly string[]): Promise<number> {
  const request = parseCommandLine(args);
  if (request.kind === 'run') return (await request.command.run(request.call)) ?? EXIT.ok;
  const tables = { commands: COMMANDS, valueFlags: VALUE_FLAGS, optionFlags: optionFlags() };
  await printLines(request.kind === 'help' ? helpLines(tables, request.topic) : [version()]);
  return EXIT.ok;
}

function fail(error: unknown): void {
  reportError(error);
  process.exitCode = exitCodeOf(error);
}

// A reader that has seen enough, such as `head`, closes the pipe. That is no failure of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') fail(error);
});
process.stderr.on('error', () => undefined);

run(process.argv.slice(2)).then((code) => {
  process.exitCode ??= code;
}, fail);
