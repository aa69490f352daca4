import type { Constant } from '@realbits/description';
import { memoizeByValue } from '@realbits/utils';
import { mix } from './names.js';

const scratch = new Float64Array(1);
const words = new Int32Array(scratch.buffer);

/** Equal for numbers that differ only in a float's rounding, or as signed and unsigned words. */
export function keyOf(value: number): number {
  if (Number.isInteger(value) && value < 2 ** 32 && value >= -(2 ** 31)) {
    // Beyond a float's precision, round numbers and bit patterns both occur, and both must agree.
    return value | 0;
  }
  const float = Math.fround(value);
  return float === 0 || !Number.isFinite(float) ? value : float;
}

/** The same without the sign, as a hash. */
export function hashSize(value: number): number {
  scratch[0] = keyOf(Math.abs(value));
  return mix(words[0] ?? 0, words[1] ?? 0);
}

/** The significant digits of a number: as few as identify it, or as many as asked for. */
export function digitsOfNumber(value: number, length?: number): string {
  return Math.abs(value)
    .toExponential(length && length - 1)
    .replace(/\.|e.*/g, '');
}

const isPowerOfTwo = (size: number): boolean => 2 ** Math.round(Math.log2(size)) === size;

/** How many digits a number has that another program would not share by chance. */
export function distinctiveDigits(value: number): number {
  const size = Math.abs(value);
  if (!Number.isFinite(size) || size === 0) return 0;
  if (size < 100 && Number.isInteger(size)) return size < 10 || size % 10 === 0 ? 1 : 2;
  return distinctiveDigitsOfSize(size);
}

const distinctiveDigitsOfSize = memoizeByValue((size: number): number => {
  const digits = digitsOfNumber(size);
  const isMask = Number.isInteger(size) && (isPowerOfTwo(size + 1) || isPowerOfTwo(size - 1));
  if (isMask || isPowerOfTwo(size)) return Math.min(digits.length, 2);
  // As in 0.99999 and 0.33333.
  const limit = digits.length > 3 && /^(.)\1+.?$/.test(digits) ? 3 : 12;
  const inHex = Number.isInteger(size) ? size.toString(16).replace(/0+$/, '').length + 1 : limit;
  return Math.min(digits.length, inHex, limit);
});

const { PI, E, LN2, LN10, SQRT2, sqrt, log } = Math;
const BASES = [
  1,
  PI,
  E,
  LN2,
  LN10,
  SQRT2,
  sqrt(3),
  sqrt(PI),
  sqrt(2 * PI),
  LN2 / LN10,
  PI / 180,
  PI / 648_000,
];
const FACTORS = [1, 2, 3, 4, 6, 8, 12, 24, 120, 720, 3 / 2, 4 / 3];
const placeOnScale = (size: number): number => Math.round(Math.abs(log(size)) * 20_000);
const FAMOUS = new Set(
  BASES.flatMap((base) => FACTORS.flatMap((factor) => [base * factor, base / factor])).flatMap(
    (size) => [-1, 0, 1].map((step) => placeOnScale(size) + step),
  ),
);

/** The same, but π, ln 2 and their like count as short: unrelated programs have them too. */
export function rareDigits(value: number): number {
  const digits = distinctiveDigits(value);
  return digits > 2 && FAMOUS.has(placeOnScale(Math.abs(value))) ? 2 : digits;
}

/** So common that no count includes it, unless it differs. */
export const isTrivialValue = (value: number): boolean =>
  Number.isInteger(value) && Math.abs(value) <= 2;

export const isTrivial = ({ value }: Constant): boolean => isTrivialValue(value);

export function relativeGap(a: number, b: number): number {
  const [first, second] = [Math.abs(a), Math.abs(b)];
  return first === second ? 0 : Math.abs(first - second) / Math.max(first, second);
}

/** Whether one changed, added, dropped or swapped character at most turns `a` into `b`. */
export function withinOneEdit(a: string, b: string): boolean {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const sameFrom = (skipA: number, skipB: number): boolean =>
    a.slice(start + skipA) === b.slice(start + skipB);
  const swapped = a[start] === b[start + 1] && a[start + 1] === b[start];
  return sameFrom(1, 1) || sameFrom(1, 0) || sameFrom(0, 1) || (swapped && sameFrom(2, 2));
}
