// Which functions are run, and in which order.
import { groupBy } from '@realbits/utils';
import type { BoundFunction } from '../binding/bind.js';
import type { Plan } from '../binding/plan.js';
import { sourceOf } from '../binding/signatures.js';
import { BuildError } from '../c/compiler.js';
import type { Watchpoints } from '../causes/watchpoints.js';
import { acceptedCasesOf, parseCall, testCaseOf } from '../inputs/written-call.js';
import { Broken } from '../model/broken.js';
import { NotRun } from '../model/not-run.js';
import type { FunctionPair } from '../reading/port-file.js';
import type { TestRequest } from '../request.js';
import { REASONS } from '../wording/reasons.js';
import { assess, stateOf, type Assessment } from './assessment.js';
import type { Pool, Worker } from './pool.js';

export type Verdict = Assessment | NotRun | Broken;

export const isAssessed = (verdict: Verdict): verdict is Assessment => !(verdict instanceof Error);

async function verdictOf(
  worker: Worker,
  bound: BoundFunction | NotRun,
  { seed, runs, mostRuns, call }: TestRequest,
): Promise<Verdict> {
  if (bound instanceof NotRun) return bound;
  if (!sourceOf(bound)) return new NotRun(REASONS.unreadableC);
  const { binding, node } = bound;
  const given = call
    ? [testCaseOf(parseCall(call), binding, node.params)]
    : acceptedCasesOf(bound, binding);
  try {
    // One call is no evidence that two functions are a pair.
    return await assess(worker, bound, {
      seed,
      runs: call && bound.isSure ? 0 : runs,
      mostRuns,
      given,
    });
  } catch (error) {
    if (error instanceof NotRun || error instanceof Broken) return error;
    if (error instanceof BuildError)
      return new NotRun(
        error.mayNeedSettings ? REASONS.doesNotBuild(error.message) : error.message,
      );
    throw error;
  }
}

/** The lower, the better the port follows that build. Any evidence comes before none. */
const distanceOf = (verdict: Verdict): number =>
  isAssessed(verdict)
    ? ['identical', 'close', 'partial', 'different'].indexOf(stateOf(verdict))
    : 4;

/** A helper is often right only for the values that its callers pass. */
async function isHelper(
  { counted }: Worker,
  bound: BoundFunction | NotRun | undefined,
): Promise<boolean> {
  if (!bound || bound instanceof NotRun || bound.file.config?.test.functions?.[bound.port.name]?.c)
    return false;
  return bound.isInternal || !!(await counted.load(bound.binding.port))?.isPrivate;
}

/** Functions of like names are a pair only if they agree on inputs with many results. */
function withoutFalsePairs(verdicts: Map<FunctionPair, Verdict>): Map<FunctionPair, Verdict> {
  const isShown = (verdict: Verdict): boolean =>
    isAssessed(verdict) && !verdict.different[0] && verdict.isVaried;
  return new Map(
    [...groupBy(verdicts, ([{ node }]) => node).values()].flatMap(
      (own): [FunctionPair, Verdict][] => {
        const found = own.find(([{ isSure }, verdict]) => isSure || isShown(verdict));
        if (!found) return [];
        const [pair, verdict] = found;
        return [pair.isSure || !isAssessed(verdict) ? found : [pair, { ...verdict, doubtful: [] }]];
      },
    ),
  );
}

/** `plans` has one for each way in which the C is built. A helper is run by itself only if no caller has reached it. */
export async function verdictsOf(
  pairs: readonly FunctionPair[],
  plans: readonly Plan[],
  pool: Pool,
  { statements }: Watchpoints,
  request: TestRequest,
): Promise<Map<FunctionPair, Verdict>> {
  const verdicts = new Map<FunctionPair, Verdict>();
  const run = async (pair: FunctionPair, worker: Worker): Promise<void> => {
    request.onProgress(`Running ${verdicts.size + 1} of ${pairs.length}: ${pair.port.name}`);
    for (const bound of plans.flatMap((plan) => plan.get(pair) ?? [])) {
      const [best, verdict] = [verdicts.get(pair), await verdictOf(worker, bound, request)];
      if (!best || distanceOf(verdict) < distanceOf(best)) verdicts.set(pair, verdict);
      if (distanceOf(verdict) === 0) break;
    }
  };
  await pool.map(pairs, async (pair, worker) => {
    if (request.call || !(await isHelper(worker, plans[0]?.get(pair)))) await run(pair, worker);
  });
  const callers = [...withoutFalsePairs(verdicts).values()].filter(isAssessed);
  const reached = new Set(
    callers.flatMap((each) => [...each.reached].map((id) => statements[id]?.owner)),
  );
  await pool.map(
    pairs.filter((pair) => !verdicts.has(pair) && !reached.has(pair.node)),
    run,
  );
  return withoutFalsePairs(
    new Map(
      pairs.flatMap((pair) => (verdicts.has(pair) ? [[pair, verdicts.get(pair) as Verdict]] : [])),
    ),
  );
}
