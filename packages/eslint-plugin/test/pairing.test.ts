import { expect, it } from 'vitest';
import { lint, lintOnce, soleReport } from '../../../test/support/lint.js';
import { scratch, writeFiles } from '../../../test/support/tools.js';

const only = 'match-c-source';
const against = (c, options = {}) => ({
  only,
  options: { sources: ['c'], ...options },
  folder: scratch(typeof c === 'string' ? { 'c/a.c': c } : c),
  name: 'port.ts',
});
const messagesOf = (port, setup) => lint(port, setup).map(({ message }) => message);
const T = 'double t[] = {1.25, 2.375, 3.625, 4.875, 5.125, 6.75};';

it('quotes both values truly, however they are spelled', () => {
  const spellings = [
    '0xFF',
    '0xabcdef',
    '0XFE',
    '0x1e3',
    '0b1011',
    '254',
    '2.5e2',
    '.75e3',
    '9.',
    '-4.5',
    '0.0',
    '-0.00',
  ];
  const valueOf = (text) => Number(text.replace(/[[\]]/g, ''));
  for (const inC of spellings) {
    const setup = against(`double LIMIT = ${inC}, SCALE = 0.123456789, GAIN = 9.87654321;`);
    for (const inPort of spellings.filter((each) => !Object.is(valueOf(each), valueOf(inC)))) {
      const port = `const LIMIT = ${inPort}, SCALE = 0.123456789, GAIN = 9.87654321;`;
      const quoted = /: (\S+) here, (\S+) in C/.exec(messagesOf(port, setup)[0]).slice(1);
      expect(quoted.map(valueOf)).toEqual([inPort, inC].map(valueOf));
    }
  }
});

it.each([
  [
    T,
    'const t = [1.25, 2.375, 4.875, 5.125, 6.75];',
    'The table lacks a number here, from 3.625 at c/a.c:1.',
  ],
  [
    T,
    'const t = [1.25, 2.375, 3.625, 4.875];',
    'The table lacks 2 numbers here, from 5.125 at c/a.c:1.',
  ],
  [
    T,
    'const u = [6.75, 5.125, 4.875, 9.5, 8.5, 3.625, 2.375, 1.25];',
    "The table has 2 numbers that C's lacks, from 9.5 on (beside 4.875 at c/a.c:1).",
  ],
  [
    'int t[][2] = {{11, 25}, {32, 47}, {53, 68}, {74, 89}};',
    'const t = [new Row(11, 25), new Row(53, 68), new Row(74, 89)];',
    'The table lacks 2 numbers here, from 32 at c/a.c:1.',
  ],

  [
    'enum side { LEFT, RIGHT, UP, DOWN };',
    'enum Side { LEFT = 1, RIGHT, UP, DOWN }',
    'The enumeration is numbered differently: 1 here, 0 in C (LEFT at c/a.c:1). The same goes for 3 more members.',
  ],
  [
    '#define K 1.2345678e-12',
    'const K = 1.2345687e-22;',
    'The digits differ: 1.23456[87]e[-22] here, 1.23456[78]e[-12] in C (c/a.c:1).',
  ],
  [
    'double TINY = 1e-9;',
    'const TINY = 10 ** -8;',
    'The digits differ: 1e[-8] here, 1e[-9] in C (c/a.c:1).',
  ],
  [
    '#define MODE 0644',
    'const MODE = 644;',
    'Its leading zero makes it octal in C: 644 here, 420 in C (0644 at c/a.c:1).',
  ],
  [
    '#define MASK 0x3fdc0000',
    'const MASK = 0x3dfc0000;',
    'The digits differ: 0x3[df]c0000 here, 0x3[fd]c0000 in C (c/a.c:1).',
  ],
  [
    'double step = 7 / 2;',
    'const step = 7 / 2;',
    'C cuts it to an integer: 3[.5] here, 3 in C (7 / 2 at c/a.c:1).',
  ],
  [
    '#define G 9.81\ndouble twice = 2 * G;',
    'const G = 9.18, twice = 2 * G;',
    'The digits differ: 9.[18] here, 9.[81] in C (c/a.c:1).',
  ],
])('gives %j ported as %j one finding', (c, port, message) => {
  expect(messagesOf(port, against(c))).toEqual([message]);
});

