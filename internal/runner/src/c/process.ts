// One running program of the C. driver.c has the other end.
import type { ChildProcess } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import type { COutcome } from '../model/outcome.js';
import type { TestCase } from '../model/test-case.js';
import type { Scratch } from '../scratch.js';
import type { Executable } from './linker.js';
import {
  replyAt,
  replySizeAt,
  requestOf,
  RESET,
  type CLimits,
  type Disturbance,
} from './protocol.js';

/** After a crash the rest of a batch is sent again, so it is then sent in pieces of this size. */
const PIECE = 32;
/** A program that is lost so often in one batch is not given the rest. */
const MOST_STARTS = 10;
const SILENCE_MS = 60_000;

const CRASHED: COutcome = {
  status: 'crashed',
  values: [],
  steps: 0,
  signature: 0,
  blocks: [],
  hasPrinted: false,
  hasOverflowed: false,
  trap: undefined,
  trace: [],
};

export class CProcess {
  private child: ChildProcess | undefined;
  private isUsed = false;

  constructor(
    private readonly scratch: Scratch,
    private readonly executable: Executable,
  ) {}

  private start(): ChildProcess {
    const child = this.scratch.spawn(this.executable.path, [], {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
    });
    for (const each of [child, child.stdio[3], child.stdio[4]]) each?.on('error', () => undefined);
    return child.on('close', () => void (this.child === child && (this.child = undefined)));
  }

  /** The outcomes up to the end of the test cases, or up to a crash. */
  private exchange(
    testCases: readonly TestCase[],
    limits: CLimits,
    disturbance: Disturbance,
  ): Promise<COutcome[]> {
    const child = (this.child ??= this.start());
    const [requests, replies] = [child.stdio[3] as Writable, child.stdio[4] as Readable];
    const outcomes: COutcome[] = [];
    let [chunks, missing]: [Buffer[], number] = [[], 0];
    return new Promise((resolve, reject) => {
      const finish = (isGone: boolean): void => {
        clearTimeout(timer);
        replies.off('data', onData);
        child.off('close', onClose);
        if (isGone) this.stop();
        resolve(outcomes);
      };
      const onClose = (): void => {
        outcomes.push(CRASHED);
        finish(true);
      };
      const onData = (chunk: Buffer): void => {
        timer.refresh();
        chunks.push(chunk);
        if ((missing -= chunk.length) > 0) return;
        const pending = chunks.length > 1 ? Buffer.concat(chunks) : chunk;
        const bytes = new DataView(pending.buffer, pending.byteOffset, pending.length);
        let at = 0;
        while ((missing = at + replySizeAt(bytes, at) - pending.length) <= 0) {
          const testCase = testCases[outcomes.length] as TestCase;
          const { outcome, size, ends } = replyAt(bytes, at, testCase, this.executable.traps);
          outcomes.push(outcome);
          at += size;
          if (ends || outcomes.length === testCases.length) return finish(ends === 'program');
        }
        chunks = [pending.subarray(at)];
      };
      const timer = setTimeout(onClose, SILENCE_MS);
      if (child.pid === undefined)
        child.once('error', ({ message }) =>
          reject(
            new Error(
              `a program that was built in the temporary folder cannot be started: ${message}. Set TMPDIR to a folder that allows it.`,
            ),
          ),
        );
      replies.on('data', onData);
      child.on('close', onClose);
      requests.write(requestOf(testCases, limits, disturbance));
    });
  }

  async run(
    testCases: readonly TestCase[],
    limits: CLimits,
    disturbance: Disturbance,
  ): Promise<COutcome[]> {
    this.isUsed = true;
    const outcomes: COutcome[] = [];
    for (let starts = 0; outcomes.length < testCases.length && starts < MOST_STARTS;) {
      if (!this.child) starts++;
      const piece = outcomes[0]
        ? testCases.slice(outcomes.length, outcomes.length + PIECE)
        : testCases;
      for (const outcome of await this.exchange(piece, limits, disturbance)) outcomes.push(outcome);
    }
    return testCases.map((_, at) => outcomes[at] ?? CRASHED);
  }

  reset(): void {
    if (this.isUsed) (this.child?.stdio[3] as Writable | undefined)?.write(RESET);
    this.isUsed = false;
  }

  stop(): void {
    if (this.child) this.scratch.kill(this.child);
    this.child = undefined;
  }
}
