import { join } from 'node:path';
import { build } from 'esbuild';
import { digestOf, ROOT } from './workspace.js';

/** Part of every key of the cache, so that no build reads what another has kept. */
const BUILD = JSON.stringify(digestOf(['packages', 'internal', 'scripts', 'pnpm-lock.yaml']));

const JSONC_PARSER = join(ROOT, 'internal/settings/node_modules/jsonc-parser/lib/esm/main.js');

/**
 * Bundles for Node as CommonJS, unless the options say otherwise.
 * @param {import('esbuild').BuildOptions} options
 * @returns {Promise<string[]>} The files that went in.
 */
export async function bundle(options) {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    bundle: true,
    platform: 'node',
    format: 'cjs',
    target: 'node20.19',
    outExtension: { '.js': '.cjs' },
    // Some dependencies pass it to `createRequire`, which takes a path as well.
    define: { 'import.meta.url': '__filename', REALBITS_BUILD: BUILD },
    logLevel: 'error',
    ...options,
    // The package's `main` is a UMD file that requires its parts at run time.
    alias: { 'jsonc-parser': JSONC_PARSER, ...options.alias },
    metafile: true,
  });
  // An entry point also leads to files that nothing uses.
  const used = Object.values(metafile.outputs).flatMap(({ inputs }) =>
    Object.entries(inputs).flatMap(([path, { bytesInOutput }]) => (bytesInOutput > 0 ? path : [])),
  );
  return [...new Set(used)];
}
