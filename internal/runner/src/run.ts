// One run: reads the port, binds its functions, assesses each, and looks for the causes of what differs.
import type { FileResult } from '@realbits/aligner';
import { assess, stateOf, type Assessment } from './assess/assessment.js';
import { Pool, type Worker } from './assess/pool.js';
import { calleeOf, type BoundFunction } from './binding/bind.js';
import { Callees } from './binding/build-plan.js';
import { planOf, type Plan } from './binding/plan.js';
import { checkNames } from './binding/settings.js';
import { buildsOf, signaturesOf, sourceOf } from './binding/signatures.js';
import { Builder } from './c/builder.js';
import { BuildError, type Compiler } from './c/compiler.js';
import { findToolchain, type Toolchain } from './c/toolchain.js';
import { explain, type Explanation } from './causes/explain.js';
import { Watchpoints } from './causes/watchpoints.js';
import { acceptedCasesOf, parseCall, testCaseOf } from './inputs/written-call.js';
import { Broken } from './model/broken.js';
import { NotRun } from './model/not-run.js';
import { pairsIn, type FunctionPair } from './reading/port-file.js';
import { Port } from './reading/port.js';
import { unpairedIn, type Unpaired } from './reading/unpaired.js';
import type { TestRequest } from './request.js';
import type { Scratch } from './scratch.js';
import { REASONS } from './wording/reasons.js';

export type Verdict = Assessment | NotRun | Broken;

export interface Run extends Omit<Explanation, 'revised'> {
  readonly port: Port;
  /** Of the files that were named. */
  readonly results: ReadonlyMap<string, FileResult>;
  readonly watchpoints: Watchpoints;
  readonly verdicts: ReadonlyMap<FunctionPair, Verdict>;
  readonly unpaired: readonly Unpaired[];
  readonly compiler: Compiler;
  /** Those of the user's build that were followed. */
  readonly flags: readonly string[];
}

export const isAssessed = (verdict: Verdict): verdict is Assessment => !(verdict instanceof Error);

async function verdictOf(
  worker: Worker,
  bound: BoundFunction | NotRun,
  { seed, runs, call }: TestRequest,
): Promise<Verdict> {
  if (bound instanceof NotRun) return bound;
  if (!sourceOf(bound)) return new NotRun(REASONS.unreadableC);
  const { binding, node } = bound;
  const given = call
    ? [testCaseOf(parseCall(call), binding, node.params)]
    : acceptedCasesOf(bound, binding);
  try {
    return await assess(worker, bound, { seed, runs: call ? 0 : runs, given });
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

/** A port may follow any of the ways in which its C is built, so there is a plan for each. */
async function plansOf(
  toolchain: Toolchain,
  port: Port,
  pairs: readonly FunctionPair[],
  wanted: readonly FunctionPair[],
): Promise<Plan[]> {
  const count = wanted.reduce((most, pair) => Math.max(most, buildsOf(pair).length), 1);
  const plans = Array.from({ length: count }, async (_, entry) => {
    const isBuilt = (pair: FunctionPair): boolean => entry === 0 || entry < buildsOf(pair).length;
    return planOf(
      pairs.filter(isBuilt),
      port.files,
      await signaturesOf(toolchain, wanted.filter(isBuilt), entry),
      entry,
    );
  });
  return Promise.all(plans);
}

export async function run(request: TestRequest, scratch: Scratch): Promise<Run> {
  const { files, call, onProgress } = request;
  const name = call === undefined ? undefined : parseCall(call).name;
  const toolchain = await findToolchain(scratch);
  const watchpoints = new Watchpoints();
  const callees = new Callees(watchpoints.pointsIn);
  const pool = new Pool(scratch, new Builder(toolchain, callees), watchpoints.texts);
  pool.warmUp();

  const port = new Port(request);
  const results = new Map<string, FileResult>();
  for (const path of files) results.set(path, (await port.read(path)).result);
  const named = [...port.files];
  const pairs = named.flatMap(pairsIn);
  checkNames(named, pairs, request.filesOf);
  const wanted = pairs.filter((pair) => !name || pair.port.name === name);
  if (name && !wanted[0])
    throw new Error(`no function ${name} of these files has a counterpart in the C.`);
  const planning = plansOf(toolchain, port, pairs, wanted);
  for (const file of named) watchpoints.add(file);
  const plans = await planning;
  for (const plan of plans)
    for (const bound of plan.values()) if (!(bound instanceof NotRun)) callees.add(bound);

  const chosen = wanted.filter((pair) => plans[0]?.has(pair));
  const verdicts = new Map(
    await pool.map(chosen, async (pair, worker, at) => {
      onProgress(`Running ${at + 1} of ${chosen.length}: ${pair.port.name}`);
      let best: Verdict | undefined;
      for (const bound of plans.flatMap((plan) => plan.get(pair) ?? [])) {
        const verdict = await verdictOf(worker, bound, request);
        if (!best || distanceOf(verdict) < distanceOf(best)) best = verdict;
        if (distanceOf(best) === 0) break;
      }
      return [pair, best as Verdict] as const;
    }),
  );
  const unpaired = await pool.map(name ? [] : named, (file, { counted }) =>
    unpairedIn(
      file,
      pairs,
      async (each) => (await counted.load(calleeOf(file, each)))?.isHidden === false,
    ),
  );

  const assessments = [...verdicts.values()].filter(isAssessed);
  const unequal = assessments.filter(
    ({ different, close, doubtful }) => different[0] ?? close[0] ?? doubtful[0],
  );
  const imported = await port.readImportsOf(unequal.map(({ bound }) => bound.file.path));
  for (const file of imported) watchpoints.add(file);
  if (imported[0]) pool.reloadPort();
  const { revised, ...explanation } = await explain(unequal, pool, watchpoints, onProgress);
  for (const [pair, verdict] of verdicts)
    if (isAssessed(verdict)) verdicts.set(pair, revised.get(verdict) ?? verdict);
  const builds = assessments.flatMap(({ bound }) => buildsOf(bound)[bound.binding.c.entry] ?? []);
  const flags = [...new Set(builds.flatMap(({ dialect = [] }) => dialect))];
  return {
    ...explanation,
    port,
    results,
    watchpoints,
    verdicts,
    unpaired: unpaired.flat(),
    compiler: toolchain.compiler,
    flags,
  };
}
