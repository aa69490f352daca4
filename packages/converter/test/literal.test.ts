import fc from 'fast-check';
import { expect, it } from 'vitest';
import { convert, LiteralError, toNumber, toReal } from '../src/index.js';

function errorOf(text) {
  try {
    convert(text);
  } catch (error) {
    return error;
  }
}

it.each([
  ['1_000.5', 1000.5],
  ["1'000.5", 1000.5],
  ['.5', 0.5],
  ['5.', 5],
  ['1E+3', 1000],
  ['1e1_0', 1e10],
  ['0xFF', 255],
  ['0x1f', 31],
  ['0o17', 15],
  ['0B101', 5],
  ['0755', 493],
  ['-0755', -493],
  ['089', 89],
  ['0755.0', 755],
  ['0755e0', 755],
  ['1.5f', 1.5],
  ['1.5L', 1.5],
  ['1.5F32', 1.5],
  ['10ULL', 10],
  ['10n', 10],
  ['0x1.8p-3', 0.1875],
  ['0x.8P1f', 1],
  ['0x1p-1074', 5e-324],
  ['0x1p-1075', 0],
  ['0x1p99999999999999999999', Infinity],
  ['0x0p99999', 0],
  ['0x20000000000001', 2 ** 53],
  ['+1.5', 1.5],
  ['-0.0', -0],
  ['-1e-999', -0],
  ['-1e999', -Infinity],
  ['0e99999999', 0],
  [`1e${'9'.repeat(400)}`, Infinity],
  [`1e-${'9'.repeat(400)}`, 0],
  ['1e33554431', Infinity],
  ['1e-33554431', 0],
])('reads %s', (text, value) => {
  for (const legacy of [undefined, 160, 192]) {
    expect(toNumber(convert(text, { legacy }))).toBe(value);
    expect(toNumber(convert(text, { legacy, via: 'binary128' }))).toBe(value);
  }
});

it.each([
  ['', 'missing-digits', 0],
  ['-', 'missing-digits', 1],
  ['.', 'missing-digits', 1],
  ['0x', 'missing-digits', 2],
  ['1e', 'missing-exponent', 2],
  ['1e+', 'missing-exponent', 3],
  ['0x1.8', 'missing-exponent', 5],
  ['1__0', 'misplaced-separator', 1],
  ['1_', 'misplaced-separator', 1],
  ['1._5', 'misplaced-separator', 2],
  ['1.2.3', 'unexpected-character', 3],
  ['0b12', 'unexpected-character', 3],
  [' 1', 'unexpected-character', 0],
  ['1 ', 'unexpected-character', 1],
  ['--1', 'unexpected-character', 1],
  ['1f', 'unexpected-character', 1],
  ['1.5n', 'unexpected-character', 3],
  ['Infinity', 'unexpected-character', 0],
])('refuses %j', (text, code, position) => {
  const error = errorOf(text);
  expect(error).toBeInstanceOf(LiteralError);
  expect(error).toMatchObject({ code, position });
  expect(error.message).toContain(`position ${position}`);
});

it('takes 20,000 digits and no more', () => {
  const longest = `1.${'3'.repeat(19_999)}`;
  expect(toNumber(convert(`${longest}e1`, { legacy: 160 }))).toBe(40 / 3);
  expect(errorOf(longest + '3'.repeat(1e7))).toMatchObject({
    code: 'too-many-digits',
    position: 20_001,
    message: expect.stringContaining('20,000'),
  });
});

it('throws nothing but LiteralError', () => {
  const text = fc.string({ unit: fc.constantFrom(..."0189.eEpxb_'+-fLu "), maxLength: 8 });
  fc.assert(
    fc.property(text, (input) => {
      const error = errorOf(input);
      expect(error === undefined || error instanceof LiteralError).toBe(true);
    }),
    { numRuns: 5000 },
  );
});

it('names a bad argument', () => {
  expect(() => convert(0.1)).toThrow(/as a string, got number/);
  expect(() => convert('1', { format: 'float' })).toThrow(/Unknown format "float"/);
  expect(() => convert('1', { via: 'quad' })).toThrow(/Unknown format "quad"/);
  expect(() => convert('1', { legacy: 128 })).toThrow(/160 or 192, got 128/);
  expect(() => toReal('1', 7)).toThrow(/from 8 to/);
});
