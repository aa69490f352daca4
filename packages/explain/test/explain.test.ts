import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decimalLiteral, hardLiteral } from '../../../test/support/literals.js';
import { WRONG_AT_160, WRONG_AT_BOTH } from '../../../test/support/samples.js';
import { readVectors } from '../../../test/support/vectors.js';
import { hoverMarkdown, storageIn } from '../src/hover.js';
import { explain, toMarkdown, toText } from '../src/index.js';

const settings = { float32: [], smallIntegers: false };

it('gives the verdict, the stored value and the real, in that order', () => {
  expect(toText(explain('456.833e2'))).toBe(`✓ Legacy GCC agrees at 160 and 192 bits
  as float  0x4732734d = 45683.30078125

Stored as binary64 (double)
  exact     45683.300000000002910383045673370361328125
  error     +0.4 ulp
  bits      0x40e64e699999999a = 0x1.64e699999999ap+15
  fields    sign 0, exponent 1038 (2^15), fraction 0x64e699999999a

GCC's 192-bit real (the wide number that it works in)
  GCC does  456833 ÷ 10^1
  GCC gets  0x0.b2734ccccccccccccccccccccccccccccccccccccccccccd × 2^16
  lost bits first when dividing by 10^1
              fits the double │ cut off; 8000… is half. Scale 2^15
  exact     0x1.64e6999999999 │ 9999…  above halfway: up
  GCC       0x1.64e6999999999 │ 9999…  above halfway: up`);
});

it('shows both values of a mismatch, and the real that went wrong', () => {
  const text = toText(explain(WRONG_AT_160));
  expect(text.split('\n').slice(0, 4)).toEqual([
    '✗ Legacy GCC differs at 160 bits, and agrees at 192',
    '  correct   0x3fe0000000000002 = 0.5000000000000002',
    '  legacy    0x3fe0000000000001 = 0.5000000000000001',
    '  distance  1 ulp, because its arithmetic lost bits',
  ]);
  expect(text).toContain("GCC's 160-bit real");
});

it('names the hosts that were affected', () => {
  expect(toText(explain(WRONG_AT_160))).toContain('on 32-bit and Windows hosts');
  expect(hoverMarkdown(WRONG_AT_BOTH, {}, settings)).toContain('on every host');
});

it.each(['binary32', 'binary64', 'x87', 'binary128'])(
  'says what the compilers did in %s',
  (format) => {
    for (const row of readVectors(format).filter((_, index) => index % 7 === 0)) {
      const { stored, legacy } = explain(row.literal, { format });
      const expected = [row.correct, row.gcc160, row.gcc192].map((bits) => `0x${bits}`);
      expect([stored, ...legacy].map(({ bits }) => bits)).toEqual(expected);
    }
  },
);

it('splits the real into parts that make it up again, and that give the legacy value', () => {
  fc.assert(
    fc.property(hardLiteral('binary64'), fc.constantFrom(160, 192), (text, legacy) => {
      const { real, legacy: results } = explain(text, { legacy });
      const { kept, roundingBit, rest, restWidth, decision } = real.rounding;
      const whole = ((BigInt(kept) * 2n + BigInt(roundingBit)) << BigInt(restWidth)) + BigInt(rest);
      expect(whole).toBe(BigInt(`0x${real.significand}`));
      const rounded = BigInt(kept) + (decision.endsWith('up') ? 1n : 0n);
      fc.pre(decision !== 'overflow');
      expect(BigInt.asUintN(52, rounded)).toBe(BigInt.asUintN(52, BigInt(results[0].bits)));
    }),
  );
});

it.each([
  ['1e13', {}, 'GCC does  1 × 10^1 × 10^4 × 10^8'],
  ['1.23e-5', {}, 'GCC does  123 ÷ (10^1 × 10^2 × 10^4)'],
  ['9007199254740993', {}, 'a tie: down to even'],
  ['1e400', {}, 'to ∞'],
  ['1e99999999', {}, 'the exponent is out of range'],
  ['-0.0', {}, '0x8000000000000000'],
  ['2.4247e-7', {}, 'via x87   0x3e90459a5669816c'],
  ['2.4247e-7', { via: 'x87' }, 'because any GCC rounds it twice'],
  ['7.038531e-26', {}, 'fround    0x15ae43fe'],
  ['7.038531e-26', storageIn('binary32'), "✗ Rounded twice here, unlike C's constant"],
  ['0.1L', {}, '0x3ffbcccccccccccccccd'],
  ['0x1.8p-3', {}, 'exact     0.1875'],
  ['-0o17', {}, '✓ A double holds it exactly\n  value     -15'],
  ['0x20000000000001', {}, '✗ A double cannot hold it exactly\n  value     9007199254740993'],
])('explains %s with %j', (text, options, expected) => {
  expect(toText(explain(text, options))).toContain(expected);
});

