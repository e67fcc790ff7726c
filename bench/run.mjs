// npm run bench [JOB...]
import os from 'node:os';
import { heap, startup } from './footprint.mjs';
import { scaling } from './scaling.mjs';
import { dialects, edit, read } from './throughput.mjs';

// `startup` is first, because a process with a large heap is slow to start children.
const JOBS = new Map([
  ['startup', ['Start Node, import the package and load 2 kB', startup]],
  ['read', ['Parse and read every value', read]],
  ['edit', ['Parse, change one key and write the bytes', edit]],
  ['dialects', ['Parse and read every value, by dialect', dialects]],
  ['heap', ['Memory held for an 8 MB file', heap]],
  ['scaling', ['Ten times as many edits', scaling]],
]);

const chosen = process.argv.slice(2);
if (!chosen.every((name) => JOBS.has(name))) {
  console.error(`Usage: npm run bench [${[...JOBS.keys()].join('] [')}]`);
  process.exit(2);
}

console.log(
  `Node ${process.version}, ${os.type()} ${os.arch()}, ${os.availableParallelism()} x ${os.cpus()[0]?.model}`,
);
for (const [name, [title, run]] of JOBS) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  console.log(`\n${name}: ${title}`);
  run();
}
