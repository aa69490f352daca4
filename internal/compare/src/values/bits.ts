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
  readonly c: Constant;
  readonly difference: Difference | undefined;
  /** −1 where the code around them reverses one sign, as in `a - 2` and `a + -2`. */
  readonly sign: number;
}

/** `double` says that the port has doubles for C's floats on purpose. */
export type Floats = 'float' | 'double';

const wholeOf = ({ integer, value }: Value): bigint | undefined =>
  integer ?? (Number.isInteger(value) ? BigInt(value) : undefined);

function sameInteger(port: Constant, c: Value, sign: number): boolean {
  if (port.value * sign === c.value && (port.integer ?? c.integer) === undefined) return true;
  const [portWhole, whole] = [wholeOf(port), wholeOf(c)];
  if (portWhole === undefined || whole === undefined) return false;
  const signed = portWhole * BigInt(sign);
  // The same bits may be read as signed on one side and unsigned on the other.
  const wrapsTo = (bits: number): boolean =>
    signed === BigInt.asIntN(bits, whole) || signed === BigInt.asUintN(bits, whole);
  const { width = 0 } = c;
  const fitsWord = whole >= 0n && whole < 2n ** 32n;
  return (
    signed === whole || (width > 1 && wrapsTo(width)) || (width > 0 && fitsWord && wrapsTo(32))
  );
}

function sameValue(port: Constant, c: Constant, cValue: Value, sign: number): boolean {
  const portValue = port.value * sign;
  const isWhole = cValue.width !== undefined || port.integer !== undefined;
  if (isWhole ? sameInteger(port, cValue, sign) : Object.is(portValue, cValue.value)) return true;
  // `x - 0.0` and `x + 0` are no difference to report.
  if (sign < 0 && portValue === 0 && cValue.value === 0) return true;
  if (port.integer !== undefined) return false;
  // An integer becomes a float or a double wherever it meets one.
  if (isWhole) return port.rounding === 'float' && portValue === Math.fround(cValue.value);
  return (
    (port.mayRound && Object.is(Math.fround(portValue), cValue.value)) ||
    (c.mayRound && Object.is(portValue, Math.fround(cValue.value)))
  );
}

const sameBits = (port: Constant, c: Constant, sign: number): boolean =>
  sameValue(port, c, c, sign) ||
  (c.others?.some((other) => sameValue(port, c, other, sign)) ?? false);

/** The same expression of the same floats, as `2 / 180 * Math.PI` is for `2.0f / 180.0f * PI_F`. */
function isSameInFloats(port: Constant, c: Constant, sign: number): boolean {
  const [portPart, cPart] = [port, c].map((each) =>
    leavesOf(each)
      .map(({ value }) => Math.fround(value))
      .join(),
  );
  return !!port.parts && portPart === cPart && Math.abs((port.value * sign) / c.value - 1) < 1e-6;
}

function hasWrongDigit(port: Constant, c: Constant): boolean {
  const cLeaves = leavesOf(c);
  return leavesOf(port).some((leaf, at) => {
    const other = cLeaves[at];
    if (!leaf.literal || !other?.literal || Math.abs(leaf.written) === Math.abs(other.written))
      return false;
    return !isCutShort(leaf, other) && withinOneEdit(typedDigits(leaf), typedDigits(other));
  });
}

function roundingDifference(port: Constant, c: Constant, sign: number): Difference | undefined {
  const [portValue, cValue] = [port.value * sign, c.value];
  const sameWriting = port.written * sign === c.written;
  if (port.integer !== undefined) return undefined;
  if (sameWriting && c.rounding === 'truncation') return 'truncation';
  if (c.width !== undefined) {
    const isCopied = c.integer !== undefined && portValue === cValue;
    if (!isCopied || !/^(?:\d+|0[box]\w+)$/i.test(port.literal ?? ''))
      return isCopied ? 'inexactInteger' : undefined;
    const typed = BigInt(port.literal?.replaceAll('_', '') ?? 0);
    return typed === c.integer || -typed === c.integer ? 'inexactInteger' : undefined;
  }
  const [isFloat, isRounded] = [c.rounding === 'float', port.rounding === 'float'];
  if (isFloat && !isRounded && sameWriting)
    return port.mayRound && !port.parts ? 'conversion' : 'droppedFloat';
  // `1.0f` has nothing to round, so 0.99999999999 is another number and no dropped suffix.
  const isRound = c.written === cValue && digitsOfNumber(cValue).length < 4;
  if (
    isFloat &&
    !isRounded &&
    !isRound &&
    (Math.fround(portValue) === cValue || isSameInFloats(port, c, sign))
  ) {
    // A wrong digit beyond a float's precision is still a wrong digit of the double.
    return hasWrongDigit(port, c) ? undefined : 'droppedFloat';
  }
  // A shorter number, a whole one or infinity is a float by chance.
  const showsRounding =
    isRounded ||
    (significantDigits(port).length > 9 &&
      Number.isFinite(portValue) &&
      !Number.isInteger(portValue));
  if (
    !isFloat &&
    showsRounding &&
    (portValue === Math.fround(cValue) || (isRounded && sameWriting))
  ) {
    return 'addedFloat';
  }
  if (!sameWriting) return undefined;
  return c.rounding === 'longDouble' ? 'longDouble' : 'conversion';
}

function differenceOf(port: Constant, c: Constant, sign: number): Difference {
  if (sameBits(port, c, -sign)) return 'sign';
  const isOctal = /^0\d+[ul]*$/i.test(c.literal ?? '');
  if (isOctal && port.literal === typedDigits(c)) return 'octal';
  const rounding = roundingDifference(port, c, sign);
  if (rounding) return rounding;
  if (roundingDifference(port, c, -sign)) return 'sign';
  const sameDigits = significantDigits(port) === significantDigits(c);
  return sameDigits && c.width === undefined && !port.parts ? 'exponent' : 'digits';
}

export function judge(port: Constant, c: Constant, floats: Floats, sign = 1): Verdict {
  let difference = sameBits(port, c, sign) ? undefined : differenceOf(port, c, sign);
  // A function that we cannot see through may round each step as C does.
  const isAccepted = floats === 'double' || port.mayRound;
  if (difference === 'droppedFloat' && isAccepted) difference = undefined;
  return { port, c, difference, sign };
}

/** Whether the two are one number, if perhaps rounded or read differently. */
export function isSameNumber({ difference }: Verdict): boolean {
  return difference !== 'digits' && difference !== 'exponent' && difference !== 'sign';
}
