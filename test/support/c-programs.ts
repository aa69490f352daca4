// Generators of C for the tests that hold the reader against GCC.
import fc from 'fast-check';
import { decimalLiteral, digitString, hardLiteral } from './literals.js';

const oneOf = fc.constantFrom;
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const inBase = (radix) =>
  fc
    .oneof(fc.bigInt(1n, 40n), fc.bigInt(1n, 2n ** 33n), fc.bigInt(1n, 2n ** 62n))
    .map((value) => value.toString(radix));

const floating = joined(
  fc.oneof(
    decimalLiteral(25, 45),
    decimalLiteral(4, 2),
    hardLiteral('binary32', 8, 25),
    hardLiteral('binary64', 17, 25),
    joined(oneOf('0x', '0X'), inBase(16), oneOf('.', '.8', ''), oneOf('p-70', 'P+3', 'p-200')),
    joined(digitString(1, 3), oneOf("'"), digitString(3, 3), oneOf('.'), digitString(0, 5)),
  ),
  oneOf('', '', 'f', 'F', 'L', 'l', 'Q'),
);
const integer = joined(
  fc.oneof(inBase(10), joined(oneOf('0'), inBase(8)), joined(oneOf('0x'), inBase(16))),
  oneOf('', '', 'u', 'L', 'ul', 'll', 'ULL'),
);
const spliced = (text) =>
  fc
    .tuple(text, fc.nat(200), oneOf('\\\n', '\\\r\n'))
    .map(([each, at, splice]) =>
      at > each.length ? each : each.slice(0, at) + splice + each.slice(at),
    );

export const PRELUDE = `#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdint.h>
typedef float real;
enum { E0, E7 = 7, E8, EBIG = 1 << 30 };
#define SQUARE(x) ((x) * (x))
#define TENTH 0.1f
#define SINGLE(x) x##f
struct row { float f; short n[2]; long double l; };
`;

const INTEGER_TYPES = [
  'char',
  'signed char',
  'unsigned char',
  'short',
  'unsigned short',
  'int',
  'unsigned',
  'long',
  'unsigned long',
  'long long',
  'uint64_t',
  '_Bool',
];
const FLOATING_TYPES = ['float', 'real', 'double', 'long double', '_Float128'];
const filled = (shapes, ...operands) =>
  fc
    .tuple(oneOf(...shapes), ...operands)
    .map(([shape, ...texts]) => shape.replace(/@/g, () => texts.shift()));

/** None has undefined behaviour that GCC would refuse: divisors and shift counts are fixed. */
const { whole, any } = fc.letrec((tie) => ({
  whole: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      spliced(integer),
      oneOf(
        'E0',
        'E8',
        'EBIG',
        "'a'",
        "'\\377'",
        'INT_MIN',
        'UINT_MAX',
        'LONG_MAX',
        'UINT64_C(5)',
        'sizeof(double)',
      ),
    ),
    filled(
      [
        '(@ + @)',
        '(@ - @)',
        '(@ * @)',
        '(@ & @)',
        '(@ | @)',
        '(@ ^ @)',
        '(@ < @)',
        '(@ == @)',
        '(@ && @)',
      ],
      tie('whole'),
      tie('whole'),
    ),
    filled(
      [
        '(- @)',
        '~@',
        '!@',
        '(@ / 7)',
        '(@ % -5)',
        '(@ / 3u)',
        '(@ >> 3)',
        '(@ << 13)',
        ...INTEGER_TYPES.map((type) => `(${type})@`),
      ],
      tie('whole'),
    ),
    filled(['(@ ? @ : @)'], tie('whole'), tie('whole'), tie('whole')),
  ),
  any: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      spliced(floating),
      spliced(floating),
      tie('whole'),
      oneOf('TENTH', 'SINGLE(0.3)', 'M_PI', 'DBL_MIN', 'FLT_EPSILON', 'LDBL_EPSILON'),
    ),
    filled(
      ['(@ + @)', '(@ - @)', '(@ * @)', '(@ / (1.5f * @))', '(@ >= @)'],
      tie('any'),
      tie('any'),
    ),
    filled(
      [
        '(- @)',
        'SQUARE(@)',
        '(float)(_Float16)@',
        ...FLOATING_TYPES.map((type) => `(${type}) @`),
        '(real) - @',
      ],
      tie('any'),
    ),
  ),
}));

