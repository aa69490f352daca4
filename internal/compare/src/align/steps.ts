// A function as the steps that are aligned. Each does one thing, in one spelling:
//
//   a = b = 0, i++        →   b = 0;  a = b;  i = i + 1
//   if ((n -= 2) != 0)    →   n = n - 2;  if (n)
import {
  childrenOf,
  isInteger,
  numberType,
  resultType,
  withCast,
  workingTypeOf,
  type Constant,
  type Expression,
  type List,
  type Operation,
  type Routine,
  type Statement,
} from '@realbits/description';
import { groupBy, memoize } from '@realbits/utils';

export interface Step {
  readonly statement: Statement;
  readonly index: number;
  /** `=`, `if`, `while`, `switch`, `case`, `return`, or empty for a call. */
  readonly keyword: string;
  readonly target: Expression | undefined;
  readonly value: Expression;
  /** The assignment, the condition or the `return` that it was made of. */
  readonly origin: Expression;
  /** A `goto` can reach it. */
  readonly followsLabel: boolean;
}

const KEYWORDS = new Set(['if', 'while', 'switch', 'case', 'return']);
const ASSIGNMENT = /^(?:[-+*/%&|^]|<<|>>>?)?=$/;
const MAX_INLINE_ENTRIES = 200;

/** The 1 of `i++`, which stands nowhere in the text. */
export const IMPLIED_ONE: Constant = {
  kind: 'constant',
  value: 1,
  written: 1,
  rounding: undefined,
  mayRound: false,
  text: '1',
  literal: '1',
  start: 0,
  end: 0,
  path: '',
  line: 0,
  type: 'int32_t',
  isImplied: true,
};

function sizeOf(expression: Expression, room: number): number {
  let size = 1;
  for (const child of childrenOf(expression))
    if ((size += sizeOf(child, room - size)) > room) break;
  return size;
}

/** A list that is too long to be a part of a statement. It is compared as a table alone. */
export const isTable = ({ keyed, entries }: List): boolean =>
  keyed
    ? entries.length > MAX_INLINE_ENTRIES
    : sizeOf({ kind: 'call', operator: '', operands: entries }, MAX_INLINE_ENTRIES) >
      MAX_INLINE_ENTRIES;

export const isCondition = ({ keyword }: Step): boolean => keyword === 'if' || keyword === 'while';
export const isOperator = (each: Expression, operator: string): each is Operation =>
  each.kind === 'operator' && each.operator === operator;

/** `x != 0` is `x`, and `x == 0` is `!x`. */
function asTest(expression: Expression): Expression {
  if (expression.kind !== 'operator') return expression;
  const { operator, operands } = expression;
  const [left, right] = operands;
  if (operator === '&&' || operator === '||' || operator === '!')
    return { ...expression, operands: operands.map(asTest) };
  const isZero = right?.kind === 'constant' && right.literal === '0' && !right.name;
  if (!left || !isZero) return expression;
  return operator === '!='
    ? left
    : operator === '=='
      ? { ...expression, operator: '!', operands: [left] }
      : expression;
}

class Splitter {
  readonly steps: Step[] = [];
  private followsLabel = false;

  add(statement: Statement, expression = statement.expression): void {
    const operator = expression.kind === 'operator' ? expression.operator : '';
    const [first] = childrenOf(expression);
    if (operator === 'label') this.followsLabel = true;
    else if (operator === ',') for (const each of childrenOf(expression)) this.add(statement, each);
    else if (KEYWORDS.has(operator)) {
      const value = first && this.hoist(first, statement);
      const isTest = operator === 'if' || operator === 'while';
      if (value) this.push(statement, expression, operator, isTest ? asTest(value) : value);
    } else if ((operator === '++' || operator === '--') && first) {
      const step = { operator: `${operator[0]}=`, operands: [first, IMPLIED_ONE] };
      this.assign({ ...(expression as Operation), ...step }, statement);
    } else if (ASSIGNMENT.test(operator)) this.assign(expression as Operation, statement);
    else if (first) this.push(statement, expression, '', this.hoist(expression, statement));
  }

  private push(
    statement: Statement,
    origin: Expression,
    keyword: string,
    value: Expression,
    target?: Expression,
  ): void {
    const { steps, followsLabel } = this;
    steps.push({ statement, index: steps.length, keyword, target, value, origin, followsLabel });
    this.followsLabel = false;
  }

  private assign(assignment: Operation, statement: Statement): Expression {
    const [target, right] = assignment.operands.map((each) => this.hoist(each, statement)) as [
      Expression,
      Expression,
    ];
    const operator = assignment.operator.slice(0, -1);
    let value = right;
    if (operator) {
      const own = assignment.type;
      const type = workingTypeOf(
        operator,
        own,
        right.kind === 'list' ? undefined : resultType(right),
      );
      value = { ...assignment, operator, operands: [target, right], type, casts: undefined };
      if (own && own !== type && numberType(own).kind !== 'other' && (type || isInteger(own)))
        value = withCast(value, own);
    }
    this.push(statement, assignment, '=', value, target);
    return target;
  }

  /** Makes a step of each assignment inside, and of each member of an object, as C would assign it. */
  private hoist(expression: Expression, statement: Statement): Expression {
    if (expression.kind === 'list') {
      if (!expression.keyed || isTable(expression)) return expression;
      expression.entries.forEach((entry, at) => {
        const target: Expression = { kind: 'name', text: expression.keys?.[at] ?? '', owner: '{}' };
        this.push(statement, expression, '=', this.hoist(entry, statement), target);
      });
      return { ...expression, entries: [] };
    }
    if (!('operands' in expression)) return expression;
    if (expression.kind === 'operator' && ASSIGNMENT.test(expression.operator))
      return this.assign(expression, statement);
    const operands = expression.operands.map((each) => this.hoist(each, statement));
    return operands.every((each, at) => each === expression.operands[at])
      ? expression
      : { ...expression, operands };
  }
}

export const stepsOf = memoize(({ statements }: Routine): readonly Step[] => {
  const splitter = new Splitter();
  for (const statement of statements) splitter.add(statement);
  return splitter.steps;
});

/** Without those of a macro that brings several statements, which all have the place of its use. */
export const ownStepsOf = memoize((routine: Routine): ReadonlySet<Step> => {
  const placeOf = ({ start, end }: Statement): string => `${start} ${end}`;
  const byPlace = groupBy(routine.statements, placeOf);
  return new Set(
    stepsOf(routine).filter(({ statement }) => byPlace.get(placeOf(statement))?.length === 1),
  );
});
