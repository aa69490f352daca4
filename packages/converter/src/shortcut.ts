import { fromNumber } from './float.js';
import type { Float, Format } from './formats.js';
import type { LegacyPrecision } from './real.js';

/**
 * Legacy GCC converts every literal of up to this many significant digits correctly.
 * test/shortcut-proof.stress.test.ts proves each figure, and docs/shortcut.md explains how.
 */
export const PROVEN_DIGITS = {
  binary32: { 160: 36, 192: 46 },
  binary64: { 160: 26, 192: 35 },
} as const;

/** ECMAScript promises correct rounding from `Number` up to this many digits, and no further. */
export const ENGINE_DIGITS = 20;
const MAX_PLAIN_LENGTH = 64;

export function provenDigits(format: Format, precision: LegacyPrecision): number {
  return format === 'binary32' || format === 'binary64' ? PROVEN_DIGITS[format][precision] : 0;
}

/** Whether the text has only digits, signs, points and exponent marks, and few enough digits. */
function suitsEngine(text: string): boolean {
  const { length } = text;
  if (length === 0 || length > MAX_PLAIN_LENGTH) return false;
  let significant = 0;
  let leadingZeros = 0;
  let integer = true;
  let inExponent = false;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 48 && code <= 57) {
      if (inExponent) continue;
      if (code === 48 && significant === 0) leadingZeros++;
      else significant++;
    } else if (code === 46) integer = false;
    else if (code === 101 || code === 69) inExponent = true;
    else if (code !== 45 && code !== 43) return false;
  }
  const mayBeOctal = integer && !inExponent && leadingZeros > 0 && significant > 0;
  return significant <= ENGINE_DIGITS && !mayBeOctal;
}

/** Whether rounding this double to a float could differ from rounding its literal directly. */
export function isFloat32Tie(double: number): boolean {
  const nearest = Math.fround(double);
  if (nearest === double) return false;
  if (!Number.isFinite(nearest)) return Math.abs(double) === 2 ** 128 - 2 ** 103;
  const opposite = 2 * double - nearest;
  return Math.fround(opposite) === opposite;
}

/** The correct and the legacy result of a short plain literal, taken from the engine. */
export function convertWithEngine(text: string, format: Format): Float | undefined {
  if (format !== 'binary64' && format !== 'binary32') return undefined;
  if (typeof text !== 'string' || !suitsEngine(text)) return undefined;
  const double = Number(text);
  if (Number.isNaN(double) || (format === 'binary32' && isFloat32Tie(double))) return undefined;
  return fromNumber(double, format);
}
