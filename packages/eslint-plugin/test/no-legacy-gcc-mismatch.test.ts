import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lint, lintOnce, outputsOf, soleReport } from '../../../test/support/lint.js';
import { hardLiteral } from '../../../test/support/literals.js';
import {
  OVERFLOWS_AT_160,
  VANISHES_AT_160,
  WRONG_AT_160,
  WRONG_AT_BOTH,
} from '../../../test/support/samples.js';
import { readVectors } from '../../../test/support/vectors.js';

const only = 'no-legacy-gcc-mismatch';
const isWrong = (row) => row.gcc160 !== row.correct || row.gcc192 !== row.correct;
const isJavaScript = (row) => !/^0\d/.test(row.literal);
const valueOf = (hex) =>
  hex.length === 8 ? Buffer.from(hex, 'hex').readFloatBE() : Buffer.from(hex, 'hex').readDoubleBE();

it('gives both values', () => {
  expect(soleReport(`const a = -${WRONG_AT_160};`, { only })).toMatchObject({
    message:
      'GCC before 4.9 gave -0.5000000000000001 only on 32-bit and Windows hosts; the correct double is -0.5000000000000002.',
    column: 11,
    endColumn: 12 + WRONG_AT_160.length,
    outputs: ['const a = -0.5000000000000001;', 'const a = -0.5000000000000002;'],
  });
  expect(soleReport(`x = ${WRONG_AT_BOTH}`, { only }).message.length).toBeLessThanOrEqual(100);
});

const twoStep = (via, format) =>
  readVectors('two-step')
    .filter((row) => row.via === via && row.format === format)
    .map((row) => ({ ...row, today: row.correct, correct: row.direct }));

describe.each([
  ['doubles', readVectors('binary64'), 'Number', {}],
  ['floats', readVectors('binary32'), 'Math.fround', {}],
  ['doubles via x87', twoStep('x87', 'binary64'), 'Number', { via: 'x87' }],
  ['doubles via binary128', twoStep('binary128', 'binary64'), 'Number', { via: 'binary128' }],
  ['floats via x87', twoStep('x87', 'binary32'), 'Math.fround', { via: 'x87' }],
])('on the vectors for %s', (_, allRows, call, settings) => {
  const rows = allRows.filter(isJavaScript);
  const code = rows.map((row) => `${call}(${row.literal});`).join('\n');

  it.each([160, 192, undefined])('flags just the rows that GCC got wrong, legacy: %s', (legacy) => {
    const flagged = lintOnce(code, { only, settings: { ...settings, legacy } });
    const wrong = rows.filter(legacy ? (row) => row[`gcc${legacy}`] !== row.correct : isWrong);
    expect(flagged.map(({ line }) => rows[line - 1])).toEqual(wrong);
    expect(wrong.length).toBeGreaterThan(0);
  });

  it("suggests the compiler's value and the correct one, and names the cause", () => {
    for (const { line, suggestions, messageId } of lintOnce(code, { only, settings })) {
      const row = rows[line - 1];
      const legacy = row.gcc160 === row.correct ? row.gcc192 : row.gcc160;
      const round = call === 'Number' ? Number : Math.fround;
      const suggested = suggestions.map(({ fix }) => round(Number(fix.text)));
      expect(suggested).toEqual([valueOf(legacy), valueOf(row.correct)]);
      expect(messageId).toBe(row.today === legacy ? 'twoRoundings' : 'arithmetic');
    }
  });
});

it('offers only suggestions that clear every rule', () => {
  const code = fc.oneof(
    hardLiteral('binary64', 17).map((text) => `x = -${text};`),
    hardLiteral('binary32', 17).map((text) => `x = Math.fround(${text});`),
  );
  let reports = 0;
  fc.assert(
    fc.property(code, fc.constantFrom('none', 'x87', 'binary128'), (source, via) => {
      for (const message of lintOnce(source, { only, settings: { via } })) {
        reports++;
        for (const output of outputsOf(source, message)) {
          expect(lintOnce(output, { settings: { via } })).toEqual([]);
        }
      }
    }),
  );
  expect(reports).toBeGreaterThan(50);
});

it.each([
  [`x = ${OVERFLOWS_AT_160}`, 'x = Infinity'],
  [`let Infinity; x = ${OVERFLOWS_AT_160}`, 'let Infinity; x = 1e999'],
  [`type T = -${OVERFLOWS_AT_160}`, 'type T = -1e999'],
  [`x = -${VANISHES_AT_160}`, 'x = -0'],
  [`${VANISHES_AT_160}.toFixed()`, '(0).toFixed()'],
  [`typeof${WRONG_AT_160.slice(1)}`, 'typeof 0.5000000000000001'],
  [`enum E { A = ${WRONG_AT_160} }`, 'enum E { A = 0.5000000000000001 }'],
  [`class C { a = ${WRONG_AT_160} }`, 'class C { a = 0.5000000000000001 }'],
  [`x = ${WRONG_AT_160.replace('5000', '5_000')}`, 'x = 0.5000000000000001'],
])('rewrites %s', (code, output) => {
  expect(soleReport(code, { only, name: 'port.ts' }).outputs[0]).toBe(output);
});

it('looks into JSX expressions, but not at text, bigints or other bases', () => {
  expect(lint(`<a b={${WRONG_AT_160}} />`, { only })).toHaveLength(1);
  const integer = '50216813883093451685872615018317116712748411717802652598273';
  const code = `<a b="${WRONG_AT_160}">${WRONG_AT_160}</a>; ${integer}n; 0x${BigInt(integer).toString(16)}; // ${WRONG_AT_160}`;
  expect(lint(code, { only })).toEqual([]);
  expect(lint(integer, { only })).toHaveLength(1);
});

it('reports a literal past the digit limit as unchecked', () => {
  expect(soleReport(`x = 0.${'0'.repeat(20_000)}1`, { only })).toMatchObject({
    message:
      '0.000000000000000000000000000…0000000001 was not checked: it has more than 20,000 digits.',
    outputs: [],
  });
});

it('lets options override settings', () => {
  const code = `x = ${WRONG_AT_160}`;
  const settings = { legacy: 192 };
  expect(lint(code, { only, settings })).toEqual([]);
  expect(lint(code, { only, settings, options: { legacy: 'both' } })).toHaveLength(1);
  expect(lint(code, { only, settings, options: { float32: [] } })).toEqual([]);
});

it.each([
  [
    { settings: { legacy: 128 } },
    'settings.realbits.legacy must be one of 160, 192, "both", got 128.',
  ],
  [{ settings: { via: 'x86' } }, 'settings.realbits.via must be one of "x87", "binary128", "none"'],
  [
    { settings: { float32: 'f32' } },
    'settings.realbits.float32 must be an array of function names',
  ],
  [{ settings: { legasy: 160 } }, 'A key of settings.realbits must be one of "legacy", "via"'],
  [{ settings: true }, 'settings.realbits must be an object'],
  [{ options: { legacy: '160' } }, 'options.legacy must be one of 160, 192, "both", got "160".'],
])('refuses %j', (setup, message) => {
  expect(() => lintOnce('1', { only, ...setup })).toThrow(message);
});
