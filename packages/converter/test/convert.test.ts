import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decimalLiteral, hardLiteral } from '../../../test/support/literals.js';
import { convertInFull } from '../src/convert.js';
import { divide, divideStepwise } from '../src/division.js';
import { convert, toNumber, toReal, trace } from '../src/index.js';
import { parseLiteral } from '../src/literal.js';

const precision = fc.oneof(fc.constantFrom(160, 192), fc.integer({ min: 8, max: 256 }));

it('rounds to binary64 as Number() does, by integer arithmetic alone', () => {
  const text = fc.oneof(
    decimalLiteral(),
    hardLiteral('binary64'),
    hardLiteral('binary64', 700, 1300),
  );
  fc.assert(
    fc.property(text, (input) => {
      expect(toNumber(convertInFull(parseLiteral(input), 'binary64'))).toBe(Number(input));
    }),
    { numRuns: 3000 },
  );
});

it.each(['binary32', 'binary64'])('takes no shortcut that changes a %s', (format) => {
  const text = fc.oneof(decimalLiteral(25, 60), decimalLiteral(), hardLiteral(format, 5, 60));
  fc.assert(
    fc.property(text, fc.constantFrom(undefined, 160, 192), (input, legacy) => {
      const plain = convertInFull(parseLiteral(input), format, legacy);
      expect(convert(input, { format, legacy })).toEqual(plain);
    }),
    { numRuns: 5000 },
  );
});

it('does not round twice at the top of binary32', () => {
  // Just under 2^128 − 2^103, which is its nearest double.
  expect(convert('3.4028235677973366e38', { format: 'binary32' }).bits).toBe(0x7f7fffffn);
});

it('divides at once as it does step by step', () => {
  const operands = precision.chain((bits) => {
    const significand = fc.bigInt(1n << BigInt(bits - 1), (1n << BigInt(bits)) - 1n);
    const operand = fc.record({ significand, exponent: fc.integer({ min: -99, max: 99 }) });
    return fc.tuple(operand, operand, fc.constant(bits));
  });
  fc.assert(
    fc.property(operands, (args) => {
      expect(divide(...args)).toEqual(divideStepwise(...args).result);
    }),
  );
});

it('builds the same real with and without a trace', () => {
  fc.assert(
    fc.property(decimalLiteral(90), precision, (text, bits) => {
      expect(toReal(text, bits)).toEqual(trace(text, bits).real);
    }),
  );
});

it('lists its steps and names the first that lost bits', () => {
  const powers = ({ steps }, kind) => steps.filter((s) => s.kind === kind).map((s) => s.power);
  expect(powers(trace('1e13', 192), 'scale-value')).toEqual([1, 4, 8]);
  expect(powers(trace('1e-5', 192), 'scale-divisor')).toEqual([1, 4]);
  expect(trace('1e64', 160).firstLoss).toBeUndefined();
  expect(trace('1e128', 192).firstLoss).toMatchObject({ kind: 'square', power: 128 });
  expect(trace('0.1', 192).firstLoss).toMatchObject({ kind: 'divide' });
  expect(trace('2571', 8).firstLoss).toMatchObject({ kind: 'digit', count: 3 });
});

it('has classes for zero and infinity', () => {
  expect(toReal('-0e99999999', 160)).toMatchObject({ kind: 'zero', negative: true });
  expect(toReal('1e99999999', 160)).toMatchObject({ kind: 'infinity', inexact: true });
  expect(toReal('1e-99999999', 160)).toMatchObject({ kind: 'zero', inexact: true });
});
