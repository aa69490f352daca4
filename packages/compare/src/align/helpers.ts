// Ports write out the small functions that C calls, so those count as a part of their caller.
import { groupBy, perObject } from '@realbits/collections';
import {
  isMathFunction,
  walk,
  type Description,
  type Expression,
  type Routine,
} from '@realbits/description';
import { looseName, splitPrefixes } from '../names.js';
import type { FunctionMatch, StepMatch } from './alignment.js';
import { stepsOf } from './steps.js';
import { vocabularyOf } from './variables.js';

const MOST_STEPS = 12;

const smallFunctionsOf = perObject(({ routines }: Description) =>
  groupBy(
    routines.filter(({ name, statements }) => name && statements.length <= MOST_STEPS),
    ({ name }) => name,
  ),
);

/** The port's name for a function that C calls, if the port calls it too, perhaps without C's prefix. */
export function portNameOfCall(name: string, { ours }: FunctionMatch): string | undefined {
  const { calls } = vocabularyOf(ours);
  return [looseName(name), ...splitPrefixes(name).map(({ stem }) => stem)].find((each) =>
    calls.has(each),
  );
}

/** The small function of the C file that this call means, if the port's function does not call it. */
export function helperOf(call: Expression, functions: FunctionMatch): Routine | undefined {
  if (call.kind !== 'call') return undefined;
  const [only, second] = smallFunctionsOf(functions.original.description).get(call.operator) ?? [];
  return second || only === functions.theirs || portNameOfCall(call.operator, functions)
    ? undefined
    : only;
}

export function helpersIn(expression: Expression, functions: FunctionMatch): Routine[] {
  const helpers: Routine[] = [];
  walk(expression, (each) => {
    const helper = helperOf(each, functions);
    if (helper) helpers.push(helper);
    return each.kind !== 'list';
  });
  return helpers;
}

/** Whether it only names a value or two, and returns a formula of them. */
export function isFormula(routine: Routine): boolean {
  const steps = stepsOf(routine);
  return (
    steps.at(-1)?.keyword === 'return' &&
    steps.slice(0, -1).every(({ target }) => target?.kind === 'name' && !target.owner)
  );
}

function callsIn(expression: Expression): number {
  let count = 0;
  walk(
    expression,
    (each) => void (count += Number(each.kind === 'call' && !isMathFunction(each.operator))),
  );
  return count;
}

/** With as many calls as C, the port has a helper too, under another name. */
export const writesOutHelpers = perObject(
  ({ isIdentical, ours, theirs }: StepMatch): boolean =>
    !isIdentical && callsIn(ours.value) < callsIn(theirs.value),
);
