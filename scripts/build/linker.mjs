/**
 * Runs the core, and returns its public exports. The text of this function goes into dist/index.js.
 *
 * Each file of the build is a function of `(require, exports)`, and gets `link` as its `require`. A part is thereby
 * handed the core that asked for it. Were it to require the core itself, it would get a second one, with other classes,
 * wherever the module cache has been reset in between, as Jest does.
 *
 * - `requires` has a function for each file and package, with a plain `require` in it that tools can follow.
 * - `parts` maps the name under which a part is imported to its file.
 */
export function startLinker({ coreFile, publicNames, requires, parts }, defineCore) {
  const core = {};
  const linked = new Map([[coreFile, core]]);

  function link(name) {
    if (name in parts) return deferred(parts[name]);
    if (!name.startsWith('./')) return load(name);
    if (!linked.has(name)) {
      const exports = {};
      load(name)(link, exports);
      linked.set(name, exports);
    }
    return linked.get(name);
  }

  function load(name) {
    try {
      return requires[name]();
    } catch (cause) {
      const remedy = 'if the package was replaced while this program ran, restart the program, or else reinstall it';
      throw new core.IniError('PART_UNAVAILABLE', `inikeep cannot load its part ${name}; ${remedy}`, { cause });
    }
  }

  // The first use of an export puts the real exports in place of the proxy, so later uses cost nothing.
  function deferred(file) {
    const part = Object.create(new Proxy({}, { get: (_, name) => Object.setPrototypeOf(part, link(file))[name] }));
    return part;
  }

  function shown(names, exports) {
    const library = Object.defineProperty({}, '__esModule', { value: true });
    for (const name of names) library[name] = exports[name];
    return library;
  }

  // The other entries, such as the command, share the core and its parts.
  function linkEntry(names, requirePackage, define) {
    const exports = {};
    define((name) => (name in parts || name.startsWith('./') ? link(name) : requirePackage(name)), exports);
    return shown(names, exports);
  }

  defineCore(link, core);
  return Object.defineProperty(shown(publicNames, core), Symbol.for('inikeep.linkEntry'), { value: linkEntry });
}
