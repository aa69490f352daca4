// Watches one run of the port beside what C has logged, and gives it C's values.
import type { NumberType } from '@realbits/description';
import type { LogPoint } from '../c/logging.js';
import { hasOtherSign, isNear, ULPS } from '../compare/tolerances.js';
import type { Value } from '../model/scalar.js';
import type { Slot } from '../model/shape.js';

export interface Log {
  readonly kind: LogPoint['kind'] | 'constant';
  readonly type: NumberType;
  readonly values: readonly Value[];
  /** The same for all the watchpoints of a function. */
  readonly routine: number;
  /** It gives the result of the function that is tested. */
  readonly isResult?: boolean;
}

/** What C did in one test case, by the watchpoints of the port. */
export interface Recording {
  /** The values of each aligned watchpoint in their order. A constant's one value holds for every iteration. */
  readonly watchpoints: ReadonlyMap<number, Log>;
  readonly outputs: readonly Slot[];
  /** For each output, C's number and how far rounding alone can move it. */
  readonly values: readonly Value[];
  readonly spreads: readonly number[] | undefined;
}

/** The first iteration on which a watchpoint has worked out another value than C's. */
export interface Divergence {
  readonly iteration: number;
  readonly port: Value;
  readonly c: Value;
  /** The watchpoints and the statements that ran before it, the latest first. */
  readonly earlierPoints: readonly number[];
  readonly earlierStatements: readonly number[];
}

/** What one watched run of the port has shown. */
export interface Replay {
  /** Unset if the port gave no answer. */
  readonly answer: readonly Value[] | undefined;
  readonly divergences: ReadonlyMap<number, Divergence>;
  readonly values: ReadonlyMap<number, readonly [Value, Value]>;
  readonly iterations: ReadonlyMap<number, number>;
  readonly reordered: ReadonlySet<number>;
  /** Where its value was near C's and not the same: the port's, the first time. */
  readonly roundings: ReadonlyMap<number, Value>;
}

const NEAR_ITERATIONS = 8;

export class Observer {
  /** In the order in which they came. */
  private readonly divergences = new Map<number, Divergence>();
  /** For each watchpoint, both values on its first iteration, or on the first that diverges. */
  private readonly firstValues = new Map<number, readonly [Value, Value]>();
  private readonly iterations = new Map<number, number>();
  /** The functions that the port calls with C's arguments in another order, which C leaves open. */
  private readonly reordered = new Set<number>();
  private readonly roundings = new Map<number, Value>();
  private readonly lastRun = new Map<number, number>();
  private clock = 0;

  /** A watchpoint that `isGiven` gets C's value where it diverges. Every watchpoint gets it where only rounding parts the two. */
  constructor(
    private readonly recording: Recording,
    private readonly isGiven: (point: number) => boolean,
    private readonly latestStatements: () => number[],
  ) {}

  private diverge(point: number, iteration: number, port: Value, c: Value): void {
    const earlierPoints = [...this.lastRun].sort(([, a], [, b]) => b - a).map(([each]) => each);
    this.divergences.set(point, {
      iteration,
      port,
      c,
      earlierPoints,
      earlierStatements: this.latestStatements(),
    });
    this.firstValues.set(point, [port, c]);
  }

  private valueAt(point: number, own: unknown): unknown {
    const logged = this.recording.watchpoints.get(point);
    if (!logged) return own;
    const iteration = this.iterations.get(point) ?? 0;
    this.iterations.set(point, iteration + 1);
    const { type, kind, values } = logged;
    const [isTest, isConstant] = [kind === 'test', kind === 'constant'];
    const c = values[isConstant ? 0 : iteration];
    const isScalar =
      isTest || own === undefined || ['number', 'bigint', 'boolean'].includes(typeof own);
    if (c === undefined || !isScalar) return own;
    const isTruth = isTest || typeof own === 'boolean';
    const port = isTruth ? Number(Boolean(own)) : typeof own === 'bigint' ? own : Number(own);
    if (iteration === 0) this.firstValues.set(point, [port, c]);
    if (isTruth ? !!port === !!c : !logged.isResult && hasOtherSign(port, c, type)) return own;
    if (!isTruth && isNear(port, c, type, ULPS.ofStatement)) {
      if (type.kind !== 'floating' || typeof own !== 'number') return own;
      if (own !== c && !Number.isNaN(own) && !this.roundings.has(point))
        this.roundings.set(point, own);
      return c;
    }
    if (
      kind === 'parameter' &&
      !isTruth &&
      values
        .slice(Math.max(0, iteration - NEAR_ITERATIONS), iteration + NEAR_ITERATIONS)
        .some((each) => isNear(port, each, type, ULPS.ofStatement))
    )
      this.reordered.add(logged.routine);
    if (!this.divergences.has(point)) this.diverge(point, iteration, port, c);
    if (!this.isGiven(point)) return own;
    if (isTruth) return Boolean(c);
    return typeof own === 'bigint' && type.kind === 'integer' ? BigInt(c) : Number(c);
  }

  replayOf(answer: Replay['answer']): Replay {
    const { divergences, firstValues: values, iterations, reordered, roundings } = this;
    return { answer, divergences, values, iterations, reordered, roundings };
  }

  readonly observe = (point: number, own: unknown): unknown => {
    const value = this.valueAt(point, own);
    this.lastRun.set(point, this.clock++);
    return value;
  };
}
