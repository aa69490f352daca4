// Whether a typo explains the difference of two constants, and how sure that is.
import { constantPartsOf, type Constant } from '@realbits/description';
import { memoizeByValue } from '@realbits/utils';
import { digitsOfNumber, distinctiveDigits, relativeGap, withinOneEdit } from '../numbers.js';
import { DIGITS } from '../thresholds.js';

/** The constants that an expression was folded from, or else the constant itself. */
export function leavesOf(constant: Constant): Constant[] {
  const operands = constantPartsOf(constant);
  return operands[0] ? operands.flatMap(leavesOf) : [constant];
}

export const isHex = ({ literal }: Constant): boolean => /^0x[^.p]*$/i.test(literal ?? '');

const digitsOfSpelling = memoizeByValue((spelling: string | number) => {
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
export const isRefinement = (port: Constant, c: Constant): boolean =>
  isCutShort(port, c) && significantDigits(port).length > significantDigits(c).length;

function isMistyped(port: Constant, c: Constant): boolean {
  const radix = isHex(port) || isHex(c) ? 16 : 10;
  const a = wholeDigits(port, radix);
  const b = a && wholeDigits(c, radix);
  if (a && b && a.length < 22 && withinOneEdit(a, b)) return true;
  // The same digits with another exponent.
  const [portDigits, cDigits] = [significantDigits(port), significantDigits(c)];
  if (portDigits === cDigits)
    return (
      portDigits.length > 2 ||
      relativeGap(port.written, c.written) < 1 - 1e-6 ||
      isExponentMistyped(port, c)
    );
  if (relativeGap(port.written, c.written) > 0.995) return false;
  const scaleOf = (constant: Constant, digits: string): number =>
    Math.round(Math.log10(Math.abs(constant.written) / Number(`0.${digits}`)));
  // A changed digit keeps the scale. A digit that is dropped or swapped with a zero shifts it by one.
  const shift = Math.abs(scaleOf(port, portDigits) - scaleOf(c, cDigits));
  if (
    shift >
    (Math.min(portDigits.length, cDigits.length) < 3 ||
    (portDigits.length === cDigits.length && portDigits.length < 4)
      ? 0
      : 1)
  )
    return false;
  // One side may have been written with more digits than the other, or than a double holds.
  const length = Math.min(portDigits.length, cDigits.length, 15);
  const agreeAtFirst =
    length > 6 && withinOneEdit(portDigits.slice(0, length), cDigits.slice(0, length));
  return (
    agreeAtFirst ||
    withinOneEdit(typedDigits(port), typedDigits(c)) ||
    withinOneEdit(portDigits, cDigits)
  );
}

function isExponentMistyped(port: Constant, c: Constant): boolean {
  const [a = '', b = ''] = [port, c].map(({ written }) => Math.abs(written).toExponential());
  return withinOneEdit(a, b);
}

function literalTypo(port: Constant, c: Constant): number {
  const [portSize, cSize] = [Math.abs(port.written), Math.abs(c.written)];
  const digits = Math.max(distinctiveDigits(cSize), distinctiveDigits(portSize) - 1, 1);
  if (portSize === cSize) return digits;
  if (!(portSize > 0 && cSize > 0 && portSize < Infinity && cSize < Infinity)) return 0;
  if (/^0\d+$/.test(c.literal ?? '') && typedDigits(c) === port.literal) return digits;
  const shared = Math.min(distinctiveDigits(portSize), distinctiveDigits(cSize));
  if (isCutShort(port, c) && shared > 2) return shared;
  if (isMistyped(port, c)) {
    // 32767 says little by itself, but nobody means 32776.
    const isSpoiltMask =
      distinctiveDigits(portSize) >= DIGITS.inFunction &&
      Number.isInteger(portSize) &&
      Number.isInteger(cSize) &&
      cSize >= 2 ** 15 - 1;
    return Math.max(
      Math.min(digits, shared + 1),
      isSpoiltMask
        ? distinctiveDigits(portSize) - Number(distinctiveDigits(portSize) > DIGITS.inFunction)
        : 0,
    );
  }
  const agreeing = Math.floor(-Math.log10(relativeGap(portSize, cSize)));
  // Nature has close neighbours, such as two radii of the Earth.
  if (agreeing < 4 || Number.isInteger(cSize)) return 0;
  return agreeing >= 7 ? 3 : 2;
}

/**
 * How many distinctive digits the two have in common but for one typo: a wrong, dropped or swapped
 * digit, a cut-off tail, a wrong exponent, sign or rounding. 0 if they are not alike.
 */
export function typoDigits(port: Constant, c: Constant): number {
  if (!port.parts && !c.parts) return literalTypo(port, c);
  const [portLeaves, cLeaves] = [leavesOf(port), leavesOf(c)];
  const differing = portLeaves.flatMap((leaf, at) => {
    const other = cLeaves[at];
    return other && Math.abs(leaf.written) !== Math.abs(other.written)
      ? literalTypo(leaf, other)
      : [];
  });
  if (portLeaves.length === cLeaves.length && differing.length <= 1 && differing[0] !== 0) {
    // The parts that agree add to the likeness, but cannot make up for the one that differs.
    const all = cLeaves.reduce((sum, leaf) => sum + distinctiveDigits(leaf.written), 0);
    const digits = Math.min(all, (differing[0] ?? all) + cLeaves.length - 1);
    const sameOperator = port.parts?.operator === c.parts?.operator;
    if (sameOperator || differing.length === 0) return digits;
  }
  // Nobody typed the digits of a folded value, so only its size and sign can be alike.
  const isLong =
    port.literal !== undefined && significantDigits(port).length > 3 && !Number.isInteger(c.value);
  const sameSize = Math.abs(port.written) === Math.abs(c.written);
  return isLong || sameSize ? literalTypo(port, c) : 0;
}

/** Close in value, in a way that no typo explains: perhaps another measurement of the same thing. */
export function isNeighbour(port: Constant, c: Constant): boolean {
  const cLeaves = leavesOf(c);
  return leavesOf(port).some((leaf, at) => {
    const other = cLeaves[at];
    const gap = other ? relativeGap(leaf.written, other.written) : 0;
    return !!other && gap > 0 && gap < 1e-4 && !isCutShort(leaf, other) && !isMistyped(leaf, other);
  });
}
