// What files and folders hold now. Time stamps and sizes can stay the same through an edit, so they never count.
import { readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isFolder } from '../files/glob.js';
import { realPathOf } from '../files/links.js';
import { describeFailure, readLimited } from '../files/read.js';
import { digestOf } from './entries.js';

export interface Dependencies {
  /** Joined by NUL, which is far quicker to store and to load than a list. */
  readonly paths: string;
  readonly digest: string;
}

const MAX_MEBIBYTES = 64;
/** File times lag behind the clock by up to one tick of the kernel. */
const TICK_MS = 20;

function contentOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return '';
    if (!stats.isDirectory()) return digestOf(readLimited(path, MAX_MEBIBYTES));
    const names = readdirSync(path, { withFileTypes: true }).map((entry) => {
      const inner = join(path, entry.name);
      return [
        entry.name,
        entry.isSymbolicLink() ? [realPathOf(inner), isFolder(inner)] : entry.isDirectory(),
      ];
    });
    return digestOf(JSON.stringify(names));
  } catch (error) {
    return describeFailure(error);
  }
}

/** Looks at each path once, so it serves one run. */
export class DiskState {
  private readonly startedAt = Date.now() - TICK_MS;
  private readonly contents = new Map<string, string>();
  private readonly steady = new Map<string, boolean>();

  of(path: string): string {
    const content = this.contents.get(path) ?? contentOf(path);
    this.contents.set(path, content);
    return content;
  }

  /** Whether it has stayed the same since this run began. */
  private isSteady(path: string): boolean {
    if (!this.steady.has(path)) {
      try {
        const stats = statSync(path, { throwIfNoEntry: false });
        this.steady.set(
          path,
          stats ? stats.ctimeMs < this.startedAt : this.isSteady(dirname(path)),
        );
      } catch {
        this.steady.set(path, true);
      }
    }
    return this.steady.get(path) ?? false;
  }

  private digestAll(paths: readonly string[]): string {
    return digestOf(paths.map((path) => this.of(path)).join());
  }

  /** Nothing if one of them has changed during the run, which may then have read either version. */
  record(paths: readonly string[]): Dependencies | undefined {
    const digest = this.digestAll(paths);
    return paths.every((path) => this.isSteady(path))
      ? { paths: paths.join('\0'), digest }
      : undefined;
  }

  holds({ paths, digest }: Dependencies): boolean {
    return this.digestAll(paths.split('\0')) === digest;
  }
}
