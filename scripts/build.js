// Writes dist/. With --no-types it skips the declarations, which take most of the time.
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');

const ROOT = path.join(__dirname, '..');
const DIST = path.join(ROOT, 'dist');
const ENTRIES = ['index', 'browser'];

/** Through a rename, so that a test which is running never loads half a file. */
function write(name, content, mode) {
  const target = path.join(DIST, name);
  const temporary = `${target}.${process.pid}.tmp`;
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(temporary, content, { mode });
  fs.renameSync(temporary, target);
}

/** esbuild writes `File = class _File` where a class names itself. Its cure, `keepNames`, adds work to every start. */
function restoreClassNames(code) {
  const names = new Set(Array.from(code.matchAll(/\b(\w+)=\s*class\s+_\1\b/g), ([, name]) => name));
  return code.replace(/\b_([A-Z]\w*)/g, (word, name) => (names.has(name) ? name : word));
}

/** One file starts faster than a hundred. Names are kept, for stack traces. */
async function bundle(source, options) {
  const { outputFiles, metafile } = await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: [path.join(ROOT, source)],
    bundle: true,
    packages: 'external',
    format: 'cjs',
    platform: 'node',
    target: 'node20',
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 160,
    metafile: true,
    write: false,
    logLevel: 'silent',
    ...options,
  });
  return { code: restoreClassNames(outputFiles[0].text), exports: Object.values(metafile.outputs)[0].exports };
}

/** `import` gets wrappers over the CommonJS bundle, so that it sees the same classes as `require`. */
async function buildEntry(entry) {
  const source = `lib/${entry}.ts`;
  const [{ code }, { exports }] = await Promise.all([bundle(source), bundle(source, { format: 'esm' })]);
  const names = exports.join(', ');
  write(`${entry}.js`, code);
  // A bundler can follow only a plain re-export. Node would scan the whole bundle for one, which slows every start.
  write(`${entry}.bundler.mjs`, `export { ${names} } from './${entry}.js';\n`);
  write(
    `${entry}.mjs`,
    `import { createRequire } from 'node:module';\n` +
      `export const { ${names} } = createRequire(import.meta.url)('./${entry}.js');\n`,
  );
}

async function buildCommand() {
  const shareLibrary = {
    name: 'share-library',
    setup: (build) => build.onResolve({ filter: /^(\.\.\/)+index$/ }, () => ({ path: './index.js', external: true })),
  };
  const { code } = await bundle('lib/cli/main.ts', { plugins: [shareLibrary] });
  write('cli.js', `#!/usr/bin/env node\n${code}`, 0o755);
}

/** The declarations of all of lib/, by their paths in dist/. Checking them is the job of `npm run typecheck`. */
function emitDeclarations(ts) {
  const { config } = ts.readConfigFile(path.join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram(
    ENTRIES.map((entry) => path.join(ROOT, 'lib', `${entry}.ts`)),
    { ...options, declaration: true, emitDeclarationOnly: true, noCheck: true, outDir: path.join(DIST, 'types') },
  );
  const emitted = new Map();
  const { diagnostics } = program.emit(undefined, (file, content) => emitted.set(path.relative(DIST, file), content));
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return emitted;
}

/** Ships only the declarations that an entry reaches. */
function buildTypes() {
  const ts = require('typescript');
  const emitted = emitDeclarations(ts);
  const reached = new Set(ENTRIES.map((entry) => path.join('types', `${entry}.d.ts`)));
  for (const name of reached) {
    write(name, emitted.get(name));
    for (const { fileName } of ts.preProcessFile(emitted.get(name)).importedFiles) {
      const base = path.join(path.dirname(name), fileName);
      const imported = [`${base}.d.ts`, path.join(base, 'index.d.ts')].find((each) => emitted.has(each));
      if (imported) reached.add(imported);
    }
  }
  for (const name of fs.readdirSync(DIST, { recursive: true })) {
    if (name.endsWith('.d.ts') && !reached.has(name)) fs.rmSync(path.join(DIST, name), { force: true });
  }
  for (const entry of ENTRIES) write(path.join('types', `${entry}.d.mts`), `export * from './${entry}.js';\n`);
}

async function build({ types }) {
  const results = await Promise.allSettled([...ENTRIES.map(buildEntry), buildCommand()]);
  const failures = results.filter(({ status }) => status === 'rejected');
  if (failures.length > 0) throw new Error(failures.map(({ reason }) => reason.message).join('\n'));
  if (types) buildTypes();
}

module.exports = { build };

if (require.main === module) {
  build({ types: !process.argv.includes('--no-types') }).catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
}
