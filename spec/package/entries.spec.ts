import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as source from '../../lib';
import * as browser from '../../lib/browser';
import * as compat from '../../lib/compat';
import { ROOT } from './bundle';

const folder = mkdtempSync(join(tmpdir(), 'inikeep-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs a script that prints JSON. In the project's folder, `inikeep` is the built package. */
function run(input: string, { type = 'commonjs' } = {}) {
  return JSON.parse(execFileSync(process.execPath, [`--input-type=${type}`], { input, cwd: ROOT, encoding: 'utf8' }));
}

test.each([
  ['inikeep', source],
  ['inikeep/browser', browser],
  ['inikeep/ini', compat],
])('import and require of %s give the same objects', (specifier, entry) => {
  const script = `
    import { createRequire } from 'node:module';
    import * as imported from '${specifier}';
    const required = createRequire(import.meta.url)('${specifier}');
    console.log(JSON.stringify(Object.keys(imported).filter((name) => imported[name] === required[name])));`;
  expect(run(script, { type: 'module' })).toEqual(Object.keys(entry).sort());
});

test('the bundle keeps the names of classes and functions', () => {
  const script = `
    const functions = Object.entries(require('inikeep')).filter(([, value]) => typeof value === 'function');
    console.log(JSON.stringify(functions.filter(([name, value]) => name !== value.name).map(([name]) => name)));`;
  expect(run(script)).toEqual(['IniFile']);
});

test('require gives the public names and no others', () => {
  const script = `console.log(JSON.stringify(Object.getOwnPropertyNames(require('inikeep')).sort()));`;
  expect(run(script)).toEqual(['__esModule', ...Object.keys(source)].sort());
});

test('import does not take a global `require` for a bundler', () => {
  const script = `
    globalThis.require = () => ({});
    console.log(JSON.stringify((await import('inikeep')).parse('a = 1').toObject()));`;
  expect(run(script, { type: 'module' })).toEqual(source.parse('a = 1').toObject());
});

describe('dependencies', () => {
  const loadedBy = (work: string) =>
    run(`
      const { load, parse } = require('inikeep');
      ${work};
      const packages = Object.keys(require.cache).map((path) => path.split(/[\\\\/]node_modules[\\\\/]/)[1]);
      console.log(JSON.stringify([...new Set(packages.filter(Boolean).map((path) => path.split(/[\\\\/]/)[0]))]));`);

  test.each(['app.ini', '.gitconfig', 'my.cnf', 'setup.cfg'])('none loads to read, edit and save %s', (name) => {
    const work = `
      const file = load(${JSON.stringify(join(ROOT, 'testdata/samples', name))});
      file.toObject();
      file.section('added').newKey('when', '2024-01-31T12:00:00Z').time();
      file.section('added').newKey('name', 'Zürich');
      file.saveTo(${JSON.stringify(join(folder, name))})`;
    expect(loadedBy(work)).toEqual([]);
  });

  test('a code page loads iconv-lite', () => {
    expect(loadedBy(`parse(Buffer.from('a = caf\\xe9', 'latin1'))`)).toEqual(['iconv-lite', 'safer-buffer']);
  });

  test("a time layout loads none, so it cannot change the program's Day.js", () => {
    expect(loadedBy(`parse('a = 31/01/2024').section('').key('a').timeFormat('DD/MM/YYYY')`)).toEqual([]);
  });
});
