// Finds out, on a few test cases, how the two sides of a function must be called.
import type { BoundFunction } from '../binding/bind.js';
import { usesBigInts, withBigInts, type Binding } from '../model/binding.js';
import { Broken } from '../model/broken.js';
import { NotRun } from '../model/not-run.js';
import type { COutcome } from '../model/outcome.js';
import type { Value } from '../model/scalar.js';
import { areSameValues, rebound, type TestCase } from '../model/test-case.js';
import { REASONS } from '../wording/reasons.js';
import { callsText } from '../wording/results.js';
import { Harness, type Answered } from './harness.js';
import type { Worker } from './pool.js';

export const CALIBRATION_CASES = 40;
/** For a function that ends on no input within the usual steps. */
export const LONG_STEPS = 20_000_000;

async function requireLoaded({ counted }: Worker, { port }: Binding): Promise<void> {
  const loaded = await counted.load(port);
  if (loaded?.isHidden) throw NotRun.asHelper(REASONS.notExported);
  if (loaded?.touched) throw new NotRun(REASONS.portTouches(loaded.touched));
  if (!loaded || loaded.error) throw new Broken('load', REASONS.doesNotLoad(loaded?.error));
}

const thereAndBack = <Item>(items: readonly Item[]): Item[] => [...items, ...items.toReversed()];

/** Of test cases that were run there and back, the first whose two answers differ, or −1. */
const firstUnsteady = (answers: readonly (readonly Value[] | undefined)[]): number =>
  answers.findIndex((values, at) => {
    const later = answers.at(-1 - at);
    return values && later && !areSameValues(values, later);
  });

async function isSteadyInC(harness: Harness, answered: readonly Answered[]): Promise<boolean> {
  const outcomes = await harness.runC(thereAndBack(answered.map(({ testCase }) => testCase)));
  return firstUnsteady(outcomes.map(({ values }) => values)) < 0;
}

async function unsteadyInPort(
  harness: Harness,
  answered: readonly Answered[],
): Promise<Answered | undefined> {
  const outcomes = await harness.runPort(thereAndBack(answered));
  return answered[
    firstUnsteady(outcomes.map((each) => (each.status === 'answered' ? each.values : undefined)))
  ];
}

/** With numbers or with BigInts for 64-bit integers, whichever the port answers more often. */
async function betterBinding(
  harness: Harness,
  { binding, file }: BoundFunction,
  answered: readonly Answered[],
): Promise<Binding> {
  const big = withBigInts(binding);
  if (!usesBigInts(big) || !file.aligned.portFile.hasBigInts) return binding;
  const answersWith = async (each: Binding): Promise<number> => {
    const outcomes = await harness.runPort(
      answered.map(({ testCase, c }) => ({ testCase: rebound(testCase, binding, each), c })),
    );
    return outcomes.filter(({ status }) => status === 'answered').length;
  };
  return (await answersWith(binding)) > (await answersWith(big)) ? binding : big;
}

/** Throws `NotRun` or `BuildError`. */
export async function calibrate(
  worker: Worker,
  bound: BoundFunction,
  testCases: readonly TestCase[],
): Promise<{ harness: Harness; binding: Binding }> {
  let harness = new Harness(worker);
  // The C is built while the port loads. An error comes again when it is run.
  await Promise.all([
    requireLoaded(worker, bound.binding),
    worker.c.build(bound.binding).catch(() => undefined),
  ]);
  // Otherwise the system's function of that name would be taken for the user's.
  const { name } = bound.binding.c;
  if (!bound.binding.c.isMacro && (await harness.build(bound.binding)).lacking.includes(name))
    throw new NotRun(REASONS.onlyDeclared(name));
  let outcomes = await harness.runC(testCases);
  const has = (wanted: COutcome['status']): boolean =>
    outcomes.some(({ status }) => status === wanted);
  if (!has('answered') && has('tooLong')) {
    harness = harness.with({ steps: LONG_STEPS });
    outcomes = await harness.runC(testCases.slice(0, 4));
  }
  // State would stay unseen in a generator that overflows on every call.
  const wraps = !has('answered') && has('undefined');
  if (wraps) outcomes = await (harness = harness.with({ wraps })).runC(testCases);
  let answered = outcomes.flatMap((c, at) =>
    c.status === 'answered' ? { c, testCase: testCases[at] as TestCase } : [],
  );
  harness = harness.with({
    ignoresPrinting:
      answered.length === CALIBRATION_CASES && answered.every(({ c }) => c.hasPrinted),
  });
  let isSteady = await isSteadyInC(harness, answered);
  if (!isSteady) {
    // What lies beside an array changes from call to call, and is no state.
    const bounded = await harness
      .runC(
        answered.map(({ testCase }) => testCase),
        'bounded',
      )
      .catch((): COutcome[] => []);
    answered = answered.filter((_, at) => bounded[at]?.status !== 'undefined');
    isSteady = await isSteadyInC(harness, answered);
  }
  if (!isSteady) {
    harness = harness.with({ setsUpEach: true });
    if (!bound.binding.c.setUp || !(await isSteadyInC(harness, answered)))
      throw new NotRun(REASONS.hasState);
  }
  const binding = await betterBinding(harness, bound, answered);
  const asked = answered.map(({ testCase, c }) => ({
    testCase: rebound(testCase, bound.binding, binding),
    c,
  }));
  let unsteady = await unsteadyInPort(harness, asked);
  if (unsteady && binding.port.setUp)
    unsteady = await unsteadyInPort((harness = harness.with({ setsUpEach: true })), asked);
  if (unsteady) throw new Broken('state', REASONS.portHasState(callsText(unsteady.testCase)));
  return { harness: harness.with({ wraps: false }), binding };
}
