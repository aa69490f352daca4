import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT } from './workspace.js';

const JSONC_PARSER = join(ROOT, 'packages/settings/node_modules/jsonc-parser/lib/esm/main.js');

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
    define: { 'import.meta.url': '__filename' },
    logLevel: 'error',
    ...options,
    // The package's `main` is a UMD file that requires its parts at run time.
    alias: { 'jsonc-parser': JSONC_PARSER, ...options.alias },
    metafile: true,
  });
  return Object.keys(metafile.inputs);
}

/**
 * Writes the licences of the other people's packages that a bundle contains.
 * @param {string[]} inputs
 * @param {string} folder
 */
export function writeNotices(inputs, folder) {
  const packageOf = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
  const packages = new Set(inputs.flatMap((input) => packageOf.exec(input)?.[0] ?? []));
  const notices = [...packages].sort().map((path) => {
    const read = (/** @type {string} */ file) => readFileSync(join(ROOT, path, file), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json'));
    const texts = readdirSync(join(ROOT, path))
      .filter((file) => /^(?:licen[cs]e|thirdpartynotice)/i.test(file))
      .map(read);
    return [`${name} ${version} (${license})`, ...texts].join('\n\n');
  });
  const rule = `\n\n${'-'.repeat(72)}\n\n`;
  writeFileSync(join(ROOT, folder, 'THIRD-PARTY-NOTICES.txt'), notices.join(rule));
}
