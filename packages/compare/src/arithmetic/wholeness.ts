// Whether a value is a whole number already, or is made one before it is used.
import { perObject } from '@realbits/collections';
import {
  childrenOf,
  evaluate,
  isInteger,
  isMathFunction,
  resultType,
  type Expression,
  type Routine,
} from '@realbits/description';
import { profileWith } from '../align/profile.js';
import { isOperator, stepsOf, type Step } from '../align/steps.js';
import { flowOf, nameOf } from '../judge/flow.js';
import type { Term } from '../judge/terms.js';
import { looseName } from '../names.js';
import { isWholeCast } from './repair.js';

const MAX_DEPTH = 4;
const ROUNDS = /round|rint|nearbyint|trunc|floor|ceil|int$/i;

/** Whether C's expression is surely whole. A variable is if the last value that it was given is. */
export function isWhole(expression: Expression, routine: Routine, step: Step, depth = 0): boolean {
  if (expression.kind === 'constant') return Number.isInteger(expression.value);
  if (expression.kind === 'list') return false;
  if (
    isInteger(expression.type) ||
    isInteger(resultType(expression)) ||
    expression.casts?.some(isWholeCast)
  )
    return true;
  if (!('operands' in expression)) {
    const write = depth < MAX_DEPTH && flowOf(routine).lastWrite(looseName(expression.text), step);
    return !!write && !!write.target && isWhole(write.value, routine, write, depth + 1);
  }
  const { kind, operator, operands } = expression;
  if (kind === 'call' && ROUNDS.test(operator)) return true;
  const keepsWhole = /^(?:[-+*?]|abs|min|max|mod|fm(?:in|ax)2)$/.test(operator);
  return (
    keepsWhole &&
    operands.slice(Number(operator === '?')).every((each) => isWhole(each, routine, step, depth))
  );
}

/** Whether the term makes fractions by itself. A float that is only passed on may have been whole. */
export function makesFractions({ kind, operator, operands, value }: Term): boolean {
  if (kind === 'input') return false;
  if (kind === 'number') return !Number.isInteger(value);
  if (operator === '/' || (kind === 'call' && !/^(?:abs|min|max|mod|pow)$/.test(operator)))
    return true;
  return (
    (operator === '*' && operands.every((each) => each.kind !== 'number')) ||
    operands.some(makesFractions)
  );
}

const BITWISE = /^(?:[&|^~]|<<|>>>?)$/;

function isOnlyTruncated(expression: Expression, name: string, isUnder: boolean): boolean {
  if (expression.kind === 'constant') return true;
  const isCut = isUnder || ('casts' in expression && !!expression.casts?.some(isWholeCast));
  if (expression.kind === 'name') return isCut || looseName(expression.text) !== name;
  const operator = 'operator' in expression ? expression.operator : '';
  // The length of a typed array is truncated too.
  const cuts =
    BITWISE.test(operator) ||
    /array|^new/i.test(operator) ||
    (isCut && (operator === '+' || operator === '-'));
  return childrenOf(expression).every((each) => isOnlyTruncated(each, name, cuts));
}

/** Whether the next step that reads what this one stores truncates it, or may by storing it in an array. */
export function isTruncatedNext(step: Step, routine: Routine): boolean {
  const name = nameOf(step.target);
  const [next] = name ? flowOf(routine).nextReads(name, step, 1) : [];
  if (!name || !next) return false;
  const { target, value } = next;
  const mayCut =
    target?.kind === 'operator' &&
    target.operator === '[]' &&
    target.type !== 'double' &&
    target.type !== 'float';
  return (
    isOnlyTruncated(value, name, mayCut) &&
    (!target || target.kind === 'name' || isOnlyTruncated(target, name, false))
  );
}

const keyOfOperands = (step: Step, operation: Expression): string =>
  childrenOf(operation)
    .map((value) => profileWith({ ...step, keyword: '', target: undefined, value }).key)
    .join();

/** The remainders that a function tests, as it does to make sure that there is none. */
const testedRemaindersOf = perObject((routine: Routine): Set<string> => {
  const keys = new Set<string>();
  for (const step of stepsOf(routine).filter(({ keyword }) => keyword === 'if')) {
    const operands = isOperator(step.value, '||') ? childrenOf(step.value) : [step.value];
    for (const each of operands) if (isOperator(each, '%')) keys.add(keyOfOperands(step, each));
  }
  return keys;
});

/** `1 << n` or `pow(2, n)`. Nobody divides one by a larger power of two. */
function isPowerOfTwo(value: Expression): boolean {
  const [base] = childrenOf(value);
  if (!('operator' in value) || base?.kind !== 'constant') return false;
  return base.value === (value.operator === '<<' ? 1 : value.operator === 'pow' ? 2 : NaN);
}

/** Whether C's function shows that a division leaves no remainder: by a test, a factor, a stride or a constant dividend. */
export function dividesExactly(
  { source, operands: [, divisor] }: Term,
  routine: Routine,
  step: Step,
): boolean {
  if (source?.kind !== 'operator') return false;
  if (testedRemaindersOf(routine).has(keyOfOperands(step, source))) return true;
  const [dividend] = source.operands;
  const write =
    dividend?.kind === 'name' && flowOf(routine).lastWrite(looseName(dividend.text), step);
  if (!write) return false;
  const { value } = write;
  const by = divisor?.value ?? NaN;
  if (isPowerOfTwo(value) && Number.isInteger(Math.log2(by))) return true;
  // A function that is told the stride, as in `search(frames, time, 3)`, may well return a multiple of it.
  const hasFactors =
    (value.kind === 'call' && !isMathFunction(value.operator)) ||
    (isOperator(value, '*') && isInteger(value.type));
  const isMultiple = (each: Expression): boolean =>
    each.kind === 'constant' && each.value !== 0 && each.value % by === 0;
  if (hasFactors && childrenOf(value).some(isMultiple)) return true;
  const start =
    write.target && evaluate<Expression>(value, { language: 'c', valueOf: () => undefined });
  // A counter starts at a constant too, and does not stay there.
  const isOnlyChange = flowOf(routine)
    .writesOf(nameOf(dividend) ?? '')
    .every((each) => each === write || each === step);
  return isOnlyChange && !!start && Number(start) % by === 0;
}
