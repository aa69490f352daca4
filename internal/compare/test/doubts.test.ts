// Each reason for doubt, with a port for which it holds and one for which the difference is reported.
import { describe, expect, it, vi } from 'vitest';
import { compared } from '../../../test/support/compare.js';
import { judgeArithmetic } from '../src/arithmetic.js';
import { CONVERSION_DOUBTS } from '../src/doubts/conversions.js';
import { EDIT_DOUBTS } from '../src/doubts/edits.js';
import { FAULT_DOUBTS } from '../src/doubts/faults.js';
import { MOVED_DOUBTS, NAME_DOUBTS } from '../src/doubts/names.js';
import { STATEMENT_DOUBTS } from '../src/doubts/statements.js';
import { TABLE_DOUBTS } from '../src/doubts/tables.js';
import { VALUE_DOUBTS } from '../src/doubts/values.js';

const DOUBTS = [
  VALUE_DOUBTS,
  TABLE_DOUBTS,
  NAME_DOUBTS,
  STATEMENT_DOUBTS,
  MOVED_DOUBTS,
  FAULT_DOUBTS,
  CONVERSION_DOUBTS,
  EDIT_DOUBTS,
].flat();

const HEAD = 'prepare(level, width, n, k); count = width * 0.731;';
const body = (c, port = c, name = 'shape') => [
  `double shape(double level, double width, int n, int k, double *v) { ${HEAD} ${c} }`,
  `function ${name}(level, width, n, k, v) { ${HEAD} ${port} }`,
];
/** The statements of the C, and the same with one edit. */
const edited = (c, from, to) => body(c, c.replace(from, to));
const lookAlike = (from, to, name) => {
  const shared = 'mix(level, width); level = level * 3.5 + width;';
  const own = (side) => [1, 2, 3, 4].map((n) => `${side}_stage${n}(${side}_value${n});`).join(' ');
  return [
    `void shape(double level, double width) { ${shared} ${own('first')} }`,
    `function ${name}(level, width) { ${shared.replace(from, to)} ${own('other')} }`,
  ];
};
const table = (c, port) => [`double t[] = {${c}};`, `const t = [${port}];`];
const ROW = '1.25, 2.375, 3.625, 4.875, 5.125, 6.75';
const moved = (c, port) =>
  body(`first(level, ${c}, width * k);`, `if (v[n] > ${port} || other) n++;`);

