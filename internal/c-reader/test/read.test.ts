import { constantsOf } from '@realbits/description';
import { describe, expect, it } from 'vitest';
import { readFiles, valuesIn } from '../../../test/support/c.js';
import { tokenize } from '../src/preprocess/lexer.js';

const float = Math.fround;
const numbersIn = (text) =>
  tokenize({ path: 'a.c', text }).flatMap((token) => (token.kind === 'number' ? token.text : []));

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
  ["#error don't 3\n5", ['5']],
])('finds the numbers of %j', (source, expected) => expect(numbersIn(source)).toEqual(expected));

it('gives positions in the original text', () => {
  const source = 'double a = \\\r\n  -1.\\\n5;\n/*\n*/ int b = 2;';
  const places = constantsOf(readFiles(source)).map((c) => [c.line, source.slice(c.start, c.end)]);
  expect(places).toEqual([
    [2, '-1.\\\n5'],
    [5, '2'],
  ]);
});

it("names a macro's digits where they are defined, and a standard macro where it is used", () => {
  const source = readFiles({
    'a.c': '#include "k.h"\n#include <float.h>\n\ndouble a = K, b = DBL_MIN, c = TWICE(1.5);',
    'k.h': '\n#define K 0.25\n#define TWICE(x) (2 * (x))',
  });
  expect(
    constantsOf(source).map(({ name, text, path, line }) => `${name ?? text} ${path}:${line}`),
  ).toEqual(['K k.h:2', 'DBL_MIN a.c:4', 'TWICE(1.5) a.c:4']);
});

it.each([
  ['static const float b = 1, a = 0.1;', float(0.1)],
  ['float *p = 0, a = (0.1);', float(0.1)],
  ['long double a = 0.1;', 0.1],
  ['double a = (float)-0.1;', float(-0.1)],
  ['typedef float real; double a = (real) - 0.1;', float(-0.1)],
  ['#define REAL float\nREAL a = 0.1;', float(0.1)],
  ['__attribute__((aligned(16))) float a[] = {0.1};', [float(0.1)]],
  ['static API const float a[] = {0.1};', [float(0.1)]],
  ['unsigned short a = 65536 + 2.9;', undefined],
  ['unsigned short a = 65536 + 2;', 2],
  ["int a = 'a' + sizeof(float[3]);", 109],
  ['enum { X = 3, Y, a = Y << 2 };', 16],
  ['const double h = 0.5; double a = 3 * h;', 1.5],
  ['double h = 0.5; double a = 3 * h;', undefined],
  [
    'struct p { float u; int n[2]; double v; } a[] = {0.1, 2.5, 3.5, 0.1, 0.2};',
    [float(0.1), 2, 3, 0.1, float(0.2)],
  ],
  ['struct p { float u; double v; } a = {.v = 0.1, .u = 0.1};', [0.1, float(0.1)]],
  [
    'double a[2][2] = {{2, X}, {-3, 4 * 5},};',
    [
      [2, 'X'],
      [-3, 20],
    ],
  ],
  ['#define a {1, 2}', [1, 2]],
  ['double f(x) double x; { const int a = 7; }', 7],
  ['f(x) double x; { const int a = 7; }', 7],
  ['int a = 1 / 0;', undefined],
  ['int a[] = {[3] = 7, [1] = 5, 6, [1] = 4};', [0, 4, 6, 7]],
  [
    'int a[2][3] = {{1}, {2, 3}};',
    [
      [1, 0, 0],
      [2, 3, 0],
    ],
  ],
  ['const union { int bits; float real; } u = {0x3fc00000}; double a = u.real;', 1.5],
  ['int a = 1 << 32;', undefined],
])('reads the C %j', (source, expected) => {
  expect(valuesIn(readFiles(source), 'a')).toEqual(expected === undefined ? [] : [expected]);
});

