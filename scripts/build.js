import { cpSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { bundle } from './bundle.js';
import {
  emitDeclarations,
  writeLibraryDeclarations,
  writePluginDeclaration,
} from './declarations.js';
import { writeNotices } from './notices.js';
import { ROOT } from './workspace.js';

const LIBRARIES = ['converter', 'explain'];
const PLUGINS = ['eslint-plugin', 'typescript-plugin'];

/** @param {string} name */
const entryOf = (name) =>
  // The ESLint plugin's index adds what our own front ends need, which is not published.
  `packages/${name}/src/${name === 'eslint-plugin' ? 'plugin' : 'index'}.ts`;

/**
 * @param {string} name
 * @param {Map<string, string>} declarations
 */
async function buildLibrary(name, declarations) {
  for (const format of /** @type {const} */ (['esm', 'cjs'])) {
    const outdir = `packages/${name}/dist/${format}`;
    const platform = format === 'esm' ? 'neutral' : 'node';
    await bundle({ entryPoints: [entryOf(name)], outdir, format, platform, outExtension: {} });
    writeLibraryDeclarations(declarations, name, outdir);
    const type = format === 'esm' ? 'module' : 'commonjs';
    writeFileSync(join(ROOT, outdir, 'package.json'), JSON.stringify({ type, sideEffects: false }));
  }
}

/**
 * @param {string} name
 * @param {Map<string, string>} declarations
 */
async function buildPlugin(name, declarations) {
  const outdir = `packages/${name}/dist`;
  // tsserver needs `module.exports = factory`, and so does a CommonJS ESLint config.
  const unwrap = 'module.exports = module.exports.default;';
  // Node finds the named exports of CommonJS by reading the text, even text that never runs.
  const names = name === 'eslint-plugin' ? '0 && (module.exports = { configs, meta, rules });' : '';
  const footer = { js: `${unwrap}\n${names}` };
  const inputs = await bundle({ entryPoints: { index: entryOf(name) }, outdir, footer });
  writePluginDeclaration(declarations, name, entryOf(name));
  if (inputs.some((input) => input.includes('node_modules'))) writeNotices(inputs, outdir);
}

/**
 * `realbits check` runs none of ESLint's own rules, which are half of its code.
 * @type {import('esbuild').Plugin}
 */
const withoutCoreRules = {
  name: 'without-core-rules',
  setup(build) {
    const filter = /[\\/]eslint[\\/]lib[\\/]rules[\\/]index\.js$/;
    build.onLoad({ filter }, () => ({ contents: 'module.exports = new Map();' }));
  },
};

/**
 * What the command and the extension both load at run time, each file only when it is needed.
 * @param {string} outdir
 * @param {Record<string, string>} entryPoints Their own, by output name.
 * @param {import('esbuild').Plugin[]} plugins
 */
export async function buildRuntime(outdir, entryPoints, plugins = []) {
  const parsers = 'internal/port-reader/src/parse';
  const inputs = await bundle({
    entryPoints: {
      ...entryPoints,
      server: 'packages/language-server/src/server.ts',
      analyser: 'packages/language-server/src/worker/main.ts',
      'typescript-parser': `${parsers}/typescript-parser.ts`,
    },
    outdir,
    // Minified, they start in half the time.
    minify: true,
    external: ['vscode'],
    plugins: [withoutCoreRules, ...plugins],
    // One copy for us and for ESLint, which takes the CommonJS one.
    alias: { acorn: createRequire(join(ROOT, parsers, 'acorn.ts')).resolve('acorn') },
  });
  await bundle({
    entryPoints: { page: 'packages/explain/src/page/browser/main.ts' },
    outdir,
    platform: 'browser',
    format: 'iife',
    target: 'es2022',
    outExtension: {},
    minify: true,
    charset: 'utf8',
  });
  writeNotices(inputs, outdir);
  copyCParser(outdir);
  copyDocs(outdir);
}

/**
 * A finding's link to its rule's page leads here.
 * @param {string} outdir
 */
function copyDocs(outdir) {
  // With a TypeScript file in it, a package counts as one that has types.
  const filter = (/** @type {string} */ path) => !path.endsWith('.ts');
  cpSync(join(ROOT, 'docs'), join(ROOT, outdir, 'docs'), { recursive: true, filter });
}

/** @param {string} outdir */
function copyCParser(outdir) {
  cpSync(join(ROOT, 'internal/c-reader/dist'), join(ROOT, outdir, 'c-parser'), { recursive: true });
}

/**
 * @param {string} outdir
 * @param {import('esbuild').Plugin[]} plugins
 */
export async function buildCli(outdir = 'packages/cli/dist', plugins = []) {
  const source = 'packages/cli/src';
  await buildRuntime(
    outdir,
    {
      realbits: `${source}/realbits.ts`,
      main: `${source}/main.ts`,
      worker: `${source}/check/worker.ts`,
      engine: 'internal/linter/src/engine.ts',
      expression: `${source}/explain/expression.ts`,
      rounders: `${source}/init/rounders.ts`,
      runner: 'internal/runner/src/index.ts',
      transpiler: 'internal/runner/src/port/transpiler.ts',
      resolver: 'internal/utils/src/files/imports.ts',
      'port-process': 'internal/runner/src/port/child.ts',
    },
    plugins,
  );
  for (const name of ['driver.c', 'bounds.c'])
    cpSync(join(ROOT, 'internal/runner/src/c', name), join(ROOT, outdir, name));
}

/** tree-sitter, its two grammars and the thread they run in. Each user gets a copy of the folder. */
async function buildCParser() {
  const outdir = 'internal/c-reader/dist';
  const source = 'internal/c-reader/src/parse';
  rmSync(join(ROOT, outdir), { recursive: true, force: true });
  const entryPoints = [`${source}/worker.ts`];
  const inputs = await bundle({ entryPoints, outdir, minify: true });
  for (const name of ['web-tree-sitter', 'tree-sitter-c', 'tree-sitter-cpp']) {
    const path = realpathSync(join(ROOT, 'internal/c-reader/node_modules', name, `${name}.wasm`));
    cpSync(path, join(ROOT, outdir, `${name}.wasm`));
    inputs.push(relative(ROOT, path).replaceAll('\\', '/'));
  }
  writeNotices(inputs, outdir);
}

export async function buildPackages() {
  for (const name of [...LIBRARIES, ...PLUGINS, 'cli']) {
    rmSync(join(ROOT, 'packages', name, 'dist'), { recursive: true, force: true });
    cpSync(join(ROOT, 'LICENSE'), join(ROOT, 'packages', name, 'LICENSE'));
  }
  const declarations = emitDeclarations([...LIBRARIES, ...PLUGINS].map(entryOf));
  await buildCParser();
  await Promise.all([
    ...LIBRARIES.map((name) => buildLibrary(name, declarations)),
    ...PLUGINS.map((name) => buildPlugin(name, declarations)),
    buildCli(),
  ]);
  copyCParser('packages/eslint-plugin/dist');
  copyDocs('packages/eslint-plugin/dist');
}
