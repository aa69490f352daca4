// The temporary folder and the child processes of a run. Neither outlives it, also after Ctrl-C.
import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { realPathOf } from '@realbits/utils/files';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export class Scratch {
  readonly folder = realPathOf(mkdtempSync(join(tmpdir(), 'realbits-test-')));
  private readonly children = new Set<ChildProcess>();
  private count = 0;

  constructor() {
    for (const signal of SIGNALS) process.on(signal, this.onSignal);
    process.on('exit', this.close);
  }

  /** A new, empty folder. */
  newFolder(): string {
    const folder = join(this.folder, String(this.count++));
    mkdirSync(folder);
    return folder;
  }

  /** Each child leads a process group, so that what it starts ends with it. */
  spawn(command: string, args: readonly string[], options: SpawnOptions): ChildProcess {
    const env = { ...process.env, TMPDIR: this.folder, LC_ALL: 'C', NODE_OPTIONS: '' };
    const child = spawn(command, args, { cwd: this.folder, env, detached: true, ...options });
    this.children.add(child);
    return child.on('exit', () => this.children.delete(child));
  }

  kill({ pid, exitCode }: ChildProcess): void {
    try {
      if (pid !== undefined && exitCode === null) process.kill(-pid, 'SIGKILL');
    } catch {
      // It has just ended by itself.
    }
  }

  readonly close = (): void => {
    for (const signal of SIGNALS) process.off(signal, this.onSignal);
    process.off('exit', this.close);
    for (const child of this.children) this.kill(child);
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  };

  private readonly onSignal = (signal: NodeJS.Signals): void => {
    this.close();
    process.kill(process.pid, signal);
  };
}
