// Whether a constant has the bits of its counterpart and, if not, why.
import type { Constant, Value } from '@realbits/description';
import { digitsOfNumber, withinOneEdit } from '../numbers.js';
import { isCutShort, leavesOf, significantDigits, typedDigits } from './typos.js';

export type Difference =
  | 'droppedFloat'
  | 'addedFloat'
  | 'longDouble'
  | 'conversion'
  | 'truncation'
  | 'inexactInteger'
  | 'octal'
  | 'sign'
  | 'exponent'
  | 'digits';

/** A constant of the port and its counterpart. No difference means the same bits. */
export interface Verdict {
  readonly port: Constant;
  readonly original: Constant;
  readonly difference: Difference | undefined;
  /** −1 where the code around them reverses one sign, as in `a - 2` and `a + -2`. */
  readonly sign: number;
}

/** `double` says that the port has doubles for C's floats on purpose. */
export type Floats = 'float' | 'double';

const wholeOf = ({ integer, value }: Value): bigint | undefined =>
  integer ?? (Number.isInteger(value) ? BigInt(value) : undefined);

function sameInteger(port: Constant, theirs: Value, sign: number): boolean {
  if (port.value * sign === theirs.value && (port.integer ?? theirs.integer) === undefined)
    return true;
  const [ours, whole] = [wholeOf(port), wholeOf(theirs)];
  if (ours === undefined || whole === undefined) return false;
  const signed = ours * BigInt(sign);
  // The same bits may be read as signed on one side and unsigned on the other.
  const wrapsTo = (bits: number): boolean =>
    signed === BigInt.asIntN(bits, whole) || signed === BigInt.asUintN(bits, whole);
  const { width = 0 } = theirs;
  const fitsWord = whole >= 0n && whole < 2n ** 32n;
  return (
    signed === whole || (width > 1 && wrapsTo(width)) || (width > 0 && fitsWord && wrapsTo(32))
  );
}

function sameValue(port: Constant, original: Constant, theirs: Value, sign: number): boolean {
  const ours = port.value * sign;
  const isWhole = theirs.width !== undefined || port.integer !== undefined;
  if (isWhole ? sameInteger(port, theirs, sign) : Object.is(ours, theirs.value)) return true;
  // `x - 0.0` and `x + 0` are no difference to report.
  if (sign < 0 && ours === 0 && theirs.value === 0) return true;
  if (port.integer !== undefined) return false;
  // An integer becomes a float or a double wherever it meets one.
  if (isWhole) return port.rounding === 'float' && ours === Math.fround(theirs.value);
  return (
    (port.mayRound && Object.is(Math.fround(ours), theirs.value)) ||
    (original.mayRound && Object.is(ours, Math.fround(theirs.value)))
  );
}

const sameBits = (port: Constant, original: Constant, sign: number): boolean =>
  sameValue(port, original, original, sign) ||
  (original.others?.some((other) => sameValue(port, original, other, sign)) ?? false);

/** The same expression of the same floats, as `2 / 180 * Math.PI` is for `2.0f / 180.0f * PI_F`. */
function isSameInFloats(port: Constant, original: Constant, sign: number): boolean {
  const [ours, theirs] = [port, original].map((each) =>
    leavesOf(each)
      .map(({ value }) => Math.fround(value))
      .join(),
  );
  return (
    !!port.parts && ours === theirs && Math.abs((port.value * sign) / original.value - 1) < 1e-6
  );
}

function hasWrongDigit(port: Constant, original: Constant): boolean {
  const theirs = leavesOf(original);
  return leavesOf(port).some((leaf, at) => {
    const other = theirs[at];
    if (!leaf.literal || !other?.literal || Math.abs(leaf.written) === Math.abs(other.written))
      return false;
    return !isCutShort(leaf, other) && withinOneEdit(typedDigits(leaf), typedDigits(other));
  });
}

function roundingDifference(
  port: Constant,
  original: Constant,
  sign: number,
): Difference | undefined {
  const [ours, theirs] = [port.value * sign, original.value];
  const sameWriting = port.written * sign === original.written;
  if (port.integer !== undefined) return undefined;
  if (sameWriting && original.rounding === 'truncation') return 'truncation';
  if (original.width !== undefined) {
    const isCopied = original.integer !== undefined && ours === theirs;
    if (!isCopied || !/^(?:\d+|0[box]\w+)$/i.test(port.literal ?? ''))
      return isCopied ? 'inexactInteger' : undefined;
    const typed = BigInt(port.literal?.replaceAll('_', '') ?? 0);
    return typed === original.integer || -typed === original.integer ? 'inexactInteger' : undefined;
  }
  const [isFloat, isRounded] = [original.rounding === 'float', port.rounding === 'float'];
  if (isFloat && !isRounded && sameWriting)
    return port.mayRound && !port.parts ? 'conversion' : 'droppedFloat';
  // `1.0f` has nothing to round, so 0.99999999999 is another number and no dropped suffix.
  const isRound = original.written === theirs && digitsOfNumber(theirs).length < 4;
  if (
    isFloat &&
    !isRounded &&
    !isRound &&
    (Math.fround(ours) === theirs || isSameInFloats(port, original, sign))
  ) {
    // A wrong digit beyond a float's precision is still a wrong digit of the double.
    return hasWrongDigit(port, original) ? undefined : 'droppedFloat';
  }
  // A shorter number, a whole one or infinity is a float by chance.
  const showsRounding =
    isRounded ||
    (significantDigits(port).length > 9 && Number.isFinite(ours) && !Number.isInteger(ours));
  if (!isFloat && showsRounding && (ours === Math.fround(theirs) || (isRounded && sameWriting))) {
    return 'addedFloat';
  }
  if (!sameWriting) return undefined;
  return original.rounding === 'longDouble' ? 'longDouble' : 'conversion';
}

function differenceOf(port: Constant, original: Constant, sign: number): Difference {
  if (sameBits(port, original, -sign)) return 'sign';
  const isOctal = /^0\d+[ul]*$/i.test(original.literal ?? '');
  if (isOctal && port.literal === typedDigits(original)) return 'octal';
  const rounding = roundingDifference(port, original, sign);
  if (rounding) return rounding;
  if (roundingDifference(port, original, -sign)) return 'sign';
  const sameDigits = significantDigits(port) === significantDigits(original);
  return sameDigits && original.width === undefined && !port.parts ? 'exponent' : 'digits';
}

export function judge(port: Constant, original: Constant, floats: Floats, sign = 1): Verdict {
  let difference = sameBits(port, original, sign) ? undefined : differenceOf(port, original, sign);
  // A function that we cannot see through may round each step as C does.
  const isAccepted = floats === 'double' || port.mayRound;
  if (difference === 'droppedFloat' && isAccepted) difference = undefined;
  return { port, original, difference, sign };
}

/** Whether the two are one number, if perhaps rounded or read differently. */
export function isSameNumber({ difference }: Verdict): boolean {
  return difference !== 'digits' && difference !== 'exponent' && difference !== 'sign';
}
