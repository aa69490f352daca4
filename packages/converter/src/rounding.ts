import { layoutOf, type Float, type Format, type Layout } from './formats.js';
import { bitLength } from './integers.js';

/** ±significand × 2^scale. */
export interface Dyadic {
  readonly negative: boolean;
  readonly significand: bigint;
  readonly scale: number;
}

/** Overflows every format, so it stands in for infinity. */
export function beyondRange(negative: boolean): Dyadic {
  return { negative, significand: 1n, scale: 2 ** 20 };
}

/** A significand cut where a format ends. */
export interface Split {
  readonly kept: bigint;
  /** Below the format's precision for a subnormal, and negative under half the smallest one. */
  readonly keptWidth: number;
  readonly roundingBit: boolean;
  readonly rest: bigint;
  readonly restWidth: number;
  readonly roundsUp: boolean;
  /** The lowest kept bit is worth 2^unit. */
  readonly unit: number;
}

export function splitAt({ significand, scale }: Dyadic, format: Format): Split {
  const { precision, lowestUnit } = layoutOf(format);
  const length = bitLength(significand);
  const unit = Math.max(length + scale - precision, lowestUnit);
  const keptWidth = length + scale - unit;
  const restWidth = Math.min(unit - scale - 1, length);
  const withRoundingBit = significand >> BigInt(restWidth);
  const kept = withRoundingBit >> 1n;
  const roundingBit = (withRoundingBit & 1n) === 1n;
  const rest = restWidth > 0 ? BigInt.asUintN(restWidth, significand) : 0n;
  const roundsUp = roundingBit && (rest !== 0n || (kept & 1n) === 1n);
  return { kept, keptWidth, roundingBit, rest, restWidth, roundsUp, unit };
}

function encodeMagnitude(significand: bigint, unit: number, layout: Layout): bigint {
  const { leadingOne, fractionWidth, lowestUnit, bias } = layout;
  if (significand < leadingOne) return significand;
  const carried = significand === leadingOne << 1n;
  const infiniteExponent = 2 * bias + 1;
  const exponent = Math.min(unit - lowestUnit + (carried ? 2 : 1), infiniteExponent);
  const stored = carried || exponent === infiniteExponent ? leadingOne : significand;
  return (BigInt(exponent) << BigInt(fractionWidth)) | BigInt.asUintN(fractionWidth, stored);
}

/** Rounds to nearest, ties to even. */
export function round(value: Dyadic, format: Format): Float {
  const layout = layoutOf(format);
  const { kept, roundsUp, unit } = splitAt(value, format);
  const magnitude = encodeMagnitude(roundsUp ? kept + 1n : kept, unit, layout);
  return { format, bits: value.negative ? magnitude | layout.signBit : magnitude };
}
