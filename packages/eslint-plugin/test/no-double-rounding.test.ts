import { expect, it } from 'vitest';
import { lint, lintOnce, soleReport } from '../../../test/support/lint.js';
import { readVectors } from '../../../test/support/vectors.js';

const only = 'no-double-rounding';

it("gives both results and suggests C's", () => {
  expect(soleReport('x = Math.fround(-7.038531e-26);')).toMatchObject({
    ruleId: `realbits/${only}`,
    message: "Rounded twice, this float is -7.0385313e-26; C's constant is -7.0385307e-26.",
    column: 17,
    outputs: ['x = Math.fround(-7.0385307e-26);'],
  });
  // The floats 0x3f99999a and 0x3f999999.
  expect(soleReport('Float32Array.of(1.199999988079071)').message).toBe(
    "Rounded twice, this float is 1.2; C's constant is 1.1999999.",
  );
});

it('flags just the literals for which GCC gave `float f = x` and `xf` different bits', () => {
  const rows = readVectors('two-step').filter((row) => row.via === 'binary64');
  const code = rows.map((row) => `Math.fround(${row.literal});`).join('\n');
  const flagged = lintOnce(code, { only });
  expect(flagged.map(({ line }) => rows[line - 1])).toEqual(
    rows.filter((row) => row.direct !== row.correct),
  );
  expect(flagged.length).toBeGreaterThan(10);
  for (const { line, suggestions } of flagged) {
    const direct = Buffer.from(rows[line - 1].direct, 'hex').readFloatBE();
    expect(Math.fround(Number(suggestions[0].fix.text))).toBe(direct);
  }
});

it.each(['x = 7.038531e-26', 'Math.fround(0.1)', 'Math.fround(16777217)', 'Math.fround(1e39)'])(
  'is silent for %s',
  (code) => expect(lint(code, { only })).toEqual([]),
);

it('reports the same whichever other rules are on', () => {
  const rows = readVectors('binary32').filter((row) => !/^0\d/.test(row.literal));
  const code = rows.map((row) => `Math.fround(${row.literal});`).join('\n');
  const linesOf = (setup) => lintOnce(code, setup).map(({ line }) => line);
  const alone = [only, 'no-legacy-gcc-mismatch', 'no-lossy-literal'].flatMap((rule) =>
    linesOf({ only: rule }),
  );
  expect(new Set(alone).size).toBeLessThan(alone.length);
  expect(linesOf({})).toEqual(alone.sort((a, b) => a - b));
});
