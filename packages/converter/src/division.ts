import type { Magnitude, Outcome } from './real.js';

/** The registers after one step of the division. Step 0 is the starting state. */
export interface DivisionRow {
  readonly step: number;
  readonly divisor: bigint;
  readonly dividend: bigint;
  readonly quotient: bigint;
  readonly shifted: boolean;
  readonly subtracted: boolean;
}

function normalise(
  quotient: bigint,
  remainder: bigint,
  exponentGap: number,
  precision: number,
): Outcome {
  const topBitSet = quotient >> BigInt(precision - 1) !== 0n;
  const significand = topBitSet ? quotient : quotient << 1n;
  const lostBits = remainder !== 0n;
  return {
    significand: lostBits ? significand | 1n : significand,
    exponent: topBitSet ? exponentGap + 1 : exponentGap,
    lostBits,
  };
}

/** a / b in one integer division. Equal to `divideStepwise`. */
export function divide(a: Magnitude, b: Magnitude, precision: number): Outcome {
  const dividend = a.significand << BigInt(precision - 1);
  const quotient = dividend / b.significand;
  const remainder = dividend - quotient * b.significand;
  return normalise(quotient, remainder, a.exponent - b.exponent, precision);
}

/** a / b by shift and subtract, one quotient bit a step. */
export function divideStepwise(
  a: Magnitude,
  b: Magnitude,
  precision: number,
): { result: Outcome; rows: DivisionRow[] } {
  const divisor = b.significand;
  let dividend = a.significand;
  let quotient = 0n;
  const rows: DivisionRow[] = [
    { step: 0, divisor, dividend, quotient, shifted: false, subtracted: false },
  ];
  for (let step = 1; step <= precision; step++) {
    const shifted = step > 1;
    const bitFellOut = shifted && dividend >> BigInt(precision - 1) === 1n;
    if (shifted) dividend = BigInt.asUintN(precision, dividend << 1n);
    const subtracted = bitFellOut || dividend >= divisor;
    if (subtracted) {
      dividend = BigInt.asUintN(precision, dividend - divisor);
      quotient |= 1n << BigInt(precision - step);
    }
    rows.push({ step, divisor, dividend, quotient, shifted, subtracted });
  }
  return { result: normalise(quotient, dividend, a.exponent - b.exponent, precision), rows };
}