const EXAMPLES = {
  hangsOnTheBuild: [
    [
      '#ifdef THIN\n#define MARGIN 1.5\n#else\n#define MARGIN (cell / 2)\n#endif',
      'const MARGIN = 1.6;',
    ],
    ['#ifdef THIN\n#define MARGIN 1.5\n#else\n#define MARGIN 2.5\n#endif', 'const MARGIN = 1.6;'],
  ],
  isOpenBound: [
    ['float MOST = FLT_MAX;', 'const MOST = Infinity;'],
    ['float MOST = 1e5;', 'const MOST = Infinity;'],
  ],
  isFixedPoint: [
    ['int HALF = 0x8000;', 'const HALF = 0.5;'],
    ['int HALF = 0x8000;', 'const HALF = 0x800;'],
  ],
  isRecast: [
    table(`${ROW}, 7.5, `.repeat(8), `${ROW}, 9.5, `.repeat(8)),
    table(`${ROW}, 7.5, ${ROW}`, `${ROW}, 9.5, ${ROW}`),
  ],
  isSmallInRecord: [
    [
      'struct { int mass, cost, tier, grip; } cart = {311, 4100, 7, 952};',
      'const cart = { mass: 311, cost: 4100, tier: 9, grip: 952 };',
    ],
    table('311, 4100, 7, 952', '311, 4100, 9, 952'),
  ],
  isInChangedTable: [
    table('1.25, 2.375, 3, 4.875, 55.5, 66.5', '1.25, 2.375, 7, 4.875, 19.1, 83.7'),
    table('1.25, 2.375, 3, 4.875', '1.25, 2.375, 7, 4.875'),
  ],
  isSmallAndLocal: [
    ['void f() { const int rounds = 20; }', 'function f() { const rounds = 25; run(rounds); }'],
    ['const int rounds = 20;', 'const rounds = 25;'],
  ],
  hasOtherPrefix: [
    ['double phys_slack = 0.127;', 'const SLACK = 0.172;'],
    ['double slack = 0.125;', 'const SLACK = 0.152;'],
  ],
  isInOtherScope: [
    ['void f() { const double gain = 2.5; }', 'function g() { const gain = 3.5; }'],
    ['void f() { const double gain = 2.5; }', 'function f() { const gain = 3.5; }'],
  ],
  hasManyValues: [
    ['struct m { int frame; } a = {101}, b = {148};', 'const frame = 102;'],
    ['struct m { int frame; } a = {101};', 'const frame = 102;'],
  ],
  isLooselyAligned: [
    ['void f(int a) { g(a, 135); }', 'function h(b) { one(b); two(b); g(a, 153); three(b); }'],
    edited('g(n, 135);', '135', '153'),
  ],
  isShortInLookAlike: [lookAlike('3.5', '5.3', 'blend'), lookAlike('3.5', '5.3', 'shape')],
  isSmallAmidChanges: [
    body('return level * 35 + width;', 'return width + 53 * level;'),
    edited('return level * 35 + width;', '35', '53'),
  ],
  isUnconfirmed: [
    body('return level * 3.5 + width;', 'return level * 5.3 - width * k;'),
    edited('return level * 3.5 + width;', '3.5', '5.3'),
  ],
  isNoTypo: [
    edited('return level * 4.8;', '4.8', '19.25'),
    edited('return level * 4.8;', '4.8', '8.4'),
  ],
  isOtherMeasurement: [
    [
      {
        'a.c':
          'void back(struct shape *p) { p->radius = 2439713.0; p->squash = 1.0 / 931.402817333; }',
        'b.c': '',
      },
      'const MODEL = { radius: 2439713, squash: 1 / 931.402818941 };',
    ],
    edited('return level * 6378137.0;', '6378137', '6378140'),
  ],
  isElsewhereInC: [
    body(
      'level *= 0.123456789; use(n); } void g() { other(0.123456798);',
      'level *= 0.123456798; use(n);',
    ),
    edited('level *= 0.123456789; use(n);', '789', '798'),
  ],
  isOneOfAShift: [
    body('k = 14; use(n); use(k); n = 27; use(v);', 'k = 13; use(n); use(k); n = 26; use(v);'),
    edited('k = 14; use(n); use(k); n = 27; use(v);', '14', '13'),
  ],
  isOffByOne: [
    edited('if (n < 26) use(k);', '26', '25'),
    edited('if (n < 26) use(k);', '26', '62'),
  ],
  hasBothSigns: [
    body(
      'if (level < 0) level = -89.125; else level = 89.125; use(level);',
      'level = level < 0 ? -89.125 : 89.125; use(level);',
    ),
    edited('level = width * 89.125; use(level);', '89', '-89'),
  ],
  isShortened: [moved('0.7182818', '0.71828'), moved('0.7182818', '0.7128818')],
  isOfASeries: [moved('47113', '47114'), moved('47113', '41713')],
  isInLookAlike: [
    lookAlike('+ width', '- width', 'blend'),
    lookAlike('+ width', '- width', 'shape'),
  ],
  isUnreachable: [
    edited('if (n != k) { use(v); if (level * n > level * k) stop(n); }', '>', '>=').map((text) =>
      text.replaceAll('level * ', ''),
    ),
    edited('use(v); if (n > k) stop(n);', '>', '>='),
  ],
  hasTestedDividend: [
    body('if (n % 4) fail(v); k = n / 4;'),
    body('if (n < 4) fail(v); k = n / 4;'),
  ],
  restsOnUnknownType: [
    body('out->x = level * 0.37;', 'out.x = Math.trunc(level * 0.37);'),
    body('width = level * 0.37;', 'width = Math.trunc(level * 0.37);'),
  ],
  isAmidRewrite: [
    body(
      'first(v); level = level + width; last(v);',
      'a(1); b(2); c(3); first(v); level = level - width; d(4); e(5); f(6); g(7);',
    ),
    edited('first(v); level = level + width; last(v);', '+', '-'),
  ],
  isNewName: [
    edited('level = level * n + width; use(level);', '+ width', '+ breadth'),
    edited('level = level * n + width; use(level);', '* n', '* k'),
  ],
  hasTradedVariables: [
    body(
      'n = 3; use(v); level = level * n + width; use(level);',
      'k = 3; use(v); level = level * k + width; use(level);',
    ),
    edited('use(v); level = level * n + width; use(level);', '* n', '* k'),
  ],
  countsOtherwise: [
    edited('width = v[2] + level * n;', '[2]', '[1]'),
    edited('level = v[0] * width; width = v[1] * level; level = v[2] + width * n;', '[2]', '[1]'),
  ],
  steersOtherLoop: [
    body('for (k = 0; k <= n; k++) level += v[k];', 'for (k = 0; k < n; k++) level += v[k + 1];'),
    edited('for (k = 0; k <= n; k++) level += v[k];', '<=', '<'),
  ],
  hasOtherInput: [
    body('width = 1 / width; level = (level + n) * width;', 'level = (level + n) / width;'),
    edited('level = (level + n) * width;', '*', '/'),
  ],
  maySwapBranches: [
    body(
      'if (level < width) first(n); else second(k);',
      'if (level >= width) second(k); else first(n);',
    ),
    edited('if (level < width) first(n); else second(k);', '<', '>='),
  ],
};

