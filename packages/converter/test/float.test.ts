import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decimalLiteral } from '../../../test/support/literals.js';
import {
  cast,
  convert,
  errorInUlps,
  fieldsOf,
  shortestSpelling,
  toExactDecimal,
  toHexFloat,
  toHexPattern,
  toNumber,
  ulpDistance,
} from '../src/index.js';

const float = (bits, format = 'binary64') => ({ format, bits });
const anyFormat = fc.constantFrom('binary32', 'binary64', 'x87', 'binary128');

it('splits a value into its fields', () => {
  expect(fieldsOf(float(0xbff8000000000000n))).toEqual({
    kind: 'normal',
    sign: 1,
    exponent: 1023,
    fraction: 1n << 51n,
  });
  expect(fieldsOf(float(1n, 'binary32')).kind).toBe('subnormal');
  expect(fieldsOf(float(0x7fff8000000000000000n, 'x87')).kind).toBe('infinity');
  expect(fieldsOf(float(0x7ff8000000000000n)).kind).toBe('nan');
});

it.each([
  [
    0x3fb999999999999an,
    '0.1000000000000000055511151231257827021181583404541015625',
    '0x1.999999999999ap-4',
  ],
  [0xc059000000000000n, '-100', '-0x1.9p+6'],
  [0x44b52d02c7e14af6n, '9.9999999999999991611392e22', '0x1.52d02c7e14af6p+76'],
  [0x8000000000000000n, '-0', '-0x0p+0'],
  [0xfff0000000000000n, '-Infinity', '-Infinity'],
])('writes %s', (bits, decimal, hexFloat) => {
  expect(toExactDecimal(float(bits))).toBe(decimal);
  expect(toHexFloat(float(bits))).toBe(hexFloat);
});

it('pads a pattern to the width of its format', () => {
  expect(toHexPattern(float(1n, 'x87'))).toBe('0x00000000000000000001');
});

it('writes values that read back exactly', () => {
  fc.assert(
    fc.property(decimalLiteral(), anyFormat, (text, format) => {
      const value = convert(text, { format });
      fc.pre(fieldsOf(value).kind !== 'infinity');
      for (const written of [toExactDecimal(value), toHexFloat(value)]) {
        expect(convert(written, { format })).toEqual(value);
        expect(errorInUlps(written, value)).toBe(0);
      }
      expect(Math.abs(errorInUlps(text, value))).toBeLessThanOrEqual(0.5);
    }),
  );
});

it('casts as Math.fround does', () => {
  fc.assert(
    fc.property(decimalLiteral(20, 50), (text) => {
      expect(toNumber(cast(convert(text), 'binary32'))).toBe(Math.fround(Number(text)));
    }),
  );
});

it('measures the error in ulps', () => {
  // 0.1 × 2^56 = 7205759403792793.6, stored as …794.
  expect(errorInUlps('0.1', convert('0.1'))).toBeCloseTo(0.4, 12);
  expect(errorInUlps('-0.1', convert('-0.1'))).toBeCloseTo(-0.4, 12);
  expect(errorInUlps('9007199254740993', convert('9007199254740993'))).toBe(-0.5);
  expect(
    errorInUlps(`9007199254740993.${'0'.repeat(40)}1`, convert('9007199254740994')),
  ).toBeLessThan(0.5);
  expect(errorInUlps('1e-99999999', float(0n))).toBeLessThan(0);
  expect(errorInUlps('1e999', convert('1e999'))).toBe(Infinity);
});

it('counts ulps across binades, zero and infinity', () => {
  const x87 = (bits) => float(bits, 'x87');
  expect(ulpDistance(x87(0x3ffeffffffffffffffffn), x87(0x3fff8000000000000000n))).toBe(1n);
  expect(ulpDistance(float(0x8000000000000001n), float(1n))).toBe(2n);
  expect(ulpDistance(float(0x7fefffffffffffffn), float(0x7ff0000000000000n))).toBe(1n);
  expect(() => ulpDistance(float(0n), x87(0n))).toThrow(/between binary64 and x87/);
});

it('spells a double as the engine does, unless another conversion misreads that', () => {
  const digits = (text) => text.replace(/e.*|\./g, '').replace(/^0+|0+$/g, '');
  fc.assert(
    fc.property(fc.noBias(fc.bigInt(1n, 0x7fefffffffffffffn)), (bits) => {
      const engine = String(toNumber(float(bits)));
      const spelling = shortestSpelling(float(bits));
      expect(Number(spelling)).toBe(Number(engine));
      expect(convert(spelling, { via: 'x87' }).bits).toBe(bits);
      if (convert(engine, { via: 'x87' }).bits === bits) {
        expect(digits(spelling)).toBe(digits(engine));
      }
    }),
  );
});

it('avoids a spelling that rounds twice', () => {
  expect(Math.fround(7.038531e-26)).not.toBe(toNumber(float(0x15ae43fdn, 'binary32')));
  expect(shortestSpelling(float(0x15ae43fdn, 'binary32'))).toBe('7.0385307e-26');
});