it('keeps every line narrow, and every number inside a code fence', () => {
  const text = fc.oneof(decimalLiteral(200, 6000), hardLiteral('binary64'));
  const options = fc.record({
    format: fc.constantFrom('binary32', 'binary64', 'x87', 'binary128'),
    via: fc.constantFrom(undefined, 'binary128'),
  });
  fc.assert(
    fc.property(text, options, (literal, chosen) => {
      const markdown = toMarkdown(explain(literal, chosen));
      for (const line of markdown.split('\n')) expect(line.length, line).toBeLessThanOrEqual(68);
      expect(markdown.replace(/```text\n[^`]*```|\*\*/g, '')).not.toMatch(/[*_<>`[^]/);
    }),
  );
});

it('gives small exact integers a hover only on request', () => {
  for (const text of ['0', '-1', '1_000', '10UL']) {
    expect(hoverMarkdown(text, {}, settings)).toBeUndefined();
    expect(hoverMarkdown(text, {}, { ...settings, smallIntegers: true })).toContain('✓');
  }
  for (const text of ['1.0', '0xff', '0755', '9007199254740993']) {
    expect(hoverMarkdown(text, {}, settings)).toBeDefined();
  }
  expect(hoverMarkdown('16777217', storageIn('binary32'), settings)).toContain('0x4b800000');
});

it('says when a literal is too long, and nothing of one that is half typed', () => {
  expect(hoverMarkdown('1'.repeat(20_001), {}, settings)).toContain('20,000 digits');
  expect(hoverMarkdown('1e', {}, settings)).toBeUndefined();
});

