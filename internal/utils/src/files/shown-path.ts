import { isAbsolute, relative } from 'node:path';
import { withSlashes } from './glob.js';

/** A path that opens from the current folder. One far from it stays absolute. */
export function pathShownFrom(path: string, cwd: string): string {
  const shown = isAbsolute(path) ? withSlashes(relative(cwd, path)) || '.' : path;
  return shown.startsWith('../../../') && shown.length > path.length ? path : shown;
}