function reportedIn([c, port]) {
  const { findings, alignment } = compared(c, port);
  return findings.length + judgeArithmetic(alignment, 'float').faults.length;
}

describe.each(DOUBTS.map((doubt) => [doubt.holds.name, doubt]))('%s', (name, doubt) => {
  it.each([true, false])('can be %s', (holds) => {
    const spy = vi.spyOn(doubt, 'holds');
    expect(reportedIn(EXAMPLES[name][holds ? 0 : 1]) === 0).toBe(holds);
    expect(spy).toHaveReturnedWith(holds);
    spy.mockRestore();
  });
});

it('reports a division whose dividend has changed since it was tested', () => {
  expect(reportedIn(body('if (n % 4) fail(v); n += k; k = n / 4;'))).toBe(1);
});

it("takes a product that the port has worked out for no typo of one of C's factors", () => {
  const { holds } = STATEMENT_DOUBTS.find((doubt) => doubt.holds.name === 'isNoTypo');
  const port = { value: 2 * Number.EPSILON, parts: {} };
  expect(holds({ port, c: { value: 2 }, digits: 0 })).toBe(true);
  expect(holds({ port, c: { value: 2, parts: {} }, digits: 0 })).toBe(false);
});

it('makes one finding of a table with fewer digits, and of flags that all moved', () => {
  const kindsOf = (sides) =>
    compared(...sides).findings.map(({ kind, pairs }) => [kind, pairs.length]);
  expect(
    kindsOf(table(`${ROW}, 0.1234567, 0.7654321, ${ROW}`, `${ROW}, 0.12346, 0.76543, ${ROW}`)),
  ).toEqual([['shortened', 2]]);
  expect(
    kindsOf([
      'enum { PAD = 1 };\n#define UP 1\n#define DOWN 4\n#define LEFT 8',
      'const UP = 16, DOWN = 64, LEFT = 128;',
    ]),
  ).toEqual([['shifted', 3]]);
});

it('knows the members of a struct whose typedef comes first', () => {
  const c =
    'typedef struct disc_s disc; struct disc_s { int px; }; void settle(disc *d, double sum) { prepare(d, sum); d->px = sum * 0.37; }';
  const [fault] = judgeArithmetic(
    compared(c, 'function settle(d, sum) { prepare(d, sum); d.px = sum * 0.37; }').alignment,
    'float',
  ).faults;
  expect(fault.kind).toBe('integerConversion');
});
