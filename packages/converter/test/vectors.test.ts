import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readVectors } from '../../../test/support/vectors.js';
import { convert, convertInFull } from '../src/convert.js';
import { toReal, trace } from '../src/legacy.js';
import { parseLiteral } from '../src/literal.js';

const COMPILERS = { correct: undefined, gcc160: 160, gcc192: 192 };
const hex = (digits) => BigInt(`0x${digits}`);

describe.each(Object.entries(COMPILERS))('%s', (column, legacy) => {
  it.each(['binary32', 'binary64', 'x87', 'binary128', 'published', 'two-step'])(
    'matches every row of %s',
    (name) => {
      const rows = readVectors(name);
      const wrong = rows.filter(
        ({ literal, format = name, via, [column]: bits }) =>
          convert(literal, { format, via, legacy }).bits !== hex(bits) ||
          (!via && convertInFull(parseLiteral(literal), format, legacy).bits !== hex(bits)),
      );
      expect(rows.length).toBeGreaterThan(0);
      expect(wrong).toEqual([]);
    },
  );
});

it('matches the direct column of two-step', () => {
  for (const { literal, format, direct } of readVectors('two-step')) {
    expect(convert(literal, { format }).bits, literal).toBe(hex(direct));
  }
});

it.each([160, 192])("builds GCC's own real at %i bits", (precision) => {
  for (const row of readVectors('real')) {
    const expected = {
      significand: hex(row[`significand${precision}`]),
      exponent: Number(row[`exponent${precision}`]),
    };
    expect(toReal(row.literal, precision), row.literal).toMatchObject(expected);
    expect(trace(row.literal, precision).real, row.literal).toMatchObject(expected);
  }
});

it('divides 91 by 10 step by step', () => {
  const expected = readVectors('division-91-10').map((row) => ({
    step: Number(row.step),
    divisor: BigInt(`0b${row.divisor}`),
    dividend: BigInt(`0b${row.dividend}`),
    quotient: BigInt(`0b${row.quotient}`),
    shifted: row.operations.includes('shift'),
    subtracted: row.operations.includes('sub'),
  }));
  expect(trace('9.1', 16).steps.at(-1).rows).toEqual(expected);
});

const publicData = new URL('../../shared/parse-number/', import.meta.url);

it.runIf(existsSync(publicData))('rounds parse-number-fxx-test-data correctly', () => {
  const lines = readdirSync(publicData)
    .filter((name) => name.endsWith('.txt'))
    .flatMap((name) => readFileSync(new URL(name, publicData), 'utf8').trim().split('\n'));
  const wrong = lines.filter((line) => {
    const [binary16, binary32, binary64, text] = line.split(' ');
    // The data has no octal: a leading zero is just a zero.
    const decimal = /^\d+$/.test(text) ? `${text}.` : text;
    return Object.entries({ binary16, binary32, binary64 }).some(
      ([format, bits]) =>
        convert(decimal, { format }).bits !== hex(bits) ||
        convertInFull(parseLiteral(decimal), format).bits !== hex(bits),
    );
  });
  expect(lines.length).toBeGreaterThan(1000);
  expect(wrong).toEqual([]);
});
