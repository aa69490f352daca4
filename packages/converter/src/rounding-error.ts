import { toDyadic } from './float.js';
import type { Float } from './formats.js';
import { bitLength } from './integers.js';
import { digitsValue, parseLiteral } from './literal.js';

// Further out than any format reaches, even with the most digits allowed.
const FAR_EXPONENT = 100_000;

/** Jams what does not fit, so that a ratio close to 0 or to 1/2 is never taken for it. */
function ratioToNumber(numerator: bigint, denominator: bigint): number {
  if (numerator <= 0n) return numerator === 0n ? 0 : -ratioToNumber(-numerator, denominator);
  const shift = 52 + bitLength(denominator) - bitLength(numerator);
  const scaled = numerator << BigInt(shift);
  const quotient = (scaled / denominator) | (scaled % denominator === 0n ? 0n : 1n);
  return (Number(quotient) / 2 ** 52) * 2 ** (52 - shift) || Number.MIN_VALUE;
}

/**
 * The stored value minus the literal, in units of the stored value's last place.
 * It is 0 only when the two are equal, and infinite for an infinity.
 */
export function errorInUlps(text: string, stored: Float): number {
  const literal = parseLiteral(text);
  const value = toDyadic(stored);
  if (!value) return literal.negative ? -Infinity : Infinity;

  const exponent = Math.max(-FAR_EXPONENT, Math.min(literal.exponent, FAR_EXPONENT));
  const fives = literal.radix === 10 ? exponent : 0;
  const twos = exponent - value.scale;
  const power = (sign: number): bigint =>
    (5n ** BigInt(Math.max(sign * fives, 0))) << BigInt(Math.max(sign * twos, 0));
  const denominator = power(-1);
  const written = digitsValue(literal) * power(1);
  const held = value.significand * denominator;
  const difference = (value.negative ? -held : held) - (literal.negative ? -written : written);
  return ratioToNumber(difference, denominator);
}
