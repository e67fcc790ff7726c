import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathOf } from '../folder';

export const ROOT = join(__dirname, '..', '..');
export const CLI = join(ROOT, 'dist', 'cli.js');

/** Runs the built command in this test's folder. A string of arguments is split at its spaces. */
export function spawnCommand(args: string | string[], input: string | Uint8Array = '') {
  const words = typeof args === 'string' ? args.split(' ') : args;
  return spawnSync(process.execPath, [CLI, ...words], {
    cwd: pathOf(),
    env: { ...process.env, HOME: pathOf() },
    input,
  });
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
