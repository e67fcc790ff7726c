import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const ROOT = join(__dirname, '..', '..');
export const CLI = join(ROOT, 'dist', 'cli.js');

let folder: string;

beforeEach(() => {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'inikeep-cli-')));
});
afterEach(() => rmSync(folder, { recursive: true, force: true }));

export const pathOf = (name: string) => join(folder, name);
export const read = (name: string) => readFileSync(pathOf(name), 'utf8');

export function write(name: string, content: string | Uint8Array) {
  mkdirSync(dirname(pathOf(name)), { recursive: true });
  writeFileSync(pathOf(name), content);
}

/** Runs the built command in this test's folder. A string of arguments is split at its spaces. */
export function spawnCommand(args: string | string[], input: string | Uint8Array = '') {
  const words = typeof args === 'string' ? args.split(' ') : args;
  return spawnSync(process.execPath, [CLI, ...words], { cwd: folder, env: { ...process.env, HOME: folder }, input });
}

export function inikeep(args: string | string[], input?: string | Uint8Array) {
  const { status, stdout, stderr } = spawnCommand(args, input);
  return { status, stdout: stdout.toString(), stderr: stderr.toString() };
}

export const printed = (stdout = '') => ({ status: 0, stdout, stderr: '' });

export const failed = (status: number, stderr: string | RegExp) => ({
  status,
  stdout: '',
  stderr: typeof stderr === 'string' ? `${stderr}\n` : expect.stringMatching(stderr),
});
