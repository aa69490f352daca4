// The search behind docs/shortcut.md. It uses nothing from the converter.

const FORMATS = {
  binary32: { precision: 24, lowestScale: -150, highestScale: 103 },
  binary64: { precision: 53, lowestScale: -1075, highestScale: 970 },
};

/** The search covers literals of up to this many digits, which 160 bits hold exactly. */
export const SEARCHED_DIGITS = 48;

/** The emulation's relative error is below 2^-errorBits while the exponent is within ±511. */
export const errorBits = (realPrecision) => realPrecision - 10;

/**
 * The fraction with the smallest numerator and denominator strictly between a/b and c/d, found by
 * following the continued fraction that the two share. Gives up once the numerator reaches `limit`.
 */
export function simplestBetween(a, b, c, d, limit) {
  let [numerator, earlierNumerator, denominator, earlierDenominator] = [1n, 0n, 0n, 1n];
  while (numerator < limit) {
    const whole = a / b;
    const fits = (whole + 1n) * d < c;
    const term = fits ? whole + 1n : whole;
    [numerator, earlierNumerator] = [term * numerator + earlierNumerator, numerator];
    [denominator, earlierDenominator] = [term * denominator + earlierDenominator, denominator];
    if (fits) return numerator < limit ? { numerator, denominator } : undefined;
    [a, b, c, d] = [d, c - whole * d, b, a - whole * b];
  }
  return undefined;
}

/** The smallest n for which n × 10^exponent is near, but not on, some m × 2^scale. */
export function smallestNearMiss(exponent, scale, precision, bits) {
  const power = (base, times) => base ** BigInt(Math.max(times, 0));
  const top = power(5n, exponent) << BigInt(Math.max(exponent - scale, 0));
  const bottom = power(5n, -exponent) << BigInt(Math.max(scale - exponent, 0));
  const one = 1n << BigInt(bits);
  const limit = 1n << BigInt(precision + 1);
  const [first, second] = [
    simplestBetween(top * (one - 1n), bottom * one, top, bottom, limit),
    simplestBetween(top, bottom, top * (one + 1n), bottom * one, limit),
  ].map((fraction) => fraction?.denominator);
  return first === undefined || second < first ? second : first;
}

/** The most digits for which no literal is within the error bound of a boundary that it is not on. */
export function digitsProven(format, realPrecision) {
  const { precision, lowestScale, highestScale } = FORMATS[format];
  let smallest = 10n ** BigInt(SEARCHED_DIGITS);
  for (let exponent = -511; exponent <= 511; exponent++) {
    // 1 ≤ m < 2^(precision + 1) and 1 ≤ n < smallest confine 2^scale ≈ 10^exponent × n / m.
    const centre = Math.round(exponent * Math.log2(10));
    const first = Math.max(centre - precision - 3, lowestScale);
    const last = Math.min(centre + smallest.toString(2).length + 2, highestScale);
    for (let scale = first; scale <= last; scale++) {
      const found = smallestNearMiss(exponent, scale, precision, errorBits(realPrecision));
      if (found < smallest) smallest = found;
    }
  }
  return smallest.toString().length - 1;
}
