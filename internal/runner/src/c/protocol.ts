// What passes between the runner and driver.c. Each word has 8 bytes: a double, or a 64-bit integer
// where the value is one.
import { inputsOf } from '../model/binding.js';
import type { COutcome, TraceEvent } from '../model/outcome.js';
import { isWide, storedAs, type Value } from '../model/scalar.js';
import { outputsOfCase, type TestCase } from '../model/test-case.js';
import { entryIdOf } from './thunks.js';

const STATUSES = [
  'answered',
  'undefined',
  'rejected',
  'tooLong',
  'crashed',
  'trapped',
  'touched',
] as const;
const FLAGS = { isNew: 1, hasPrinted: 2, hasOverflowed: 4, endsBatch: 8, endsProgram: 16 };
const WORD = 8;
const [REQUEST_WORDS, REPLY_WORDS] = [6, 6];
const TICK_MS = 50;

export interface CLimits {
  readonly steps: number;
  /** For code that counts no steps, such as the library's. */
  readonly milliseconds: number;
  /** The set-up runs before each test case, and not only before the first of a batch. */
  readonly setsUpEach: boolean;
}

/** A request without test cases, after which the program's memory is as at its start. */
export const RESET = Buffer.alloc(WORD * REQUEST_WORDS);

export function requestOf(testCases: readonly TestCase[], limits: CLimits, noise: number): Buffer {
  let size = 0;
  for (const calls of testCases)
    size += calls.reduce((sum, { values }) => sum + 1 + values.length, 1);
  const reals = new Float64Array(REQUEST_WORDS + size);
  const wholes = new BigInt64Array(reals.buffer);
  const ticks = Math.ceil(limits.milliseconds / TICK_MS);
  reals.set([testCases.length, size, noise, Number(limits.setsUpEach), ticks, limits.steps]);
  let at = REQUEST_WORDS;
  for (const calls of testCases) {
    reals[at++] = calls.length;
    for (const { binding, values } of calls) {
      reals[at++] = entryIdOf(binding);
      inputsOf(binding).forEach(({ type }, index) => {
        if (isWide(type)) wholes[at++] = BigInt(values[index] as Value);
        else reals[at++] = Number(values[index]);
      });
    }
  }
  return Buffer.from(reals.buffer);
}

export interface Reply {
  readonly outcome: COutcome;
  /** In bytes. */
  readonly size: number;
  /** No more replies to its request follow. After `program`, the process is gone too. */
  readonly ends: 'batch' | 'program' | undefined;
}

const NOTHING: readonly never[] = [];

/** The size in bytes of the reply at `start`, or of its head while that is incomplete. */
export function replySizeAt(bytes: DataView, start: number): number {
  if (bytes.byteLength - start < WORD * REPLY_WORDS) return WORD * REPLY_WORDS;
  const wordAt = (index: number): number => bytes.getFloat64(start + WORD * index, true);
  return WORD * (REPLY_WORDS + wordAt(4) + 2 * wordAt(5));
}

export function replyAt(
  bytes: DataView,
  start: number,
  testCase: TestCase,
  traps: readonly string[],
): Reply {
  const realAt = (index: number): number => bytes.getFloat64(start + WORD * index, true);
  const wholeAt = (index: number): bigint => bytes.getBigInt64(start + WORD * index, true);
  const status = STATUSES[realAt(0)] ?? 'crashed';
  const flags = realAt(1);
  const [outputCount, eventCount] = [realAt(4), realAt(5)];
  const eventAt = (_: unknown, index: number): TraceEvent => {
    const at = REPLY_WORDS + outputCount + 2 * index;
    return {
      watchpoint: realAt(at) >> 1,
      value: realAt(at) & 1 ? wholeAt(at + 1) : realAt(at + 1),
    };
  };
  const outcome: COutcome = {
    status,
    values:
      status === 'answered'
        ? outputsOfCase(testCase).map(({ type }, at) =>
            isWide(type) ? storedAs(wholeAt(REPLY_WORDS + at), type) : realAt(REPLY_WORDS + at),
          )
        : NOTHING,
    steps: realAt(3),
    isNew: (flags & FLAGS.isNew) !== 0,
    hasPrinted: (flags & FLAGS.hasPrinted) !== 0,
    hasOverflowed: (flags & FLAGS.hasOverflowed) !== 0,
    trap: status === 'trapped' ? traps[realAt(2)] : undefined,
    trace: eventCount > 0 ? Array.from({ length: eventCount }, eventAt) : NOTHING,
  };
  const ends =
    flags & FLAGS.endsProgram ? 'program' : flags & FLAGS.endsBatch ? 'batch' : undefined;
  return { outcome, size: replySizeAt(bytes, start), ends };
}
