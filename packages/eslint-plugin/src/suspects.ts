// Tells, without ESLint, whether a rule could report anything in a file that has no C source.
// Saying yes only costs time. Saying no must be certain, and a test holds it against the rules.
import { MAX_DIGITS, type Format, type LegacyPrecision } from '@realbits/converter';
import {
  digitsValue,
  isFloat32Tie,
  parseLiteral,
  provenDigits,
  type Literal,
} from '@realbits/converter/internal';
import { valueOfText } from '@realbits/description';
import { findMismatch } from '@realbits/explain/internal';
import { mayHoldClaim, readClaims } from './bits-comment/claim.js';

/** The settings that matter here. Their own package needs Node, and this one also runs in a browser. */
interface Settings {
  readonly legacy?: LegacyPrecision | undefined;
  readonly via?: Format | undefined;
  readonly float32: readonly string[];
}

/** Whether C holds this integer in 64 bits, and a double does not. */
export function isAlteredInteger(literal: Literal, stored: number): boolean {
  if (!literal.integer || stored > 2 ** 64) return false;
  const written = digitsValue(literal);
  return written < 2n ** 64n && written !== BigInt(stored);
}

/** Longer, and legacy GCC may go wrong. With `via`, any literal may be rounded twice. */
export function safeLengthOf({ legacy = 160, via }: Settings): number {
  return via ? 0 : Math.min(provenDigits('binary32', legacy), provenDigits('binary64', legacy));
}

export const isDecimal = (raw: string): boolean => !/^0[box]|^0[0-7]+$/i.test(raw);

/** Whether the file names its own source, or configures a rule in a comment. */
export const speaksToRules = (text: string): boolean =>
  text.includes('@c-source') || text.includes('realbits');

/** Whether a file may have a `Math.f16round` or a `Float16Array`. An escape can spell any name. */
export const mayHoldHalves = (text: string): boolean => /f16round|Float16Array|\\[ux]/.test(text);

export const isInRangeOfHalves = (value: number): boolean => value >= 2 ** -24 && value <= 65504;

/** A test of one literal's text, for the file with this text. */
export function literalSuspicion(text: string, settings: Settings): (raw: string) => boolean {
  const safeLength = safeLengthOf(settings);
  // An escape can spell any name.
  const names = [
    'fround',
    'Float32Array',
    '\\u',
    '\\x',
    ...settings.float32.flatMap((name) => name.split('.')),
  ];
  const hasFloats = names.some((name) => text.includes(name));
  const formats = hasFloats ? (['binary64', 'binary32'] as const) : (['binary64'] as const);
  const hasHalves = mayHoldHalves(text);
  return (raw) => {
    if (hasHalves && raw !== '0' && !isInRangeOfHalves(valueOfText(raw))) return true;
    // No loss and no wrong rounding of a double fits in so few plain digits.
    if (raw.length <= Math.min(15, safeLength) && !hasFloats && !/[ex]/i.test(raw)) return false;
    if (raw.length > MAX_DIGITS) return true;
    const value = valueOfText(raw);
    const least = hasFloats ? Math.fround(value) : value;
    if (least === Infinity || (least === 0 && parseLiteral(raw).digits !== '')) return true;
    if (value > Number.MAX_SAFE_INTEGER && isAlteredInteger(parseLiteral(raw), value)) return true;
    if (hasFloats && isFloat32Tie(value)) return true;
    return (
      raw.length > safeLength &&
      isDecimal(raw) &&
      formats.some((format) => findMismatch(raw, format, settings))
    );
  };
}

export const isSuspectComment = (comment: string): boolean =>
  comment.length <= MAX_BITS_COMMENT && mayHoldClaim(comment) && readClaims(comment).length > 0;

/** A longer comment is prose, in which a number can be about anything. */
export const MAX_BITS_COMMENT = 400;
