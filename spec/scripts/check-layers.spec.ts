import { spawnSync } from 'node:child_process';
import { join, posix } from 'node:path';
import { pathOf, write } from '../folder';

test('the check of the layers names each kind of fault, and passes the rest', () => {
  const imports: Record<string, string[]> = {
    index: ['portable', 'io/load'],
    portable: [],
    'cli/main': ['index', 'io/load'],
    'compat/index': ['index', 'dialects/npm/value'],
    'io/load': ['browser/load', 'syntax/item'],
    'browser/load': [],
    'dialects/npm/value': ['dialects/table'],
    'dialects/table': ['dialects/npm/value'],
    'syntax/item': ['syntax/document'],
    'syntax/document': ['syntax/item'],
    'encoding/decode': ['syntax/item'],
    'stray/file': [],
    // Three small circles that share a file.
    'edits/a': ['edits/b', 'edits/d', 'edits/f'],
    ...Object.fromEntries(['bc', 'ca', 'de', 'ea', 'fg', 'ga'].map(([from, to]) => [`edits/${from}`, [`edits/${to}`]])),
  };
  for (const [from, targets] of Object.entries(imports)) {
    const lines = targets.map(
      (to, at) => `import type { T as T${at} } from './${posix.relative(posix.dirname(from), to)}';`,
    );
    write(`${from}.ts`, [...lines, 'export type T = 1;'].join('\n'));
  }

  const script = join(__dirname, '../../scripts/check-layers.mjs');
  const { status, stderr } = spawnSync(process.execPath, [script, pathOf()], { encoding: 'utf8' });
  expect(stderr.trimEnd().split('\n').sort()).toEqual([
    'a circle crosses a folder: dialects/npm/value.ts, dialects/table.ts',
    `a circle has more than 6 files: ${[...'abcdefg'].map((name) => `edits/${name}.ts`).join(', ')}`,
    'cli/main.ts may not import io/load.ts',
    'encoding/decode.ts may not import syntax/item.ts',
    'io/load.ts may not import browser/load.ts',
    'stray/file.ts is in no layer: add it to LAYERS in scripts/check-layers.mjs',
  ]);
  expect(status).toBe(1);
});
