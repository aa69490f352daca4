import { expect, it } from 'vitest';
import { readVectors } from '../../../test/support/vectors.js';
import { hoverMarkdown, storageIn } from '../src/hover.js';
import { explain, toText } from '../src/index.js';

const rowsOf = (text) => text.split('\n').filter((line) => line.includes('│'));
const FORMATS = { binary32: [24, 23], binary64: [53, 52], x87: [64, 63], binary128: [113, 112] };

/** A row's digits as a pattern, in which those that were left out match any. */
const patternOf = (text) =>
  text
    .replace(/\[(\d+)×(.)\]/g, '$2{$1}')
    .replace(/\[(\d+)…\]/g, '.{$1}')
    .replaceAll(' ', '');

/** Holds a row to numerator / denominator, and gives the way that it says it rounds. */
function checkRow(line, scale, [numerator, denominator], format) {
  const [, first, kept, rest, more, words] =
    /0x(.)\.(\S+) │ (.*?)(…?) {2,}((?:a tie|above|below|too|nothing).*)$/.exec(line);
  const keptDigits = Math.ceil(FORMATS[format][0] / 4);
  const restDigits = patternOf(rest).replace(/.\{(\d+)\}/g, (_, count) => '.'.repeat(count)).length;
  const shift = 4 * (keptDigits - 1 + restDigits) - scale;
  const [a, b] = [
    numerator << BigInt(Math.max(shift, 0)),
    denominator << BigInt(Math.max(-shift, 0)),
  ];
  const digits = (a / b).toString(16).padStart(keptDigits + restDigits, '0');
  expect(digits, line).toMatch(new RegExp(`^${first}${patternOf(kept)}${patternOf(rest)}$`));
  expect(more === '…', line).toBe(a % b !== 0n);
  // The digits that are shown must prove the side.
  const excess = BigInt(`0x${digits.slice(keptDigits)}`) - (8n << BigInt(4 * restDigits - 4));
  if (/halfway|tie/.test(words))
    expect(words).toMatch(excess > 0n ? /^above/ : excess < 0n ? /^below/ : /^a tie/);
  if (words.startsWith('a tie')) expect(more).toBe('');
  return (
    BigInt(`0x${digits.slice(0, keptDigits)}`) + (/up|(?:halfway|tie): to ∞/.test(words) ? 1n : 0n)
  );
}

function ratioOfLiteral(literal) {
  const [, whole, fraction = '', power = '0'] = /^-?(\d*)(?:\.(\d*))?(?:e(.*))?$/i.exec(literal);
  const exponent = Number(power) - fraction.length;
  return [
    BigInt(whole + fraction) * 10n ** BigInt(Math.max(exponent, 0)),
    10n ** BigInt(Math.max(-exponent, 0)),
  ];
}

it.each(Object.keys(FORMATS))(
  'has the digits of exact arithmetic for each mismatch in %s',
  (format) => {
    const fractionOf = (bits) => BigInt.asUintN(FORMATS[format][1], bits);
    let checked = 0;
    for (const row of readVectors(format)) {
      for (const legacy of [160, 192].filter((width) => row[`gcc${width}`] !== row.correct)) {
        const hover = hoverMarkdown(row.literal, { format }, { legacy });
        const [heading, exact, gcc] = rowsOf(hover);
        const scale = Number(/2\^(-?\d+)/.exec(heading)[1]);
        const [, hex, digits, exponent] = /GCC gets +(0x)?0\.(\w+) × 2\^(-?\d+)/.exec(hover);
        const power = Number(exponent) - digits.length * (hex ? 4 : 1);
        const real = [
          BigInt((hex ?? '0b') + digits) << BigInt(Math.max(power, 0)),
          1n << BigInt(Math.max(-power, 0)),
        ];
        const rounded = [
          checkRow(exact, scale, ratioOfLiteral(row.literal), format),
          checkRow(gcc, scale, real, format),
        ];
        expect(rounded.map(fractionOf), hover).toEqual(
          [row.correct, row[`gcc${legacy}`]].map((hex) => fractionOf(BigInt(`0x${hex}`))),
        );
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(100);
  },
);

it('shows the value that `via` rounded to, which the compiler then rounded again', () => {
  for (const { literal, format, via, direct, gcc192 } of readVectors('two-step')) {
    if (direct === gcc192) continue;
    const [heading, exact, , wide] = rowsOf(
      hoverMarkdown(literal, { format, via }, { legacy: 192 }),
    );
    checkRow(exact, Number(/2\^(-?\d+)/.exec(heading)[1]), ratioOfLiteral(literal), format);
    expect(wide).toMatch(BigInt(`0x${gcc192}`) > BigInt(`0x${direct}`) ? /: up|∞/ : /: down/);
  }
});

it.each([
  ['9007199254740993', {}, '0x1.0000000000000 │ 8  a tie: down to even'],
  ['3e-324', {}, '0x0.0000000000000 │ 9b71…  above halfway: up'],
  [`${2n ** 1024n - 2n ** 970n}.0`, {}, /0x1.fffffffffffff │ 8 +a tie: to ∞/],
  ['1e400', {}, 'too large: to ∞'],
  ['0.1', { format: 'binary32' }, '0xc.ccccc │ cccc…  above halfway: up'],
  ['7.038531e-26', storageIn('binary32'), /as double .* │ 8 +a tie: up to even/],
])('splits %s', (text, options, expected) => {
  expect(toText(explain(text, options))).toMatch(expected);
});
