import { add, cutAndJam, ZERO, type Magnitude, type Outcome } from './real.js';

interface Host {
  /** Half the width of the host's `long`. */
  readonly digitWidth: number;
  readonly evenDigits: bigint;
}

const HOSTS: Partial<Record<number, Host>> = {
  160: { digitWidth: 16, evenDigits: BigInt(`0x${'0000ffff'.repeat(5)}`) },
  192: { digitWidth: 32, evenDigits: BigInt(`0x${'00000000ffffffff'.repeat(3)}`) },
};

/** a × b as GCC forms it. The order of the operands matters. */
export function multiply(a: Magnitude, b: Magnitude, precision: number): Outcome {
  const scale = a.exponent + b.exponent - 2 * precision;
  const exact = cutAndJam(a.significand * b.significand, scale, precision);
  const host = HOSTS[precision];
  // A product that fits has partial sums that fit, and a teaching precision has no host digits.
  if (!exact.lostBits || !host) return exact;

  const even = b.significand & host.evenDigits;
  const odd = b.significand - even;
  let sum: Magnitude = ZERO;
  for (let offset = 0; offset < precision; offset += host.digitWidth) {
    const digit = BigInt.asUintN(host.digitWidth, a.significand >> BigInt(offset));
    sum = add(sum, cutAndJam(digit * even, scale + offset, precision), precision);
    sum = add(sum, cutAndJam(digit * odd, scale + offset, precision), precision);
  }
  return { significand: sum.significand, exponent: sum.exponent, lostBits: true };
}
