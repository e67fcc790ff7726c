import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { VALUE_FLAGS } from './command';
import { COMMANDS } from './commands';
import { optionFlags } from './option-flags';

const COLUMN = 40;

const NOTES = `FILE may be - for standard input; an edit of it is printed. SECTION "" is the keys above the first header.
Words after -- are never flags.

Examples:
  inikeep get my.cnf mysqld port --default 3306
  inikeep set my.cnf mysqld max_connections 500 --dry-run
  inikeep set my.cnf mysqld skip-name-resolve
  inikeep set php.ini PHP memory_limit -1
  inikeep set ~/.gitconfig pull rebase true
  inikeep get .git/config remote.origin fetch --all
  inikeep list defaults.ini user.ini --show-origin
  cat app.conf | inikeep list - --dialect python --json

Exit status: 0 done, 1 not found or a failed check, 2 bad usage, 3 any other failure.`;

const row = (term: string, meaning: string): string => term.padEnd(COLUMN) + meaning;

export function helpText(): string {
  const values = new Map(Object.entries(VALUE_FLAGS));
  const commands = [...COMMANDS].flatMap(([name, { operands, summary, flags }]) => [
    row(`  ${name} ${operands.join(' ')}`, summary),
    ...Object.entries(flags).map(([flag, meaning]) => row(`      --${flag} ${values.get(flag) ?? ''}`, meaning)),
  ]);
  const options = [...optionFlags()].map(([name, { value }]) => `  --${name}${value ? ` ${value}` : ''}`);
  const half = Math.ceil(options.length / 2);
  return [
    'Usage: inikeep COMMAND OPERANDS... [FLAGS]    inikeep --help    inikeep --version',
    'Reads and edits .ini, .gitconfig and my.cnf files. An edit changes nothing else in the file.',
    '',
    'Commands:',
    ...commands,
    '',
    'Load options, for every command (--no-includes and the like turn one off):',
    ...options.slice(0, half).map((option, at) => row(option, options[half + at]?.trim() ?? '').trimEnd()),
    'The dialects are ini, go-ini, git, mysql, python, simple, php, systemd, desktop, windows and npm.',
    "By default the file's name decides.",
    '',
    NOTES,
  ].join('\n');
}

export function version(): string {
  // The command runs as dist/cli.js.
  const manifest = JSON.parse(readFileSync(join(__dirname, '..', 'package.json'), 'utf8')) as { version: string };
  return manifest.version;
}
