// From the functions that differ to their causes, each with a simple counterexample.
import { groupBy } from '@realbits/utils';
import { isGiven, type Assessment } from '../assess/assessment.js';
import { Harness } from '../assess/harness.js';
import type { Pool, Worker } from '../assess/pool.js';
import { shrink } from '../inputs/shrink.js';
import type { Execution } from '../model/outcome.js';
import { chooseExecutions, Diagnoser, type Diagnosis } from './diagnose.js';
import { groupsOf, keysOf, type CauseGroup } from './group.js';
import type { Watchpoints } from './watchpoints.js';

/** Of the simpler test cases that differ too, this many are diagnosed in each round. */
const MOST_CANDIDATES = 4;

export interface Explanation {
  readonly groups: readonly CauseGroup[];
  /** With C's roundings at each statement these agree, so it is only rounding that has added up. */
  readonly onlyRounded: readonly Assessment[];
}

/** A function's difference, with no cause. */
export function wholeOf(assessment: Assessment): CauseGroup {
  const { executions, count } = assessment;
  const execution =
    executions.find((each) => isGiven(assessment, each)) ?? (executions[0] as Execution);
  return {
    diagnosis: { assessment, execution, causes: undefined, values: new Map() },
    cause: undefined,
    count: executions.length,
    total: count,
    assessments: [assessment],
  };
}

async function diagnosesOf(
  harness: Harness,
  diagnoser: Diagnoser,
  assessment: Assessment,
): Promise<Diagnosis[]> {
  const { executions } = assessment;
  const chosen = new Set([
    ...executions.filter((each) => isGiven(assessment, each)),
    ...chooseExecutions(executions),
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
    const differing = (await harness.execute(candidates)).filter(
      ({ agreement }) => agreement === execution.agreement,
    );
    for (const candidate of differing.slice(0, MOST_CANDIDATES)) {
      const simpler = await diagnoser.diagnose(harness, assessment, candidate);
      const keys = joinedKeysOf(simpler);
      if (keys === joinedKeysOf(diagnosis) || (cause && keys === cause.key))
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
  if (diagnosis !== group.diagnosis && (await harness.confirms(diagnosis.execution)))
    return {
      ...group,
      diagnosis,
      cause: diagnosis.causes?.find(({ key }) => key === group.cause?.key),
    };
  return (await harness.confirms(execution)) ? group : undefined;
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
  const diagnoses = await pool.map(assessments, (each, worker) =>
    diagnosesOf(start(each, worker), diagnoser, each),
  );
  const groups = groupsOf(diagnoses.flat());
  const done = new Map<CauseGroup, CauseGroup | undefined>();
  await pool.map(
    [...groupBy(groups, ({ diagnosis }) => diagnosis.assessment)],
    async ([assessment, own], worker) => {
      const harness = start(assessment, worker);
      for (const group of own) done.set(group, await settled(harness, diagnoser, group));
    },
  );
  const found = groups.flatMap((group) => done.get(group) ?? []);
  const isLeft = (each: Assessment): boolean =>
    !found.some((group) => group.assessments.includes(each));
  const onlyRounded = assessments.filter(
    (each, at) => isLeft(each) && diagnoses[at]?.every(({ causes }) => causes?.length === 0),
  );
  const whole = assessments.filter((each) => isLeft(each) && !onlyRounded.includes(each));
  return { groups: [...found, ...whole.map(wholeOf)], onlyRounded };
}
