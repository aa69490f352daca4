// The text of C files, read once and again when they change.
import { existsSync, readdirSync, statSync, type Stats } from 'node:fs';
import type { SourceFile } from '@realbits/c-reader';
import { memoize } from '@realbits/utils';
import { digestOf } from '@realbits/utils/cache';
import { decodeSource, describeFailure, readLimited } from '@realbits/utils/files';

interface Entry {
  readonly stamp: string;
  readonly file: SourceFile;
  /** Read so soon after a change that a second one could leave the timestamps as they are. */
  readonly racy: boolean;
}

const MAX_MEBIBYTES = 64;
const CACHED_CHARACTERS = 2 * MAX_MEBIBYTES * 2 ** 20;
const TIMESTAMP_GRAIN_MS = 2000;

/** What an editor lays over the disk. */
export interface Workspace {
  /** The text of a file that is open. */
  textOf(path: string): string | undefined;
  mayRead(path: string): boolean;
  /** Whether a path, glob or folder stays inside what may be read. */
  mayList(pattern: string, base: string): boolean;
}

export const digestOfFile = memoize(({ text }: SourceFile): string => digestOf(text));

export class Store {
  // In order of use, oldest first.
  private readonly entries = new Map<string, Entry>();
  private characters = 0;

  constructor(readonly workspace?: Workspace) {}

  /** The same object for as long as the text is the same. Throws if the file cannot be read. */
  open(path: string, stats?: Stats): SourceFile {
    if (this.workspace?.mayRead(path) === false)
      throw new Error('it is outside the workspace, which is not trusted');
    const known = this.entries.get(path);
    const keep = (text: string, stamp: string, racy: boolean): SourceFile =>
      this.remember({ stamp, racy, file: known?.file.text === text ? known.file : { path, text } });
    const edited = this.workspace?.textOf(path);
    if (edited !== undefined) return keep(edited, '', true);

    const { size, ino, mtimeMs, ctimeMs } = stats ?? statSync(path);
    const stamp = `${size} ${ino} ${mtimeMs} ${ctimeMs}`;
    if (known?.stamp === stamp && !known.racy) return this.remember(known);
    const racy = Date.now() - ctimeMs < TIMESTAMP_GRAIN_MS;
    const text = decodeSource(readLimited(path, MAX_MEBIBYTES));
    if (text.includes('\0')) throw new Error('it is a binary file');
    return keep(text, stamp, racy);
  }

  /** `undefined` where there is no regular file to read. */
  find(path: string): SourceFile | undefined {
    if (this.workspace?.mayRead(path) === false) return undefined;
    try {
      if (this.workspace?.textOf(path) !== undefined) return this.open(path);
      const stats = statSync(path, { throwIfNoEntry: false });
      return stats && this.open(path, stats);
    } catch {
      return undefined;
    }
  }

  /** The names in a folder, and none if it cannot be read. */
  list(folder: string): string[] {
    try {
      return this.workspace?.mayRead(folder) === false ? [] : readdirSync(folder).sort().reverse();
    } catch {
      return [];
    }
  }

  /** `undefined` if the file can be read, or is not there. */
  whyUnreadable(path: string): string | undefined {
    try {
      if (this.workspace?.mayRead(path) !== false && existsSync(path)) this.open(path);
      return undefined;
    } catch (error) {
      return describeFailure(error);
    }
  }

  private forget(path: string): void {
    this.characters -= this.entries.get(path)?.file.text.length ?? 0;
    this.entries.delete(path);
  }

  private remember(entry: Entry): SourceFile {
    const { path, text } = entry.file;
    this.forget(path);
    this.characters += text.length;
    if (this.characters > CACHED_CHARACTERS) {
      for (const oldest of this.entries.keys())
        if (this.characters > CACHED_CHARACTERS) this.forget(oldest);
    }
    this.entries.set(path, entry);
    return entry.file;
  }
}
