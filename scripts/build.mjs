// Writes dist/. With --no-types it skips the declarations, which take most of the time.
// docs/architecture.md describes what it holds.
import { readFileSync } from 'node:fs';
import { rolldown } from 'rolldown';
import { Dist, inRoot } from './build/dist.mjs';
import { importWrapper, typesWrapper } from './build/import-wrappers.mjs';
import { libraryOnFirstCall } from './build/library-on-first-call.mjs';
import { loadOnFirstUse } from './build/load-on-first-use.mjs';
import { vendored, withoutRequire } from './build/without-require.mjs';

/** What a program can import, by its name in dist/. Each also needs its lines under `exports` in package.json. */
const ENTRIES = {
  index: 'lib/index.ts',
  ini: 'lib/compat/index.ts',
};

const COMMAND = 'lib/cli/main.ts';

/** The files and folders of lib/ that Node loads at their first use. */
const SEAMS = [
  'cli/diff.ts',
  'cli/help.ts',
  'cli/input.ts',
  'cli/items.ts',
  'cli/json-input.ts',
  'cli/json-output.ts',
  'io/git-config',
  'io/includes',
  'dialects/desktop',
  'dialects/git',
  'dialects/ini/doubts.ts',
  'dialects/mysql',
  'dialects/npm',
  'dialects/php',
  'dialects/python',
  'dialects/simple.ts',
  'dialects/systemd',
  'dialects/windows.ts',
  'edits',
  'sync',
  'io/includes/expand.ts',
  'io/save/write.ts',
  'io/update.ts',
  'io/watch.ts',
  'lookup/warnings.ts',
  'mapping/mapper.ts',
  'mapping/name-mappers.ts',
  'query/select.ts',
  'values/time-layout.ts',
];

const NODE = { platform: 'node' };

/** In a browser, lib/browser.ts stands for the public entry, also to the entries that are built on it. */
const BROWSER = {
  platform: 'browser',
  plugin: {
    name: 'browser-entry',
    async resolveId(source, importer, { kind }) {
      const resolved = await this.resolve(source, importer, { kind });
      return resolved?.id === inRoot(ENTRIES.index) ? inRoot('lib/browser.ts') : resolved;
    },
  },
};

const manifest = JSON.parse(readFileSync(inRoot('package.json'), 'utf8'));
const PACKAGES = [/^node:/, ...Object.keys(manifest.dependencies).map((name) => new RegExp(`^${name}(/|$)`))];

const dist = new Dist();

/** Returns the exports of each entry. */
async function bundle(folder, target, { output, plugins, ...input }) {
  const build = await rolldown({
    cwd: inRoot(),
    platform: target.platform,
    plugins: [target.plugin, plugins],
    transform: { target: 'es2022' },
    experimental: { attachDebugInfo: 'none' },
    checks: { pluginTimings: false },
    onLog: (level, log, report) => report(level === 'warn' ? 'error' : level, log),
    ...input,
  });
  const { output: files } = await build.generate({ comments: { jsdoc: false }, ...output });
  await build.close();
  for (const { fileName, code, source } of files) dist.add(folder, fileName, code ?? source);
  return Object.fromEntries(files.filter(({ isEntry }) => isEntry).map(({ name, exports }) => [name, exports]));
}

function esModules(folder, target) {
  const output = {
    format: 'esm',
    // With `sideEffects: false`, a bundler drops each module that a program does not use, whole.
    preserveModules: true,
    preserveModulesRoot: inRoot('lib'),
    entryFileNames: ({ name }) => `${vendored(name)}.mjs`,
  };
  return bundle(folder, target, { input: ENTRIES, plugins: withoutRequire(), output });
}

async function commonJs(folder, target, { input, plugin, isLinked = false, publicNames }) {
  const output = {
    format: 'cjs',
    strict: true,
    // V8 reads a file faster when it is all ASCII.
    charset: 'ascii',
    exports: 'named',
    esModule: !isLinked,
    generatedCode: { symbols: false },
    minifyInternalExports: false,
    chunkFileNames: '[name]-[hash].js',
  };
  await bundle(folder, target, { input, external: PACKAGES, plugins: plugin, output });
  for (const name in input) {
    if (name in ENTRIES) dist.add(folder, `${name}.mjs`, importWrapper(name, publicNames[name]));
  }
}

async function forNode() {
  const publicNames = await esModules('esm', NODE);
  const plugin = loadOnFirstUse({
    root: inRoot('lib'),
    coreEntry: inRoot(ENTRIES.index),
    seams: SEAMS,
    publicNames: { ...publicNames, cli: [] },
  });
  const { ini, ...linked } = ENTRIES;
  await commonJs('.', NODE, { input: { ...linked, cli: COMMAND }, plugin, isLinked: true, publicNames });
  dist.makeExecutable('cli.js');

  // `inikeep/ini` needs the library only to edit a text, so it stands apart even from the core.
  const lateLibrary = libraryOnFirstCall({ libraryEntry: inRoot(ENTRIES.index), file: './index.js', names: ['parse'] });
  await commonJs('.', NODE, { input: { ini }, plugin: lateLibrary, publicNames });
}

async function forBrowsers() {
  const publicNames = await esModules('browser/esm', BROWSER);
  await commonJs('browser', BROWSER, { input: ENTRIES, publicNames });
}

async function declarations() {
  const { dts } = await import('rolldown-plugin-dts');
  const exported = await bundle('types', NODE, {
    input: { ...ENTRIES, browser: 'lib/browser.ts' },
    external: PACKAGES,
    // Checking them is the job of `npm run typecheck`.
    plugins: dts({ cwd: inRoot(), emitDtsOnly: true, compilerOptions: { noCheck: true } }),
    output: { format: 'esm', comments: true, minifyInternalExports: false, chunkFileNames: 'shared-[hash].js' },
  });
  for (const name of [...Object.keys(ENTRIES), 'browser']) {
    dist.add('types', `${name}.d.mts`, typesWrapper(name, exported[`${name}.d`]));
  }
}

const withTypes = !process.argv.includes('--no-types');
await Promise.all([forNode(), forBrowsers(), withTypes && declarations()]);
dist.write({ keep: withTypes ? [] : ['types'] });