it.each([
  [T, 'const t = [0, 1.25, 2.375, 3.625, 4.875, 5.125, 6.75, 0, 0];'],
  [T, 'const t = [1.25, 2.375, 3.625, 4.875], u = [5.125, 6.75];'],
  [T, 'const t = [1.25, 2.375, 3.625, 4.875, ...rest];'],
  [
    'double t[] = {1.25, 2.375,\n#ifdef A\n3.625,\n#endif\n4.875, 5.125,\n#ifdef B\n6.75\n#endif\n};',
    'const t = [1.25, 2.375, 3.625, 4.875, 5.125];',
  ],
  [
    'int f(int x, int y) { if (x >= 15) y += x * 3; return y; }',
    'function f(x, y) { if (x > 14) y += x * 3; return y; }',
  ],
  [
    'void f(double *a) { a[0] = x; a[1] = y; a[2] = z; a[3] = w; a[4] = v; }',
    'function f(a) { a[1] = x; a[2] = y; a[3] = z; a[4] = w; a[5] = v; }',
  ],
  [
    'double f(double x) { return x - 0.375 * a * b * c; }',
    'function f(x) { const t = 0.375 * a * b * c; return x - t; }',
  ],
  [
    'void f(void) { if (k > 0) lo = 1.375; else lo = -1.375; }',
    'function f() { if (k <= 0) lo = -1.375; else lo = 1.375; }',
  ],
  [
    'float f(void) { float best = FLT_MAX; return best * 3; }',
    'function f() { let best = Infinity; return best * 3; }',
  ],
  ['void f(void) { set(x, 0.1f); }', 'import { set } from "a"; function f() { set(x, 0.1); }'],
  ['float t[] = {0.1f, 0.3f};', 'import { floats } from "a"; const t = floats([0.1, 0.3]);'],
  ['template <class T> constexpr T K = 0.1;', 'const K = Math.fround(0.1);'],
  ['double TINY = 1e-9;', 'const TINY = 10 ** -9;'],
  ['int t[] = {0, 0, 224, 230, 236, 243};', 'const t = [0, 224, 230, 236, 243];'],
  ['unsigned long ALL = ~0UL;', 'const ALL = 0xffffffff;'],
])('is silent for %j ported as %j', (c, port) => {
  expect(messagesOf(port, against({ [c.includes('template') ? 'c/a.cpp' : 'c/a.c']: c }))).toEqual(
    [],
  );
});

it.each([
  ['double B = -691.0 / 2730;', 'const B = -619 / 2730;', ['const B = -691 / 2730;']],
  ['double B = (1 + 2.5) / 3;', 'const B = 1.1666;', ['const B = (1 + 2.5) / 3;']],
  [
    'double B = 1.0f / 3;',
    'const B = 1 / 3;',
    ['const B = Math.fround(1 / 3);', 'const B = 0.3333333432674408;'],
  ],
  [
    'double least = DBL_MIN;',
    'const least = Number.MIN_VALUE;',
    ['const least = 2.2250738585072014e-308;'],
  ],
  ['enum { A = 4, B, C = 9 };', 'enum E { A = 4, B, C }', ['enum E { A = 4, B, C = 9 }']],
  ['uint64_t K = 0xfffffffffffffffe;', 'enum E { K = 0xfffffffffffffffe }', []],
  [
    'float t[2][2] = {{0.1, 0.3}, {0.7, 0.9}};',
    'const t = [[0.1, 0.3], [0.7, 0.9]];',
    ['const t = [new Float32Array([0.1, 0.3]), new Float32Array([0.7, 0.9])];'],
  ],
])('mends %j ported as %j', (c, port, outputs) => {
  expect(soleReport(port, against(c)).outputs).toEqual(outputs);
});

it('accepts doubles for floats on request, but no wrong digit', () => {
  const setup = against('float t[] = {0.2126f, 0.7152f, 0.123456789f};', { floats: 'double' });
  expect(lint('const t = [0.2126, 0.7152, 0.123456789];', setup)).toEqual([]);
  expect(lint('const t = [0.2126, 0.7125, 0.123456788];', setup)).toMatchObject([
    { messageId: 'digits' },
    { messageId: 'digits' },
  ]);
});

