import { spawnSync } from 'node:child_process';
import { type File, ParseError } from '../../lib';
import { pathOf } from '../folder';

/** Every value of every key, by `section.key`. A key without a value reads as `true`. */
export type Reading = Record<string, string[]> | 'rejected';

function collect(pairs: [string, string][]): Reading {
  const reading: Record<string, string[]> = {};
  for (const [name, value] of pairs) (reading[name] ??= []).push(value);
  return reading;
}

function cut(text: string, separator: string): [string, string] {
  const at = text.indexOf(separator);
  return at < 0 ? [text, 'true'] : [text.slice(0, at), text.slice(at + 1)];
}

/** Runs a program in the test's folder, out of reach of the machine's own configuration. Undefined if it fails. */
export function run(command: string, args: string[], input?: string): string | undefined {
  const env = { PATH: process.env.PATH, HOME: pathOf(), GIT_CONFIG_NOSYSTEM: '1' };
  const { status, stdout, error } = spawnSync(command, args, { cwd: pathOf(), env, input, maxBuffer: 2 ** 26 });
  if (error) throw error;
  return status === 0 ? stdout.toString() : undefined;
}

export function askInikeep(open: () => File): Reading {
  let file: File;
  try {
    file = open();
  } catch (error) {
    if (error instanceof ParseError) return 'rejected';
    throw error;
  }
  const prefixOf = (name: string) => (file.dialect === 'git' ? name.replace(/ "(.*)"$/s, '.$1') : name);
  return collect(
    file.sections().flatMap((section) => {
      const prefix = section.name === '' ? '' : `${prefixOf(section.name)}.`;
      return section.keys().flatMap((key) => key.values().map((value): [string, string] => [prefix + key.name, value]));
    }),
  );
}

export function askGit(path: string, gitDir?: string): Reading {
  const repository = gitDir === undefined ? [] : [`--git-dir=${gitDir}`];
  const output = run('git', [...repository, 'config', '-f', path, '--includes', '--list', '-z']);
  if (output === undefined) return 'rejected';
  const records = output.split('\0').slice(0, -1);
  return collect(records.map((record) => cut(record, '\n')));
}

/** The output has no framing, so no value may hold a line that starts with `--`. */
export function askMysql(path: string, groups = ['mysqld']): Reading {
  const pairs: [string, string][] = [];
  for (const group of groups) {
    const output = run('my_print_defaults', [`--defaults-file=${path}`, group]);
    if (output === undefined) return 'rejected';
    for (const option of `\n${output}`.slice(0, -1).split('\n--').slice(1)) {
      const [name, value] = cut(option, '=');
      pairs.push([`${group}.${name.toLowerCase().replaceAll('_', '-')}`, value]);
    }
  }
  return collect(pairs);
}

const READ_WITH_CONFIGPARSER = `
import configparser, io, json, sys

def read(text, options):
    parser = configparser.ConfigParser(**options)
    try:
        parser.read_file(io.StringIO(text, newline=None))
    except (configparser.Error, AttributeError):  # the second is for a continued key without a value, before 3.13
        return "rejected"
    sections = {"DEFAULT": parser.defaults(), **parser._sections}
    return {f"{name}.{key}": ["true" if value is None else value]
            for name, keys in sections.items() for key, value in keys.items()}

texts, options = json.load(sys.stdin.buffer)
print(json.dumps([read(text, options) for text in texts]))
`;

/** Runs a script that reads JSON and prints JSON. */
export function runPython<Result>(script: string, input: unknown): Result {
  const output = run('python3', ['-I', '-c', script], JSON.stringify(input));
  if (output === undefined) throw new Error('the Python script failed');
  return JSON.parse(output);
}

/** Many texts at once, since Python is slow to start. */
export const askPython = (texts: string[], options = {}) =>
  runPython<Reading[]>(READ_WITH_CONFIGPARSER, [texts, options]);

/** What a getter gives, as text, or null if it throws. */
export function attempt(getter: () => unknown): string | null {
  try {
    return String(getter());
  } catch {
    return null;
  }
}
