// The temporary folder and the child processes of a run. Neither outlives it, however it ends.
import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { realPathOf } from '@realbits/utils/files';

/**
 * It reads the current children line by line, and cleans up when its input ends. So the command needs no
 * handler for Ctrl-C, which would have to wait while a large file is read.
 */
const JANITOR =
  'while read -r line; do all=$line; done; for each in $all; do kill -9 "-$each"; done; rm -rf "$1" || { sleep 1; rm -rf "$1"; }';

export class Scratch {
  readonly folder = realPathOf(mkdtempSync(join(tmpdir(), 'realbits-test-')));
  private readonly children = new Set<ChildProcess>();
  private readonly janitor = spawn('/bin/sh', ['-c', JANITOR, 'sh', this.folder], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  private count = 0;

  constructor() {
    for (const each of [this.janitor, this.janitor.stdin]) each.on('error', () => undefined);
  }

  /** A new, empty folder. */
  newFolder(): string {
    const folder = join(this.folder, String(this.count++));
    mkdirSync(folder);
    return folder;
  }

  private tellJanitor(): void {
    if (this.janitor.stdin.writable)
      this.janitor.stdin.write(`${[...this.children].map(({ pid }) => pid).join(' ')}\n`);
  }

  /** Each child leads a process group, so that what it starts ends with it. */
  spawn(command: string, args: readonly string[], options: SpawnOptions): ChildProcess {
    const env = { ...process.env, TMPDIR: this.folder, LC_ALL: 'C', NODE_OPTIONS: '' };
    const child = spawn(command, args, { cwd: this.folder, env, detached: true, ...options });
    this.children.add(child);
    this.tellJanitor();
    return child.on('exit', () => {
      this.children.delete(child);
      this.tellJanitor();
    });
  }

  kill({ pid, exitCode }: ChildProcess): void {
    try {
      if (pid !== undefined && exitCode === null) process.kill(-pid, 'SIGKILL');
    } catch {
      // It has just ended by itself.
    }
  }

  readonly close = (): void => {
    for (const child of this.children) this.kill(child);
    this.children.clear();
    this.janitor.stdin.end('\n');
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  };
}
