// The functions and constants of the standard library whose values IEEE 754 and the standards fix.
import { convert, type Float } from '@realbits/converter';
import { bitLength, round, toDyadic, type Dyadic } from '@realbits/converter/internal';
import { MATHEMATICAL } from '../preprocess/standard.js';
import {
  FLOATING,
  INT,
  longDoubleType,
  type FloatingType,
  type Target,
  type Type,
} from './types.js';
import {
  binaryOperation,
  commonType,
  convertTo,
  isTrue,
  numberOf,
  promoted,
  unaryOperation,
  type Typed,
} from './values.js';
import { squareRoot } from './wide.js';

const FUNCTION =
  /^(a?(?:sin|cos|tan)h?|atan2|exp2?|expm1|log(?:2|10|1p)?|pow|sqrt|cbrt|hypot|fabs|floor|ceil|trunc|round|fmin|fmax|fmod|ldexp|scalbn|copysign)([fl]?)$/;
/** Past every format's range. */
const MOST_SCALE = 2 ** 16;

const NUMBERS: Partial<Record<string, string>> = {
  e: MATHEMATICAL.E,
  log2e: MATHEMATICAL.LOG2E,
  log10e: MATHEMATICAL.LOG10E,
  pi: MATHEMATICAL.PI,
  inv_pi: MATHEMATICAL['1_PI'],
  inv_sqrtpi: '0.564189583547756286948079451560772586',
  ln2: MATHEMATICAL.LN2,
  ln10: MATHEMATICAL.LN10,
  sqrt2: MATHEMATICAL.SQRT2,
  sqrt3: '1.732050807568877293527446341505872367',
  inv_sqrt3: '0.577350269189625764509148780501957456',
  egamma: '0.577215664901532860606512090082402431',
  phi: '1.618033988749894848204586834365638118',
};

export const NUMBER_NAMES = Object.keys(NUMBERS);

/** `std::numbers::name_v<type>`. */
export function standardNumber(name: string, type: Type): Typed | undefined {
  const digits = Object.hasOwn(NUMBERS, name) && NUMBERS[name];
  return digits && type.kind === 'floating'
    ? { type, held: convert(digits, { format: type.format }) }
    : undefined;
}

/** The name without its `f` or `l`, if the library has such a function. */
export const libraryName = (name: string): string | undefined =>
  /^l{0,2}abs$/.test(name) ? 'abs' : FUNCTION.exec(name)?.[1];

/**
 * The type that a function works in. `undefined` where that hangs on the headers: a plain `sqrt`
 * of a float is a float with `<tgmath.h>` and in C++, and otherwise a double.
 */
export function workingType(
  name: string,
  operands: readonly Type[],
  isStd: boolean,
  target: Target,
): Type | undefined {
  const [, base, suffix] = FUNCTION.exec(name) ?? [];
  if (suffix) return suffix === 'f' ? FLOATING.binary32 : longDoubleType(target);
  const [first] = operands;
  if (!base) {
    const isPlain = first?.kind === 'integer' && promoted(first) === INT && name === 'abs';
    return isPlain ? INT : isStd && first?.kind === 'floating' ? first : undefined;
  }
  let type: FloatingType | undefined;
  for (const operand of /ldexp|scalbn/.test(base) ? operands.slice(0, 1) : operands) {
    if (operand.kind !== 'floating' && operand.kind !== 'integer') return undefined;
    const own = operand.kind === 'floating' ? operand : FLOATING.binary64;
    type = type ? (commonType(type, own) as FloatingType) : own;
  }
  return isStd || type === FLOATING.binary64 ? type : undefined;
}

function toWhole(name: string, { negative, significand, scale }: Dyadic): Dyadic {
  const unit = 1n << BigInt(Math.max(-scale, 0));
  const isAway = name === (negative ? 'floor' : 'ceil');
  const added = name === 'round' ? unit / 2n : isAway ? unit - 1n : 0n;
  return { negative, significand: (significand + added) / unit, scale: Math.max(scale, 0) };
}

function exactResult(name: string, value: Dyadic, second: Typed | undefined): Dyadic | undefined {
  if (name === 'fabs' || name === 'abs') return { ...value, negative: false };
  if (/^(?:floor|ceil|trunc|round)$/.test(name)) return toWhole(name, value);
  const other = second && numberOf(second);
  if (other === undefined) return undefined;
  if (name === 'copysign') return { ...value, negative: other < 0 || Object.is(other, -0) };
  if (!Number.isInteger(other) || Math.abs(other) > MOST_SCALE) return undefined;
  if (name === 'ldexp' || name === 'scalbn') return { ...value, scale: value.scale + other };
  const bits = bitLength(value.significand) - 1;
  const isPowerOfTwo = bits >= 0 && !value.negative && value.significand === 1n << BigInt(bits);
  const scale = (value.scale + bits) * other;
  return name === 'pow' && isPowerOfTwo && Math.abs(scale) <= MOST_SCALE
    ? { negative: false, significand: 1n, scale }
    : undefined;
}

/** `name` is as `libraryName` gives it. */
export function callLibrary(
  name: string,
  type: Type,
  operands: readonly Typed[],
  target: Target,
): Typed | undefined {
  if (type.kind !== 'floating' && type.kind !== 'integer') return undefined;
  const [first, second] = operands.map((each) => convertTo(each, type));
  if (!first) return undefined;
  if (type.kind === 'integer') return numberOf(first) < 0 ? unaryOperation('-', first) : first;
  if (second && (name === 'fmin' || name === 'fmax')) {
    const isFirst = binaryOperation(name === 'fmin' ? '<' : '>', first, second, target);
    // The order of two zeros is left open.
    return isFirst && (isTrue(first) || isTrue(second))
      ? isTrue(isFirst)
        ? first
        : second
      : undefined;
  }
  const value = toDyadic(first.held as Float);
  const exact = value && exactResult(name, value, second);
  const held =
    name === 'sqrt' ? squareRoot(first.held as Float) : exact && round(exact, type.format);
  return held && { type, held };
}
