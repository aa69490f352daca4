// Finds the inputs at which C takes another way, by bisection. A threshold for `x * 3.7`, a narrow window
// or a tie of `round(x * 100)` is all but never hit by chance.
import { inputsOf, usesBigInts, type InputSlot } from '../model/binding.js';
import { rankOf, valueAt } from '../model/floats.js';
import type { COutcome } from '../model/outcome.js';
import type { Value } from '../model/scalar.js';
import { isAllowed, withCall, type Call, type TestCase } from '../model/test-case.js';

type Probe = Pick<COutcome, 'signature' | 'status' | 'steps'>;

export interface Tried {
  readonly testCase: TestCase;
  readonly c: Probe;
}

/** The test cases that differ from `base` in one number of its last call. */
interface Line {
  readonly base: TestCase;
  readonly at: number;
  readonly slot: InputSlot;
}

interface Point {
  readonly rank: bigint;
  readonly signature: number;
}

interface Interval {
  readonly line: Line;
  readonly low: Point;
  readonly high: Point;
}

const MOST_LINES = 48;
const MOST_POINTS = 480;
const MOST_INTERVALS = 48;
/** The steps that C may take in one search. */
const STEP_BUDGET = 5_000_000;
/** Beyond the reach of a rounding, so that a threshold that has moved a little is not taken for one. */
const NEARBY = 256n;

const lastCallOf = (testCase: TestCase): Call => testCase.at(-1) as Call;

function caseAt({ base, at, slot }: Line, rank: bigint): TestCase {
  const { binding, values } = lastCallOf(base);
  return withCall(base, base.length - 1, {
    binding,
    values: values.with(at, valueAt(rank, slot.type)),
  });
}

const isSteppable = ({ type, range }: InputSlot): boolean =>
  !type.enumerators && !(type.kind === 'integer' && range && range[1] - range[0] <= 1);

/** Evenly spread over the list. */
function some<Item>(items: readonly Item[], most: number): Item[] {
  const count = Math.min(items.length, most);
  return Array.from(
    { length: count },
    (_, at) => items[Math.floor((at * items.length) / count)] as Item,
  );
}

/** Remembers what it has found, so that each round looks for new boundaries only. */
export class BoundarySearch {
  private readonly signatures = new Set<number>();
  private readonly found = new Set<string>();

  constructor(
    private readonly runC: (testCases: readonly TestCase[]) => Promise<readonly Probe[]>,
  ) {}

  /** The same for two intervals across which the same features change. */
  private keyOf({ line, low, high }: Interval): string {
    return `${line.at} ${(high.signature - low.signature) >>> 0}`;
  }

  private distinct(intervals: readonly Interval[]): Interval[] {
    const byKey = new Map<string, Interval>();
    for (const each of intervals) {
      const key = this.keyOf(each);
      if (each.low.signature !== each.high.signature && !this.found.has(key) && !byKey.has(key))
        byKey.set(key, each);
    }
    return some([...byKey.values()], MOST_INTERVALS);
  }

  /** Along a line through each new way, C is run at the values that the other test cases have. */
  private async firstIntervals(all: readonly Tried[]): Promise<Interval[]> {
    if (all.every(({ c }) => c.signature === all[0]?.c.signature)) return [];
    const tried = all.filter(({ testCase }) =>
      lastCallOf(testCase).values.every((value) => Number.isFinite(Number(value))),
    );
    const fresh = tried.filter(
      ({ c }) =>
        c.status === 'answered' && this.signatures.size < this.signatures.add(c.signature).size,
    );
    const [first] = fresh;
    if (!first) return [];
    const slots = inputsOf(lastCallOf(first.testCase).binding);
    const rankAt = ({ testCase }: Tried, at: number): bigint =>
      rankOf(lastCallOf(testCase).values[at] as Value, (slots[at] as InputSlot).type);
    const between = (line: Line, points: Point[]): Interval[] =>
      points
        .sort((a, b) => Number(a.rank - b.rank))
        .flatMap((high, at) => (at > 0 ? { line, low: points[at - 1] as Point, high } : []));
    const linesThrough = ({ testCase }: Tried): Line[] =>
      slots.flatMap((slot, at) => (isSteppable(slot) ? { base: testCase, at, slot } : []));
    // With one number, all the test cases lie on one line already.
    if (slots.length === 1)
      return linesThrough(first).flatMap((line) =>
        between(
          line,
          tried.map((each) => ({ rank: rankAt(each, 0), signature: each.c.signature })),
        ),
      );

    const lines = some(fresh.flatMap(linesThrough), MOST_LINES);
    const others = some(tried, Math.floor(MOST_POINTS / Math.max(lines.length, 1)));
    const ranks = lines.map(({ base, at }) =>
      [{ ...first, testCase: base }, ...others].map((each) => rankAt(each, at)),
    );
    const probes = (
      await this.runC(
        lines.flatMap((line, at) => ranks[at]?.map((rank) => caseAt(line, rank)) ?? []),
      )
    ).values();
    return lines.flatMap((line, at) =>
      between(
        line,
        ranks[at]?.map((rank) => ({ rank, signature: (probes.next().value as Probe).signature })) ??
          [],
      ),
    );
  }

  /** The test cases on both sides of each boundary that is new. */
  async next(tried: readonly Tried[]): Promise<TestCase[]> {
    const testCases: TestCase[] = [];
    let intervals = this.distinct(await this.firstIntervals(tried));
    for (
      let steps = 0;
      intervals[0] && steps < STEP_BUDGET && testCases.length < 8 * MOST_INTERVALS;
    ) {
      const open = intervals.filter(({ low, high }) => high.rank - low.rank > 1n);
      for (const interval of intervals.filter((each) => !open.includes(each))) {
        const { line, low, high } = interval;
        this.found.add(this.keyOf(interval));
        for (const rank of [low.rank, high.rank, low.rank - NEARBY, high.rank + NEARBY]) {
          const value = valueAt(rank, line.slot.type);
          // A port without BigInts cannot be given every 64-bit integer.
          const isExact =
            typeof value === 'number'
              ? Number.isFinite(value)
              : Number.isSafeInteger(Number(value)) || usesBigInts(lastCallOf(line.base).binding);
          if (isExact && isAllowed(value, line.slot)) testCases.push(caseAt(line, rank));
        }
      }
      const middles = open.map(({ low, high }) => (low.rank + high.rank) >> 1n);
      const probes = await this.runC(
        open.map(({ line }, at) => caseAt(line, middles[at] as bigint)),
      );
      for (const probe of probes) steps += probe.steps;
      intervals = this.distinct(
        open.flatMap(({ line, low, high }, at) => {
          const middle = {
            rank: middles[at] as bigint,
            signature: (probes[at] as Probe).signature,
          };
          return [
            { line, low, high: middle },
            { line, low: middle, high },
          ];
        }),
      );
    }
    return testCases;
  }
}
