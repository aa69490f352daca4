import { digitsValue, trimDecimal, type Literal } from '@realbits/converter/internal';
import { digitsOfNumber, relativeGap, withinOneEdit } from '../typo.js';
import type { CNumber } from './original.js';
import type { PortNumber } from './port.js';

export type Difference =
  | 'droppedFloat'
  | 'addedFloat'
  | 'longDouble'
  | 'conversion'
  | 'inexactInteger'
  | 'octal'
  | 'sign'
  | 'exponent'
  | 'digits';

/** A number of the port and its counterpart. No difference means the same bits. */
export interface Pair {
  readonly port: PortNumber;
  readonly original: CNumber;
  readonly difference: Difference | undefined;
  /** −1 where the two are compared with one sign reversed. */
  readonly sign: number;
}

/** The value that the port's number should have. */
export const expectedValue = ({ original, sign }: Pair): number => original.value * sign;

export const isNegative = (value: number): boolean => value < 0 || Object.is(value, -0);
export const isFloat = (original: CNumber): boolean => original.roundings.at(-1) === 'binary32';
export const significantDigits = ({ digits }: Literal): string => trimDecimal(digits, 0).digits;
export const writtenValue = (port: PortNumber): number => Number(port.place.literal.value);

/** The exact value of a number that is whole. */
export function wholeValue(port: PortNumber): bigint {
  if (!port.isBigInt) return BigInt(port.value);
  return digitsValue(port.literal) * (port.place.negative ? -1n : 1n);
}

function sameInteger(port: PortNumber, original: CNumber, sign: number): boolean {
  const { integer, width = 32, value } = original;
  if (!Number.isInteger(port.value) || !Number.isInteger(value)) return false;
  const ours = wholeValue(port) * BigInt(sign);
  const theirs = integer ?? BigInt(value);
  // The same bits may be read as signed on one side and unsigned on the other.
  const wrapsTo = (bits: number): boolean =>
    (bits <= (original.width ?? 0) ||
      (theirs >= -(2n ** BigInt(bits)) && theirs < 2n ** BigInt(bits))) &&
    (ours === BigInt.asIntN(bits, theirs) || ours === BigInt.asUintN(bits, theirs));
  return ours === theirs || [width, 32, 64].some(wrapsTo);
}

export function sameBits(port: PortNumber, original: CNumber, sign: number): boolean {
  const ours = port.value * sign;
  const isInteger = original.integer !== undefined || original.width !== undefined;
  // An integer has no negative zero to compare with.
  if (isInteger && (!port.place.float32 || ours === 0)) return sameInteger(port, original, sign);
  return original.values.some(
    (theirs) =>
      Object.is(ours, theirs) ||
      (port.mayRound && Object.is(Math.fround(ours), theirs)) ||
      (original.mayNarrow && Object.is(ours, Math.fround(theirs))),
  );
}

function differenceOf(port: PortNumber, original: CNumber, sign: number): Difference {
  const ours = port.value * sign;
  const { literal, value: theirs } = original;
  if (sameBits(port, original, -sign)) return 'sign';
  if (literal.radix === 8 && port.literal.radix === 10 && literal.digits === port.literal.digits) {
    return 'octal';
  }
  const sameWriting = writtenValue(port) === original.written && ours * theirs >= 0;
  if (original.integer !== undefined && sameWriting && !port.isBigInt) {
    const isMistyped = port.literal.integer && digitsValue(port.literal) !== digitsValue(literal);
    return isMistyped ? 'digits' : 'inexactInteger';
  }
  const isRounded = port.place.float32 || port.mayRound;
  if (isFloat(original) && !isRounded && (sameWriting || Math.fround(ours) === theirs)) {
    return 'droppedFloat';
  }
  const showsRounding = port.place.float32 || significantDigits(port.literal).length > 6;
  if (!isFloat(original) && showsRounding && ours === Math.fround(theirs) && !port.isBigInt) {
    return 'addedFloat';
  }
  const sameDigits = significantDigits(port.literal) === significantDigits(literal);
  if (sameWriting && !original.width && !port.isBigInt) {
    const [first] = original.roundings;
    return first === 'x87' || first === 'binary128' ? 'longDouble' : 'conversion';
  }
  return sameDigits && literal.radix === 10 && !literal.integer ? 'exponent' : 'digits';
}

export function compare(port: PortNumber, original: CNumber, sign = 1): Pair {
  const same = sameBits(port, original, sign);
  return {
    port,
    original,
    sign,
    difference: same ? undefined : differenceOf(port, original, sign),
  };
}

/** Whether the two are one number, if perhaps rounded or read differently. */
export function isSameNumber({ difference }: Pair): boolean {
  return difference !== 'digits' && difference !== 'exponent' && difference !== 'sign';
}

/** Whether a slip of the hand, or a cut-off tail, explains the difference. */
export function isSlip({ port, original, difference }: Pair): boolean {
  if (difference !== 'digits') return true;
  const { digits, radix } = port.literal;
  const size = Math.abs(original.value);
  const spellings = Number.isInteger(size)
    ? [(original.integer ?? BigInt(size)).toString(radix).replace('-', '')]
    : [digitsOfNumber(size)];
  if (radix === original.literal.radix) spellings.push(original.literal.digits.toLowerCase());
  // Between two short numbers that differ in scale too, one digit is no likeness.
  const gap = relativeGap(port.value, size);
  const isAlike = gap < 0.99 || digits.length > 3;
  const typed = original.constant.text.slice(0, -original.literal.suffix.length || undefined);
  return (
    withinOneEdit(port.place.literal.raw, typed) ||
    (isAlike && spellings.some((spelling) => withinOneEdit(digits.toLowerCase(), spelling))) ||
    (!Number.isInteger(size) && gap < 1e-4)
  );
}
