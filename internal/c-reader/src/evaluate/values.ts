// C's arithmetic on typed values. `undefined` always means that C gives no one result.
import { cast, convert, toNumber, type Float, type Format } from '@realbits/converter';
import {
  digitsValue,
  formatOfSuffix,
  fromNumber,
  layoutOf,
  LEGACY_PRECISIONS,
  provenDigits,
  type Literal,
} from '@realbits/converter/internal';
import { comparison, integerOperation } from '../operators.js';
import {
  FLOATING,
  INT,
  integerType,
  longDoubleType,
  longType,
  type FloatingType,
  type IntegerType,
  type Target,
} from './types.js';
import { fromInteger, negateWide, toInteger, wideOperation } from './wide.js';

export type Arithmetic = IntegerType | FloatingType;

export interface TypedFloat {
  readonly type: FloatingType;
  /** In the type's format, or in a wider one under excess precision. */
  readonly held: Float;
}

export type Typed = { readonly type: IntegerType; readonly held: bigint } | TypedFloat;

const precisionOf = (format: Format): number => layoutOf(format).precision;

function wrap(value: bigint, type: IntegerType): Typed {
  if (type.name === 'bool') return { type, held: BigInt(value !== 0n) };
  return { type, held: (type.signed ? BigInt.asIntN : BigInt.asUintN)(type.bits, value) };
}

export const truthValue = (holds: boolean): Typed => wrap(BigInt(holds), INT);

/** The value at the precision of its type. */
export function floatOf({ type, held }: TypedFloat): Float {
  return cast(held, type.format);
}

export const isFloating = (typed: Typed): typed is TypedFloat => typeof typed.held !== 'bigint';

export const numberOf = (typed: Typed): number =>
  isFloating(typed) ? toNumber(floatOf(typed)) : Number(typed.held);

export const isTrue = ({ held }: Typed): boolean =>
  typeof held === 'bigint' ? held !== 0n : held.bits % layoutOf(held.format).signBit !== 0n;

/** C17 6.4.4.1: the first type in which it fits. */
function integerLiteral(literal: Literal, target: Target): Typed | undefined {
  const value = digitsValue(literal);
  const { suffix, radix } = literal;
  const isUnsigned = suffix.includes('u');
  let least = suffix.includes('ll') ? 64 : 32;
  const isLong = least === 32 && /[lz]/.test(suffix);
  if (isLong) least = longType(target, true).bits;
  const typeOf = (bits: number, signed: boolean): IntegerType =>
    isLong && bits === least ? longType(target, signed) : integerType(bits, signed);
  for (const bits of least === 32 ? [32, 64] : [64]) {
    if (!isUnsigned && value >> BigInt(bits - 1) === 0n) return wrap(value, typeOf(bits, true));
    const mayBeUnsigned = isUnsigned || radix !== 10 || bits === 64;
    if (mayBeUnsigned && value >> BigInt(bits) === 0n) return wrap(value, typeOf(bits, false));
  }
  return undefined;
}

export function literalValue(text: string, literal: Literal, target: Target): Typed | undefined {
  const format = formatOfSuffix(literal, longDoubleType(target).format);
  if (!format) return integerLiteral(literal, target);
  const { legacy, hasExcess, doubts } = target;
  // Old GCC had no such literal.
  if (format === 'binary16') {
    const [once, twice] = [convert(text, { format }), convert(text, { format, via: 'binary32' })];
    doubts.halves ||= once.bits !== twice.bits;
    return { type: FLOATING[format], held: target.roundsHalvesTwice ? twice : once };
  }
  const via = format === 'binary128' ? undefined : target.via;
  const options = { format: (hasExcess && via) || format, via };
  const held = convert(text, legacy ? { ...options, legacy } : options);
  if (!legacy && (via || literal.digits.length > provenDigits(format, 160))) {
    doubts.legacy ||= LEGACY_PRECISIONS.some(
      (width) => convert(text, { ...options, legacy: width }).bits !== held.bits,
    );
  }
  return { type: FLOATING[format], held };
}

export function convertTo(typed: Typed, type: Arithmetic): Typed | undefined {
  const { held } = typed;
  if (type.kind === 'floating') {
    const { format } = type;
    return {
      type,
      held: typeof held === 'bigint' ? fromInteger(held, format) : cast(held, format),
    };
  }
  if (type.name === 'bool') return wrap(BigInt(isTrue(typed)), type);
  if (typeof held === 'bigint') return wrap(held, type);
  const whole = toInteger(held);
  const result = whole === undefined ? undefined : wrap(whole, type);
  return result?.held === whole ? result : undefined;
}

export const promoted = (type: Arithmetic): Arithmetic =>
  type.kind === 'integer' && type.bits < 32 ? INT : type;

