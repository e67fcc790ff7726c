import path from 'node:path';
import { spawnSync } from 'node:child_process';

// Jest only transpiles, so the compiler is run here.
test('the inferred types are as pinned in inferred-types.ts', () => {
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --target es2024 --module preserve --types node';
  const { stdout, status } = spawnSync(
    process.execPath,
    [require.resolve('typescript/lib/tsc.js'), ...flags.split(' '), path.join(__dirname, 'inferred-types.ts')],
    { encoding: 'utf8', cwd: path.resolve(__dirname, '../..') },
  );
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});
