// Arithmetic in the formats that JavaScript lacks: exact, and then rounded once.
import type { Float, Format } from '@realbits/converter';
import { bitLength, layoutOf, round, toDyadic, type Dyadic } from '@realbits/converter/internal';

const signedOf = ({ negative, significand }: Dyadic): bigint =>
  negative ? -significand : significand;

export function fromInteger(integer: bigint, format: Format, scale = 0): Float {
  const negative = integer < 0n;
  return round({ negative, significand: negative ? -integer : integer, scale }, format);
}

/** Rounded toward zero. `undefined` for an infinity. */
export function toInteger(float: Float): bigint | undefined {
  const value = toDyadic(float);
  if (!value) return undefined;
  const size = value.significand << BigInt(value.scale);
  return value.negative ? -size : size;
}

function sum(a: Dyadic, b: Dyadic, format: Format): Float {
  const scale = Math.min(a.scale, b.scale);
  const total = (signedOf(a) << BigInt(a.scale - scale)) + (signedOf(b) << BigInt(b.scale - scale));
  if (total !== 0n) return fromInteger(total, format, scale);
  return round({ negative: a.negative && b.negative, significand: 0n, scale: 0 }, format);
}

function quotient(a: Dyadic, b: Dyadic, format: Format): Float {
  // Two bits beyond the precision keep the sticky bit below the rounding bit.
  const shift = layoutOf(format).precision + 2 + bitLength(b.significand);
  const dividend = a.significand << BigInt(shift);
  const sticky = dividend % b.significand === 0n ? 0n : 1n;
  const significand = (dividend / b.significand) | sticky;
  const negative = a.negative !== b.negative;
  return round({ negative, significand, scale: a.scale - b.scale - shift }, format);
}

/** `undefined` where an infinity goes in or a zero divides. */
export function wideOperation(operator: string, left: Float, right: Float): Float | undefined {
  const [a, b] = [toDyadic(left), toDyadic(right)];
  const { format } = left;
  if (!a || !b) return undefined;
  if (operator === '+') return sum(a, b, format);
  if (operator === '-') return sum(a, { ...b, negative: !b.negative }, format);
  if (operator === '/') return b.significand === 0n ? undefined : quotient(a, b, format);
  if (operator !== '*') return undefined;
  const significand = a.significand * b.significand;
  return round(
    { negative: a.negative !== b.negative, significand, scale: a.scale + b.scale },
    format,
  );
}

export const negateWide = ({ format, bits }: Float): Float => ({
  format,
  bits: bits ^ layoutOf(format).signBit,
});

/** `undefined` for an infinity and below zero. */
export function squareRoot(float: Float): Float | undefined {
  const value = toDyadic(float);
  if (!value || value.significand === 0n) return value && float;
  if (value.negative) return undefined;
  // An even scale, and enough bits that the sticky bit stands below the rounding bit.
  const shift = 2 * (layoutOf(float.format).precision + 2) + (value.scale & 1);
  const square = value.significand << BigInt(shift);
  let root = 1n << BigInt((bitLength(square) + 1) >> 1);
  for (let next = (root + square / root) >> 1n; next < root; next = (root + square / root) >> 1n)
    root = next;
  return fromInteger(
    root * root === square ? root : root | 1n,
    float.format,
    (value.scale - shift) / 2,
  );
}
