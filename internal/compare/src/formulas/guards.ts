// The conditions that hold wherever a step of the C runs.
import type { StepMatch } from '../align/alignment.js';
import { profileOf } from '../align/profile.js';
import { isCondition, type Step } from '../align/steps.js';
import { flowOf, isInside } from './flow.js';
import { termsWith, valuesOf, type Term } from './terms.js';

export interface Guard {
  readonly condition: Term;
  readonly holds: boolean;
}

/** How far back conditions are looked for. */
const MOST_STEPS = 200;

/** What is known of a condition at a later step: it is in its body, in its `else`, or past its `return`. */
function truthAt(step: Step, condition: Step, between: readonly Step[]): boolean | undefined {
  const { block, body = block } = condition.statement;
  const own = step.statement.block;
  if (isInside(own, body)) return true;
  if (condition.keyword !== 'if' || !isInside(own, block)) return undefined;
  const inBody = between.filter(({ statement }) => isInside(statement.block, body));
  if (inBody.some(({ keyword, statement }) => keyword === 'return' && statement.block === body))
    return false;
  const next = (between[inBody.length] ?? step).statement.block;
  return next.outer === block && !next.isLoop && isInside(own, next) ? false : undefined;
}

function split({ condition, holds }: Guard): Guard[] {
  const { operator, operands } = condition;
  if (operator !== '!' && operator !== (holds ? '&&' : '||')) return [{ condition, holds }];
  return operands.flatMap((each) =>
    split({ condition: each, holds: holds !== (operator === '!') }),
  );
}

export function guardsOf(match: StepMatch): Guard[] {
  const { c: step, functions } = match;
  const flow = flowOf(functions.c);
  const before = flow.steps.slice(Math.max(0, step.index - MOST_STEPS), step.index);
  return before.flatMap((condition, at) => {
    const holds = isCondition(condition)
      ? truthAt(step, condition, before.slice(at + 1))
      : undefined;
    const isUnchanged = (name: string): boolean =>
      (flow.lastWrite(name, step)?.index ?? -1) < condition.index;
    if (holds === undefined || !profileOf(condition).variables.every(isUnchanged)) return [];
    return split({
      condition: valuesOf(termsWith({ ...match, c: condition }, 'none')).c,
      holds,
    });
  });
}
