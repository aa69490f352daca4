import { divide, divideStepwise } from './division.js';
import { digitsValue, parseLiteral, type Literal } from './literal.js';
import { multiply } from './multiplication.js';
import { tenToPowerOfTwo } from './powers-of-ten.js';
import { add, cutAndJam, ZERO, type Magnitude, type Outcome } from './real.js';
import type { Step } from './steps.js';

/** GCC's internal value, before any rounding: ±0.significand × 2^exponent. */
export interface Real extends Magnitude {
  /** Zero and infinity have 0 for both significand and exponent. */
  readonly kind: 'zero' | 'finite' | 'infinity';
  readonly negative: boolean;
  readonly precision: number;
  /** Some step lost bits. */
  readonly inexact: boolean;
}

export interface Trace {
  readonly real: Real;
  readonly steps: readonly Step[];
  readonly firstLoss: Step | undefined;
}

export const MIN_PRECISION = 8;
const MAX_PRECISION = 65_536;
const MAX_WRITTEN_EXPONENT = 2 ** 25 - 1;

/** One conversion. Given `steps`, it takes no fast form and records every operation there. */
class Emulation {
  private inexact = false;

  constructor(
    private readonly precision: number,
    private readonly steps?: Step[],
  ) {
    if (!Number.isInteger(precision) || precision < MIN_PRECISION || precision > MAX_PRECISION) {
      const range = `from ${MIN_PRECISION} to ${MAX_PRECISION}`;
      throw new RangeError(`The precision must be a whole number ${range}, got ${precision}.`);
    }
  }

  run(literal: Literal): Real {
    if (!literal.digits) return this.finish(literal, 'zero', ZERO);
    if (Math.abs(literal.writtenExponent) > MAX_WRITTEN_EXPONENT) {
      this.inexact = true;
      return this.finish(literal, literal.writtenExponent > 0 ? 'infinity' : 'zero', ZERO);
    }
    if (literal.radix !== 10) {
      const value = cutAndJam(digitsValue(literal), literal.exponent, this.precision);
      this.inexact = value.lostBits;
      return this.finish(literal, 'finite', value);
    }
    const integer = this.readDigits(literal.digits);
    const value =
      literal.exponent < 0
        ? this.divideByPower(integer, -literal.exponent)
        : this.multiplyByPower(integer, literal.exponent, 'scale-value');
    return this.finish(literal, 'finite', value);
  }

  private finish({ negative }: Literal, kind: Real['kind'], value: Magnitude): Real {
    const { precision, inexact } = this;
    const { significand, exponent } = value;
    return { kind, negative, significand, exponent, precision, inexact };
  }

  private record(step: Step): Outcome {
    this.inexact ||= step.result.lostBits;
    this.steps?.push(step);
    return step.result;
  }

  private readDigits(digits: string): Magnitude {
    const { precision } = this;
    // 10^0.3 < 2, so this many digits fit and can be read in one go.
    const exactCount = this.steps ? 0 : Math.floor(precision * 0.3);
    const ten = tenToPowerOfTwo(0, precision);
    let value = cutAndJam(BigInt(digits.slice(0, exactCount)), 0, precision);
    for (let index = exactCount; index < digits.length; index++) {
      const digit = digits.charCodeAt(index) - 48;
      const tenfold = multiply(value, ten, precision);
      const sum = add(tenfold, cutAndJam(BigInt(digit), 0, precision), precision);
      const result = tenfold.lostBits ? { ...sum, lostBits: true } : sum;
      value = this.record({ kind: 'digit', digit, count: index + 1, result });
    }
    return value;
  }

  private multiplyByPower(
    start: Magnitude,
    exponent: number,
    kind: 'scale-value' | 'scale-divisor',
  ): Magnitude {
    let value = start;
    for (let index = 0, power = 1; power <= exponent; index++, power *= 2) {
      const entry = tenToPowerOfTwo(index, this.precision);
      if (index > 0) this.record({ kind: 'square', power, result: entry });
      if (exponent & power) {
        value = this.record({ kind, power, result: multiply(value, entry, this.precision) });
      }
    }
    return value;
  }

  private divideByPower(value: Magnitude, power: number): Magnitude {
    const { precision } = this;
    const divisor = this.multiplyByPower(cutAndJam(1n, 0, precision), power, 'scale-divisor');
    const { result, rows } = this.steps
      ? divideStepwise(value, divisor, precision)
      : { result: divide(value, divisor, precision), rows: [] };
    return this.record({ kind: 'divide', power, rows, result });
  }
}

export function emulate(literal: Literal, precision: number): Real {
  return new Emulation(precision).run(literal);
}

/** The `real` that GCC before 4.9 builds. Precisions other than 160 and 192 are for teaching. */
export function toReal(text: string, precision: number): Real {
  return emulate(parseLiteral(text), precision);
}

/** `toReal`, with every step it takes. */
export function trace(text: string, precision: number): Trace {
  const steps: Step[] = [];
  const real = new Emulation(precision, steps).run(parseLiteral(text));
  return { real, steps, firstLoss: steps.find((step) => step.result.lostBits) };
}
