// Finds out, on a few test cases, how the two sides of a function must be called.
import type { BoundFunction } from '../binding/bind.js';
import { usesBigInts, withBigInts, type Binding } from '../model/binding.js';
import { NotRun } from '../model/not-run.js';
import type { COutcome } from '../model/outcome.js';
import { areSameValues, rebound, type TestCase } from '../model/test-case.js';
import { REASONS } from '../wording/reasons.js';
import { Harness } from './harness.js';
import type { Worker } from './pool.js';

export const CALIBRATION_CASES = 40;
/** For a function that ends on no input within the usual steps. */
export const LONG_STEPS = 20_000_000;

interface Answered {
  readonly testCase: TestCase;
  readonly c: COutcome;
}

async function requireLoaded({ probed }: Worker, { port }: Binding): Promise<void> {
  const loaded = await probed.load(port);
  if (loaded?.isHidden) throw NotRun.asHelper(REASONS.notExported);
  if (!loaded || loaded.error) throw new NotRun(REASONS.doesNotLoad(loaded?.error));
}

/** Whether C gives the same answers in the opposite order. */
async function isSteady(harness: Harness, answered: readonly Answered[]): Promise<boolean> {
  const testCases = answered.map(({ testCase }) => testCase);
  const outcomes = await harness.runC([...testCases, ...testCases.toReversed()]);
  return outcomes.every(({ values }, at) =>
    areSameValues(values, outcomes.at(-1 - at)?.values ?? []),
  );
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
  let outcomes = await harness.runC(testCases);
  const has = (wanted: COutcome['status']): boolean =>
    outcomes.some(({ status }) => status === wanted);
  if (!has('answered') && has('tooLong')) {
    harness = harness.with({ steps: LONG_STEPS });
    outcomes = await harness.runC(testCases.slice(0, 4));
  }
  const answered = outcomes.flatMap((c, at) =>
    c.status === 'answered' ? { c, testCase: testCases[at] as TestCase } : [],
  );
  harness = harness.with({
    ignoresPrinting:
      answered.length === CALIBRATION_CASES && answered.every(({ c }) => c.hasPrinted),
  });
  if (!(await isSteady(harness, answered))) {
    harness = harness.with({ setsUpEach: true });
    if (!bound.binding.c.setUp || !(await isSteady(harness, answered)))
      throw new NotRun(REASONS.hasState);
  }
  return { harness, binding: await betterBinding(harness, bound, answered) };
}
