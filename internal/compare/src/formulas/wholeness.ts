// Whether a value is a whole number already, or is made one before it is used.
import {
  childrenOf,
  isInteger,
  resultType,
  type Expression,
  type Routine,
} from '@realbits/description';
import type { Step } from '../align/steps.js';
import { isWholeCast } from '../differences/repair.js';
import { looseName } from '../names.js';
import { flowOf, nameOf } from './flow.js';
import type { Term } from './terms.js';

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

export const BITWISE: ReadonlySet<string> = new Set(['&', '|', '^', '~', '<<', '>>', '>>>']);

function isOnlyTruncated(expression: Expression, name: string, isUnder: boolean): boolean {
  if (expression.kind === 'constant') return true;
  const isCut = isUnder || ('casts' in expression && !!expression.casts?.some(isWholeCast));
  if (expression.kind === 'name') return isCut || looseName(expression.text) !== name;
  const operator = 'operator' in expression ? expression.operator : '';
  // The length of a typed array is truncated too.
  const cuts =
    BITWISE.has(operator) ||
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
