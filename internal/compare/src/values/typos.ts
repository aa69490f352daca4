// Whether a slip of the hand explains the difference of two constants, and how sure that is.
import { constantPartsOf, type Constant } from '@realbits/description';
import { perValue } from '@realbits/utils';
import { digitsOfNumber, distinctiveDigits, relativeGap, withinOneEdit } from '../numbers.js';
import { DIGITS } from '../thresholds.js';

/** The constants that an expression was folded from, or else the constant itself. */
export function leavesOf(constant: Constant): Constant[] {
  const operands = constantPartsOf(constant);
  return operands[0] ? operands.flatMap(leavesOf) : [constant];
}

export const isHex = ({ literal }: Constant): boolean => /^0x[^.p]*$/i.test(literal ?? '');

const digitsOfSpelling = perValue((spelling: string | number) => {
  const typed =
    typeof spelling === 'number'
      ? digitsOfNumber(spelling)
      : spelling.replace(/[a-z].*|[._']/gi, '').replace(/^0+/, '');
  return { typed, significant: typed.replace(/0+$/, '') };
});

const spellingOf = ({ literal, written }: Constant): string | number =>
  literal === undefined || (literal[0] === '0' && /^0[box]/i.test(literal)) ? written : literal;

/** The digits as typed, without point, exponent and leading zeros. */
export const typedDigits = (constant: Constant): string =>
  digitsOfSpelling(spellingOf(constant)).typed;

export const significantDigits = (constant: Constant): string =>
  digitsOfSpelling(spellingOf(constant)).significant;

/** The digits of an integer in a radix. Unset for a fraction. */
function wholeDigits({ integer, written }: Constant, radix: number): string | undefined {
  if (integer !== undefined) return (integer < 0n ? -integer : integer).toString(radix);
  if (!Number.isInteger(written)) return undefined;
  return (Number.isSafeInteger(written) ? Math.abs(written) : BigInt(Math.abs(written))).toString(
    radix,
  );
}

/** One is the other, rounded or cut to fewer digits. */
export function isCutShort(a: Constant, b: Constant): boolean {
  const length = Math.min(significantDigits(a).length, significantDigits(b).length);
  if (significantDigits(a).length === significantDigits(b).length) return false;
  if (Number.isInteger(a.written) || Number.isInteger(b.written)) return false;
  const unit = 10 ** (Math.floor(Math.log10(Math.abs(b.written))) + 1 - length);
  return Math.abs(Math.abs(a.written) - Math.abs(b.written)) < unit;
}

/** The port has more digits of what C rounds, which it cannot have got from there. */
export const isRefinement = (port: Constant, original: Constant): boolean =>
  isCutShort(port, original) && significantDigits(port).length > significantDigits(original).length;

function isMistyped(port: Constant, original: Constant): boolean {
  const radix = isHex(port) || isHex(original) ? 16 : 10;
  const a = wholeDigits(port, radix);
  const b = a && wholeDigits(original, radix);
  if (a && b && a.length < 22 && withinOneEdit(a, b)) return true;
  // The same digits with another exponent.
  const [ours, theirs] = [significantDigits(port), significantDigits(original)];
  if (ours === theirs)
    return (
      ours.length > 2 ||
      relativeGap(port.written, original.written) < 1 - 1e-6 ||
      isExponentMistyped(port, original)
    );
  if (relativeGap(port.written, original.written) > 0.995) return false;
  const scaleOf = (constant: Constant, digits: string): number =>
    Math.round(Math.log10(Math.abs(constant.written) / Number(`0.${digits}`)));
  // A changed digit keeps the scale. A digit that is dropped or swapped with a zero shifts it by one.
  const shift = Math.abs(scaleOf(port, ours) - scaleOf(original, theirs));
  if (
    shift >
    (Math.min(ours.length, theirs.length) < 3 || (ours.length === theirs.length && ours.length < 4)
      ? 0
      : 1)
  )
    return false;
  // One side may have been written with more digits than the other, or than a double holds.
  const length = Math.min(ours.length, theirs.length, 15);
  const agreeAtFirst = length > 6 && withinOneEdit(ours.slice(0, length), theirs.slice(0, length));
  return (
    agreeAtFirst ||
    withinOneEdit(typedDigits(port), typedDigits(original)) ||
    withinOneEdit(ours, theirs)
  );
}

function isExponentMistyped(port: Constant, original: Constant): boolean {
  const [a = '', b = ''] = [port, original].map(({ written }) => Math.abs(written).toExponential());
  return withinOneEdit(a, b);
}

function literalSlip(port: Constant, original: Constant): number {
  const [ours, theirs] = [Math.abs(port.written), Math.abs(original.written)];
  const digits = Math.max(distinctiveDigits(theirs), distinctiveDigits(ours) - 1, 1);
  if (ours === theirs) return digits;
  if (!(ours > 0 && theirs > 0 && ours < Infinity && theirs < Infinity)) return 0;
  if (/^0\d+$/.test(original.literal ?? '') && typedDigits(original) === port.literal)
    return digits;
  const shared = Math.min(distinctiveDigits(ours), distinctiveDigits(theirs));
  if (isCutShort(port, original) && shared > 2) return shared;
  if (isMistyped(port, original)) {
    // 32767 says little by itself, but nobody means 32776.
    const isSpoiltMask =
      distinctiveDigits(ours) >= DIGITS.inFunction &&
      Number.isInteger(ours) &&
      Number.isInteger(theirs) &&
      theirs >= 2 ** 15 - 1;
    return Math.max(
      Math.min(digits, shared + 1),
      isSpoiltMask
        ? distinctiveDigits(ours) - Number(distinctiveDigits(ours) > DIGITS.inFunction)
        : 0,
    );
  }
  const agreeing = Math.floor(-Math.log10(relativeGap(ours, theirs)));
  // Nature has close neighbours, such as two radii of the Earth.
  if (agreeing < 4 || Number.isInteger(theirs)) return 0;
  return agreeing >= 7 ? 3 : 2;
}

/**
 * How many distinctive digits the two have in common but for one slip: a wrong, dropped or swapped
 * digit, a cut-off tail, a wrong exponent, sign or rounding. 0 if they are not alike.
 */
export function slipDigits(port: Constant, original: Constant): number {
  if (!port.parts && !original.parts) return literalSlip(port, original);
  const [ours, theirs] = [leavesOf(port), leavesOf(original)];
  const differing = ours.flatMap((leaf, at) => {
    const other = theirs[at];
    return other && Math.abs(leaf.written) !== Math.abs(other.written)
      ? literalSlip(leaf, other)
      : [];
  });
  if (ours.length === theirs.length && differing.length <= 1 && differing[0] !== 0) {
    // The parts that agree add to the likeness, but cannot make up for the one that differs.
    const all = theirs.reduce((sum, leaf) => sum + distinctiveDigits(leaf.written), 0);
    const digits = Math.min(all, (differing[0] ?? all) + theirs.length - 1);
    const sameOperator = port.parts?.operator === original.parts?.operator;
    if (sameOperator || differing.length === 0) return digits;
  }
  // Nobody typed the digits of a folded value, so only its size and sign can be alike.
  const isLong =
    port.literal !== undefined &&
    significantDigits(port).length > 3 &&
    !Number.isInteger(original.value);
  const sameSize = Math.abs(port.written) === Math.abs(original.written);
  return isLong || sameSize ? literalSlip(port, original) : 0;
}

/** Close in value, but no slip of the hand apart: perhaps another measurement of the same thing. */
export function isNeighbour(port: Constant, original: Constant): boolean {
  const theirs = leavesOf(original);
  return leavesOf(port).some((leaf, at) => {
    const other = theirs[at];
    const gap = other ? relativeGap(leaf.written, other.written) : 0;
    return !!other && gap > 0 && gap < 1e-4 && !isCutShort(leaf, other) && !isMistyped(leaf, other);
  });
}
