import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readVectors } from '../../../test/support/vectors.js';
import { toReal } from '../src/index.js';
import { parseLiteral } from '../src/literal.js';
import { ENGINE_DIGITS, PROVEN_DIGITS } from '../src/shortcut.js';
import { digitsProven, errorBits, SEARCHED_DIGITS, smallestNearMiss } from './boundary-search.js';

const power = (base, times) => base ** BigInt(Math.max(times, 0));

describe.each([
  ['binary32', 160],
  ['binary32', 192],
  ['binary64', 160],
  ['binary64', 192],
])('%s at %i bits', (format, precision) => {
  const claimed = PROVEN_DIGITS[format][precision];

  it('claims no more digits than the exhaustive search proves', () => {
    expect(claimed).toBeLessThanOrEqual(digitsProven(format, precision));
    expect(ENGINE_DIGITS).toBeLessThanOrEqual(claimed);
  });

  it('has an exact divisor for every literal that is on a boundary', () => {
    // Such a literal's digits are a multiple of 5^-exponent.
    for (let exponent = 0; power(5n, exponent) < power(10n, claimed); exponent++) {
      expect(toReal(`1e${exponent}`, precision).inexact).toBe(false);
    }
  });

  it('is below the shortest literal that the real compiler got wrong', () => {
    const wrong = readVectors(format).filter((row) => row[`gcc${precision}`] !== row.correct);
    const shortest = Math.min(...wrong.map((row) => parseLiteral(row.literal).digits.length));
    expect(claimed).toBeLessThan(shortest);
  });
});

it.each([160, 192])('stays within the error bound at %i bits, at every exponent', (precision) => {
  const integers = fc.sample(fc.bigInt(1n, power(10n, SEARCHED_DIGITS) - 1n), 5);
  for (let exponent = -511; exponent <= 511; exponent++) {
    for (const integer of integers) {
      const real = toReal(`${integer}e${exponent}`, precision);
      const scale = real.exponent - precision;
      const emulated = real.significand * power(2n, scale) * power(10n, -exponent);
      const exact = integer * power(10n, exponent) * power(2n, -scale);
      const error = emulated > exact ? emulated - exact : exact - emulated;
      expect(error << BigInt(errorBits(precision)) < exact).toBe(true);
    }
  }
});

it('finds what brute force finds in a toy format', () => {
  const [precision, bits] = [5, 11];
  const bruteForce = (exponent, scale) => {
    const top = power(10n, exponent) * power(2n, -scale);
    const bottom = power(10n, -exponent) * power(2n, scale);
    for (let n = 1n; n * top < 130n * bottom; n++) {
      for (const m of [-1n, 0n, 1n].map((step) => (n * top) / bottom + step)) {
        const gap = n * top > m * bottom ? n * top - m * bottom : m * bottom - n * top;
        if (m > 0n && m < 64n && gap > 0n && gap << BigInt(bits) < n * top) return n;
      }
    }
    return undefined;
  };
  let hits = 0;
  for (let exponent = -20; exponent <= 20; exponent++) {
    for (let offset = -4; offset <= 8; offset++) {
      const scale = Math.round(exponent * Math.log2(10)) + offset;
      const expected = bruteForce(exponent, scale);
      expect(smallestNearMiss(exponent, scale, precision, bits)).toBe(expected);
      if (expected) hits++;
    }
  }
  expect(hits).toBeGreaterThan(100);
});

it('finds a literal that the real compiler got wrong', () => {
  const integer = 1216380845887006977929479093563n;
  const scale = (integer * 10n ** 134n).toString(2).length - 54;
  expect(smallestNearMiss(134, scale, 53, errorBits(160))).toBeLessThanOrEqual(integer);
});