/** A definition of `N`, the expression that uses it, and the index of the entry that this is. */
export const definition = fc.oneof(
  fc.tuple(
    oneOf(
      ['#define N @', 'N'],
      ['static const double N = @;', 'N'],
      ['float other_N = 1, N = /* 2.5 */ @;', 'N'],
      ['const real N = @; // 3.5 \\\n 4.5', 'N'],
      ['long double N = @;', 'N'],
      ['_Float16 N = @;', 'N'],
      ['const char *s_N = "\\" 1.5 /*"; float N[] = {@, \'"\'};', 'N[0]', 0],
      ['#if 0\nfloat N = 7;\n#else\ndouble N[1][1] = {{@}};\n#endif', 'N[0][0]', 0],
      ['struct row N[] = {1, 2, 3, 4, @};', 'N[1].f', 4],
      ['struct row N = {.n = {1}, @};', 'N.l', 2],
    ),
    any,
  ),
  fc.tuple(
    oneOf(...INTEGER_TYPES.map((type) => [`${type} N = @;`, 'N']), [
      'enum { N_first = (short)@, N };',
      'N',
    ]),
    whole,
  ),
);

const NAMES = ['A', 'B', 'C', 'F', 'G', 'V'];
const piece = (...own) =>
  oneOf(...NAMES, ...own, ...own, 'q', '1', '2.5', '+', '-', '"s\\n"', "'c'");
const call = (inner) =>
  fc.oneof(
    filled(['F(@)', 'F (@)', 'V(@)', '(@)'], inner),
    filled(['G(@,@)', 'G(@ , @)', 'V(@,@)'], inner, inner),
    oneOf('F()', 'G(,)', 'V(1)'),
  );
const run = (pieces) =>
  fc.letrec((tie) => ({
    run: fc
      .array(fc.oneof({ maxDepth: 2 }, pieces, pieces, call(tie('run'))), { maxLength: 4 })
      .map((each) => each.join(' ')),
  })).run;
const condition = fc.letrec((tie) => ({
  test: fc.oneof(
    { maxDepth: 3 },
    oneOf(
      '0',
      '1',
      '7',
      '0x10u',
      '-1',
      "'a'",
      'UNSET',
      'SEVEN',
      'defined A',
      'defined(F)',
      '!defined(UNSET)',
    ),
    filled(
      [
        '(@ && @)',
        '@ || @',
        '@ + @',
        '(@ - @)',
        '@ * @',
        '@ < @',
        '@ == @',
        '(@ & @)',
        '(@ ^ @)',
        '(@ ? @ : 2)',
      ],
      tie('test'),
      tie('test'),
    ),
    filled(['!(@)', '~(@)', '((@) >> 2)', '((@) / 2)'], tie('test')),
  ),
})).test;
const line = fc.oneof(
  filled(
    ['#undef A\n#define A @', '#undef B\n# define B @', '#undef C\n#define C @'],
    run(piece()),
  ),
  filled(['#undef F\n#define F(x) @'], run(piece('x', '#x', 'q ## x', 'x ## 1'))),
  filled(['#undef G\n#define G(x, y) @'], run(piece('x', 'y', '# y', 'x ## y'))),
  filled(
    ['#undef V\n#define V(x, ...) @'],
    run(piece('x', '__VA_ARGS__', '#__VA_ARGS__', '__VA_OPT__(+ x)', '(1, ## __VA_ARGS__)')),
  ),
  oneOf('#undef A', '#undef F', '#include "k.h"'),
  { weight: 4, arbitrary: run(piece()).map((text) => `${text} ;`) },
);
const lines = fc.array(line, { minLength: 1, maxLength: 6 }).map((each) => each.join('\n'));

/** Directives and macro uses. GCC rejects those with a bad paste or a wrong count of arguments. */
export const directives = fc
  .array(
    fc.oneof(
      lines,
      lines,
      filled(['#if @\n@\n#elif @\n@\n#else\n@\n#endif'], condition, lines, condition, lines, lines),
      filled(['#ifdef A\n@\n#endif', '#ifndef F\n@\n#endif'], lines),
    ),
    { minLength: 3, maxLength: 6 },
  )
  .map((blocks) => `#define SEVEN (3 + 4)\n${blocks.join('\n')}\n`);