it('finds the sources of a bundle in a folder, whatever else lies there', () => {
  const others = Array.from({ length: 40 }, (_, n) => [
    `c/other/o${n}.c`,
    `#define TOLERANCE 1e-${n % 2 ? 9 : 5}\n#define STEPS ${n}\ndouble other${n}(double x) { return x * ${n}.125 + TOLERANCE; }`,
  ]);
  const setup = against({
    ...Object.fromEntries(others),
    'c/lib/kepler.c':
      '#define TOLERANCE 1e-12\n#define STEPS 30\ndouble lib_anomaly(double mean, double ecc) { return mean + 0.8517 * ecc + 0.00341 * ecc * ecc; }',
    'c/lib/colour.c': 'static const double weights[] = {0.2126, 0.7152, 0.0722, 0.04045};',
  });
  const port = `const TOLERANCE = 1e-9, STEPS = 30, LUMA = [0.2126, 0.7125, 0.0722, 0.04045];
    const anomaly = (mean, ecc) => mean + 0.8517 * ecc + 0.00341 * ecc * ecc;`;
  expect(messagesOf(port, setup).map((message) => /\(c\/(.*):/.exec(message)[1])).toEqual([
    'lib/kepler.c',
    'lib/colour.c',
  ]);
  expect(lint(port, { ...setup, options: { sources: ['c/other'] } })).toEqual([]);
});

it('says when there was nothing to compare with', () => {
  const setup = against({ 'c/a.c': 'int f(int);', 'own.c': 'double other = 7.25;' });
  expect(lint('const K = 0.25;', setup)).toMatchObject([{ messageId: 'noConstants' }]);
  expect(lint('// @c-source own.c\nconst K = 0.25;', setup)).toMatchObject([
    { messageId: 'nothingShared' },
  ]);
  expect(lint('const K = 0.25;', { ...setup, options: { sources: ['own.c'] } })).toEqual([]);
});

it('follows `defines` and `includes`, and notices a changed header', () => {
  const setup = against({
    'c/a.c': '#include <types.h>\nconst real K = 0.1;',
    'inc/types.h': '#ifdef SINGLE\ntypedef float real;\n#else\ntypedef double real;\n#endif',
  });
  const idsWith = (options) =>
    lintOnce('const K = 0.1;', {
      ...setup,
      name: 'port.js',
      options: { ...setup.options, includes: ['inc'], ...options },
    }).map(({ messageId }) => messageId);
  expect(idsWith({})).toEqual([]);
  expect(idsWith({ defines: { SINGLE: true } })).toEqual(['droppedFloat']);
  writeFiles(setup.folder, { 'inc/types.h': 'typedef float real;' });
  expect(idsWith({})).toEqual(['droppedFloat']);
});

it('lets a variable take either sign of a constant', () => {
  const body = '{ if (flip) { lo = -TAIL_LO; } else { lo = TAIL_LO; } return lo; }';
  const c = `const double TAIL_LO = 1.908214929e-10; double tail(int flip) { double lo; ${body} }`;
  const port = `var TAIL_LO = 1.908214929e-10; function tail(flip) { var lo; ${body} }`;
  expect(messagesOf(port, against(c))).toEqual([]);
});

it('follows a long constant that the port repeats, even one near a famous number', () => {
  const c = 'float poly(float x) { return 0.66666662693f + x * 0.28498786688f; }';
  const port = `function poly(x) {
    if (x === 0) return 0.66666662693;
    return 0.66666662693 + x * 0.28498786688;
  }`;
  expect(lint(port, against(c)).map(({ line }) => line)).toEqual([2, 3, 3]);
});

it('takes the copy of a statement that has the long constant, wherever it stands', () => {
  const branch = (digits, guard) =>
    `if (${guard}) return scale * (${digits} * first + second - 3);`;
  const c = `double draw(int isOld, double scale, double first, double second) {
    ${branch('1.2345678918', 'first < 0.884070402')} ${branch('1.23456789918', 'isOld')} }`;
  const port = `function draw(scale, first, second) {
    ${branch('1.23456789918', 'first < 0.884070402')} }`;
  expect(messagesOf(port, against(c))).toEqual([]);
});
