// npm run bench [JOB...] [FILE...]
import fs from 'node:fs';
import os from 'node:os';
import { cold } from './cold.mjs';
import { standIn } from './compat.mjs';
import { bundle, heap } from './footprint.mjs';
import { scaling } from './scaling.mjs';
import { dialects, edit, read } from './throughput.mjs';

// `cold` is first, because a process with a large heap is slow to start children.
const JOBS = new Map([
  ['cold', ['In a new process: load the package and a file, and read every value', cold]],
  ['read', ['Parse and read every value', read]],
  ['edit', ['Parse, change one key and write the bytes', edit]],
  ['dialects', ['Parse and read every value, by dialect', dialects]],
  ['compat', ['inikeep/ini: parse, and stringify after ten times as many changes', standIn]],
  ['heap', ['Memory held for an 8 MB file', heap]],
  ['bundle', ['A browser bundle, minified and gzipped', bundle]],
  ['scaling', ['Ten times as many edits', scaling]],
]);

const chosen = process.argv.slice(2).filter((word) => JOBS.has(word));
const paths = process.argv.slice(2).filter((word) => !JOBS.has(word));
if (!paths.every(fs.existsSync)) {
  console.error(`Usage: npm run bench [${[...JOBS.keys()].join('] [')}] [FILE...]`);
  process.exit(2);
}

console.log(
  `Node ${process.version}, ${os.type()} ${os.arch()}, ${os.availableParallelism()} x ${os.cpus()[0]?.model}`,
);
for (const [name, [title, run]] of JOBS) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  console.log(`\n${name}: ${title}`);
  run(paths);
}
