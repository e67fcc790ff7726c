import fs from 'node:fs';
import path from 'node:path';
import { startLinker } from './linker.mjs';

/** Stands for a module of a part, to the modules outside it. */
const STAND_IN = '\0stand-in:';
/** Exports all that a part has. */
const PART_ENTRY = '\0part-entry:';
/** The same, as an external module, which the linker resolves. */
const PART = 'part:';

const quote = JSON.stringify;

/**
 * Splits a CommonJS build into the core, which is all that `coreEntry` reaches without crossing a seam, and parts.
 * `coreExtras` are further files for the core.
 * `seams` gives each part's files and folders under `root`. An import that crosses into one loads the part at the first
 * use of an export.
 * A function declaration is used when it is called, and any other export when it is named.
 * `publicNames` has the exports of each entry, by the entry's name.
 */
export function loadOnFirstUse({ root, coreEntry, coreExtras, seams, publicNames }) {
  const nameOf = (file) => path.relative(root, file).replaceAll(path.sep, '/');
  const seamOf = (file) =>
    Object.keys(seams).find((seam) => seams[seam].some((place) => `${nameOf(file)}/`.startsWith(`${place}/`)));
  const aliasOf = (file, name) => `${nameOf(file).replace(/\.ts$/, '').replace(/\W/g, '_')}$${name}`;
  const isPublic = ({ isEntry, name }) => isEntry && Object.hasOwn(publicNames, name);
  const references = new Map();

  function filesOf(seam) {
    const files = seams[seam].flatMap((name) => {
      const place = path.join(root, name);
      if (fs.statSync(place).isFile()) return place;
      return fs
        .readdirSync(place, { recursive: true })
        .sort()
        .map((each) => path.join(place, each));
    });
    return files.filter((file) => file.endsWith('.ts') && seamOf(file) === seam);
  }

  function partEntry(context, seam) {
    return filesOf(seam).flatMap((file) =>
      exportsOf(context, file).map(({ name }) => `export { ${name} as ${aliasOf(file, name)} } from ${quote(file)};`),
    );
  }

  function standIn(context, file) {
    const part = quote(PART + seamOf(file));
    return exportsOf(context, file).map(({ name, isFunction }) => {
      const alias = aliasOf(file, name);
      return isFunction
        ? `import { ${alias} } from ${part}; export function ${name}(...args) { return ${alias}(...args); }`
        : `export { ${alias} as ${name} } from ${part};`;
    });
  }

  return {
    name: 'load-on-first-use',

    options: (options) => ({ ...options, preserveEntrySignatures: 'allow-extension' }),

    buildStart() {
      for (const seam of Object.keys(seams)) {
        references.set(seam, this.emitFile({ type: 'chunk', id: PART_ENTRY + seam, name: seam }));
      }
    },

    async resolveId(source, importer) {
      if (source.startsWith(PART_ENTRY)) return source;
      if (source.startsWith(PART)) return { id: source, external: true, moduleSideEffects: false };
      if (!source.startsWith('.')) return null;
      const resolved = await this.resolve(source, importer);
      const seam = resolved && seamOf(resolved.id);
      // One for each importing part, since a shared one would be a file of its own to require.
      return seam && seam !== seamOf(importer) ? `${STAND_IN}${resolved.id}?${seamOf(importer) ?? ''}` : resolved;
    },

    load(id) {
      if (id.startsWith(PART_ENTRY)) return partEntry(this, id.slice(PART_ENTRY.length)).join('\n');
      if (id.startsWith(STAND_IN)) return standIn(this, id.slice(STAND_IN.length, id.lastIndexOf('?'))).join('\n');
      return null;
    },

    outputOptions(options) {
      let core;
      const name = (id, graph) => ((core ??= reachedFrom([coreEntry, ...coreExtras], graph)).has(id) ? 'index' : null);
      return { ...options, codeSplitting: { groups: [{ name }] } };
    },

    // Before the names are hashed, so that a hash covers the whole file.
    renderChunk: (code, chunk) => (isPublic(chunk) ? null : `module.exports = ${definition(code)};\n`),

    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
      const core = chunks.find(({ facadeModuleId }) => facadeModuleId === coreEntry);
      const entries = chunks.filter((chunk) => chunk !== core && isPublic(chunk));
      const others = chunks.filter((chunk) => chunk !== core && !entries.includes(chunk));
      const imported = new Set([core, ...others].flatMap(({ imports }) => imports));
      for (const { fileName } of entries) {
        if (imported.has(fileName)) this.error(`a part needs code that went into ${fileName}: put it behind a seam`);
      }

      const packages = [...imported].filter((name) => !(name in bundle) && !name.startsWith(PART));
      const parts = Object.keys(seams).map((seam) => [PART + seam, `./${this.getFileName(references.get(seam))}`]);
      core.code = coreFile(core, {
        publicNames: publicNames[core.name],
        parts: Object.fromEntries(parts),
        required: [...others.map(({ fileName }) => `./${fileName}`), ...packages],
      });
      for (const entry of entries) entry.code = entryFile(entry, core, publicNames[entry.name]);
    },
  };
}

// The parentheses tell V8 to compile the function at once, rather than scan it now and compile it when it is called.
const definition = (code) => `(function (require, exports) {\n${code}\n})`;

function coreFile({ fileName, code }, { publicNames, parts, required }) {
  const requires = required.map((name) => `    ${quote(name)}: () => require(${quote(name)}),`);
  return `'use strict';
module.exports = (${startLinker})({
  coreFile: ${quote(`./${fileName}`)},
  publicNames: ${quote(publicNames)},
  parts: ${quote(parts)},
  requires: {\n${requires.join('\n')}\n  },
}, ${definition(code)});\n`;
}

function entryFile({ code }, core, publicNames) {
  const linkEntry = `require(${quote(`./${core.fileName}`)})[Symbol.for('inikeep.linkEntry')]`;
  return `module.exports = ${linkEntry}(${quote(publicNames)}, require, ${definition(code)});\n`;
}

/** A seam stops the search, since parts are external. */
function reachedFrom(starts, graph) {
  const reached = new Set(starts);
  for (const id of reached) for (const next of graph.getModuleInfo(id)?.importedIds ?? []) reached.add(next);
  return reached;
}

/** The values that a TypeScript module exports. */
function exportsOf(context, file) {
  const { body } = context.parse(fs.readFileSync(file, 'utf8'), { lang: 'ts' });
  return body.flatMap(({ type, exportKind, declaration, specifiers }) => {
    if (!type.startsWith('Export') || exportKind === 'type' || declaration?.type === 'TSDeclareFunction') return [];
    if (type !== 'ExportNamedDeclaration') context.error(`${file} is behind a seam, so it must name each export`);
    const names = declaration
      ? (declaration.declarations ?? [declaration]).map(({ id }) => id.name)
      : specifiers.filter((each) => each.exportKind !== 'type').map(({ exported }) => exported.name);
    return names.map((name) => ({ name, isFunction: declaration?.type === 'FunctionDeclaration' }));
  });
}
