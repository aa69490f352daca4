import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { ROOT } from './workspace.js';

/**
 * The declarations of the given source files and of all they import, by path without extension.
 * @param {string[]} entries
 * @returns {Map<string, string>}
 */
export function emitDeclarations(entries) {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const program = ts.createProgram(
    entries.map((entry) => join(ROOT, entry)),
    { ...options, declaration: true, emitDeclarationOnly: true, noCheck: true },
  );
  const declarations = new Map();
  program.emit(undefined, (path, text) => declarations.set(resolve(path.slice(0, -5)), text));
  return declarations;
}

/**
 * Writes a library's declarations as `index.d.ts` and what that needs. The other packages it
 * imports are bundled, so their declarations are copied in too.
 * @param {Map<string, string>} declarations
 * @param {string} name
 * @param {string} folder
 */
export function writeLibraryDeclarations(declarations, name, folder) {
  const packages = join(ROOT, 'packages');
  const entry = join(packages, name, 'src/index');
  const needed = new Set([entry]);
  for (const source of needed) {
    const text = declarations.get(source);
    if (text === undefined) throw new Error(`No declarations for ${source}.`);
    const linked = text.replace(
      /(?<=from ')(?:\.(.*)\.js|@realbits\/(.*))(?=')/g,
      (_, own, other) => {
        const target = other
          ? join(packages, other, 'src/index')
          : join(dirname(source), `.${own}`);
        needed.add(target);
        return `./${relative(dirname(source), target).replaceAll('\\', '/')}.js`;
      },
    );
    const path = join(ROOT, folder, 'types', `${relative(packages, source)}.d.ts`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, linked);
  }
  writeFileSync(
    join(ROOT, folder, 'index.d.ts'),
    `export * from './types/${name}/src/index.js';\n`,
  );
}

/**
 * Writes the declaration of a CommonJS module whose `module.exports` is the default export.
 * @param {Map<string, string>} declarations
 * @param {string} name
 * @param {string} entry
 */
export function writePluginDeclaration(declarations, name, entry) {
  const text = declarations.get(join(ROOT, entry.replace(/\.ts$/, ''))) ?? '';
  const commonJs = text.replace(/^export default (\w+);/m, 'export = $1;');
  if (commonJs === text) throw new Error(`${name} must end in "export default <name>".`);
  writeFileSync(join(ROOT, 'packages', name, 'dist/index.d.cts'), commonJs);
}
