// Tries one function on all its test cases, and says what they show.
import type { BoundFunction } from '../binding/bind.js';
import { regionOf, type Region } from '../compare/region.js';
import { CaseGenerator } from '../inputs/generator.js';
import { hintsFor, type Hints } from '../inputs/hints.js';
import { bySimplicity } from '../inputs/shrink.js';
import { inputsOf, type Binding } from '../model/binding.js';
import { Broken } from '../model/broken.js';
import { NotRun } from '../model/not-run.js';
import { isCounted, type Agreement, type DropReason, type Execution } from '../model/outcome.js';
import { isSameCase, rebound, type TestCase } from '../model/test-case.js';
import { REASONS } from '../wording/reasons.js';
import { callsText } from '../wording/results.js';
import { calibrate, CALIBRATION_CASES, LONG_STEPS } from './calibrate.js';
import { isRepeatable } from './execute.js';
import { explore, MOST_STEPS } from './explore.js';
import { droppedIn, gapsOf, type Gap } from './gaps.js';
import type { Conditions, Harness } from './harness.js';
import type { Worker } from './pool.js';

export interface Effort {
  readonly seed: string;
  readonly runs: number;
  /** A function that is quick and agrees gets up to so many. */
  readonly mostRuns: number;
  /** These come first. With `runs` at 0, they are all. */
  readonly given: readonly TestCase[];
}

export interface Assessment {
  readonly bound: BoundFunction;
  /** Under which its test cases can be run again. */
  readonly conditions: Conditions;
  readonly given: readonly TestCase[];
  /** Of the test cases that count. */
  readonly count: number;
  /** The commonest reason first. */
  readonly dropped: ReadonlyMap<DropReason, number>;
  /** In each list the simplest comes first. */
  readonly different: readonly Execution[];
  readonly close: readonly Execution[];
  /** They are excused only if the port arranges its arithmetic otherwise, which the search for causes tells. */
  readonly doubtful: readonly Execution[];
  /** Of the given test cases. */
  readonly firstGiven: Execution | undefined;
  readonly region: Region | undefined;
  readonly gaps: readonly Gap[];
  /** The two have agreed on so many results that it is no chance. */
  readonly isVaried: boolean;
  /** What was assumed to build the C. */
  readonly assumptions: readonly string[];
  /** The statements of the port that ran. */
  readonly reached: ReadonlySet<number>;
}

const MOST_CONFIRMATIONS = 5;
const LEAST_RESULTS = 10;
/** C relies on wrapping if it overflows on this share of its inputs, or on more than half where the port wraps too. */
const MOSTLY_OVERFLOWING = 0.75;

export const stateOf = ({
  different,
  gaps,
  close,
}: Assessment): 'different' | 'partial' | 'close' | 'identical' =>
  different[0] ? 'different' : gaps[0] ? 'partial' : close[0] ? 'close' : 'identical';

/** Whether the user has asked for its test case, with `--call` or an accepted entry. */
export const isGiven = ({ given }: Assessment, { testCase }: Execution): boolean =>
  given.some((each) => isSameCase(each, testCase));

const simplestFirst = (executions: readonly Execution[]): Execution[] =>
  executions.toSorted((a, b) => bySimplicity(a.testCase, b.testCase));

interface Explored {
  readonly harness: Harness;
  readonly executions: readonly Execution[];
}

async function explored(
  harness: Harness,
  binding: Binding,
  hints: Hints,
  { seed, runs, mostRuns, given }: Effort,
): Promise<Explored> {
  const budget = harness.conditions.steps === LONG_STEPS ? Math.min(runs, CALIBRATION_CASES) : runs;
  const exploreWith = async (each: Harness): Promise<Explored> => {
    // Earlier runs have reached code, which these test cases must be able to find anew.
    each.worker.c.reset();
    each.worker.counted.forgetReached();
    return {
      harness: each,
      executions: await explore(
        each,
        new CaseGenerator(binding, hints, seed),
        { runs: budget, mostRuns: budget && mostRuns },
        given,
      ),
    };
  };
  const usual = await exploreWith(harness);
  const undefinedCases = usual.executions
    .filter(({ c }) => c.status === 'undefined')
    .map(({ testCase }) => testCase);
  if (2 * undefinedCases.length <= usual.executions.length) return usual;
  // One call that the user asks for says nothing about most inputs.
  const sample =
    runs > 0
      ? usual.executions.map(({ testCase }) => testCase)
      : new CaseGenerator(binding, hints, seed).next(500, []);
  const wrapping = harness.with({ wraps: true });
  const [strictly, wrapped] = [await harness.runC(sample), await wrapping.runC(sample)];
  const share =
    strictly.filter(
      ({ status }, at) => status === 'undefined' && wrapped[at]?.status === 'answered',
    ).length / sample.length;
  if (share > 0.5) {
    const other = await exploreWith(wrapping);
    if (
      share > MOSTLY_OVERFLOWING ||
      !other.executions.some(({ agreement }) => agreement === 'different')
    )
      return other;
  }
  return exploreWith(harness);
}

