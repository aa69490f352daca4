// The disk as the editor sees it: with unsaved text, and cut off at an untrusted workspace's edge.
import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { Workspace } from '@realbits/c-sources';
import { withSlashes } from '@realbits/files';
import type { Task } from '../analysis.js';

/** With links resolved, as far as the path exists. */
function realPathOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
  }
}

export class EditorWorkspace implements Workspace {
  task: Pick<Task, 'overlays' | 'confinedTo'> = { overlays: new Map(), confinedTo: undefined };

  textOf(path: string): string | undefined {
    return this.task.overlays.get(path);
  }

  mayRead(path: string): boolean {
    const { confinedTo, overlays } = this.task;
    if (!confinedTo || overlays.has(path)) return true;
    const isIn = (inner: string, folder: string): boolean =>
      join(inner, sep).startsWith(join(folder, sep));
    return confinedTo.some(
      (folder) => isIn(path, folder) && isIn(realPathOf(path), realPathOf(folder)),
    );
  }

  mayList(pattern: string, base: string): boolean {
    // Braces can hide a way out.
    const mayLeave = /\{.*(?:\.\.|[\\/:])/.test(pattern);
    return (
      !this.task.confinedTo || (!mayLeave && this.mayRead(resolve(base, withSlashes(pattern))))
    );
  }
}
