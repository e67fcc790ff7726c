import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from './command';
import type { OptionFlag } from './option-flags';

/** What the help describes. It is handed in: to import it would make every command load it from a file of its own. */
interface Tables {
  readonly commands: ReadonlyMap<string, Command>;
  readonly valueFlags: Readonly<Record<string, string>>;
  readonly optionFlags: ReadonlyMap<string, OptionFlag>;
}

const EXAMPLES = ['inikeep get my.cnf mysqld port', 'inikeep set php.ini PHP memory_limit 512M --dry-run'];

/** The help on a command, on `options`, or else the main one. Each fits a screen of 24 lines by 80. */
export function helpLines(tables: Tables, topic = ''): string[] {
  const command = tables.commands.get(topic);
  if (command) return commandHelp(tables, topic, command);
  return topic === 'options' ? optionsHelp(tables) : mainHelp(tables);
}

function mainHelp({ commands }: Tables): string[] {
  return [
    'Usage: inikeep COMMAND OPERANDS... [FLAGS]',
    'Reads and edits .ini files and their kin. An edit changes nothing else.',
    '',
    ...table([...commands].map(([name, { operands, summary }]) => [`${name} ${operands.join(' ')}`, summary])),
    '',
    'FILE may be - for standard input. SECTION "" is the keys above the first header.',
    'More: inikeep COMMAND --help, inikeep help options, inikeep --version',
    'Exit status: 0 done, 1 not found or a failed check, 2 bad usage, 3 any other.',
    ...examples(EXAMPLES),
  ];
}

function commandHelp({ valueFlags }: Tables, name: string, command: Command): string[] {
  return [
    `Usage: inikeep ${name} ${command.operands.join(' ')} [FLAGS]`,
    command.summary.replace(/^./, (letter) => letter.toUpperCase()) + '.',
    '',
    ...table(Object.entries(command.flags).map(([flag, meaning]) => [spelled(flag, valueFlags[flag]), meaning])),
    '',
    'Words after -- are never flags. For --dialect and its kin: inikeep help options',
    ...examples(command.examples),
  ];
}

function optionsHelp({ optionFlags }: Tables): string[] {
  const flags = [...optionFlags].map(([name, { value }]) => spelled(name, value));
  const half = Math.ceil(flags.length / 2);
  return [
    'Load options, for every command. --no-includes and the like turn one off.',
    '',
    ...table(flags.slice(0, half).map((flag, at) => [flag, flags[half + at] ?? ''])),
    '',
    'The dialects are ini, go-ini, git, mysql, python, simple, php, systemd, desktop,',
    "windows and npm. By default the file's name decides.",
  ];
}

const spelled = (flag: string, value: string | undefined): string => (value ? `--${flag} ${value}` : `--${flag}`);

const examples = (lines: readonly string[]): string[] => ['', 'Examples:', ...lines.map((line) => `  ${line}`)];

function table(rows: readonly (readonly [string, string])[]): string[] {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`.trimEnd());
}

export function version(): string {
  // The command runs as dist/cli.js.
  const manifest = JSON.parse(readFileSync(join(__dirname, '..', 'package.json'), 'utf8')) as { version: string };
  return manifest.version;
}
