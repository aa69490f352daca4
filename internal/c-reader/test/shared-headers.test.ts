import { constantsOf } from '@realbits/description';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { valuesIn } from '../../../test/support/c.js';
import { preprocess } from '../src/preprocess/preprocess.js';
import { readC } from '../src/read.js';

const filesOf = (texts) => Object.entries(texts).map(([path, text]) => ({ path, text }));
const among = (headers) => (name) => headers.find(({ path }) => path === name);

/** The values of `a` in files that are read in turn, with the same header objects. */
function valuesInTurn(headers, sources, options = []) {
  const include = among(filesOf(headers));
  return sources.map((text, at) =>
    valuesIn(readC({ path: 'a.c', text }, { include, ...options[at] }), 'a').sort(),
  );
}

it('runs a header once for files that ask the same of it', () => {
  const include = among(filesOf({ 'k.h': '#ifdef LIB\nint k;\n#endif' }));
  const environment = { isCpp: false, longDouble: 'x87', defines: new Map(), include };
  const [first, second, other] = [
    '#define LIB\n',
    '#define LIB 1\n#define N 2\n',
    '#define k j\n#define LIB\n',
  ].map(
    (head) => preprocess({ path: 'a.c', text: `${head}#include "k.h"` }, environment).pieces[0],
  );
  expect(second).toBe(first);
  expect(other.map(({ text }) => text)).toEqual(['int', 'j', ';']);
});

it('follows the macros that each file sets before a header', () => {
  const header = '#if N > 1\ntypedef float real;\n#else\ntypedef double real;\n#endif';
  const source = (n) => `#define N ${n}\n#include "k.h"\nreal a = 0.1;`;
  expect(valuesInTurn({ 'k.h': header }, [source(1), source(2), source(1)])).toEqual([
    [0.1],
    [Math.fround(0.1)],
    [0.1],
  ]);
});

it('follows the settings of each read', () => {
  const source = '#include "k.h"\ndouble a = k;';
  const options = [
    { defines: new Map([['N', '3']]) },
    { defines: new Map([['N', '4']]) },
    { defines: new Map([['N', '4']]), via: 'binary128' },
  ];
  const header = '#include <float.h>\nconst int k = N * LDBL_MANT_DIG;';
  expect(valuesInTurn({ 'k.h': header }, [source, source, source], options)).toEqual([
    [3 * 64],
    [4 * 64],
    [4 * 113],
  ]);
});

it('sees a change to a header that an unchanged one includes', () => {
  const outer = { path: 'outer.h', text: '#include "inner.h"' };
  const read = (...inner) =>
    valuesIn(
      readC(
        { path: 'a.c', text: '#include "outer.h"\ndouble a = K;' },
        { include: among([outer, ...inner]) },
      ),
      'a',
    );
  expect(read()).toEqual([]);
  expect(read({ path: 'inner.h', text: '#define K 0.25' })).toEqual([0.25]);
  expect(read({ path: 'inner.h', text: '#define K 0.75' })).toEqual([0.75]);
});

it("parses a header's declaration again where another name is a type", () => {
  const source = (head) => `${head};\n#include "k.h"\ndouble a = k;`;
  const sources = [
    source('typedef double T'),
    source('const double T = 3'),
    source('typedef double T'),
  ];
  expect(valuesInTurn({ 'k.h': 'const double k = (T) - 0.5;' }, sources)).toEqual([
    [-0.5],
    [2.5],
    [-0.5],
  ]);
});

it('reads a declaration that runs across an include', () => {
  const sources = ['double a =\n#include "k.h"\n* 2;', 'double b = 1,\n#include "name.h"\n= 3;'];
  expect(valuesInTurn({ 'k.h': '0.25', 'name.h': 'a' }, sources)).toEqual([[0.5], [3]]);
});

const LINES = [
  ...['a.h', 'b.h', 'c.h', 'a.h', 'b.h'].map((name) => `#include "${name}"`),
  ...[
    '#define A',
    '#define A 2',
    '#undef A',
    '#define K 0.1',
    '#define K (B + 0.5f)',
    '#define B 7',
  ],
  ...['#pragma once', '#include <math.h>', 'typedef float T;', 'typedef double T;'],
  ...['const T k = K;', 'const double M_PI = 3;', 'T v = k * M_PI;', 'T w[] = { K, B };'],
  ...['#ifdef A', '#if A > 1', '#ifndef K', '#ifdef M_PI'].flatMap((head) => [
    `${head}\n#define B 3\n#else\n#define B 4\n#endif`,
    `${head}\n#include "c.h"\n#endif`,
  ]),
];

it('gives each file what it would get if it were the first to be read', () => {
  const text = fc
    .array(fc.constantFrom(...LINES), { minLength: 2, maxLength: 6 })
    .map((lines) => lines.join('\n'));
  const guarded = (name, body) => `#ifndef ${name}\n#define ${name}\n${body}\n#endif`;
  const summary = (file, headers) => {
    const source = readC(file, { include: among(headers) });
    return [
      source.problems,
      constantsOf(source).map(({ path, start, value, others }) => [path, start, value, others]),
    ];
  };
  fc.assert(
    fc.property(
      fc.tuple(text, text, text),
      fc.array(text, { minLength: 4, maxLength: 4 }),
      ([a, b, c], sources) => {
        const texts = {
          'a.h': guarded('A_H', a),
          'b.h': guarded('B_H', b),
          'c.h': c.replaceAll('#include "c.h"', ''),
        };
        const shared = filesOf(texts);
        shared.forEach((header, at) => {
          const fresh = filesOf(texts);
          expect(summary(header, shared)).toEqual(summary(fresh[at], fresh));
        });
        for (const source of sources) {
          const file = { path: 'a.c', text: `${source}\nT x = K, y = k, z = B;` };
          expect(summary(file, shared)).toEqual(summary(file, filesOf(texts)));
        }
      },
    ),
    { numRuns: 300 },
  );
});
