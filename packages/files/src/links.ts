import { realpathSync } from 'node:fs';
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