/** Throws if they say nothing about the function. */
function requireEvidence(all: readonly Execution[]): void {
  const counted = all.filter(({ agreement }) => isCounted(agreement));
  if (!counted[0]) {
    const trap = all.find(({ c }) => c.trap)?.c.trap;
    if (trap)
      throw new NotRun((trap.isOutside ? REASONS.callsOutside : REASONS.needsSymbol)(trap.name));
    throw new NotRun(
      all.some(({ c }) => c.status === 'tooLong') ? REASONS.tooSlow : REASONS.noValidInput,
    );
  }
  // An object may hold C's number in a way that is not known here.
  const isObject = ({ port }: Execution): boolean =>
    port.status === 'noNumber' && port.text.endsWith('object');
  if (counted.some(isObject) && !counted.some(({ port }) => port.status === 'answered'))
    throw new NotRun(REASONS.returnsObject);
}

/** Where the port has only run out of steps, it is asked again without a count of them. */
async function withoutSlowOnes(
  harness: Harness,
  all: readonly Execution[],
): Promise<readonly Execution[]> {
  const isSlow = ({ agreement, port }: Execution): boolean =>
    agreement === 'different' && port.status === 'tooLong';
  const [simplest] = simplestFirst(all.filter(isSlow));
  if (!simplest || (await isRepeatable(harness, simplest))) return all;
  return all.map((each) => (isSlow(each) ? { ...each, agreement: 'skipped' } : each));
}

/** From the first that comes again. Throws if none does. */
async function confirmed(
  harness: Harness,
  different: readonly Execution[],
): Promise<readonly Execution[]> {
  for (const [at, execution] of different.slice(0, MOST_CONFIRMATIONS).entries())
    if (await isRepeatable(harness, execution)) return different.slice(at);
  if (different[0])
    throw new Broken('state', REASONS.portHasState(callsText(different[0].testCase)));
  return [];
}

/** Throws `NotRun`, `Broken` or `BuildError`. */
export async function assess(
  worker: Worker,
  bound: BoundFunction,
  effort: Effort,
): Promise<Assessment> {
  const hints = hintsFor(bound);
  const calibrated = await calibrate(worker, bound, [
    ...effort.given,
    ...new CaseGenerator(bound.binding, hints, 'probe').next(
      CALIBRATION_CASES - effort.given.length,
      [],
    ),
  ]);
  const { binding } = calibrated;
  const given = effort.given.map((testCase) => rebound(testCase, bound.binding, binding));
  const found = await explored(calibrated.harness, binding, hints, { ...effort, given });
  const reached = worker.counted.takeReached();
  const harness = found.harness.withAtLeast(MOST_STEPS);
  const all = await withoutSlowOnes(harness, found.executions);
  requireEvidence(all);

  const having = (wanted: Agreement): Execution[] =>
    all.filter(({ agreement }) => agreement === wanted);
  const [different, close] = [
    await confirmed(harness, simplestFirst(having('different'))),
    simplestFirst(having('close')),
  ];
  const dropped = droppedIn(all);
  const inputsIn = (executions: readonly Execution[]): TestCase[0]['values'][] =>
    executions.map(({ testCase }) => testCase[0].values);
  return {
    bound: { ...bound, binding },
    conditions: harness.conditions,
    given,
    count: [...dropped.values()].reduce((left, count) => left - count, all.length),
    dropped,
    different,
    close,
    doubtful: [...close.filter(({ isAtStep }) => isAtStep), ...simplestFirst(having('overflowed'))],
    firstGiven: given[0] && all[0],
    region:
      different[0] &&
      regionOf(
        inputsOf(binding),
        inputsIn(different),
        inputsIn(
          [...having('identical'), ...close].filter(
            ({ c }) => !c.values.some((value) => Number.isNaN(value)),
          ),
        ),
      ),
    gaps: await gapsOf(harness, binding, all),
    isVaried:
      !bound.isSure &&
      new Set([...having('identical'), ...close].map(({ c }) => c.values.join())).size >=
        LEAST_RESULTS,
    assumptions: (await harness.build(binding)).assumptions,
    reached,
  };
}
