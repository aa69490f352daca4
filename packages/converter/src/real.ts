import { bitLength } from './integers.js';

/** The width of GCC's `real`: 128 plus the width of `long` on the machine that ran the compiler. */
export type LegacyPrecision = 160 | 192;

export const LEGACY_PRECISIONS: readonly LegacyPrecision[] = [160, 192];

/** 0.significand × 2^exponent. The significand has its top bit set, or is 0 for zero. */
export interface Magnitude {
  readonly significand: bigint;
  readonly exponent: number;
}

/** The result of one operation, which says whether that operation lost a 1 bit. */
export interface Outcome extends Magnitude {
  readonly lostBits: boolean;
}

export const ZERO: Outcome = { significand: 0n, exponent: 0, lostBits: false };

/** value × 2^scale at the given precision. What does not fit is jammed into the lowest bit. */
export function cutAndJam(value: bigint, scale: number, precision: number): Outcome {
  if (value === 0n) return ZERO;
  const length = bitLength(value);
  const excess = BigInt(length - precision);
  const kept = value >> excess;
  const lostBits = excess > 0n && kept << excess !== value;
  return { significand: lostBits ? kept | 1n : kept, exponent: length + scale, lostBits };
}

export function add(a: Magnitude, b: Magnitude, precision: number): Outcome {
  if (a.significand === 0n || b.significand === 0n) {
    const { significand, exponent } = a.significand === 0n ? b : a;
    return { significand, exponent, lostBits: false };
  }
  if (a.exponent < b.exponent) return add(b, a, precision);

  const distance = a.exponent - b.exponent;
  // The one loss that GCC does not jam.
  if (distance >= precision) {
    return { significand: a.significand, exponent: a.exponent, lostBits: true };
  }
  const shift = BigInt(distance);
  const aligned = b.significand >> shift;
  let lostBits = aligned << shift !== b.significand;
  let sum = a.significand + aligned;
  let { exponent } = a;
  if (sum >> BigInt(precision) !== 0n) {
    lostBits ||= (sum & 1n) === 1n;
    sum >>= 1n;
    exponent++;
  }
  return { significand: lostBits ? sum | 1n : sum, exponent, lostBits };
}
