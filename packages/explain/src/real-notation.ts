import type { Step } from '@realbits/converter';
import type { Magnitude } from '@realbits/converter/internal';

/** The digits after the point of 0.significand, padded to whole hex digits on the right. */
export function hexSignificand(significand: bigint, precision: number): string {
  return (significand << BigInt(-precision & 3))
    .toString(16)
    .padStart(Math.ceil(precision / 4), '0');
}

export function binarySignificand(significand: bigint, precision: number): string {
  return significand.toString(2).padStart(precision, '0');
}

export function binaryReal({ significand, exponent }: Magnitude, precision: number): string {
  return `0.${binarySignificand(significand, precision)} × 2^${exponent}`;
}

/** The operation as an assignment. `n` is the value and `d` the divisor. */
export function describeStep(step: Step): string {
  switch (step.kind) {
    case 'digit':
      return `n = n × 10 + ${step.digit}`;
    case 'square':
      return `10^${step.power} = 10^${step.power / 2} × 10^${step.power / 2}`;
    case 'scale-value':
      return `n = n × 10^${step.power}`;
    case 'scale-divisor':
      return `d = d × 10^${step.power}`;
    case 'divide':
      return 'n = n ÷ d';
  }
}
