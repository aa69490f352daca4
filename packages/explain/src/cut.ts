// A value cut where a format ends, in exact arithmetic.
import { fieldsOf, type Format } from '@realbits/converter';
import {
  bitLength,
  digitsValue,
  layoutOf,
  parseLiteral,
  round,
  type Dyadic,
} from '@realbits/converter/internal';

/** A magnitude. */
export interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** The value is (kept + rest) × 2^unit, with 0 ≤ rest < 1. */
export interface Cut {
  readonly kept: bigint;
  readonly rest: Ratio;
  readonly unit: number;
  readonly side: 'exact' | 'below' | 'halfway' | 'above';
  readonly roundsUp: boolean;
  readonly overflows: boolean;
}

/** Beyond every format, so that nothing is left to explain and the powers would only cost time. */
const FAR_ORDER = 6000;

export const timesTwoTo = ({ numerator, denominator }: Ratio, power: number): Ratio => ({
  numerator: numerator << BigInt(Math.max(power, 0)),
  denominator: denominator << BigInt(Math.max(-power, 0)),
});

export const ratioOf = ({ significand, scale }: Dyadic): Ratio =>
  timesTwoTo({ numerator: significand, denominator: 1n }, scale);

/** The magnitude of a decimal literal. `undefined` for zero, and far outside every format. */
export function exactValueOf(text: string): Ratio | undefined {
  const literal = parseLiteral(text);
  const { digits, exponent } = literal;
  if (!digits || Math.abs(digits.length + exponent) > FAR_ORDER) return undefined;
  return {
    numerator: digitsValue(literal) * 10n ** BigInt(Math.max(exponent, 0)),
    denominator: 10n ** BigInt(Math.max(-exponent, 0)),
  };
}

/** The n with 2^(n − 1) ≤ value < 2^n. */
export function binadeOf(value: Ratio): number {
  const guess = bitLength(value.numerator) - bitLength(value.denominator);
  const { numerator, denominator } = timesTwoTo(value, -guess);
  return numerator >= denominator ? guess + 1 : guess;
}

export function cutAt(value: Ratio, format: Format): Cut {
  const { precision, lowestUnit } = layoutOf(format);
  const unit = Math.max(binadeOf(value) - precision, lowestUnit);
  const { numerator, denominator } = timesTwoTo(value, -unit);
  const [kept, remainder] = [numerator / denominator, numerator % denominator];
  const excess = 2n * remainder - denominator;
  const side =
    remainder === 0n ? 'exact' : excess === 0n ? 'halfway' : excess > 0n ? 'above' : 'below';
  const roundsUp = side === 'above' || (side === 'halfway' && kept % 2n === 1n);
  const rounded = round(
    { negative: false, significand: kept + BigInt(roundsUp), scale: unit },
    format,
  );
  const overflows = fieldsOf(rounded).kind === 'infinity';
  return { kept, rest: { numerator: remainder, denominator }, unit, side, roundsUp, overflows };
}

/** The first hex digits after the cut, without trailing zeros if they are all there are. */
export function restDigits({ rest }: Cut, count: number): { digits: string; goesOn: boolean } {
  const { numerator, denominator } = timesTwoTo(rest, 4 * count);
  const digits = (numerator / denominator).toString(16).padStart(count, '0');
  const goesOn = numerator % denominator !== 0n;
  let end = count;
  while (!goesOn && end > 1 && digits[end - 1] === '0') end--;
  return { digits: digits.slice(0, end), goesOn };
}

/** How many hex digits after the cut it takes to see that the value is not halfway. */
export function decidingDigits({ rest: { numerator, denominator }, side }: Cut): number {
  if (side !== 'above') return 1;
  const excess = { numerator: 2n * numerator - denominator, denominator: 2n * denominator };
  return Math.ceil((1 - binadeOf(excess)) / 4);
}
