import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readC } from '../src/index.js';

const show = (constant) => constant && (constant.negative ? '-' : '') + constant.text;

it.each([
  ['1 /* 2 */ 3 // 4\n5', ['1', '3', '5']],
  ['// 1 \\\n2\n3', ['3']],
  ['/\\\n* 1 *\\\n/ 1.\\  \r\n5f', ['1.5f']],
  [String.raw`"1 \" 2" '3' '\'' L'4' u8"5" '"' 6`, ['6']],
  ['R"x(1 )" 2\n3)x" 4', ['4']],
  [
    "x1 = 1'000'000u, 0x1.8p-3f, .5e+3L, 0b101, 0755",
    ["1'000'000u", '0x1.8p-3f', '.5e+3L', '0b101', '0755'],
  ],
  ["#include <a/1.5.h>\n#if X > 2\n#error don't 3\n#endif\n#pragma pack(4)\n5", ['5']],
  ['  # /* */ define A \\\n 1.5\n#define F(x) ((x) * 2.5)', ['1.5', '2.5']],
  ['#if 0\n1\n#if A\n2\n#else\n3\n#endif\n#elif B\n4\n#else\n5\n#endif', ['4', '5']],
  ['#if 1\n1\n#else\n2\n#endif\r3', ['1', '3']],
  [
    'a - 1; a * -2; (a) - 3; (float) -4; - -5; -(6); f(x) - 7; return -8; a[0] - 9',
    '1 -2 3 -4 5 -6 7 -8 0 9'.split(' '),
  ],
])('finds the constants of %j', (source, expected) => {
  expect(readC(source).constants.map(show)).toEqual(expected);
});

it('gives positions in the original text', () => {
  const source = 'a = \\\r\n  -1.\\\n5;\n/*\n*/ b = 2;';
  const places = readC(source).constants.map((c) => [c.line, source.slice(c.start, c.end)]);
  expect(places).toEqual([
    [2, '-1.\\\n5'],
    [5, '2'],
  ]);
});

it.each([
  ['static const float a = 1, b = 0.1;', ['float']],
  ['float *p = 0, b = (0.1);', ['float']],
  ['float a = x * 0.1;', []],
  ['float a = f(0.1);', ['unknown']],
  ['long double a = 0.1;', ['long double']],
  ['double a = (float)-0.1;', ['float', 'double']],
  ['a = x * static_cast<float>(0.1);', ['float']],
  ['a = x * float(0.1);', ['float']],
  ['a = x * (real_t)0.1;', ['unknown']],
  ['typedef float real; real a = 0.1;', ['float']],
  ['using real = float; constexpr real a{0.1};', ['float']],
  ['#define REAL float\nREAL a = 0.1;', ['float']],
  ['#if A\ntypedef float r;\n#else\ntypedef double r;\n#endif\nr a = 0.1;', ['unknown']],
  ['const std::array<float, 1> a = {{0.1}};', ['float']],
  ['__attribute__((aligned(16))) float a[] = {0.1};', ['float']],
  ['void f(int n, float x) { if (n) { x = 0.1; } }', ['float']],
  ['float f(void) { return 0.1; }', ['float']],
  ['void f(float x = 0.1);', ['float']],
  ['unsigned short a = 0.1;', ['int16']],
])('knows what happens to 0.1 in %j', (source, conversions) => {
  expect(readC(source).constants.find(({ text }) => text === '0.1').conversions).toEqual(
    conversions,
  );
});

it.each([
  ['#define A (-1.5)\n#define B (1 + 2)\n#define C(x) 3', [['A', '-1.5']]],
  [
    'double a = 1, b[2][2] = {{2, X}, {-3, 4 * 5},}, c = 6;',
    [
      ['a', '1'],
      ['b', '2', undefined, '-3', undefined],
      ['c', '6'],
    ],
  ],
  [
    'enum e { A = 1, B, C = -2 };',
    [
      ['A', '1'],
      ['C', '-2'],
    ],
  ],
  [
    'struct { int x; } t[] = {{.x = 1}};',
    [
      ['t', '1'],
      ['x', '1'],
    ],
  ],
  ['namespace n { const float t[]{1, 2}; }', [['t', '1', '2']]],
  ['extern "C" { double a = 1; }', [['a', '1']]],
  ['#define T {1, 2}', [['T', '1', '2']]],
])('names the constants of %j', (source, expected) => {
  const named = readC(source).definitions.map(({ name, entries }) => [name, ...entries.map(show)]);
  expect(named).toEqual(expected);
});

it('knows the function a name is in, and whether it changes', () => {
  const { definitions } = readC('int a = 1; int f(void) { int b = 2, c = 3; c += a; }');
  expect(definitions.map(({ name, scope, fixed }) => [name, scope, fixed])).toEqual([
    ['a', undefined, true],
    ['b', 'f', true],
    ['c', 'f', false],
  ]);
});

it.each(['double f(x) double x; { int a = 1; }', 'class K { int f() const { int a = 1; } };'])(
  'finds the function in %j',
  (source) => expect(readC(source).definitions).toMatchObject([{ name: 'a', scope: 'f' }]),
);

const FRAGMENTS =
  String.raw`( ) { } [ ] < > , ; = - * . :: ? : " ' /* */ // \ # R"( )" float long typedef using
enum struct return static_cast __attribute__ x 1 0x1p 1.5f 1e+ 1'2 é`
    .split(/\s/)
    .concat(' ', '\n', '\r', '\0', '\n#define ', '\n#if 0\n', '\n#else\n', '\n#endif\n');

it('survives any text, and only finds numbers that are there', () => {
  const soup = fc.string({ unit: fc.constantFrom(...FRAGMENTS), maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(fc.oneof(soup, soup, fc.string({ unit: 'binary' })), (source) => {
      for (const { text, start, end } of readC(source).constants) {
        expect(source.slice(start, end).replace(/\\[ \t]*(\r\n?|\n)/g, '')).toContain(text);
      }
    }),
    { numRuns: 10_000 },
  );
});

it('ends on every pair of fragments repeated many times', () => {
  // Quadratic work on any of these would run into the test's time limit.
  const pairs = fc.sample(
    fc.tuple(fc.constantFrom(...FRAGMENTS), fc.constantFrom(...FRAGMENTS)),
    40,
  );
  for (const unit of [...FRAGMENTS, ...pairs.map((pair) => pair.join(''))]) {
    expect(readC(`1; ${unit.repeat(50_000)}`).constants[0].text).toBe('1');
  }
  const nested = `x = ${'(-'.repeat(100_000)}1${')'.repeat(100_000)};`;
  expect(readC(nested).definitions).toHaveLength(1);
});
