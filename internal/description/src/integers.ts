// Integers as C and as typed arrays have them. `undefined` is always undefined behaviour.
import { numberType } from './types.js';

/** A BigInt only where a double cannot hold the integer. */
export type Numeric = number | bigint;

const shortened = (value: bigint): Numeric =>
  Number.isSafeInteger(Number(value)) ? Number(value) : value;

function wrapped(value: bigint, type: string): bigint {
  const { bits, signed } = numberType(type);
  return signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
}

export function fits(value: Numeric, type: string): boolean {
  const { bits, signed } = numberType(type);
  const limit = 2 ** (signed ? bits - 1 : bits);
  return value < limit && value >= (signed ? -limit : 0);
}

export function convertInC(value: Numeric, type: string, onWrap?: () => void): Numeric | undefined {
  if (type === 'bool') return Number(Number(value) !== 0);
  const whole = typeof value === 'bigint' ? value : Math.trunc(value) + 0;
  if (fits(whole, type)) return whole;
  if (typeof whole === 'number' && !Number.isFinite(whole)) return undefined;
  onWrap?.();
  return shortened(wrapped(BigInt(whole), type));
}

export function convertInJavaScript(value: number, type: string): number {
  const { bits, signed } = numberType(type);
  const unused = 32 - bits;
  return signed ? (value << unused) >> unused : (value << unused) >>> unused;
}

function exactly(operator: string, a: bigint, b: bigint | undefined): bigint | undefined {
  if (b === undefined) return { '-': -a, '+': a, '~': ~a }[operator];
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return b ? a / b : undefined;
    case '%':
      return b ? a % b : undefined;
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    case '<<':
      return a << b;
    case '>>':
      return a >> b;
    default:
      return undefined;
  }
}

export function integerOperation(
  operator: string,
  left: Numeric,
  right: Numeric | undefined,
  type: string,
  onWrap?: () => void,
): Numeric | undefined {
  const { bits, signed } = numberType(type);
  const isShift = operator === '<<' || operator === '>>';
  if (isShift && !(Number.isInteger(right) && Number(right) >= 0 && Number(right) < bits))
    return undefined;
  const [a, b] = [BigInt(left), right === undefined ? undefined : BigInt(right)];
  if (operator === '<<' && a < 0n) return undefined;
  if (operator === '%' && b === -1n && !fits(-a, type)) return undefined;
  const result = exactly(operator, a, b);
  if (result === undefined || fits(result, type))
    return result === undefined ? undefined : shortened(result);
  if (signed) return undefined;
  onWrap?.();
  return shortened(wrapped(result, type));
}
