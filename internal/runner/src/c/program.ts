// One function of the C, in a process of its own. driver.c has the other end.
import type { ChildProcess } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import { Scratch } from '../scratch.js';
import { storedAs, type Input, type Value } from '../values.js';
import type { Executable } from './builder.js';
import type { Entry } from './shim.js';

const STATUSES = [
  'answered',
  'undefined',
  'rejected',
  'tooLong',
  'crashed',
  'trapped',
  'touched',
] as const;
const FLAGS = { isNew: 1, hasPrinted: 2, hasOverflowed: 4, hasEnded: 2 ** 31 };
const [REQUEST_SIZE, REPLY_SIZE, EVENT_SIZE] = [32, 32, 16];
const TICK_MS = 50;
/** A function that crashes on this many inputs of a batch is not given the rest. */
const MOST_RESTARTS = 50;
const SILENCE_MS = 60_000;

export interface Logged {
  readonly site: number;
  readonly value: Value;
}

export interface CResult {
  readonly status: (typeof STATUSES)[number];
  readonly value: Value;
  readonly steps: number;
  /** It reached a block that no earlier input has. */
  readonly isNew: boolean;
  readonly hasPrinted: boolean;
  readonly hasOverflowed: boolean;
  /** The name whose trap it ran into. */
  readonly trap: string | undefined;
  readonly trace: readonly Logged[];
}

export interface CLimits {
  readonly steps: number;
  /** For code that counts no steps, such as the library's. */
  readonly milliseconds: number;
  readonly setsUpEach: boolean;
}

const CRASHED: CResult = {
  status: 'crashed',
  value: NaN,
  steps: 0,
  isNew: false,
  hasPrinted: false,
  hasOverflowed: false,
  trap: undefined,
  trace: [],
};

export class CProgram {
  private child: ChildProcess | undefined;

  constructor(
    private readonly scratch: Scratch,
    readonly executable: Executable,
    private readonly entry: Entry,
  ) {}

  private requestOf(inputs: readonly Input[], limits: CLimits, noise: number): Buffer {
    const { id, parameters } = this.entry;
    const buffer = Buffer.alloc(REQUEST_SIZE + 8 * inputs.length * parameters.length);
    const head = [
      id,
      inputs.length,
      parameters.length,
      noise,
      Number(limits.setsUpEach),
      Math.ceil(limits.milliseconds / TICK_MS),
    ];
    head.forEach((word, at) => buffer.writeUInt32LE(word, 4 * at));
    buffer.writeDoubleLE(limits.steps, 24);
    inputs.flat().forEach((value, at) => {
      if (parameters[at % parameters.length]?.kind === 'floating')
        buffer.writeDoubleLE(Number(value), REQUEST_SIZE + 8 * at);
      else buffer.writeBigUInt64LE(BigInt.asUintN(64, BigInt(value)), REQUEST_SIZE + 8 * at);
    });
    return buffer;
  }

  private resultIn(reply: Buffer): CResult {
    const { returns } = this.entry;
    const flags = reply.readUInt32LE(4);
    const status = STATUSES[reply.readUInt32LE(0)] ?? 'crashed';
    const trace = Array.from({ length: reply.readUInt32LE(12) }, (_, index) => {
      const at = REPLY_SIZE + EVENT_SIZE * index;
      return {
        site: reply.readUInt32LE(at),
        value: reply.readUInt32LE(at + 4)
          ? reply.readBigInt64LE(at + 8)
          : reply.readDoubleLE(at + 8),
      };
    });
    return {
      status,
      value:
        returns.kind === 'floating'
          ? reply.readDoubleLE(16)
          : storedAs(reply.readBigInt64LE(16), returns),
      steps: reply.readDoubleLE(24),
      isNew: (flags & FLAGS.isNew) !== 0,
      hasPrinted: (flags & FLAGS.hasPrinted) !== 0,
      hasOverflowed: (flags & FLAGS.hasOverflowed) !== 0,
      trap: status === 'trapped' ? this.executable.traps[reply.readUInt32LE(8)] : undefined,
      trace,
    };
  }

  /** The results up to the end of the inputs or of the process. */
  private exchange(inputs: readonly Input[], limits: CLimits, noise: number): Promise<CResult[]> {
    const child = (this.child ??= this.start());
    const [requests, replies] = [child.stdio[3] as Writable, child.stdio[4] as Readable];
    const results: CResult[] = [];
    let pending: Buffer = Buffer.alloc(0);
    return new Promise((resolve) => {
      const finish = (hasEnded: boolean): void => {
        clearTimeout(timer);
        replies.off('data', onData);
        child.off('close', onClose);
        if (hasEnded) this.stop();
        resolve(results);
      };
      const onClose = (): void => {
        results.push(CRASHED);
        finish(true);
      };
      const onData = (chunk: Buffer): void => {
        timer.refresh();
        pending = pending.length > 0 ? Buffer.concat([pending, chunk]) : chunk;
        while (pending.length >= REPLY_SIZE) {
          const size = REPLY_SIZE + EVENT_SIZE * pending.readUInt32LE(12);
          if (pending.length < size) return;
          const hasEnded = pending.readUInt32LE(4) >= FLAGS.hasEnded;
          results.push(this.resultIn(pending));
          pending = pending.subarray(size);
          if (hasEnded || results.length === inputs.length) return finish(hasEnded);
        }
      };
      const timer = setTimeout(onClose, SILENCE_MS);
      replies.on('data', onData);
      child.on('close', onClose);
      requests.write(this.requestOf(inputs, limits, noise));
    });
  }

  private start(): ChildProcess {
    const child = this.scratch.spawn(this.executable.path, [], {
      stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
    });
    for (const each of [child, child.stdio[3], child.stdio[4]]) each?.on('error', () => undefined);
    return child.on('close', () => void (this.child === child && (this.child = undefined)));
  }

  /** With `noise` from 1 up, every rounding is disturbed, each time in another way. */
  async run(inputs: readonly Input[], limits: CLimits, noise = 0): Promise<CResult[]> {
    let results: CResult[] = [];
    for (let restarts = 0; results.length < inputs.length && restarts <= MOST_RESTARTS; restarts++)
      results = results.concat(await this.exchange(inputs.slice(results.length), limits, noise));
    return inputs.map((_, at) => results[at] ?? CRASHED);
  }

  stop(): void {
    if (this.child) this.scratch.kill(this.child);
    this.child = undefined;
  }
}
