import { expect, it } from 'vitest';
import { lintOnce } from '../../../test/support/lint.js';
import { scratch } from '../../../test/support/tools.js';
import { readVectors } from '../../../test/support/vectors.js';

const adviceOf = (message) => message.suggestions?.map(({ desc }) => desc) ?? [];
const against = (c, port, settings?) =>
  lintOnce(`// @c-source a.c\n${port}`, { folder: scratch({ 'a.c': c }), settings });
const wrongOnlyAt = (width, other) =>
  readVectors('binary64').find((row) => row[width] !== row.correct && row[other] === row.correct)
    .literal;

it.each([
  [160, wrongOnlyAt('gcc160', 'gcc192'), '32-bit and Windows hosts'],
  [192, wrongOnlyAt('gcc192', 'gcc160'), '64-bit hosts other than Windows'],
])('names the hosts where only %i bits went wrong', (legacy, literal, hosts) => {
  const reportWith = (settings?) =>
    lintOnce(`x = ${literal};`, { only: 'no-legacy-gcc-mismatch', settings })[0];
  expect(reportWith().message).toContain(` only on ${hosts};`);
  expect(reportWith().message.length).toBeLessThanOrEqual(140);
  expect(adviceOf(reportWith())[0]).toContain(`had on ${hosts}: `);
  expect(reportWith({ legacy }).message).toMatch(new RegExp(`\\d on ${hosts};`));
  expect(adviceOf(reportWith({ legacy }))[0]).toContain('program had: ');
  expect(reportWith({ legacy: 352 - legacy })).toBeUndefined();
});

// GCC gives FLT_MAX and the least subnormal for these with an `f`.
it.each(['3.4028235677973366e38', '7.0064923216240854e-46'])(
  'leaves %s, which fits a float, to one rule',
  (literal) => {
    expect(lintOnce(`x = Math.fround(${literal});`).map(({ messageId }) => messageId)).toEqual([
      'roundsTwice',
    ]);
  },
);

it('suggests nothing that the C rules out', () => {
  const lost = against('const double least_gain = 1e-300;', 'const least_gain = 1e-400;');
  expect(lost.flatMap(adviceOf)).toEqual(["Write C's value: 1e-300."]);
  const commented = against(
    'const double gain = 1.5;',
    'const gain = 1.5; // 0x3FF80000, 0x00000001',
  );
  expect(commented.flatMap(adviceOf)).toEqual(['Change the comment to 0x3FF80000, 0x00000000.']);
});

it.each([
  'Math.f16round(65520)',
  'Math.f16round(2.9e-8)',
  'new Float16Array([1, 7e4])',
  'Float16Array.of(7e4)',
  'Float16Array.from([7e4])',
])('takes %s for a half', (code) => {
  expect(lintOnce(`x = ${code};`)).toMatchObject([
    { message: expect.stringContaining('for a half') },
  ]);
});

it('has nothing against a half that fits, or that old GCC would have got wrong as a double', () => {
  const code =
    '[65519, 3e-8, 1027.49995, 0.500000000000000166533453693773481063544750213623046875]';
  expect(lintOnce(`x = new Float16Array(${code});`)).toEqual([]);
});

it("offers C's digits alone to a port that has doubles for floats", () => {
  const sides = ['const float gain_step = 1.0005f;', 'const gain_step = 1.0001;'] as const;
  expect(against(...sides, { floats: 'double' }).flatMap(adviceOf)).toEqual([
    "Write C's value: 1.0005.",
  ]);
  expect(against(...sides).flatMap(adviceOf)).toEqual([
    "Write C's value: Math.fround(1.0005).",
    "Write C's value with all its digits: 1.000499963760376.",
  ]);
});

it('marks no digits in a constant that has none', () => {
  const [{ message }] = against('const double least = DBL_MIN;', 'const least = Number.MIN_VALUE;');
  expect(message).toMatch(
    /^Number.MIN_VALUE is not C's value: 5e-324 here, 2.2250738585072014e-308 in C/,
  );
});
