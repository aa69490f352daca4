// From the functions that differ to their causes, each with a simple counterexample.
import { groupBy } from '@realbits/utils';
import { isGiven, type Assessment } from '../assess/assessment.js';
import { execute, isRepeatable } from '../assess/execute.js';
import { Harness } from '../assess/harness.js';
import type { Pool, Worker } from '../assess/pool.js';
import { shrink } from '../inputs/shrink.js';
import type { Execution } from '../model/outcome.js';
import { closenessOf, type Closeness } from './closeness.js';
import { chooseExecutions, Diagnoser, type Diagnosis } from './diagnose.js';
import { inexcusableIn } from './doubts.js';
import { endingOf, groupsOf, keysOf, wholeOf, type CauseGroup } from './group.js';
import type { Watchpoints } from './watchpoints.js';

/** Of the simpler test cases that differ too, this many are diagnosed in each round. */
const MOST_CANDIDATES = 4;

/** Among the many inputs of an accepted difference, a new one may have only a few. */
const EFFORT_BESIDE_ACCEPTED = 10;

export interface Explanation {
  /** The assessments that the search has changed, and what it has made of them. */
  readonly revised: ReadonlyMap<Assessment, Assessment>;
  readonly groups: readonly CauseGroup[];
  readonly closeness: ReadonlyMap<Assessment, readonly Closeness[]>;
}

async function diagnosesOf(
  harness: Harness,
  diagnoser: Diagnoser,
  assessment: Assessment,
): Promise<Diagnosis[]> {
  const { different: executions } = assessment;
  const given = executions.filter((each) => isGiven(assessment, each));
  const chosen = new Set([
    ...given,
    ...chooseExecutions(executions, given[0] ? EFFORT_BESIDE_ACCEPTED : 1),
  ]);
  const diagnoses: Diagnosis[] = [];
  for (const execution of chosen)
    diagnoses.push(await diagnoser.diagnose(harness, assessment, execution));
  return diagnoses;
}

/** The diagnosis of the simplest test case that has the group's cause. */
async function simplestOf(
  harness: Harness,
  diagnoser: Diagnoser,
  { diagnosis, cause }: CauseGroup,
): Promise<Diagnosis> {
  const { assessment, execution } = diagnosis;
  const joinedKeysOf = (each: Diagnosis): string | undefined =>
    each.causes && keysOf(each).sort().join();
  let best = diagnosis;
  await shrink(execution, async (candidates) => {
    // Each crash costs a new process.
    if (best.execution.port.status === 'crashed') return undefined;
    const isAlike = ({ agreement, isAtStep }: Execution): boolean =>
      agreement === 'different' || (!!isAtStep && !!execution.isAtStep);
    const differing = (await execute(harness, candidates))
      .filter(isAlike)
      .map((each): Execution =>
        each.isAtStep ? { ...each, agreement: 'different', spreads: undefined } : each,
      );
    for (const candidate of differing.slice(0, MOST_CANDIDATES)) {
      const simpler = await diagnoser.diagnose(harness, assessment, candidate);
      const keys = joinedKeysOf(simpler);
      if (
        cause
          ? keys === joinedKeysOf(diagnosis) || keys === cause.key
          : endingOf(simpler) === endingOf(diagnosis) && !keys
      )
        return (best = simpler).execution;
    }
    return undefined;
  });
  return best;
}

/** The group with a counterexample that is simple, and holds in the unchanged programs. */
async function settled(
  harness: Harness,
  diagnoser: Diagnoser,
  group: CauseGroup,
): Promise<CauseGroup | undefined> {
  const { assessment, execution } = group.diagnosis;
  const diagnosis = isGiven(assessment, execution)
    ? group.diagnosis
    : await simplestOf(harness, diagnoser, group);
  if (diagnosis !== group.diagnosis && (await isRepeatable(harness, diagnosis.execution)))
    return {
      ...group,
      diagnosis,
      cause: diagnosis.causes?.find(({ key }) => key === group.cause?.key),
    };
  return (await isRepeatable(harness, execution)) ? group : undefined;
}

/** Settles what is doubtful, and takes differences for close that are only rounding which has added up. */
async function examined(
  harness: Harness,
  diagnoser: Diagnoser,
  first: Assessment,
): Promise<{ assessment: Assessment; diagnoses: Diagnosis[] }> {
  const found = await inexcusableIn(harness, diagnoser, first);
  const isFound = ({ testCase }: Execution): boolean =>
    found.some((each) => each.testCase === testCase);
  const close = first.close.filter((each) => !isFound(each));
  const count = first.count + found.length - (first.close.length - close.length);
  const assessment = { ...first, count, close, different: [...first.different, ...found] };
  const diagnoses = await diagnosesOf(harness, diagnoser, assessment);
  const isRounding =
    diagnoses[0] &&
    assessment.different.every(({ port }) => port.status === 'answered') &&
    diagnoses.every(({ causes }) => causes?.length === 0);
  return isRounding
    ? {
        assessment: { ...assessment, different: [], close: [...close, ...assessment.different] },
        diagnoses: [],
      }
    : { assessment, diagnoses };
}

export async function explain(
  assessments: readonly Assessment[],
  pool: Pool,
  watchpoints: Watchpoints,
  onProgress: (text: string) => void,
): Promise<Explanation> {
  const diagnoser = new Diagnoser(watchpoints);
  const start = ({ bound, conditions }: Assessment, worker: Worker): Harness => {
    onProgress(`Looking for the cause in ${bound.port.name}`);
    return new Harness(worker, conditions);
  };
  const results = await pool.map(assessments, async (first, worker) => {
    const harness = start(first, worker);
    const { assessment, diagnoses } = await examined(harness, diagnoser, first);
    const closeness = assessment.close[0] ? await closenessOf(harness, diagnoser, assessment) : [];
    return { first, assessment, diagnoses, closeness };
  });
  const groups = groupsOf(results.flatMap(({ diagnoses }) => diagnoses));
  const done = new Map<CauseGroup, CauseGroup | undefined>();
  await pool.map(
    [...groupBy(groups, ({ diagnosis }) => diagnosis.assessment)],
    async ([assessment, own], worker) => {
      const harness = start(assessment, worker);
      for (const group of own) done.set(group, await settled(harness, diagnoser, group));
    },
  );
  const found = groups.flatMap((group) => done.get(group) ?? []);
  // No function that differs goes without a finding.
  const left = results.flatMap(({ assessment, diagnoses: [first] }) =>
    first && !found.some((group) => group.assessments.includes(assessment))
      ? wholeOf({ ...first, causes: undefined })
      : [],
  );
  return {
    revised: new Map(results.map(({ first, assessment }) => [first, assessment])),
    groups: [...found, ...left],
    closeness: new Map(results.map(({ assessment, closeness }) => [assessment, closeness])),
  };
}
