// Chooses the test cases of a function in rounds, each of which learns from those before.
import { BoundarySearch } from '../inputs/boundaries.js';
import type { CaseGenerator } from '../inputs/generator.js';
import { bySimplicity } from '../inputs/shrink.js';
import { NotRun } from '../model/not-run.js';
import { isCounted, isNew, type Execution } from '../model/outcome.js';
import type { Value } from '../model/scalar.js';
import { outputsOfCase, type TestCase } from '../model/test-case.js';
import { REASONS } from '../wording/reasons.js';
import { execute } from './execute.js';
import type { Answered, Harness } from './harness.js';

const ROUNDS = 4;
/** Some branches are reached by slow inputs alone. The first few get more steps, and those with blocks of their own more still. */
const PATIENCE = [
  { steps: 2_000_000, count: 10, needsNewBlocks: false },
  { steps: 50_000_000, count: 2, needsNewBlocks: true },
];

/** Beyond `runs`, a function gets more test cases only until it has taken so many steps. */
const CHEAP_STEPS = 10_000_000;

/** Under these, each test case that has counted can be run again. */
export const MOST_STEPS = 50_000_000;

/** The sign of a whole result counts as a feature, so that the search finds where it wraps. */
function withSigns(tried: Answered): Answered {
  const { testCase, c } = tried;
  const outputs = outputsOfCase(testCase);
  for (let at = 0; at < c.values.length; at++)
    if ((c.values[at] as Value) < 0 && outputs[at]?.type.kind === 'integer')
      return { testCase, c: { ...c, signature: c.signature + 2 } };
  return tried;
}

function requireHarmless(executions: readonly Execution[]): void {
  for (const { c, port } of executions) {
    if (c.status === 'touched') throw new NotRun(REASONS.cTouches);
    if (port.status === 'touched') throw new NotRun(REASONS.portTouches(port.text));
  }
}

async function withPatience(
  harness: Harness,
  first: Execution[],
  known: Set<number>,
): Promise<Execution[]> {
  let executions = first;
  for (const { steps, count, needsNewBlocks } of PATIENCE) {
    for (const { c } of executions)
      if (c.blocks.length > 0 && c.status === 'answered')
        c.blocks.forEach((block) => known.add(block));
    const newCountOf = ({ c }: Execution): number =>
      c.blocks.filter((block) => !known.has(block)).length;
    const slow = executions
      .filter((each) => each.c.status === 'tooLong' && (!needsNewBlocks || newCountOf(each) > 0))
      .sort(
        (a, b) =>
          Math.sign(newCountOf(b)) - Math.sign(newCountOf(a)) ||
          bySimplicity(a.testCase, b.testCase),
      )
      .slice(0, count);
    if (!slow[0]) continue;
    const again = await execute(
      harness.withAtLeast(steps),
      slow.map(({ testCase }) => testCase),
    );
    executions = executions.map((each) => again[slow.indexOf(each)] ?? each);
  }
  return executions;
}

/** `given` come first. With `runs` at 0, they are all. */
export async function explore(
  harness: Harness,
  generator: CaseGenerator,
  { runs, mostRuns }: { runs: number; mostRuns: number },
  given: readonly TestCase[],
): Promise<Execution[]> {
  const boundaries = new BoundarySearch(async (testCases) =>
    (await harness.runC(testCases, 'checked', { isUnrecorded: true })).map(
      (c, at) => withSigns({ c, testCase: testCases[at] as TestCase }).c,
    ),
  );
  const knownBlocks = new Set<number>();
  const all: Execution[] = [];
  const promising: TestCase[] = [];
  const add = async (testCases: readonly TestCase[]): Promise<void> => {
    const executions = await withPatience(harness, await execute(harness, testCases), knownBlocks);
    requireHarmless(executions);
    for (const each of executions) {
      all.push(each);
      if (isCounted(each.agreement) && isNew(each)) promising.push(each.testCase);
    }
  };
  const asked = given.filter(generator.isFresh);
  const everyCase = generator.all(runs);
  if (everyCase) await add([...asked, ...everyCase]);
  for (let round = 0; round < ROUNDS && !everyCase; round++) {
    const share = Math.floor(runs / ROUNDS);
    const first =
      round === 0
        ? [...asked, ...generator.bounds(share)]
        : (share > 0 ? await boundaries.next(all.map(withSigns)) : [])
            .filter(generator.isFresh)
            .slice(0, share);
    const wanted = Math.round((runs * (round + 1)) / ROUNDS) - all.length - first.length;
    await add([...first, ...generator.next(wanted, promising)]);
  }
  // A difference that was accepted must not end the search for others.
  const isWorthMore = (): boolean =>
    (given.length > 0 || all.every(({ agreement }) => agreement !== 'different')) &&
    all.reduce((sum, { c }) => sum + c.steps, 0) < CHEAP_STEPS;
  for (let asked = runs; !everyCase && asked < mostRuns && isWorthMore(); asked += runs) {
    const first = (await boundaries.next(all.slice(-runs).map(withSigns)))
      .filter(generator.isFresh)
      .slice(0, runs);
    await add([...first, ...generator.next(runs - first.length, promising)]);
  }
  return all;
}
