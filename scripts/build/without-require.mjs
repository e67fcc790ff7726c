import fs from 'node:fs';
import { builtinModules } from 'node:module';
import { esmExternalRequirePlugin } from 'rolldown/plugins';
import { inRoot } from './dist.mjs';

const PACKAGE_FOLDER = /node_modules\/(@[^/]+\/)?[^/]+/;

/** npm packs no folder named node_modules. */
export const vendored = (name) => name.replaceAll('node_modules', 'vendor');

/**
 * Makes ES modules with no `require` left in them, since a bundle in that format has none to call. The dependencies are
 * CommonJS, and require Node's own modules in turn. So they are copied in, with their licences, and still run at first use.
 */
export const withoutRequire = () => [esmExternalRequirePlugin({ external: [/^node:/, ...builtinModules] }), licences];

const licences = {
  name: 'licences',
  generateBundle(_, bundle) {
    const modules = Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds);
    const folders = new Set(modules.flatMap((id) => PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[0] ?? []));
    for (const folder of folders) {
      const name = fs.readdirSync(inRoot(folder)).find((each) => /^licen[cs]e/i.test(each));
      if (!name) this.error(`${folder} has no licence file`);
      const source = fs.readFileSync(inRoot(folder, name), 'utf8');
      this.emitFile({ type: 'asset', fileName: `${vendored(folder)}/${name}`, source });
    }
  },
};
