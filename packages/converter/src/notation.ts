import { fieldsOf, toDyadic } from './float.js';
import { layoutOf, type Float } from './formats.js';
import { bitLength } from './integers.js';

/** ±0.digits × 10^order, with no leading or trailing zeros in the digits. */
export interface Decimal {
  readonly digits: string;
  readonly order: number;
}

export function signOf(float: Float): '' | '-' {
  return fieldsOf(float).sign ? '-' : '';
}

export function trimDecimal(digits: string, order: number): Decimal {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return { digits: digits.slice(0, end), order };
}

/** The exact magnitude, or `undefined` for an infinity. */
export function exactDigits(float: Float): Decimal | undefined {
  const value = toDyadic(float);
  if (!value) return undefined;
  const { significand, scale } = value;
  const integer = scale < 0 ? significand * 5n ** BigInt(-scale) : significand << BigInt(scale);
  const digits = integer.toString();
  return trimDecimal(digits, digits.length + Math.min(scale, 0));
}

/** Positional from 10^-6 up to `maxWholeDigits` before the point; otherwise with an exponent. */
export function writeDecimal({ digits, order }: Decimal, maxWholeDigits: number): string {
  if (!digits) return '0';
  if (order < -5 || order > maxWholeDigits) {
    return `${digits.charAt(0)}${digits.length > 1 ? '.' : ''}${digits.slice(1)}e${order - 1}`;
  }
  if (order <= 0) return `0.${'0'.repeat(-order)}${digits}`;
  if (order >= digits.length) return digits.padEnd(order, '0');
  return `${digits.slice(0, order)}.${digits.slice(order)}`;
}

/** Every digit of the value. */
export function toExactDecimal(float: Float): string {
  const decimal = exactDigits(float);
  return signOf(float) + (decimal ? writeDecimal(decimal, 21) : 'Infinity');
}

/** The value in C's `0x1.8p-3` notation. Subnormals are normalised too. */
export function toHexFloat(float: Float): string {
  const value = toDyadic(float);
  if (!value) return `${signOf(float)}Infinity`;
  if (value.significand === 0n) return `${signOf(float)}0x0p+0`;
  const fractionWidth = bitLength(value.significand) - 1;
  const padded = value.significand << BigInt(-fractionWidth & 3);
  const fraction = padded.toString(16).slice(1).replace(/0+$/, '');
  const exponent = value.scale + fractionWidth;
  return `${signOf(float)}0x1${fraction && '.'}${fraction}p${exponent < 0 ? '' : '+'}${exponent}`;
}

/** The bits as `0x` and the format's full width of hex digits. */
export function toHexPattern({ format, bits }: Float): string {
  return `0x${bits.toString(16).padStart(layoutOf(format).width / 4, '0')}`;
}
