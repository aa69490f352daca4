import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';

/** With links resolved, as far as the path exists. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? resolve(path) : join(realPathOf(dirname(path)), basename(path));
  }
}

/** Whether a path is the folder, or lies below it. */
export const isWithin = (path: string, folder: string): boolean =>
  join(path, sep).startsWith(join(folder, sep));

/**
 * The folders from which a path that is written in `folder` may start. As for the system, `..`
 * leaves a linked folder at its real place. The place of the link is the second choice.
 */
export const basesFor = (folder: string, path: string): string[] =>
  path.includes('..') ? [...new Set([realPathOf(folder), folder])] : [folder];

/** From the first base where the path exists. */
export function resolveFrom(folder: string, path: string): string {
  const places = basesFor(folder, path).map((base) => resolve(base, path));
  return places.find((place) => existsSync(place)) ?? resolve(folder, path);
}
