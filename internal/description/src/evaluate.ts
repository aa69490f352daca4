// Works out an expression as C or as JavaScript would. No code of the user's is ever run.
import {
  convertInC,
  convertInJavaScript,
  fits,
  integerOperation,
  type Numeric,
} from './integers.js';
import { isFloating, isInteger, isRounding, resultType, workingTypeOf } from './types.js';

export type { Numeric };

/** What the evaluator needs of an expression. */
export interface Evaluable<Node> {
  readonly kind: string;
  readonly operator?: string | undefined;
  readonly operands?: readonly Node[] | undefined;
  readonly type?: string | undefined;
  readonly casts?: readonly string[] | undefined;
  readonly value?: number | undefined;
  readonly integer?: bigint | undefined;
}

export interface Machine<Node> {
  readonly language: 'c' | 'javascript';
  /** Asked first for every node. It gives the inputs, before their casts. */
  valueOf(node: Node): Numeric | undefined;
  /** Keeps floats as doubles, so that a port in doubles can agree with its C. */
  readonly keepsDoubles?: boolean;
  /** Called when C cuts bits off an integer, or changes its sign. */
  onWrap?(): void;
}

const MATH_NAMES =
  'abs acos acosh asin asinh atan atan2 atanh cbrt ceil floor trunc cos cosh exp expm1 hypot log log10 log1p log2 max min pow sin sinh sqrt tan tanh';
type MathFunction = (...numbers: number[]) => number;
const MATH = new Map<string, MathFunction>([
  ...MATH_NAMES.split(' ').map((name): [string, MathFunction] => [name, Math[name as 'hypot']]),
  ['imul', Math.imul],
  ['mod', (a = NaN, b = NaN) => a % b],
]);

/** Readers give the library's functions the names that `Math` has, and `fmod` the name `mod`. */
export const isMathFunction = (name: string): boolean => MATH.has(name);

function compared(operator: string, a: Numeric, b: Numeric): boolean | undefined {
  switch (operator) {
    case '<':
      return a < b;
    case '<=':
      return a <= b;
    case '>':
      return a > b;
    case '>=':
      return a >= b;
    case '==':
      return a <= b && a >= b;
    case '!=':
      return !(a <= b && a >= b);
    default:
      return undefined;
  }
}

function inDoubles(operator: string, a: number, b: number | undefined): number | undefined {
  if (b === undefined) return { '-': -a, '+': a, '~': ~a }[operator];
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case '%':
      return a % b;
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    case '<<':
      return a << b;
    case '>>':
      return a >> b;
    case '>>>':
      return a >>> b;
    default:
      return undefined;
  }
}

function converted<Node>(
  value: Numeric | undefined,
  type: string | undefined,
  machine: Machine<Node>,
): Numeric | undefined {
  if (value === undefined || type === undefined) return value;
  if (isRounding(type)) return typeof value === 'bigint' ? value : Math[type as 'floor'](value);
  if (type === 'float' && !machine.keepsDoubles) return Math.fround(Number(value));
  if (!isInteger(type)) return Number(value);
  return machine.language === 'c'
    ? convertInC(value, type, machine.onWrap)
    : convertInJavaScript(Number(value), type);
}

function operate<Node extends Evaluable<Node>>(
  node: Node,
  machine: Machine<Node>,
): Numeric | undefined {
  const { kind, operator = '', operands = [] } = node;
  const [left, right, third] = operands;
  const first = left && evaluate(left, machine);
  if (!left || first === undefined) return undefined;
  const isC = machine.language === 'c';
  // C takes NaN for true, and JavaScript for false.
  const isTrue = (value: Numeric): boolean => (isC ? Number(value) !== 0 : Boolean(value));
  if (operator === '!') return Number(!isTrue(first));
  if (operator === '?' && right && third)
    return converted(evaluate(isTrue(first) ? right : third, machine), node.type, machine);
  if ((operator === '&&' || operator === '||') && right) {
    const last = isTrue(first) === (operator === '||') ? first : evaluate(right, machine);
    return isC && last !== undefined ? Number(isTrue(last)) : last;
  }

  const values = operands.map((each, at) => (at === 0 ? first : evaluate(each, machine)));
  if (values.includes(undefined)) return undefined;
  if (kind === 'call')
    return converted(MATH.get(operator)?.(...values.map(Number)), node.type, machine);
  const type = isC
    ? workingTypeOf(operator, resultType(left), resultType(right ?? left))
    : undefined;
  const a = converted(first, type, machine);
  const b =
    operator === '<<' || operator === '>>' ? values[1] : converted(values[1], type, machine);
  if (a === undefined || (right && b === undefined)) return undefined;
  const truth = b === undefined ? undefined : compared(operator, a, b);
  if (truth !== undefined) return Number(truth);
  if (type && isInteger(type)) return integerOperation(operator, a, b, type, machine.onWrap);
  return converted(inDoubles(operator, Number(a), right && Number(b)), type, machine);
}

/** `undefined` if C's behaviour is undefined, or if the expression holds something unknown. */
export function evaluate<Node extends Evaluable<Node>>(
  node: Node,
  machine: Machine<Node>,
): Numeric | undefined {
  let value = machine.valueOf(node) ?? node.integer ?? node.value ?? operate(node, machine);
  let { type } = node;
  for (const cast of node.casts ?? []) {
    // An integer wraps, but a float that does not fit is undefined.
    const isOutside =
      isFloating(type) &&
      isInteger(cast) &&
      cast !== 'bool' &&
      !fits(Math.trunc(Number(value)), cast);
    value = isOutside && machine.language === 'c' ? undefined : converted(value, cast, machine);
    if (!isRounding(cast)) type = cast;
  }
  return value;
}
