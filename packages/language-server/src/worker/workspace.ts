// The disk as the editor sees it: with unsaved text, and cut off at an untrusted workspace's edge.
import { resolve } from 'node:path';
import type { Workspace } from '@realbits/aligner';
import { isWithin, realPathOf, withSlashes } from '@realbits/utils/files';
import type { Task } from '../analysis.js';

export class EditorWorkspace implements Workspace {
  task: Pick<Task, 'overlays' | 'confinedTo'> = { overlays: new Map(), confinedTo: undefined };

  textOf(path: string): string | undefined {
    return this.task.overlays.get(path);
  }

  mayRead(path: string): boolean {
    const { confinedTo, overlays } = this.task;
    if (!confinedTo || overlays.has(path)) return true;
    return confinedTo.some(
      (folder) => isWithin(path, folder) && isWithin(realPathOf(path), realPathOf(folder)),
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
