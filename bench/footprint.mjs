import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { load } from 'inikeep';
import { generate, SIZES } from './inputs.mjs';
import { bytesInUse, elapsed, inTurns } from './measure.mjs';
import { atMost, note } from './report.mjs';
import { readFile } from './throughput.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const STARTS = 61;

function inFolder(files, work) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'inikeep-bench-'));
  try {
    for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content);
    work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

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

export function startup() {
  const files = {
    'small.ini': generate(SIZES['2 kB']),
    'bare.cjs': '',
    'bare.mjs': '',
    'load.cjs': `require('inikeep').load('small.ini');`,
    'load.mjs': `import { load } from 'inikeep'; load('small.ini');`,
  };
  inFolder(files, (cwd) => {
    for (const part of ['package.json', 'dist']) {
      fs.cpSync(path.join(ROOT, part), path.join(cwd, 'node_modules/inikeep', part), { recursive: true });
    }
    // An empty environment, because settings such as NODE_EXTRA_CA_CERTS slow every start and flatter the ratio.
    const start = (script) => () => elapsed(() => execFileSync(process.execPath, [script], { cwd, env: {} }));
    for (const [keyword, extension] of Object.entries({ require: 'cjs', import: 'mjs' })) {
      const { bare, loading } = inTurns(
        { bare: start(`bare.${extension}`), loading: start(`load.${extension}`) },
        STARTS,
      );
      note(`${keyword}: ${loading.toFixed(1)} ms, an empty .${extension} script ${bare.toFixed(1)} ms`);
      atMost('time against the empty script', loading / bare, 1.25);
    }
  });
}
