// From differing functions to one difference for each cause.
import { walk, type Routine } from '@realbits/description';
import { groupBy, perObject } from '@realbits/utils';
import type { Sample } from '../judge.js';
import { shrink } from '../shrink.js';
import type { Trial } from '../trial.js';
import { spell } from '../values.js';
import { chooseSamples, type Cause, type Explained, type Explainer } from './explain.js';

export interface Witness extends Explained {
  readonly trial: Trial;
}

export interface Group {
  readonly witness: Witness;
  /** Unset where none could be proved. */
  readonly cause: Cause | undefined;
  /** The inputs that it stands for, and those that were looked at. */
  readonly count: number;
  readonly total: number;
  /** The functions that differ by it. */
  readonly trials: Trial[];
}

/** From this share of a function's inputs, a cause stands, and what stays unexplained is a finding of its own. */
const GOOD_SHARE = 0.25;

const keysOf = ({ causes = [] }: Explained): string[] => [...new Set(causes.map(({ key }) => key))];

export async function witnessesOf(
  trial: Trial,
  explainer: Explainer,
  isKept: (trial: Trial, sample: Sample) => boolean,
): Promise<Witness[]> {
  const witnesses: Witness[] = [];
  const samples = new Set([
    ...trial.samples.filter((sample) => isKept(trial, sample)),
    ...chooseSamples(trial.samples),
  ]);
  for (const sample of samples)
    witnesses.push({ ...(await explainer.explain(trial.judge, sample)), trial });
  return witnesses;
}

const callsOf = perObject(({ statements }: Routine): Set<string> => {
  const names = new Set<string>();
  for (const { expression } of statements)
    walk(expression, (each) => void (each.kind === 'call' && names.add(each.operator)));
  return names;
});

/** The function that one differs by: the last in a chain of calls of functions that differ. */
function calleeOf(trial: Trial, trials: readonly Trial[]): Trial {
  const chain = new Set([trial]);
  for (const { judge } of chain) {
    const next = trials.find(
      (each) =>
        !chain.has(each) && callsOf(judge.subject.theirs).has(each.judge.subject.theirs.name),
    );
    if (next) chain.add(next);
  }
  return [...chain].at(-1) as Trial;
}

function isKnownToReading({ site: { file, step, inC }, constant }: Cause): boolean {
  const { faults = [], doubts = [] } = file.compared.arithmetic ?? {};
  return (
    !!constant ||
    (inC.kind !== 'test' && [...faults, ...doubts].some(({ match }) => match.ours === step))
  );
}

/**
 * Statements that only ever depart together may be one sum that the port arranges otherwise. So a cause
 * stands if it is the only new one on some input, if it is behind a good share of a function's inputs,
 * or if reading has found it to differ.
 */
function withoutCompanions(witnesses: readonly Witness[]): Witness[] {
  const standing = new Set(
    witnesses.flatMap(({ causes = [] }) => causes.filter(isKnownToReading).map(({ key }) => key)),
  );
  for (const own of groupBy(witnesses, ({ trial }) => trial).values())
    for (const [key, { length }] of groupBy(own.flatMap(keysOf), String))
      if (length >= GOOD_SHARE * own.length) standing.add(key);
  const newIn = (witness: Witness): string[] => keysOf(witness).filter((key) => !standing.has(key));
  for (let size = -1; size < standing.size;) {
    size = standing.size;
    for (const [key, second] of witnesses.map(newIn)) if (key && !second) standing.add(key);
  }
  return witnesses.map((each) => (newIn(each)[0] ? { ...each, causes: undefined } : each));
}

/** The one that explains most comes first. `isKept` marks the witnesses that are to be shown if they can. */
export function groupsOf(
  all: readonly Witness[],
  isKept: (trial: Trial, sample: Sample) => boolean,
): Group[] {
  const witnesses = withoutCompanions(all);
  const byTrial = groupBy(witnesses, ({ trial }) => trial);
  const proved = witnesses.flatMap((witness) =>
    [...groupBy(witness.causes ?? [], ({ key }) => key).values()].map(([cause]) => ({
      witness,
      cause: cause as Cause,
    })),
  );
  const rankOf = ({ witness, cause }: { witness: Witness; cause?: Cause }): number =>
    (isKept(witness.trial, witness.sample) ? 0 : 1000) +
    100 * Math.min(keysOf(witness).length, 5) +
    (cause?.site.routine === witness.trial.judge.subject.ours ? 0 : 50) +
    witness.sample.input.map((value) => spell(value)).join().length;
  // A statement that is wrong in two ways is still one finding.
  const placeOf = ({ caller, site }: Cause): unknown => caller ?? site;
  const keyAt = new Map(proved.map(({ cause }) => [placeOf(cause), cause.key]));
  const groups = [...groupBy(proved, ({ cause }) => keyAt.get(placeOf(cause))).values()].map(
    (members): Group => {
      const trials = [...new Set(members.map(({ witness }) => witness.trial))];
      const total = trials.reduce((sum, trial) => sum + (byTrial.get(trial)?.length ?? 0), 0);
      return {
        ...(members.toSorted((a, b) => rankOf(a) - rankOf(b))[0] as (typeof members)[number]),
        count: members.length,
        total,
        trials,
      };
    },
  );
  const unproved = [...byTrial].flatMap(([trial, own]): Group | [] => {
    const left = own.filter(({ causes }) => !causes);
    const [witness] = left.toSorted((a, b) => rankOf({ witness: a }) - rankOf({ witness: b }));
    return witness && left.length >= GOOD_SHARE * own.length
      ? {
          witness,
          cause: undefined,
          count: trial.samples.length,
          total: trial.count,
          trials: [trial],
        }
      : [];
  });
  const differing = [...byTrial.keys()].filter((trial) =>
    [...groups, ...unproved].some(({ trials }) => trials.includes(trial)),
  );
  const alone = unproved.filter(({ witness: { trial } }) => {
    const callee = calleeOf(trial, differing);
    const host =
      callee !== trial &&
      calleeOf(callee, differing) === callee &&
      [...unproved, ...groups].find(({ trials }) => trials.includes(callee));
    // An unproved caller joins only a finding that claims no proof for it.
    if (host && !host.cause) host.trials.push(trial);
    return !host || !!host.cause;
  });
  return [...groups.sort((a, b) => b.count - a.count), ...alone];
}

/** The group with a witness that is simple, has the same cause, and holds in the unchanged programs. */
export async function settled(
  group: Group,
  explainer: Explainer,
  isKept: boolean,
): Promise<Group | undefined> {
  const { trial, sample } = group.witness;
  const found = new Map<Sample, Explained>();
  const joinedKeysOf = (each: Explained): string | undefined =>
    each.causes && keysOf(each).sort().join();
  const keeps = async (each: Sample): Promise<boolean> => {
    const explained = await explainer.explain(trial.judge, each);
    found.set(each, explained);
    return (
      joinedKeysOf(explained) === joinedKeysOf(group.witness) ||
      (!!group.cause && joinedKeysOf(explained) === group.cause.key)
    );
  };
  const simple = found.get(isKept ? sample : await shrink(trial.judge, sample, keeps));
  if (simple && (await trial.judge.confirms(simple.sample)))
    return {
      ...group,
      witness: { ...simple, trial },
      cause: simple.causes?.find(({ key }) => key === group.cause?.key),
    };
  return (await trial.judge.confirms(sample)) ? group : undefined;
}
