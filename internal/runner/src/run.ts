// One run: reads the port, binds its functions, assesses each, and looks for the causes of what differs.
import type { FileResult } from '@realbits/aligner';
import { Pool } from './assess/pool.js';
import { isAssessed, verdictsOf, type Verdict } from './assess/schedule.js';
import { calleeOf } from './binding/bind.js';
import { Callees } from './binding/build-plan.js';
import { planOf, type Plan } from './binding/plan.js';
import { checkNames } from './binding/settings.js';
import { buildsOf, signaturesOf } from './binding/signatures.js';
import { Builder } from './c/builder.js';
import type { Compiler } from './c/compiler.js';
import { findToolchain, type Toolchain } from './c/toolchain.js';
import { explain, type Explanation } from './causes/explain.js';
import { Watchpoints } from './causes/watchpoints.js';
import { parseCall } from './inputs/written-call.js';
import { NotRun } from './model/not-run.js';
import { copiesAmong } from './reading/copies.js';
import { pairsIn, type FunctionPair } from './reading/port-file.js';
import { Port } from './reading/port.js';
import { unpairedIn, type Unpaired } from './reading/unpaired.js';
import type { TestRequest } from './request.js';
import type { Scratch } from './scratch.js';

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

/** Elsewhere the port could not be kept from files and the network. */
export function requireSupportedSystem(): void {
  if (process.platform === 'win32')
    throw new Error('realbits test does not run on Windows itself. Run it in WSL.');
  const other = ['Bun', 'Deno'].find((name) => name in globalThis);
  if (other) throw new Error(`realbits test needs Node, and this is ${other}.`);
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
  const all = port.files.flatMap(pairsIn);
  checkNames(port.files, all, request.filesOf);
  const copies = copiesAmong(all);
  const named = port.files.filter((file) => !copies.has(file));
  const pairs = all.filter(({ file }) => !copies.has(file));
  const wanted = pairs.filter((pair) => !name || pair.port.name === name);
  if (name && !wanted[0])
    throw new Error(`no function ${name} of these files has a counterpart in the C.`);
  const planning = plansOf(toolchain, port, pairs, wanted);
  for (const file of port.files) watchpoints.add(file);
  const plans = await planning;
  for (const plan of plans)
    for (const bound of plan.values()) if (!(bound instanceof NotRun)) callees.add(bound);

  const chosen = wanted.filter((pair) => plans[0]?.has(pair));
  const verdicts = await verdictsOf(chosen, plans, pool, watchpoints, request);
  // A helper that its callers have reached has no verdict of its own.
  const paired = [...pairs.filter(({ isSure }) => isSure), ...verdicts.keys()];
  const unpaired = await pool.map(name ? [] : named, (file, { counted }) =>
    unpairedIn(file, paired, async (node, each) => {
      const loaded = await counted.load(calleeOf(file, node, each, port.files));
      return loaded?.isHidden === false && !loaded.isPrivate;
    }),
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
