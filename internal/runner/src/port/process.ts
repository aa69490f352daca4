// The command's end of a process in which the port runs. A new one takes the place of one that has died.
import type { ChildProcess } from 'node:child_process';
import type { Scratch } from '../scratch.js';
import type { Answer, Given, Request, Requests } from './messages.js';

const SILENCE_MS = 60_000;
/** Node's own limit leaves out typed arrays. This one is in KiB, with room for Node itself. */
const LIMITED = 'ulimit -d 1310720 2> /dev/null; exec "$0" "$@"';
const PERMISSION = ['--permission', '--experimental-permission'].find((flag) =>
  process.allowedNodeEnvironmentFlags.has(flag),
);

export class PortProcess {
  private child: ChildProcess | undefined;
  /** A folder for what the loader has compiled. */
  private readonly cache: string;
  private hasStarted = false;

  /** `script` is the bundle of child.ts. */
  constructor(
    private readonly scratch: Scratch,
    private readonly script: string,
    private readonly start: Omit<Given<'start'>, 'cache'>,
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

  /** Gives the process, which is started if there is none. */
  spawn(): ChildProcess {
    if (this.child?.connected) return this.child;
    const walls = PERMISSION
      ? [PERMISSION, '--allow-fs-read=*', `--allow-fs-write=${this.cache}/*`]
      : [];
    const args = [
      ...walls,
      '--max-old-space-size=1024',
      '--no-warnings',
      '--experimental-vm-modules',
      this.script,
    ];
    this.hasStarted = false;
    this.child = this.scratch.spawn('/bin/sh', ['-c', LIMITED, process.execPath, ...args], {
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      serialization: 'advanced',
    });
    return this.child.on('error', () => undefined);
  }

  /** Gives `undefined` if the process dies or falls silent. */
  async ask<Kind extends keyof Requests>(
    kind: Kind,
    given: Given<Kind>,
  ): Promise<Answer<Kind> | undefined> {
    const child = this.spawn();
    if (!this.hasStarted) {
      this.hasStarted = true;
      await this.exchange(child, { kind: 'start', given: { ...this.start, cache: this.cache } });
    }
    return (await this.exchange(child, { kind, given } as Request)) as Answer<Kind> | undefined;
  }

  stop(): void {
    if (this.child) this.scratch.kill(this.child);
    this.child = undefined;
  }
}
