// What passes between the runner and driver.c. Each word has 8 bytes: a double, or a 64-bit integer
// where the value is one.
import { inputsOf } from '../model/binding.js';
import type { COutcome, MathsCall, TraceEvent, Trap } from '../model/outcome.js';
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
const FLAGS = { hasPrinted: 2, hasOverflowed: 4, endsBatch: 8, endsProgram: 16 };
const WORD = 8;
const [REQUEST_WORDS, REPLY_WORDS] = [8, 8];
const TICK_MS = 50;

export interface CLimits {
  readonly steps: number;
  /** For code that counts no steps, such as the library's. */
  readonly milliseconds: number;
  /** The set-up runs before each test case, and not only before the first of a batch. */
  readonly setsUpEach: boolean;
}

export interface Disturbance {
  /** From 1 up, every rounding is disturbed, each time in another way. */
  readonly noise?: number;
  /** The trace gets each call of the maths library. */
  readonly logsMaths?: boolean;
  /** The blocks that it reaches stay new for later test cases. */
  readonly isUnrecorded?: boolean;
}

/** A request without test cases, after which the program's memory is as at its start. */
export const RESET = Buffer.alloc(WORD * REQUEST_WORDS);

export function requestOf(
  testCases: readonly TestCase[],
  limits: CLimits,
  { noise = 0, logsMaths = false, isUnrecorded = false }: Disturbance,
): Buffer {
  let size = 0;
  for (const calls of testCases)
    size += calls.reduce((sum, { values }) => sum + 1 + values.length, 1);
  const reals = new Float64Array(REQUEST_WORDS + size);
  const wholes = new BigInt64Array(reals.buffer);
  const ticks = Math.ceil(limits.milliseconds / TICK_MS);
  reals.set([
    testCases.length,
    size,
    noise,
    Number(limits.setsUpEach),
    ticks,
    limits.steps,
    Number(logsMaths),
    Number(!isUnrecorded && !noise),
  ]);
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
  return WORD * (REPLY_WORDS + wordAt(4) + 2 * wordAt(5) + wordAt(7));
}

export function replyAt(
  bytes: DataView,
  start: number,
  testCase: TestCase,
  traps: readonly Trap[],
): Reply {
  const realAt = (index: number): number => bytes.getFloat64(start + WORD * index, true);
  const wholeAt = (index: number): bigint => bytes.getBigInt64(start + WORD * index, true);
  const status = STATUSES[realAt(0)] ?? 'crashed';
  const flags = realAt(1);
  const [outputCount, eventCount, blockCount] = [realAt(4), realAt(5), realAt(7)];
  const blockAt = (_: unknown, index: number): number =>
    realAt(REPLY_WORDS + outputCount + 2 * eventCount + index);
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
    signature: realAt(6),
    blocks: blockCount > 0 ? Array.from({ length: blockCount }, blockAt) : NOTHING,
    hasPrinted: (flags & FLAGS.hasPrinted) !== 0,
    hasOverflowed: (flags & FLAGS.hasOverflowed) !== 0,
    trap: status === 'trapped' ? traps[realAt(2)] : undefined,
    trace: eventCount > 0 ? Array.from({ length: eventCount }, eventAt) : NOTHING,
  };
  const ends =
    flags & FLAGS.endsProgram ? 'program' : flags & FLAGS.endsBatch ? 'batch' : undefined;
  return { outcome, size: replySizeAt(bytes, start), ends };
}

/** The driver logs four values for each: the letters of its name, two arguments and the result. */
export function mathsCallsIn({ trace }: COutcome): MathsCall[] {
  const values = trace.filter(({ watchpoint }) => watchpoint < 0).map(({ value }) => value);
  return Array.from({ length: values.length >> 2 }, (_, at) => {
    const [letters, x, y, result] = values.slice(4 * at, 4 * at + 4) as [
      bigint,
      number,
      number,
      number,
    ];
    return {
      name: Buffer.from(BigInt64Array.of(letters).buffer).toString().replaceAll('\0', ''),
      x,
      y,
      result,
    };
  });
}
