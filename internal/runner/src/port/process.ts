// The command's end of a process in which the port runs. A new one takes the place of one that has died.
import type { ChildProcess } from 'node:child_process';
import type { Scratch } from '../scratch.js';
import type { Answer, Given, Request, Requests } from './messages.js';

const SILENCE_MS = 60_000;
const PERMISSION = ['--permission', '--experimental-permission'].find((flag) =>
  process.allowedNodeEnvironmentFlags.has(flag),
);

export class PortProcess {
  private child: ChildProcess | undefined;
  /** A folder for what the loader has compiled. */
  private readonly cache: string;

  /** `script` is the bundle of child.ts. `texts` stand in for the files of their paths. */
  constructor(
    private readonly scratch: Scratch,
    private readonly script: string,
    private readonly texts: ReadonlyMap<string, string>,
  ) {
    this.cache = scratch.newFolder();
  }

  private exchange(child: ChildProcess, request: Request): Promise<unknown> {
    return new Promise((resolve) => {
      const finish = (message?: { answer: unknown }): void => {
        clearTimeout(timer);
        child.off('message', finish).off('close', fail);
        resolve(message?.answer);
      };
      const fail = (): void => {
        this.stop();
        finish();
      };
      const timer = setTimeout(fail, SILENCE_MS);
      child
        .on('message', finish)
        .on('close', fail)
        .send(request, (error) => error && fail());
    });
  }

  /** Gives `undefined` if the process dies or falls silent. */
  async ask<Kind extends keyof Requests>(
    kind: Kind,
    given: Given<Kind>,
  ): Promise<Answer<Kind> | undefined> {
    const { scratch, texts, cache } = this;
    let { child } = this;
    if (!child?.connected) {
      const walls = PERMISSION
        ? [PERMISSION, '--allow-fs-read=*', `--allow-fs-write=${cache}/*`]
        : [];
      const args = [
        ...walls,
        '--max-old-space-size=1024',
        '--no-warnings',
        '--experimental-vm-modules',
        this.script,
      ];
      child = this.child = scratch.spawn(process.execPath, args, {
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
        serialization: 'advanced',
      });
      await this.exchange(
        child.on('error', () => undefined),
        { kind: 'start', given: { texts, cache } },
      );
    }
    return (await this.exchange(child, { kind, given } as Request)) as Answer<Kind> | undefined;
  }

  stop(): void {
    if (this.child) this.scratch.kill(this.child);
    this.child = undefined;
  }
}
