// Tries one function on all its test cases, and says which state they give it.
import type { BoundFunction } from '../binding/bind.js';
import { largestGap } from '../compare/outcomes.js';
import { CaseGenerator } from '../inputs/generator.js';
import { hintsFor } from '../inputs/hints.js';
import { bySimplicity } from '../inputs/shrink.js';
import { NotRun } from '../model/not-run.js';
import { isNew, type Agreement, type Execution } from '../model/outcome.js';
import { isSameCase, rebound, type TestCase } from '../model/test-case.js';
import { REASONS } from '../wording/reasons.js';
import { calibrate, CALIBRATION_CASES, LONG_STEPS } from './calibrate.js';
import type { Conditions, Harness } from './harness.js';
import type { Worker } from './pool.js';

export interface Effort {
  readonly seed: string;
  readonly runs: number;
  /** These come first. With `runs` at 0, they are all. */
  readonly given: readonly TestCase[];
}

export interface Assessment {
  readonly bound: BoundFunction;
  /** Under which its test cases can be run again. */
  readonly conditions: Conditions;
  readonly given: readonly TestCase[];
  readonly state: 'identical' | 'close' | 'different';
  /** Of the test cases that count. */
  readonly count: number;
  /** Those of the function's state, the simplest first. For `identical`, only the given ones. */
  readonly executions: readonly Execution[];
  readonly ulps: number;
  /** The statements of the port that ran. */
  readonly reached: ReadonlySet<number>;
}

const ROUNDS = 4;
const MOST_CONFIRMATIONS = 5;
const [SLOW_CASES, SLOW_STEPS] = [10, 2_000_000];

/** Whether the user has asked for its test case, with `--call` or an accepted entry. */
export const isGiven = ({ given }: Assessment, { testCase }: Execution): boolean =>
  given.some((each) => isSameCase(each, testCase));

const withMoreSteps = (harness: Harness): Harness =>
  harness.with({ steps: Math.max(harness.conditions.steps, SLOW_STEPS) });

/** Some branches are reached by slow inputs alone, so a few of those get more steps. */
function executeSlow(harness: Harness, executions: readonly Execution[]): Promise<Execution[]> {
  const slow = executions
    .filter(({ c }) => c.status === 'tooLong')
    .sort((a, b) => Number(b.c.isNew) - Number(a.c.isNew) || bySimplicity(a.testCase, b.testCase));
  return withMoreSteps(harness).execute(slow.slice(0, SLOW_CASES).map(({ testCase }) => testCase));
}

function requireHarmless(executions: readonly Execution[]): void {
  if (executions.some(({ c }) => c.status === 'touched')) throw new NotRun(REASONS.cTouches);
  for (const { port } of executions)
    if (port.status === 'touched') throw new NotRun(REASONS.portTouches(port.text));
}

/** Each round looks near the test cases that have reached new code. */
async function explore(
  harness: Harness,
  generator: CaseGenerator,
  { runs, given }: Effort,
): Promise<Execution[]> {
  const budget = harness.conditions.steps === LONG_STEPS ? Math.min(runs, CALIBRATION_CASES) : runs;
  let all: Execution[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const first =
      round === 0
        ? [...given.filter(generator.isFresh), ...generator.bounds(Math.floor(budget / ROUNDS))]
        : [];
    const promising = all
      .filter((each) => each.agreement !== 'void' && isNew(each))
      .map(({ testCase }) => testCase);
    const wanted = Math.round((budget * (round + 1)) / ROUNDS) - all.length - first.length;
    const usual = await harness.execute([...first, ...generator.next(wanted, promising)]);
    const fresh = usual.concat(await executeSlow(harness, usual));
    requireHarmless(fresh);
    all = all.concat(fresh);
  }
  return all;
}

/** Those that count. Throws if they say nothing about the function. */
function countedOf(all: readonly Execution[]): Execution[] {
  const counted = all.filter(({ agreement }) => agreement !== 'void');
  if (!counted[0]) {
    const trap = all.find(({ c }) => c.trap)?.c.trap;
    if (trap) throw new NotRun(REASONS.needsSymbol(trap));
    throw new NotRun(
      all.some(({ c }) => c.status === 'tooLong') ? REASONS.tooSlow : REASONS.noValidInput,
    );
  }
  const other = counted.find(({ port }) => port.status === 'noNumber')?.port;
  if (
    other?.status === 'noNumber' &&
    other.text !== 'undefined' &&
    !counted.some(({ port }) => port.status === 'answered')
  )
    throw new NotRun(REASONS.returnsOther(other.text));
  return counted;
}

/** Throws `NotRun` or `BuildError`. */
export async function assess(
  worker: Worker,
  bound: BoundFunction,
  effort: Effort,
): Promise<Assessment> {
  const hints = hintsFor(bound);
  worker.probed.takeReached();
  const { harness, binding } = await calibrate(worker, bound, [
    ...effort.given,
    ...new CaseGenerator(bound.binding, hints, 'probe').next(
      CALIBRATION_CASES - effort.given.length,
      [],
    ),
  ]);
  // Calibration has reached blocks, which the test cases must be able to find anew.
  worker.c.reset();
  const given = effort.given.map((testCase) => rebound(testCase, bound.binding, binding));
  const counted = countedOf(
    await explore(harness, new CaseGenerator(binding, hints, effort.seed), { ...effort, given }),
  );

  const having = (wanted: Agreement): Execution[] =>
    counted
      .filter(({ agreement }) => agreement === wanted)
      .sort((a, b) => bySimplicity(a.testCase, b.testCase));
  const [different, close] = [having('different'), having('close')];
  const patient = withMoreSteps(harness);
  const known = {
    bound: { ...bound, binding },
    conditions: patient.conditions,
    given,
    count: counted.length,
    ulps: largestGap(close),
    reached: worker.probed.takeReached(),
  };
  for (const [at, execution] of different.slice(0, MOST_CONFIRMATIONS).entries())
    if (await patient.confirms(execution))
      return { ...known, state: 'different', executions: different.slice(at) };
  if (different[0]) throw new NotRun(REASONS.notRepeatable);
  return close[0]
    ? { ...known, state: 'close', executions: close }
    : { ...known, state: 'identical', executions: counted.slice(0, given.length) };
}
