import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load, parse } from 'inikeep';
import type { File, Options } from 'inikeep';
import { read } from './support.js';

/** `[section, key, value, details?]`, or `[section, null, body, details?]` for a section with a body, a comment or no key. */
type Row = [section: string, key: string | null, text: string, details?: object];

interface Manifest {
  readonly readings: Record<string, Row[]>;
  readonly files: { name: string; options: Options; reads: string; refused?: string[] }[];
}

function row(section: string, key: string | null, text: string, details: object): Row {
  const given = Object.entries(details).filter(([, detail]) => detail && detail.length !== 0);
  return given.length > 0 ? [section, key, text, Object.fromEntries(given)] : [section, key, text];
}

function rowsOf(file: File, options: Options): Row[] {
  return file.sections().flatMap((section) => {
    const { name, comment } = section;
    const keys = section.keys().map((key) =>
      row(name, key.name, key.value(), {
        string: key.string() !== key.value() && key.string(),
        values: key.values().length > 1 && key.values(),
        boolean: key.isBoolean,
        nested: key.nestedValues(),
        comment: key.comment,
        inlineComment: key.inlineComment,
      }),
    );
    const body = options.unparseableSections?.includes(name) ? section.body() : '';
    const isBare = keys.length === 0 && section !== file.section();
    return body || comment || isBare ? [row(name, null, body, { comment }), ...keys] : keys;
  });
}

const folder = join(process.argv[1]!, '../..');
const { readings, files } = JSON.parse(read(join(folder, 'manifest.json'))) as Manifest;
assert.ok(files.length > 0);

for (const { name, options, reads, refused = [] } of files) {
  const path = join(folder, 'files', name);
  const bytes = readFileSync(path);
  const expected = readings[reads]!.filter(([section, key]) => !refused.includes(key ?? section));
  try {
    for (const file of [load(path, options), parse(bytes, options)]) {
      assert.deepEqual(rowsOf(file, options), expected);
      assert.ok(bytes.equals(file.toBytes()), 'the bytes changed');
    }
  } catch (error) {
    console.error(`${name}: ${(error as Error).message}\n`);
    process.exitCode = 1;
  }
}