/** The usual arithmetic conversions. */
export function commonType(left: Arithmetic, right: Arithmetic): Arithmetic {
  const [a, b] = [promoted(left), promoted(right)];
  if (a.kind === 'integer' && b.kind === 'integer') {
    if (a.bits !== b.bits) return a.bits > b.bits ? a : b;
    return a.signed ? b : a;
  }
  if (a.kind === 'integer' || b.kind === 'integer') return a.kind === 'floating' ? a : b;
  return precisionOf(a.format) >= precisionOf(b.format) ? a : b;
}

export function unaryOperation(operator: string, operand: Typed): Typed | undefined {
  if (operator === '!') return truthValue(!isTrue(operand));
  if (isFloating(operand)) {
    if (operator === '-') return { type: operand.type, held: negateWide(operand.held) };
    return operator === '+' ? operand : undefined;
  }
  const value = operand.held;
  const result = { '+': value, '-': -value, '~': ~value }[operator];
  return result === undefined ? undefined : wrap(result, promoted(operand.type) as IntegerType);
}

function floatingOperation(operator: string, a: Float, b: Float): Float | undefined {
  const exact = wideOperation(operator, a, b);
  if (exact || !'+-*/'.includes(operator)) return exact;
  // An infinity or a division by zero: only the classes and signs of the operands count.
  const [x = 0, y = 0] = [a, b].map((each) => {
    const value = toNumber(each);
    const size =
      toInteger(each) === undefined
        ? Infinity
        : Number(isTrue({ type: FLOATING[each.format], held: each }));
    return value < 0 || Object.is(value, -0) ? -size : size;
  });
  const result = { '+': x + y, '-': x - y, '*': x * y }[operator] ?? x / y;
  return Number.isNaN(result) ? undefined : cast(fromNumber(result, 'binary64'), a.format);
}

export function binaryOperation(
  operator: string,
  left: Typed,
  right: Typed,
  target: Target,
): Typed | undefined {
  if (operator === '&&') return truthValue(isTrue(left) && isTrue(right));
  if (operator === '||') return truthValue(isTrue(left) || isTrue(right));
  const isShift = operator === '<<' || operator === '>>';
  const type = isShift ? promoted(left.type) : commonType(left.type, right.type);
  const isExcess = type.kind === 'floating' && target.hasExcess && type.format !== 'binary128';
  const working = isExcess ? longDoubleType(target) : type;
  const a = convertTo(left, working)?.held;
  const b = isShift ? right.held : convertTo(right, working)?.held;

  if (type.kind === 'integer') {
    if (typeof a !== 'bigint' || typeof b !== 'bigint') return undefined;
    // A long holds an unsigned int only where it is the wider.
    const mixes = [left, right].some(
      (each) => each.type.kind === 'integer' && each.type.signed !== type.signed,
    );
    target.doubts.model ||=
      mixes && type.safeBits !== undefined && (a < 0n || b < 0n || operator === '-');
    const compared = comparison(operator, a, b);
    if (compared !== undefined) return truthValue(compared);
    const result = integerOperation(operator, a, b, type.bits);
    return result === undefined ? undefined : wrap(result, type);
  }
  // Compilers differ in the precision in which they work out halves.
  if (typeof a !== 'object' || typeof b !== 'object' || type.format === 'binary16')
    return undefined;
  const ordinal = ({ format, bits }: Float): bigint => {
    const { signBit } = layoutOf(format);
    return bits >= signBit ? signBit - bits : bits;
  };
  const compared = comparison(operator, ordinal(a), ordinal(b));
  if (compared !== undefined) return truthValue(compared);
  const held = floatingOperation(operator, a, b);
  return held && { type, held };
}

/** `std::numeric_limits<type>::member`. */
export function numericLimit(type: Arithmetic, member: string): Typed | undefined {
  if (type.kind === 'integer') {
    const digits = type.bits - Number(type.signed);
    const max = (1n << BigInt(digits)) - 1n;
    if (member === 'digits') return wrap(BigInt(digits), INT);
    if (member === 'min' || member === 'lowest') return wrap(type.signed ? ~max : 0n, type);
    return member === 'max' ? wrap(max, type) : undefined;
  }
  const { precision, bias, lowestUnit } = layoutOf(type.format);
  const integers = new Map([
    ['digits', precision],
    ['digits10', Math.floor((precision - 1) * Math.log10(2))],
    ['max_digits10', Math.ceil(1 + precision * Math.log10(2))],
    ['min_exponent', 2 - bias],
    ['max_exponent', bias + 1],
    ['radix', 2],
  ]);
  if (integers.has(member)) return wrap(BigInt(integers.get(member) ?? 0), INT);
  const ones = (1n << BigInt(precision)) - 1n;
  const [significand, scale] =
    new Map<string, [bigint, number]>([
      ['min', [1n, 1 - bias]],
      ['denorm_min', [1n, lowestUnit]],
      ['epsilon', [1n, 1 - precision]],
      ['max', [ones, bias + 1 - precision]],
      ['lowest', [-ones, bias + 1 - precision]],
      ['infinity', [1n, bias + 1]],
    ]).get(member) ?? [];
  return significand ? { type, held: fromInteger(significand, type.format, scale) } : undefined;
}
