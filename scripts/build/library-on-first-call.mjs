const STAND_IN = '\0library';

/**
 * For a CommonJS entry that is bundled apart from the library, so that a program can use it without loading that.
 * Its imports of `libraryEntry` become functions that require `file` when they are called. `names` lists them.
 */
export function libraryOnFirstCall({ libraryEntry, file, names }) {
  const standIn = (name) => `export function ${name}(...args) { return require('${file}').${name}(...args); }`;
  return {
    name: 'library-on-first-call',

    async resolveId(source, importer) {
      if (importer === STAND_IN) return { id: source, external: true };
      const resolved = await this.resolve(source, importer);
      return resolved?.id === libraryEntry ? STAND_IN : resolved;
    },

    load: (id) => (id === STAND_IN ? names.map(standIn).join('\n') : null),
  };
}
