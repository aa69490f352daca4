// A difference in one statement may be made up for in another. These look at the others.
import type { Block, Expression, Routine, Word } from '@realbits/description';
import { memoize } from '@realbits/utils';
import type { StepMatch } from '../align/alignment.js';
import { isCondition, stepsOf, type Step } from '../align/steps.js';
import { looseName } from '../names.js';
import { STATEMENTS } from '../thresholds.js';
import { agree } from './counterexample.js';
import { flowOf, isInside, nameOf } from './flow.js';
import { inputsOf, withSameInputs } from './samples.js';
import {
  followedTermsOf,
  termsIn,
  termsOf,
  valuesOf,
  type Side,
  type Term,
  type Terms,
} from './terms.js';

export const agreeAs = (match: StepMatch, terms: Terms): boolean =>
  agree({ ...valuesOf(terms), isTest: isCondition(match.port) }) ?? false;

/** Whether two aligned steps give the same value, if their variables have the same. */
export const hasSameValue = memoize((match: StepMatch): boolean => {
  if (match.isIdentical) return true;
  const { port, c } = valuesOf(termsOf(match));
  return port.key === c.key || agreeAs(match, termsOf(match));
});

/** Whether they do so only once the variables are followed to their definitions, which then differ. */
export const agreesWhenFollowed = memoize((match: StepMatch): boolean => {
  const [plain, followed] = [termsOf(match), followedTermsOf(match)];
  const isOther = plain.port.key !== followed.port.key || plain.c.key !== followed.c.key;
  return isOther && !hasSameValue(match) && agreeAs(match, followed);
});

/** Whether the code around follows C so closely that a small difference is no part of a rewrite. */
export const isAmidCopy = ({ closeness }: StepMatch): boolean => closeness >= STATEMENTS.closeness;

/** Whether the last write of a variable, on either side, is aligned with a write of another. */
export function hasOtherOrigin(match: StepMatch, side: Side, { source }: Term): boolean {
  const { functions } = match;
  const write =
    source?.kind === 'name'
      ? flowOf(functions[side]).lastWrite(looseName(source.text), match[side])
      : undefined;
  const own = write && functions.steps.get(write);
  if (!own)
    return (
      !!write &&
      (write.value.kind === 'constant' ||
        flowOf(functions[side]).isReadAt(nameOf(write.target) ?? '', write))
    );
  return termsOf(own).port.operands[0]?.key !== termsOf(own).c.operands[0]?.key;
}

const NEXT_READS = 3;

/** Whether a later step differs the other way, as when a factor has moved there. */
export function isMadeUpLater({ port, functions }: StepMatch): boolean {
  const name = nameOf(port.target);
  const reads = name ? flowOf(functions.port).nextReads(name, port, NEXT_READS) : [];
  return reads.some((step) => {
    const later = functions.steps.get(step);
    return !!later && !later.isIdentical && agreesWhenFollowed(later);
  });
}

const isComputed = (value: Expression): boolean =>
  value.kind === 'operator' && !/^(?:\[\]|\.|address)$/.test(value.operator);

/** `unknown` where they are made of other things, as when one calls a function and the other reads a member. */
const compareValues = memoize((match: StepMatch): 'same' | 'other' | 'unknown' => {
  if (hasSameValue(match) || agreesWhenFollowed(match)) return 'same';
  const values = valuesOf(termsOf(match));
  const port = withSameInputs(values);
  const [own, other] = [port, values.c].map((term) =>
    [...new Set(inputsOf(term).map(({ key }) => key))].sort().join(),
  );
  if (own !== other) return 'unknown';
  return port.key === values.c.key || agree({ ...values, port }) ? 'same' : 'other';
});

/**
 * Whether the variables in a term may hold other values than C's. `isStrict` also distrusts one that
 * only one side computes or counts from another start, which explains any index or bound.
 */