it.each([
  ['using real = float; constexpr real a{0.1};', float(0.1)],
  ['auto a = static_cast<float>(0.1) + float(0.0);', float(0.1)],
  ['const std::array<float, 1> a = {{0.1}};', [[float(0.1)]]],
  ['namespace n { const float a[]{0.1, 2}; }', [float(0.1), 2]],
  ['PUSH WARN(4) namespace x { const int b = 3; POP } POP namespace y { int a = x::b; }', 3],
  ['class API K : public B { DECLARE public: static const int b = 3; }; int a = K::b;', 3],
  ['struct API K { static const int b = 3; }; int a = K::b;', 3],
  ['extern "C" { double a = 1; }', 1],
  ['class K { static constexpr float b = 0.1; }; double a = K::b;', float(0.1)],
  ['auto a = std::numeric_limits<float>::epsilon();', 2 ** -23],
  ['auto a = std::numeric_limits<uint64_t>::max();', 2n ** 64n - 1n],
  ['namespace x { const int b = 1; } namespace y { const int b = 2; } int a = x::b;', 1],
  ['const int b = 1; namespace x { const int a = b; const int b = 2; }', 1],
  ['const int b = 1; namespace x { const int b = 2; const int a = ::b + 10 * b; }', 21],
  ['const int b = 1; int a = missing::b;', undefined],
  [
    'const int b = 1; namespace x { const int b = 2; } void f() { using x::b; const int a = b; }',
    2,
  ],
  ['const int b = 1; struct K { void f(); int b; }; void K::f() { const int a = b; }', undefined],
  [
    'const int b = 1; struct B { int b; }; struct K : B { void f() { const int a = b; } };',
    undefined,
  ],
  ['const int b = 1; struct K { void f() { const int a = b; } static const int b = 2; };', 2],
  ['enum class A { N = 1 }; enum class B { N = 2 }; int a = int(B::N);', 2],
  ['using namespace std::numbers; double a = 2 * pi;', 2 * Math.PI],
  ['double a = std::abs(-2.5);', 2.5],
  ["int a = sizeof('x');", undefined],
  ['const int N = 4; template <int N> void f() { const int a = N; }', undefined],
  ['template <class T> void f() { const T a = T(1) / T(3); }', undefined],
])('reads the C++ %j', (source, expected) => {
  expect(valuesIn(readFiles({ 'a.cpp': source }), 'a')).toEqual(
    expected === undefined ? [] : [expected],
  );
});

it.each([
  ['void f(int n, float x) { if (n) { x = 0.1; } }', float(0.1), false],
  ['float f(void) { return n ? 0.1 : x; }', float(0.1), false],
  ['void g(float); void f(void) { g(0.1); }', float(0.1), false],
  ['struct s { float v; }; void f(struct s *p) { p->v = 0.1; }', float(0.1), false],
  ['void f(float x) { x = x * 0.1; }', 0.1, false],
  ['void f(void) { g(0.1); }', 0.1, true],
  ['void f(void) { x = y * (real_t)0.1; }', 0.1, true],
])('knows what happens to 0.1 in %j', (source, value, mayRound) => {
  expect(constantsOf(readFiles(source))).toMatchObject([{ value, mayRound }]);
});

it('keeps the code around a constant as a typed tree', () => {
  const { routines } = readFiles('double f(float x) { return x * 2 + 0.5; }');
  expect(routines[1].statements[0].expression.operands).toMatchObject([
    {
      operator: '+',
      type: 'double',
      operands: [
        { operator: '*', type: 'float', operands: [{ text: 'x' }, { value: 2, type: 'int32_t' }] },
        { value: 0.5, type: 'double' },
      ],
    },
  ]);
});

it('knows the function a name is in, and whether it changes', () => {
  const { definitions } = readFiles('int a = 1; int f(void) { int b = 2, c = 3; c += a; }');
  expect(definitions.map(({ name, scope, fixed }) => [name, scope, fixed])).toEqual([
    ['a', undefined, true],
    ['b', 'f', true],
    ['c', 'f', false],
  ]);
});

describe('what is left open', () => {
  const PICK = '#if A\n#define N 1\n#elif defined(B)\n#define N 2\n#else\n#define N 3\n#endif\n';
  const sorted = (files, options) => valuesIn(readFiles(files, options), 'a').sort();

  it.each([
    [`${PICK}int a = 10 * N;`, [10, 20, 30]],
    [{ 'a.c': '#include "config.h"\n#include "k.h"\nint a = N;', 'k.h': PICK }, [1, 2, 3]],
    [
      '#ifdef A\ntypedef float r;\n#else\ntypedef double r;\n#endif\n#ifdef B\nr a = 0.1;\n#endif',
      [0.1, float(0.1)],
    ],
    ['#ifndef A\n#define B\n#endif\n#ifdef B\nint a = 1;\n#else\nint a = 2;\n#endif', [1, 2]],
    ['#ifdef A\n#define N 1\n#else\n#error need A\n#define N 2\n#endif\nint a = N;', [1]],
    ['#ifndef N\n#define N 8\n#endif\nint a = N;', [8]],
    ['#if 0 && A\nint a = 1;\n#elif 1 || A\nint a = 2;\n#else\nint a = 3;\n#endif', [2]],
    ['#include <math.h>\n#ifndef M_PI\n#define M_PI 3.14\n#endif\ndouble a = M_PI;', [Math.PI]],
    [
      `${PICK}#ifdef C\n#define M 10\n#else\n#define M 70\n#endif\nint a = N + M;`,
      [11, 12, 13, 71, 72, 73],
    ],
    ['double a = ~0UL >> 31;', [1, 2 ** 33 - 1]],
    ['int a = (char)200;', [-56, 200]],
  ])('takes every reading of %j', (files, expected) => expect(sorted(files)).toEqual(expected));

  it('lets `defines` decide', () => {
    const under = (defines) =>
      sorted(`${PICK}int a = N;`, { defines: new Map(Object.entries(defines)) });
    expect(under({ A: '1' })).toEqual([1]);
    expect(under({ A: '0' })).toEqual([2, 3]);
    expect(under({ A: false, B: false })).toEqual([3]);
  });
});
