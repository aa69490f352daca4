import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** What is installed, and a package's own output and tests. Inside `src`, `test` is source. */
const NO_INPUT = /\/node_modules$|^(?:packages|internal)\/[^/]+\/(?:dist|test|LICENSE)$/;

/**
 * @param {string} root
 * @param {string} path A file or a folder, from the root and with forward slashes. It may be missing.
 * @returns {string[]}
 */
function filesAt(root, path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats || NO_INPUT.test(path)) return [];
  if (!stats.isDirectory()) return [path];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesAt(root, `${path}/${name}`));
}

/**
 * Runs `work` unless the stamp shows that it ran on these very inputs.
 * @param {string} stamp A file, relative to the root, that goes when the work's output goes.
 * @param {string[]} inputs Files and folders, relative to the root.
 * @param {() => void | Promise<void>} work
 */
export async function unlessFresh(stamp, inputs, work) {
  const digest = digestOf(inputs);
  const path = join(ROOT, stamp);
  if (existsSync(path) && readFileSync(path, 'utf8') === digest) return;
  await work();
  writeFileSync(path, digest);
}

/** @param {string[]} inputs Files and folders, from the root. */
export function digestOf(inputs, root = ROOT) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap((input) => filesAt(root, input)))
    hash.update(file).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}
