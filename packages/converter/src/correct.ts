import { layoutOf, type Format } from './formats.js';
import { bitLength } from './integers.js';
import { digitsValue, type Literal } from './literal.js';
import { beyondRange, type Dyadic } from './rounding.js';

/**
 * A value that rounds to `format` as the literal does: the literal itself, or its leading bits
 * with a sticky bit for the rest.
 */
export function exactForRounding(literal: Literal, format: Format): Dyadic {
  const { negative, digits, exponent } = literal;
  if (literal.radix !== 10 || !digits) {
    return { negative, significand: digitsValue(literal), scale: digits ? exponent : 0 };
  }
  const { precision, bias, lowestUnit } = layoutOf(format);
  // 10^(order − 1) ≤ value < 10^order, and 10 > 2^3.
  const order = digits.length + exponent;
  if (3 * (order - 1) > bias) return beyondRange(negative);
  if (3 * order < lowestUnit - 1) return { negative, significand: 0n, scale: 0 };

  // No rounding boundary has this many digits, so later ones only count as zero or not.
  const decisive = precision - lowestUnit;
  const head =
    digits.length > decisive
      ? digits.slice(0, decisive) + (/[1-9]/.test(digits.slice(decisive)) ? '1' : '0')
      : digits;
  const power = order - head.length;
  const integer = BigInt(head);
  const fives = 5n ** BigInt(Math.abs(power));
  if (power >= 0) return { negative, significand: integer * fives, scale: power };

  // Two bits beyond the precision keep the sticky bit below the rounding bit.
  const shift = Math.max(0, precision + 2 + bitLength(fives) - bitLength(integer));
  const dividend = integer << BigInt(shift);
  const quotient = dividend / fives;
  const significand = quotient * fives === dividend ? quotient : quotient | 1n;
  return { negative, significand, scale: power - shift };
}
