import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * @param {string} path A file or a folder, which may be missing.
 * @returns {string[]}
 */
function filesAt(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => !['node_modules', 'dist', 'test', 'LICENSE'].includes(name))
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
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
export function digestOf(inputs) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap((input) => filesAt(join(ROOT, input)))) {
    hash.update(relative(ROOT, file)).update(readFileSync(file));
  }
  return hash.digest('hex');
}
