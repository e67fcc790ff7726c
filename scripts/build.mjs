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

/** The parts that Node loads at their first use, each with its files and folders of lib/. The first match counts. */
const SEAMS = {
  'cli-diff': ['cli/diff.ts'],
  'cli-help': ['cli/help.ts'],
  'cli-input': ['cli/input.ts', 'cli/json-input.ts'],
  'cli-items': ['cli/items.ts'],
  'cli-json': ['cli/json-output.ts'],
  'git-config': ['io/git-config'],
  'include-paths': ['io/includes'],
  save: ['io/save', 'io/lock', 'io/update.ts'],
  streams: ['io/streams.ts'],
  watch: ['io/watch.ts'],
  'name-mappers': ['mapping/name-mappers.ts'],
  fields: ['mapping/custom-type.ts', 'mapping/field.ts', 'mapping/rules.ts'],
  'expand-env': ['mapping/expand-env.ts'],
  mapping: ['mapping/mapper.ts', 'model/mapper.ts'],
  select: ['query/select.ts'],
  sync: ['sync'],
  edits: ['edits', 'dialects/ini/spelling.ts', 'dialects/bytewise.ts', 'syntax/line-numbers.ts'],
  warnings: ['lookup/warnings.ts', 'dialects/ini/doubts.ts'],
  references: ['lookup/references.ts', 'values/interpolate.ts'],
  'rare-lookups': ['lookup/last-acting.ts', 'lookup/numbered-lines.ts', 'lookup/sorted-names.ts', 'syntax/comments.ts'],
  entries: ['sources/data-document.ts', 'dialects/pairs.ts'],
  includes: ['sources/includer.ts', 'dialects/lone-returns.ts'],
  'time-layout': ['values/time-layout.ts'],
  types: ['model/typed-read.ts', 'values/converters.ts', 'values/list.ts', 'values/time.ts'],
  'ini-rare-lines': ['blocks', 'decorations', 'further-lines', 'go-rules'].map((name) => `dialects/ini/${name}.ts`),
  desktop: ['dialects/desktop'],
  git: ['dialects/git'],
  mysql: ['dialects/mysql'],
  npm: ['dialects/npm'],
  php: ['dialects/php'],
  python: ['dialects/python'],
  simple: ['dialects/simple.ts'],
  systemd: ['dialects/systemd'],
  windows: ['dialects/windows.ts'],
  encodings: ['encoding/choose.ts', 'encoding/detect.ts'],
};

/** Several parts share each of these, and a file so small takes longer to require than to compile. */
const CORE_EXTRAS = [
  'dialects/line-scanner.ts',
  'dialects/verbatim-names.ts',
  'encoding/text-builder.ts',
  'mapping/is-record.ts',
  'syntax/sorted.ts',
  'values/converter.ts',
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
    coreExtras: CORE_EXTRAS.map((name) => inRoot('lib', name)),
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