export function hasDoubtfulInput(match: StepMatch, terms: Terms, isStrict: boolean): boolean {
  const { functions } = match;
  const isDoubtful = (side: Side, { text, owner }: Word): boolean => {
    const name = looseName(text);
    const flow = flowOf(functions[side]);
    const writes = [
      flow.lastWrite(name, match[side]),
      ...(isStrict
        ? [flow.lastSureWrite(name, match[side]), flow.writeInLoop(name, match[side])]
        : []),
    ];
    return writes.some((write) => {
      if (
        write?.target?.kind !== 'name' ||
        write === match[side] ||
        nameOf(write.target) !== name ||
        !write.target.owner !== !owner
      )
        return false;
      const own = functions.steps.get(write);
      const isStart = write.value.kind === 'constant';
      if (!own)
        return isComputed(write.value)
          ? isStrict || flow.isReadAt(name, write)
          : isStrict && isStart && write.value.value !== 0;
      const isFormula = isComputed(own.port.value) || isComputed(own.c.value);
      const verdict = compareValues(own);
      return isStrict
        ? verdict !== 'same' && (isFormula || verdict === 'other')
        : verdict === 'other' && isFormula;
    });
  };
  const variablesIn = (root: Term): Word[] =>
    termsIn(root).flatMap(({ kind, source, isInlined }) =>
      kind === 'input' && source?.kind === 'name' && !isInlined ? source : [],
    );
  return (['port', 'c'] as const).some((side) =>
    variablesIn(terms[side]).some((word) => isDoubtful(side, word)),
  );
}

const MOST_BODY_STEPS = 60;

/** The first steps of a block, which stand right around the step that leads into it. */
function stepsIn(block: Block, routine: Routine, { index }: Step): Step[] {
  const near = stepsOf(routine).slice(
    Math.max(0, index - MOST_BODY_STEPS),
    index + MOST_BODY_STEPS,
  );
  return near.filter(({ statement }) => isInside(statement.block, block));
}

/** The loop whose start, bound or step this is. */
function loopOf(step: Step, routine: Routine): Block | undefined {
  const { block } = step.statement;
  if (step.keyword === 'while') return block;
  const name = step.target?.kind === 'name' && nameOf(step.target);
  if (!name) return undefined;
  if (flowOf(routine).isReadAt(name, step)) return block.isLoop ? block : undefined;
  const [next] = flowOf(routine).nextReads(name, step, 1);
  return next?.keyword === 'while' ? next.statement.block : undefined;
}

export const steersLoop = ({ port, functions }: StepMatch): boolean =>
  !!loopOf(port, functions.port);

/** Whether the step steers a loop that one side has unrolled, shifted or otherwise rewritten. */
export function steersRewrittenLoop(match: StepMatch): boolean {
  const { functions } = match;
  return (['port', 'c'] as const).some((side) => {
    const step = match[side];
    const loop = loopOf(step, functions[side]);
    if (!loop) return false;
    const flow = flowOf(functions[side]);
    const body = stepsIn(loop, functions[side], step).filter((each) => each !== step);
    const own = new Set(
      termsIn(termsOf(match)[side]).flatMap(({ source }) =>
        source?.kind === 'name' ? looseName(source.text) : [],
      ),
    );
    const counters = [...own].filter((name) =>
      [step, ...body].some(
        (each) => flow.writesOf(name).includes(each) && each.target?.kind === 'name',
      ),
    );
    const uses = (each: Step): boolean => counters.some((name) => flow.isReadAt(name, each));
    return (counters[0] ? body.filter(uses) : body).some((each) => {
      const other = functions.steps.get(each);
      if (!other || other.isIdentical) return !other;
      return termsOf(other).port.key !== termsOf(other).c.key;
    });
  });
}

/** Whether what runs when the two conditions hold is aligned, so that no branches have changed places. */
export function guardsSameSteps({ port, c, functions }: StepMatch): boolean {
  const [own, other] = [port, c].map(({ keyword, statement }) =>
    keyword === 'while' ? statement.block : statement.body,
  );
  if (!own || !other) return false;
  const matches = stepsIn(own, functions.port, port).flatMap(
    (step) => (step !== port && functions.steps.get(step)) || [],
  );
  return (
    matches.length > 0 &&
    matches.every((each) => isInside(each.c.statement.block, other) && hasSameValue(each))
  );
}
