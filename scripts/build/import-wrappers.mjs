// `import` gets a wrapper over each CommonJS entry, so that it sees the same classes as `require`.

/**
 * A static import would make Node scan the whole entry for its exports, at every start. `bun build --target=node`
 * resolves a package just as Node does, and so comes here too; it can follow only the plain `require`.
 */
export function importWrapper(entry, names) {
  return lines(
    `import { createRequire } from 'node:module';`,
    `const isBundled = typeof require === 'function' && require !== globalThis.require;`,
    `const library = isBundled ? require('./${entry}.js') : createRequire(import.meta.url)('./${entry}.js');`,
    `export const { ${names.filter((name) => name !== 'default').join(', ')} } = library;`,
    names.includes('default') && `export default library.default;`,
  );
}

export function typesWrapper(entry, names) {
  return lines(
    `export * from './${entry}.js';`,
    names.includes('default') && `import library from './${entry}.js';`,
    names.includes('default') && `declare const main: typeof library.default;\nexport default main;`,
  );
}

const lines = (...texts) => `${texts.filter(Boolean).join('\n')}\n`;
