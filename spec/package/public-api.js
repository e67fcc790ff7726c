// Reads the public API from the built declarations. `npm run api` runs this file to refresh the snapshot.
const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');

const TYPES = path.join(__dirname, '../../dist/types');
const ENTRIES = { inikeep: 'index.d.ts', 'inikeep/browser': 'browser.d.ts', 'inikeep/ini': 'ini.d.ts' };
const SNAPSHOT = path.join(__dirname, '../../testdata/public-api.txt');

const isPrivate = (node) =>
  node.name?.text === '#private' || (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0;
const isOurs = (node) => !path.relative(TYPES, node.getSourceFile().fileName).startsWith('..');
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const isTopLevel = (node) => node.parent !== undefined && ts.isSourceFile(node.parent);

/** Compiles the declarations as a strict user without @types/node would. */
function readApi() {
  const roots = Object.values(ENTRIES).map((name) => path.join(TYPES, name));
  const options = { strict: true, types: [], module: ts.ModuleKind.Node16, target: ts.ScriptTarget.ES2022 };
  const program = ts.createProgram(roots, { ...options, skipDefaultLibCheck: true });
  const checker = program.getTypeChecker();
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const exportsOf = (root) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(root)));
  const exported = new Set(roots.flatMap(exportsOf).map(resolve));

  /** The exports, and every declaration of ours that they mention. */
  function reachedStatements() {
    const statements = new Set();
    const reach = (symbol) => {
      for (const node of (symbol.declarations ?? []).map(statementOf)) {
        if (isTopLevel(node) && isOurs(node)) statements.add(node);
      }
    };
    const visit = (node) => {
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (symbol) reach(resolve(symbol));
      ts.forEachChild(node, visit);
    };
    exported.forEach(reach);
    statements.forEach(visit);
    return [...statements];
  }

  function membersOf(symbol) {
    if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.Variable))) return [];
    const isValue = symbol.flags & ts.SymbolFlags.Variable;
    const type = isValue ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol);
    const isShown = (member) => member.declarations?.every((node) => isOurs(node) && !isPrivate(node));
    // An error's `name` is documented by the language.
    return type
      .getProperties()
      .filter((member) => isShown(member) && !(member.name === 'name' && type.getProperty('stack')));
  }

  const lacksComment = (symbol) => symbol.getDocumentationComment(checker).length === 0;

  return {
    errors: () => ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost(options)),

    undocumented: () =>
      [...exported].flatMap((symbol) => [
        ...(lacksComment(symbol) ? [symbol.name] : []),
        ...membersOf(symbol)
          .filter(lacksComment)
          .map((member) => `${symbol.name}.${member.name}`),
      ]),

    /** Without comments, private members or file names, so that only a change that users can see shows. */
    snapshot() {
      const printer = ts.createPrinter({ removeComments: true });
      const print = (node) =>
        printer
          .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
          .replace(/^(export )?(declare )?/, '')
          .replace(/^ *(private (?!constructor).*|#private;)\n/gm, '');
      const lists = Object.keys(ENTRIES).map((entry, at) => {
        const names = exportsOf(roots[at]).map(({ name }) => `    ${name}\n`);
        return `${entry} exports\n${names.sort().join('')}`;
      });
      const nameOf = (node) => (node.name ?? node.declarationList.declarations[0].name).text;
      const statements = reachedStatements().sort((left, right) => nameOf(left).localeCompare(nameOf(right), 'en'));
      return [...lists, ...statements.map((node) => `${print(node)}\n`)].join('\n');
    },
  };
}

module.exports = { readApi, SNAPSHOT };

if (require.main === module) fs.writeFileSync(SNAPSHOT, readApi().snapshot());
