import { join } from 'node:path';
import { buildSync, type Platform } from 'esbuild';

export const ROOT = join(__dirname, '../..');

/** Bundles a user's module that imports the built package. Its exports become the variable `bundled`. */
export function bundle(contents: string, platform: Platform): string {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    platform,
    format: 'iife',
    globalName: 'bundled',
    write: false,
    logLevel: 'silent',
  });
  return outputFiles[0]!.text;
}
