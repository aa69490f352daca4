import { digitsOfNumber, relativeGap, withinOneEdit } from '@realbits/compare';
import {
  cast,
  convert,
  fieldsOf,
  toHexPattern,
  toNumber,
  ulpDistance,
  type Float,
} from '@realbits/converter';
import type { Literal } from '@realbits/converter/internal';
import { precisionsOf } from '@realbits/explain/internal';
import type { Settings } from '@realbits/settings';
import type { BitsClaim } from './claim.js';

export interface Commented {
  /** With its sign. */
  readonly text: string;
  readonly literal: Literal;
  readonly float32: boolean;
}

const COMPARED_DIGITS = 6;
const word = (bits: bigint): Float => ({ format: 'binary32', bits: BigInt.asUintN(32, bits) });
const isWord = (claim: BitsClaim): boolean =>
  claim.notation === 'hex' && claim.value.format === 'binary32';

/** What the literal is in JavaScript, in the claim's format. */
export function actualValue({ text, float32 }: Commented, claim: BitsClaim): Float {
  const double = convert(text);
  const isFloatHexFloat = float32 && claim.notation === 'hexFloat';
  return cast(isFloatHexFloat ? cast(double, 'binary32') : double, claim.value.format);
}

/** Every pattern that a comment may truthfully give, in JavaScript or under the C compiler. */
function truthfulBits(
  { text, float32 }: Commented,
  claim: BitsClaim,
  settings: Settings,
): bigint[] {
  const valuesAs = (format: 'binary32' | 'binary64'): Float[] => [
    convert(text, { format }),
    convert(text, { format, via: 'binary64' }),
    ...precisionsOf(settings.legacy).map((legacy) =>
      convert(text, { format, legacy, via: settings.via }),
    ),
  ];
  const doubles = valuesAs('binary64').map(({ bits }) => bits);
  const floats = valuesAs('binary32');
  const double = convert(text);
  const value = toNumber(double);
  const { format } = claim.value;
  const mayMeanFloat = float32 || format === 'binary32' || claim.notation === 'hexFloat';
  const patterns = [
    ...(mayMeanFloat ? floats.map((float) => cast(float, format).bits) : []),
    ...(format === 'binary64' ? doubles : []),
  ];
  if (claim.notation !== 'hex') return patterns;

  const [high, low] = [double.bits >> 32n, word(double.bits).bits];
  patterns.push(...(isWord(claim) ? [high, low] : [(low << 32n) | high]));
  if (Number.isInteger(value))
    patterns.push(BigInt.asUintN(isWord(claim) ? 32 : 64, BigInt(value)));
  return patterns;
}

export function isTrueOf(commented: Commented, claim: BitsClaim, settings: Settings): boolean {
  return truthfulBits(commented, claim, settings).includes(claim.value.bits);
}

/** Whether a typo in the literal's digits or exponent would explain the claim. */
function sharesDigits({ digits }: Literal, stated: Float): boolean {
  const value = Math.abs(toNumber(stated));
  const order = Number(value.toExponential(Math.min(digits.length, 17)).split('e')[1]);
  const rescaled = convert(`0.${digits}e${order + 1}`, { format: stated.format });
  if (toNumber(rescaled) === value) return true;
  if (digits.length < COMPARED_DIGITS) return false;
  const leading = digitsOfNumber(value, 17);
  return [-1, 0, 1].some((extra) =>
    withinOneEdit(digits.slice(0, COMPARED_DIGITS), leading.slice(0, COMPARED_DIGITS + extra)),
  );
}

function resembles(literal: Literal, stated: Float, actual: Float): boolean {
  const { fraction } = fieldsOf(stated);
  const [statedHex, actualHex] = [toHexPattern(stated), toHexPattern(actual)];
  const sameScale = statedHex.slice(0, 4) === actualHex.slice(0, 4);
  return (
    relativeGap(toNumber(stated), toNumber(actual)) < 2 ** -10 ||
    (fraction !== 0n && fraction === fieldsOf(actual).fraction) ||
    ((sameScale || fraction !== 0n) && withinOneEdit(statedHex, actualHex)) ||
    (toNumber(stated) !== 0 && sharesDigits(literal, stated))
  );
}

/** A lone word is also how masks, addresses and a double's high word are written. */
function couldBeOtherWord({ text, literal }: Commented, stated: Float, actual: Float): boolean {
  const double = convert(text);
  if (literal.integer && Math.abs(toNumber(double)) < 2 ** 24) return true;
  const high = word(double.bits >> 32n);
  const distance = ulpDistance(stated, high);
  return (
    withinOneEdit(toHexPattern(stated), toHexPattern(high)) ||
    (distance < 2 ** 12 && distance <= ulpDistance(stated, actual))
  );
}

/** Whether an untrue claim was meant as this literal's bits, and is not about something else. */
export function isAbout(commented: Commented, claim: BitsClaim, standsApart: boolean): boolean {
  const { literal, float32 } = commented;
  const stated = claim.value;
  const actual = actualValue(commented, claim);
  const { kind } = fieldsOf(stated);
  if (kind === 'nan' || kind === 'infinity') return false;
  if (isWord(claim) && !literal.digits) return false;
  if (isWord(claim) && !float32 && couldBeOtherWord(commented, stated, actual)) return false;
  if (resembles(literal, stated, actual)) return true;
  if (!claim.unmistakable || standsApart) return false;
  const binades = Math.abs(Math.log2(Math.abs(toNumber(stated) / toNumber(actual))));
  return claim.notation !== 'hex' || (!literal.integer && binades < 64);
}
