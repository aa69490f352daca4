// From differing functions to one difference for each cause.
import { walk, type Routine } from '@realbits/description';
import { groupBy, memoize } from '@realbits/utils';
import { isGiven, type Assessment } from '../assess/assessment.js';
import { spell } from '../model/scalar.js';
import type { Cause, Diagnosis } from './diagnose.js';

export interface CauseGroup {
  readonly diagnosis: Diagnosis;
  /** Unset where none was found. */
  readonly cause: Cause | undefined;
  /** The inputs that it stands for, and those that were looked at. */
  readonly count: number;
  readonly total: number;
  /** The functions that differ by it. */
  readonly assessments: Assessment[];
}

/** From this share of a function's inputs, a cause stands, and what stays unexplained is a finding of its own. */
const GOOD_SHARE = 0.25;

export const keysOf = ({ causes = [] }: Diagnosis): string[] => [
  ...new Set(causes.map(({ key }) => key)),
];

const callsOf = memoize(({ statements }: Routine): Set<string> => {
  const names = new Set<string>();
  for (const { expression } of statements)
    walk(expression, (each) => void (each.kind === 'call' && names.add(each.operator)));
  return names;
});

/** The function that one differs by: the last in a chain of calls of functions that differ. */
function calleeOf(assessment: Assessment, assessments: readonly Assessment[]): Assessment {
  const chain = new Set([assessment]);
  for (const { bound } of chain) {
    const next = assessments.find(
      (each) => !chain.has(each) && callsOf(bound.c).has(each.bound.c.name),
    );
    if (next) chain.add(next);
  }
  return [...chain].at(-1) as Assessment;
}

function isKnownToReading({ point: { file, step, inC }, constant }: Cause): boolean {
  const { faults = [], doubts = [] } = file.aligned.arithmetic ?? {};
  return (
    !!constant ||
    (inC.kind !== 'test' && [...faults, ...doubts].some(({ match }) => match.port === step))
  );
}

/**
 * Statements that only ever diverge together may be one sum that the port arranges otherwise. So a cause
 * stands if it is the only new one on some input, if it is behind a good share of a function's inputs,
 * or if reading has found it to differ.
 */
function withoutCompanions(diagnoses: readonly Diagnosis[]): Diagnosis[] {
  const standing = new Set(
    diagnoses.flatMap(({ causes = [] }) => causes.filter(isKnownToReading).map(({ key }) => key)),
  );
  for (const own of groupBy(diagnoses, ({ assessment }) => assessment).values())
    for (const [key, { length }] of groupBy(own.flatMap(keysOf), String))
      if (length >= GOOD_SHARE * own.length) standing.add(key);
  const newIn = (diagnosis: Diagnosis): string[] =>
    keysOf(diagnosis).filter((key) => !standing.has(key));
  for (let size = -1; size < standing.size;) {
    size = standing.size;
    for (const [key, second] of diagnoses.map(newIn)) if (key && !second) standing.add(key);
  }
  return diagnoses.map((each) => (newIn(each)[0] ? { ...each, causes: undefined } : each));
}

/** The one that explains most comes first. A test case that was given is shown where it can be. */
export function groupsOf(all: readonly Diagnosis[]): CauseGroup[] {
  const diagnoses = withoutCompanions(all);
  const byAssessment = groupBy(diagnoses, ({ assessment }) => assessment);
  const explained = diagnoses.flatMap((diagnosis) =>
    [...groupBy(diagnosis.causes ?? [], ({ key }) => key).values()].map(([cause]) => ({
      diagnosis,
      cause: cause as Cause,
    })),
  );
  const rankOf = ({ diagnosis, cause }: { diagnosis: Diagnosis; cause?: Cause }): number =>
    (isGiven(diagnosis.assessment, diagnosis.execution) ? 0 : 1000) +
    100 * Math.min(keysOf(diagnosis).length, 5) +
    (cause?.point.routine === diagnosis.assessment.bound.port ? 0 : 50) +
    diagnosis.execution.testCase.flatMap(({ values }) => values.map((value) => spell(value))).join()
      .length;
  // A statement that is wrong in two ways is still one finding.
  const placeOf = ({ caller, point }: Cause): unknown => caller ?? point;
  const keyAt = new Map(explained.map(({ cause }) => [placeOf(cause), cause.key]));
  const groups = [...groupBy(explained, ({ cause }) => keyAt.get(placeOf(cause))).values()].map(
    (members): CauseGroup => {
      const assessments = [...new Set(members.map(({ diagnosis }) => diagnosis.assessment))];
      const total = assessments.reduce(
        (sum, assessment) => sum + (byAssessment.get(assessment)?.length ?? 0),
        0,
      );
      return {
        ...(members.toSorted((a, b) => rankOf(a) - rankOf(b))[0] as (typeof members)[number]),
        count: members.length,
        total,
        assessments,
      };
    },
  );
  const unexplained = [...byAssessment].flatMap(([assessment, own]): CauseGroup | [] => {
    const left = own.filter(({ causes }) => !causes);
    const [diagnosis] = left.toSorted(
      (a, b) => rankOf({ diagnosis: a }) - rankOf({ diagnosis: b }),
    );
    return diagnosis && left.length >= GOOD_SHARE * own.length
      ? {
          diagnosis,
          cause: undefined,
          count: assessment.executions.length,
          total: assessment.count,
          assessments: [assessment],
        }
      : [];
  });
  const differing = [...byAssessment.keys()].filter((assessment) =>
    [...groups, ...unexplained].some(({ assessments }) => assessments.includes(assessment)),
  );
  const alone = unexplained.filter(({ diagnosis: { assessment } }) => {
    const callee = calleeOf(assessment, differing);
    const host =
      callee !== assessment &&
      calleeOf(callee, differing) === callee &&
      [...unexplained, ...groups].find(({ assessments }) => assessments.includes(callee));
    // An unexplained caller joins only a finding that names no cause.
    if (host && !host.cause) host.assessments.push(assessment);
    return !host || !!host.cause;
  });
  return [...groups.sort((a, b) => b.count - a.count), ...alone];
}
