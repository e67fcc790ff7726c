import type { SpawnOptions } from 'node:child_process';
import { step, type Task } from '../../task';
import { FORBIDDEN, MISSING, tolerating, UNSUPPORTED } from '../failures';

const LONGEST_RUN_MS = 10_000;

export interface Outcome {
  /** Null if it was killed. */
  readonly status: number | null;
  readonly printed: string;
}

/**
 * Runs one of the system's own programs, by its absolute path: neither a shell nor the environment has a say. `fd`
 * becomes its descriptor 3. Undefined where it is missing or we may not run it.
 */
export function* runTool(program: string, args: readonly string[], fd?: number): Task<Outcome | undefined> {
  const { spawn, spawnSync } = require('node:child_process') as typeof import('node:child_process');
  const options: SpawnOptions = {
    env: { LC_ALL: 'C' },
    stdio: ['ignore', 'pipe', 'ignore', fd ?? 'ignore'],
    timeout: LONGEST_RUN_MS,
    windowsHide: true,
  };
  const now = (): Outcome => {
    const { error, status, stdout } = spawnSync(program, args, options);
    if (error) throw error;
    return { status, printed: stdout.toString('latin1') };
  };
  const later = (): Promise<Outcome> =>
    new Promise((resolve, reject) => {
      let printed = '';
      const child = spawn(program, args, options).on('error', reject);
      child.stdout?.on('data', (chunk: Buffer) => (printed += chunk.toString('latin1')));
      child.on('close', (status) => resolve({ status, printed }));
    });
  try {
    return yield* tolerating([...MISSING, ...FORBIDDEN, ...UNSUPPORTED], step(now, later));
  } catch {
    // Out of memory or of processes: the program is there, and its answer is not known.
    return { status: null, printed: '' };
  }
}
