// One run: reads the port, binds its functions, assesses each, and looks for the causes of what differs.
import type { FileResult } from '@realbits/aligner';
import { groupBy } from '@realbits/utils';
import { assess, type Assessment } from './assess/assessment.js';
import { Pool, type Worker } from './assess/pool.js';
import type { BoundFunction } from './binding/bind.js';
import { planOf, type Plan } from './binding/plan.js';
import { signaturesOf, sourceOf } from './binding/signatures.js';
import { Builder, type BuildPlan } from './c/builder.js';
import { BuildError } from './c/compiler.js';
import type { Source } from './c/invocation.js';
import { findToolchain } from './c/toolchain.js';
import { explain, wholeOf } from './causes/explain.js';
import type { CauseGroup } from './causes/group.js';
import { Watchpoints } from './causes/watchpoints.js';
import { largestGap } from './compare/outcomes.js';
import { acceptedCasesOf, parseCall, testCaseOf } from './inputs/written-call.js';
import { NotRun } from './model/not-run.js';
import { pairsIn, type FunctionPair } from './reading/port-file.js';
import { Port } from './reading/port.js';
import type { TestRequest } from './request.js';
import type { Scratch } from './scratch.js';
import { REASONS } from './wording/reasons.js';

export interface Run {
  readonly port: Port;
  /** Of the files that were named. */
  readonly results: ReadonlyMap<string, FileResult>;
  readonly watchpoints: Watchpoints;
  readonly assessments: ReadonlyMap<FunctionPair, Assessment | NotRun>;
  readonly groups: readonly CauseGroup[];
}

function buildPlanOf(plan: Plan, watchpoints: Watchpoints): BuildPlan {
  const bound = [...plan.values()].flatMap((each) => (each instanceof NotRun ? [] : each));
  const byPath = groupBy(
    bound.map(({ binding }) => binding),
    ({ c }) => c.path,
  );
  const sources = new Map(bound.map((each) => [each.binding.c, sourceOf(each)]));
  return {
    sourceOf: ({ c }) => sources.get(c) as Source,
    bindingsIn: (path) => byPath.get(path) ?? [],
    watchpointsIn: watchpoints.pointsIn,
  };
}

async function assessmentOf(
  worker: Worker,
  bound: BoundFunction,
  { seed, runs, call }: TestRequest,
): Promise<Assessment | NotRun> {
  if (!sourceOf(bound)) return new NotRun(REASONS.unreadableC);
  const { binding, node } = bound;
  const given = call
    ? [testCaseOf(parseCall(call), binding, node.params)]
    : acceptedCasesOf(bound, binding);
  try {
    return await assess(worker, bound, { seed, runs: call ? 0 : runs, given });
  } catch (error) {
    if (error instanceof NotRun) return error;
    if (error instanceof BuildError) return new NotRun(REASONS.doesNotBuild(error.message));
    throw error;
  }
}

export async function run(request: TestRequest, scratch: Scratch): Promise<Run> {
  const { files, call, exact, onProgress } = request;
  const wanted = call === undefined ? undefined : parseCall(call).name;
  const toolchain = await findToolchain(scratch);
  const port = new Port(request);
  const results = new Map<string, FileResult>();
  for (const path of files) results.set(path, (await port.read(path)).result);
  const watchpoints = new Watchpoints();
  for (const file of port.files) watchpoints.add(file);

  const pairs = port.files.flatMap(pairsIn);
  const isWanted = (pair: FunctionPair): boolean => !wanted || pair.port.name === wanted;
  const plan = planOf(pairs, port.files, await signaturesOf(toolchain, pairs.filter(isWanted)));
  const chosen = [...plan].filter(([pair]) => isWanted(pair));
  if (wanted && !chosen[0])
    throw new Error(`no function ${wanted} of these files has a counterpart in the C.`);

  const pool = new Pool(
    scratch,
    new Builder(toolchain, buildPlanOf(plan, watchpoints)),
    watchpoints.texts,
  );
  const assessments = new Map(
    await pool.map(chosen, async ([pair, bound], worker, at) => {
      onProgress(`Running ${at + 1} of ${chosen.length}: ${pair.port.name}`);
      return [
        pair,
        bound instanceof NotRun ? bound : await assessmentOf(worker, bound, request),
      ] as const;
    }),
  );
  const having = (state: Assessment['state']): Assessment[] =>
    [...assessments.values()].flatMap((each) =>
      each instanceof NotRun || each.state !== state ? [] : each,
    );

  const different = having('different');
  const imported = await port.readImportsOf(different.map(({ bound }) => bound.file.path));
  for (const file of imported) watchpoints.add(file);
  if (imported[0]) pool.reloadPort();
  const { groups, onlyRounded } = await explain(different, pool, watchpoints, onProgress);
  for (const [pair, each] of assessments)
    if (!(each instanceof NotRun) && onlyRounded.includes(each))
      assessments.set(pair, {
        ...each,
        state: 'close',
        ulps: Math.max(each.ulps, largestGap(each.executions)),
      });
  return {
    port,
    results,
    watchpoints,
    assessments,
    groups: [...groups, ...(exact ? having('close').map(wholeOf) : [])],
  };
}
