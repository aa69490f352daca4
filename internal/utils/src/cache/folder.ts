// Where the cache lies, and how it is kept small.
import { readdirSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import envPaths from 'env-paths';
import { isFolder } from '../files/glob.js';

export const MAX_BYTES = 256 * 2 ** 20;

/** In the nearest `node_modules`, or else in the user's cache folder. */
export function cacheFolderFor(start: string): string {
  for (let folder = start, below = ''; folder !== below; below = folder, folder = dirname(folder))
    if (isFolder(join(folder, 'node_modules')))
      return join(folder, 'node_modules', '.cache', 'realbits');
  return envPaths('realbits', { suffix: '' }).cache;
}

/** Removes the entries that were used longest ago. It touches no file that is not named as ours are. */
export function trim(folder: string, maxBytes: number): void {
  const entries = readdirSync(folder)
    .filter((name) => /^[\da-f]{64}(?:\.[\w-]+)?$/.test(name))
    .flatMap((name) => {
      const stats = statSync(join(folder, name), { throwIfNoEntry: false });
      return stats?.isFile()
        ? { name, size: stats.size, usedAt: Math.max(stats.atimeMs, stats.mtimeMs) }
        : [];
    });
  let total = 0;
  for (const { name, size } of entries.sort((a, b) => b.usedAt - a.usedAt))
    if ((total += size) > maxBytes) rmSync(join(folder, name), { force: true });
}
