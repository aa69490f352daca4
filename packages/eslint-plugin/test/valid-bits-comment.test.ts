import { expect, it } from 'vitest';
import { lint, soleReport } from '../../../test/support/lint.js';
import { WRONG_AT_160 } from '../../../test/support/samples.js';

const only = 'valid-bits-comment';
const LN2_HI = '6.93147180369123816490e-01';

it('reports the claim, and offers to fix either side', () => {
  expect(
    soleReport('const a = 4.142135623730950488017e-01; // 0x3fda8279 0x99fcef34'),
  ).toMatchObject({
    message: 'These bits are 0.41421356237309515; the literal has 0x3fda8279 0x99fcef32.',
    column: 43,
    endColumn: 64,
    outputs: [
      'const a = 4.142135623730950488017e-01; // 0x3fda8279 0x99fcef32',
      'const a = 0.41421356237309515; // 0x3fda8279 0x99fcef34',
    ],
  });
});

// Each template with a wrong and the right claim.
it.each([
  [`const a = ${LN2_HI}; // @`, '0x3FE62E42, 0xFEE00001', '0x3FE62E42, 0xFEE00000'],
  [`const a = ${LN2_HI}; // @`, '3fe62e24 fee00000', '3fe62e42 fee00000'],
  [`const a = ${LN2_HI}; /* @ */`, '0X3FE62E42FEE00100', '0X3FE62E42FEE00000'],
  [
    `const a = ${LN2_HI}; // ln2 high: @ (fdlibm)`,
    '0x3FD62E42, 0xFEE00000',
    '0x3FE62E42, 0xFEE00000',
  ],
  [`const a = ${LN2_HI}; // @`, '0x400921FB, 0x54442D18', '0x3FE62E42, 0xFEE00000'],
  [`const a = -${LN2_HI}; // @`, '0x3FE62E42, 0xFEE00000', '0xBFE62E42, 0xFEE00000'],
  [`const a = ${LN2_HI}; // @`, '0xBFE62E42, 0xFEE00000', '0x3FE62E42, 0xFEE00000'],
  [`const a = /* @ */ ${LN2_HI};`, '0x3FE62E42, 0xFEE00001', '0x3FE62E42, 0xFEE00000'],
  [`/** @ */\nconst a = ${LN2_HI};`, '0x3FE62E42, 0xFEE00001', '0x3FE62E42, 0xFEE00000'],
  ['const c = -0.499999997251031003120; // @', '-0x1ffffffd0c5e81.0p-5', '-0x1ffffffd0c5e81.0p-54'],
  ['const c = 1.5; // high word first - @', '3FF80000 00000001', '3FF80000 00000000'],
  ['const c = 0.1; // rounds to @', '0x3dcccccc', '0x3dcccccd'],
  ['const c = 0.1875; // @', '0x1.9p-3', '0x1.8p-3'],
  ['const c = 33554432; // @', '0x4c000001', '0x4c000000'],
  ['const c = Math.fround(0.5); // @', '0x3F800000', '0x3F000000'],
  ['const c = 3.14159274e-01; // tenfold @', '0x40490fdb', '0x3ea0d97c'],
  ['const c = -Math.fround(0.1); // @', '0xbdcccccc', '0xbdcccccd'],
  ['const c = Math.fround(-0.1); // @ = a tenth', '0x3dcccccd', '0xbdcccccd'],
  ['x = {\n  half: 0.5, // @\n};', '0x3FE00000, 0x00000001', '0x3FE00000, 0x00000000'],
  ['x = [\n  1.0,\n  1.5 // @\n];', '0x3FF00000, 0x00000000', '0x3FF80000, 0x00000000'],
  ['x = [1.0, 1.5 /* @ */, 2.0];', '0x3FF90000, 0x00000000', '0x3FF80000, 0x00000000'],
  ['t[3] = 1.5; // @', '0x3FF90000, 0x00000000', '0x3FF80000, 0x00000000'],
  ['class C {\n  a = 1.5; // @\n}', '0x3FF90000, 0x00000000', '0x3FF80000, 0x00000000'],
  [
    'var p = 1.5707962513e+00; // @',
    '0 01111111 10010010000111111011011 => 0x3fc90fdb',
    '0 01111111 10010010000111111011010 => 0x3fc90fda',
  ],
  [
    'var p = 1.5707962513e+00; // @ => 0x3fc90fda',
    '0 01111110 10010010000111111011010',
    '0 01111111 10010010000111111011010',
  ],
])('checks %j against %s', (template, wrong, right) => {
  const { outputs } = soleReport(template.replace('@', wrong), { only });
  expect(outputs[0]).toBe(template.replace('@', right));
});

it.each([
  'const pi = 2.0 * HALF_PI; // 0x400921FB, 0x54442D18',
  'const pi = HALF_PI * 2.0; // 0x400921FB, 0x54442D18',
  'const a = f(1.5); // 0x3FF90000, 0x00000000',
  `const a = ${LN2_HI}; // 0x3FE62E42`,
  `const a = ${LN2_HI}; // 0xFEE00000`,
  `const a = ${LN2_HI}; // 0xFEE00000, 0x3FE62E42`,
  'const a = 1.0; // 0x3FF00000',
  'const a = 0.5; // 0x3FF00000',
  'const a = 2.0000019; // 0x40000001',
  'const a = 1065353216; // 0x3f800000',
  'const a = 4294967296.0; // 0x00000001, 0x00000000',
  'const a = -16777216; // 0xFF000000',
  'const a = 0x3f800000; // 0x3f800001',
  'const a = 2; // 0x40020000',
  'const a = 0.0; // 0x80000000',
  'const a = 1.5; // 0x7FFFFFFF, 0xFFFFFFFF',
  'const a = 1.99; // mask 0x3FFFFFFF',
  'const alpha = 0.5; // 0x80FF0000',
  'const alpha = 0.5; // #3F000080',
  'const a = 0.25; // at 0x00007ffe12345678',
  'const a = 0.3; // see 3e9a1b7c',
  'const a = 0.3; // since 3fd33333333333340c1f5e0b1a2b3c4d5e6f7a8b',
  'const a = 0.3; // changed 20240131',
  'const a = 2.3283064370807974e-10; // 1 / 0xFFFFFFFF',
  'const a = 0.9999999999999999; // 1 - 0x1p-53',
  'const a = 7.45e-9; // ~0x1p-27',
  'const a = 1.0; // just below 0x3F800001',
  'const a = 1.5, b = 1.25; // 0x3FF80000, 0x00000000',
  'const t = [0.0, 1.5]; // 0x3F800000, 0x3fc00001',
  'const t = [1.5, /* 0x3FF40000, 0x00000000 */ 1.25];',
  'const a = 1.5; // 0x3FF80000 0x00000001 or 0x3FF80000 0x00000002',
  'if (x < y) z = 1.0; // 0x1p-27',
  'a = 1.0;\n// 0x3FF00000, 0x00000000\nb = 1.5;',
  '// 0x400921FB, 0x54442D18\nb = 1.25;',
  'const a = Math.fround(7.038531e-26); // 0x15ae43fd',
  'const a = Math.fround(0.1); // 0x1.99999ap-4',
  `const a = ${WRONG_AT_160}; // 0x3fe0000000000001`,
])('is silent for %j', (code) => {
  expect(lint(code, { only })).toEqual([]);
});