describe('the hover', () => {
  const linesOf = (text, storage = {}, style = {}) =>
    hoverMarkdown(text, storage, { ...settings, ...style })
      .split('\n')
      .filter((line) => line && !line.startsWith('```'));

  it('holds the whole of a mismatch', () => {
    const { gcc160, correct } = readVectors('published').find(
      (row) => row.literal === WRONG_AT_160,
    );
    const lines = linesOf(WRONG_AT_160);
    expect(lines.map((line) => line.slice(0, 9).trim())).toEqual(
      '**✗ Legac,correct,legacy,fields,GCC does,GCC gets,lost bits,,exact,GCC'.split(','),
    );
    expect(lines.slice(1, 3)).toEqual([
      `correct   0x${correct} = 0.5000000000000002`,
      `legacy    0x${gcc160} = 0.5000000000000001`,
    ]);
    expect(lines[5]).toMatch(/ 0x0\.[\da-f]{40} × 2\^0$/);
  });

  it('keeps to 10 narrow lines for a mismatch and 6 for the rest, with the picture', () => {
    const text = fc.oneof(decimalLiteral(200, 6000), hardLiteral('binary64'), hardLiteral('x87'));
    const format = fc.constantFrom('binary32', 'binary64', 'x87', 'binary128');
    const storage = fc.oneof(fc.constant(storageIn('binary32')), fc.record({ format }));
    fc.assert(
      fc.property(text, storage, (literal, stored) => {
        const lines = linesOf(literal, stored, { pictures: true });
        expect(lines.length).toBeLessThanOrEqual(lines[0].includes('✗') ? 10 : 6);
        for (const line of lines.slice(1, -1)) expect(line.length, line).toBeLessThanOrEqual(73);
      }),
    );
  });

  it('shows an ordinary literal with its fields and its float', () => {
    expect(linesOf('0.1').slice(1)).toEqual([
      'double    0x3fb999999999999a = 0.100000000000000005551115…',
      'fields    sign 0, exponent 1019 (2^-4), fraction 0x999999999999a',
      `as float  0x3dcccccd = ${Math.fround(0.1)}`,
      'GCC does  1 ÷ 10^1',
      `GCC gets  0x0.${'c'.repeat(47)}d × 2^-3`,
    ]);
    expect(linesOf('0.1', {}, { pictures: true }).join()).not.toContain('fields');
  });

  it('shows the real of an exact literal, in binary', () => {
    expect(linesOf('1.789e6')).toEqual([
      '**✓ Exact** as a double. Legacy GCC agrees at 160 and 192 bits',
      'double    0x413b4c4800000000 = 1789000',
      'fields    sign 0, exponent 1043 (2^20), fraction 0xb4c4800000000',
      'GCC does  1789 × 10^1 × 10^2',
      `GCC gets  0.${(1789000 / 8).toString(2)} × 2^21 (binary)`,
    ]);
    expect(linesOf('1789.0').at(-1)).toBe('GCC gets  0.11011111101 × 2^11 (binary)');
    expect(linesOf('0x1.8p-3').slice(-2)).toEqual([
      'GCC does  0x18 × 2^-7',
      'GCC gets  0.11 × 2^-2 (binary)',
    ]);
    expect(linesOf('1e22').at(-1)).toMatch(/ 0x0\.[\da-f]{48} × 2\^74$/);
    expect(linesOf('8589934592')).toEqual([
      '**✓ Exact** as a double: `0x4200000000000000` = `8589934592`',
    ]);
  });

  it('has the real of every literal with a point or an exponent, within its lines', () => {
    const text = fc.oneof(
      decimalLiteral(200, 6000),
      hardLiteral('binary64'),
      hardLiteral('binary32'),
      fc.nat().map((whole) => `${whole}.0`),
      fc.constantFrom('0.0', '2.4247e-7', '7.038531e-26', '0x1.fffffffffffff8p3', '1e-320'),
    );
    const storage = fc.constantFrom({}, storageIn('binary32'), { format: 'binary128' });
    const style = fc.record({ pictures: fc.boolean(), linesAbove: fc.nat(1) });
    fc.assert(
      fc.property(text, storage, style, (literal, stored, shown) => {
        fc.pre(/[.e]/i.test(literal));
        const lines = linesOf(literal, stored, shown);
        expect(lines.join('\n')).toMatch(/^GCC does .*\nGCC gets /m);
        expect(lines.length + shown.linesAbove).toBeLessThanOrEqual(
          lines[0].includes('✗') ? 11 : 6,
        );
        if (!shown.linesAbove)
          expect(lines.join('\n')).toMatch(shown.pictures ? /^!\[Bits/m : /^fields/m);
      }),
    );
  });

  it('brings back every row on request', () => {
    expect(hoverMarkdown('0.1', {}, { allRows: true })).toBe(toMarkdown(explain('0.1')));
  });

  it('draws a bar for each bit', () => {
    const [, data] = /base64,(.*)\)/.exec(linesOf('-0.1', {}, { pictures: true }).at(-1));
    const bits = [...atob(data).matchAll(/v-(\d+)/g)].map(([, height]) => +(height > 1)).join('');
    expect(bits).toBe(0xbfb999999999999an.toString(2) + `${'1100'.repeat(47)}1101`);
  });

  it('reads a hex integer of 8 or 16 digits as bits', () => {
    const bytes = Buffer.from('3fe62e4200000000', 'hex');
    expect(linesOf('0x3FE62E42').slice(2)).toEqual([
      `as bits   the float ${bytes.readFloatBE()}`,
      `high word of the double ${bytes.readDoubleBE()}`,
    ]);
    expect(linesOf('0x7ff8_0000_0000_0000n').at(-1)).toBe('as bits   the double NaN');
    expect(linesOf('0x3FE62E4').join()).not.toContain('as bits');
  });
});

it('does not say that old GCC agrees on a half', () => {
  const explanation = explain('1027.49995f16');
  expect(explanation.legacy).toEqual([]);
  expect(toText(explanation)).toMatch(/^A half \(GCC before 4.9 had no[^]*via float 0x6404 = 1028/);
  expect(hoverMarkdown('0.7071', storageIn('binary16'), {})).not.toMatch(/agrees|GCC does/);
});

it('keeps the picture under a line about the C', () => {
  const hover = hoverMarkdown('0.2126', {}, { pictures: true, linesAbove: 1 });
  expect(hover).toContain('![Bits');
  expect(hover.split('\n').filter((line) => line && !line.startsWith('```'))).toHaveLength(5);
});

it('says what a double would make of a decimal BigInt', () => {
  expect(hoverMarkdown('9007199254740993n', {}, {})).toContain('would be 9007199254740992');
});
