import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { load } from 'inikeep';
import { generate, inFolder, ROOT, SIZES } from './inputs.mjs';
import { bytesInUse } from './measure.mjs';
import { atMost, note } from './report.mjs';
import { readFile } from './throughput.mjs';

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

export function heap() {
  inFolder({ 'big.ini': Buffer.from(generate(SIZES['8 MB'])) }, (folder) => {
    const source = path.join(folder, 'big.ini');
    const before = bytesInUse();
    const file = load(source);
    const loaded = bytesInUse() - before;
    readFile(file);
    const read = bytesInUse() - before;
    // The last use of `file` comes after the last reading, or it could be collected before it.
    note(
      `${file.sections().length} sections: ${megabytes(loaded)} loaded, ${megabytes(read)} once every value is read`,
    );
    atMost('held after loading against the file', loaded / fs.statSync(source).size, 6);
  });
}

export function bundle() {
  for (const contents of [
    `export * from 'inikeep'`,
    `export { parse } from 'inikeep'`,
    `export * from 'inikeep/ini'`,
  ]) {
    const stdin = { contents, resolveDir: ROOT };
    const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
    note(`${contents}: ${(gzipSync(outputFiles[0].contents).length / 1e3).toFixed(0)} kB`);
  }
}
