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
  /** Other differences that are shown as one with it. Each needs an accepted entry of its own. */
  readonly companions: CauseGroup[];
}

/** From this share of a function's inputs, a cause stands, and what stays unexplained is a finding of its own. */
const GOOD_SHARE = 0.25;

export const keysOf = ({ causes = [] }: Diagnosis): string[] => [
  ...new Set(causes.map(({ key }) => key)),
];

export const endingOf = ({ ending }: Diagnosis): string => `${ending.port} ${ending.c}`;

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
function withoutRearranged(diagnoses: readonly Diagnosis[]): Diagnosis[] {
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

interface Member {
  readonly diagnosis: Diagnosis;
  readonly cause?: Cause | undefined;
}

const wasGiven = ({ diagnosis }: Member): boolean =>
  isGiven(diagnosis.assessment, diagnosis.execution);

/** A test case that was given is shown where it can be, and else a short one with few causes. */
function bestOf<Each extends Member>(members: readonly Each[]): Each {
  const rankOf = (member: Member): number => {
    const { diagnosis, cause } = member;
    return (
      (wasGiven(member) ? 0 : 1000) +
      100 * Math.min(keysOf(diagnosis).length, 5) +
      (cause?.point.routine === diagnosis.assessment.bound.port ? 0 : 50) +
      diagnosis.execution.testCase
        .flatMap(({ values }) => values.map((value) => spell(value)))
        .join().length
    );
  };
  return members.toSorted((a, b) => rankOf(a) - rankOf(b))[0] as Each;
}

/** Makes one of those with the same key. One that was given stays apart, so that accepting it hides no other. */
function merged(
  groups: readonly CauseGroup[],
  keyOf: (group: CauseGroup) => unknown,
): CauseGroup[] {
  return [...groupBy(groups, (group) => (wasGiven(group) ? group : keyOf(group))).values()].map(
    (own) => {
      const most = Math.max(...own.map(({ count }) => count));
      const best = bestOf(own.filter(({ count }) => count === most));
      const count = best.cause
        ? Math.min(
            best.total,
            own.reduce((sum, each) => sum + each.count, 0),
          )
        : best.count;
      const assessments = [...new Set(own.flatMap((each) => each.assessments))];
      return { ...best, count, assessments, companions: own.filter((each) => each !== best) };
    },
  );
}

function explainedGroups(diagnoses: readonly Diagnosis[]): CauseGroup[] {
  const byAssessment = groupBy(diagnoses, ({ assessment }) => assessment);
  const explained = diagnoses.flatMap((diagnosis) =>
    [...groupBy(diagnosis.causes ?? [], ({ key }) => key).values()].map(([cause]) => ({
      diagnosis,
      cause: cause as Cause,
    })),
  );
  const groups = [...groupBy(explained, ({ cause }) => cause.key).values()].map(
    (members): CauseGroup => {
      const assessments = [...new Set(members.map(({ diagnosis }) => diagnosis.assessment))];
      const total = assessments.reduce(
        (sum, assessment) => sum + (byAssessment.get(assessment)?.length ?? 0),
        0,
      );
      // One fault may show at several statements. It stands at the one that shows it most often.
      const [commonest = []] = [...groupBy(members, ({ cause }) => cause.point).values()].sort(
        (a, b) => b.length - a.length,
      );
      return {
        ...bestOf([...members.filter(wasGiven), ...commonest]),
        count: members.length,
        total,
        assessments,
        companions: [],
      };
    },
  );
  // A statement that is wrong in two ways is still one finding.
  return merged(groups, ({ cause }) => cause?.caller ?? cause?.point).sort(
    (a, b) => b.count - a.count,
  );
}

/** A few that end as explained ones do are taken for more of the same. */
function unexplainedGroups(assessment: Assessment, own: readonly Diagnosis[]): CauseGroup[] {
  const left = own.filter(({ causes }) => !causes);
  const explained = new Set(
    own.filter(({ causes }) => causes?.[0]).map(({ ending }) => ending.port),
  );
  const isOwnFinding = (diagnosis: Diagnosis): boolean =>
    left.length >= GOOD_SHARE * own.length ||
    !explained.has(diagnosis.ending.port) ||
    wasGiven({ diagnosis });
  const groups = [...groupBy(left.filter(isOwnFinding), endingOf).values()].map((each) =>
    wholeOf(bestOf(each.map((diagnosis) => ({ diagnosis }))).diagnosis),
  );
  return merged(groups, () => assessment);
}

/** A function's difference, with no cause. */
export function wholeOf(diagnosis: Diagnosis): CauseGroup {
  const { assessment } = diagnosis;
  const { different, count } = assessment;
  return {
    diagnosis,
    cause: undefined,
    count: different.length,
    total: count,
    assessments: [assessment],
    companions: [],
  };
}

/** The one that explains most comes first. */
export function groupsOf(all: readonly Diagnosis[]): CauseGroup[] {
  const diagnoses = withoutRearranged(all);
  const groups = explainedGroups(diagnoses);
  const unexplained = [...groupBy(diagnoses, ({ assessment }) => assessment)].flatMap((each) =>
    unexplainedGroups(...each),
  );
  const differing = [
    ...new Set([...groups, ...unexplained].flatMap(({ assessments }) => assessments)),
  ];
  const alone = unexplained.filter((group) => {
    const { assessment } = group.diagnosis;
    const callee = calleeOf(assessment, differing);
    // An unexplained caller joins only a finding that names no cause.
    const host =
      callee !== assessment &&
      calleeOf(callee, differing) === callee &&
      !wasGiven(group) &&
      unexplained.find((each) => each.diagnosis.assessment === callee && !wasGiven(each));
    if (host) host.assessments.push(assessment);
    if (host) host.companions.push(group, ...group.companions);
    return !host;
  });
  return [...groups, ...alone];
}
