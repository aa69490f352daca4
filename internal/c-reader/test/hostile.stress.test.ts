import { constantsOf } from '@realbits/description';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readFiles } from '../../../test/support/c.js';

const FRAGMENTS =
  String.raw`( ) { } [ ] < > , ; = - * . :: ? : " ' /* */ // \ # ## R"( )" float long typedef using const
enum struct class template namespace return sizeof static_cast __attribute__ x M 1 0x1p 1.5f 1e+ 1'2 é`
    .split(/\s/)
    .concat(
      ' ',
      '\n',
      '\r',
      '\n#define M',
      '\n#define M(x,...)',
      '\n#if ',
      '\n#ifdef A\n',
      '\n#else\n',
      '\n#endif\n',
      '\n#include "a.c"\n',
    );

it.each(['a.c', 'a.cpp'])(
  'survives any text as %s, and only finds constants that are there',
  (name) => {
    const soup = fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 60, size: 'max' });
    const text = fc.oneof(
      soup.map((each) => each.join(' ')),
      soup.map((each) => each.join('')),
      fc.string({ unit: 'binary' }),
    );
    fc.assert(
      fc.property(text, (source) => {
        for (const { start, end, value } of constantsOf(readFiles({ [name]: source }))) {
          expect([start <= end, end <= source.length, Number.isNaN(value)]).toEqual([
            true,
            true,
            false,
          ]);
        }
      }),
      { numRuns: 2500 },
    );
  },
);

it('ends on every fragment and pair of fragments repeated many times', () => {
  const pairs = fc.sample(
    fc.tuple(fc.constantFrom(...FRAGMENTS), fc.constantFrom(...FRAGMENTS)),
    30,
  );
  for (const unit of [...FRAGMENTS, ...pairs.map((pair) => pair.join(' '))]) {
    const source = readFiles(`int a = 7; ${`${unit} `.repeat(10_000)}`);
    expect(source.problems[0] ?? constantsOf(source)[0].value, unit).toBeTruthy();
  }
});

it('gives up on a declaration that is one long error, and reads the others', () => {
  const source = readFiles(`int a = 7;\n${'*/ '.repeat(30_000)};\nint b = 8;`);
  expect(source.problems).toEqual(['the declaration on line 2 has too many syntax errors']);
  expect(constantsOf(source).map(({ value }) => value)).toEqual([7, 8]);
});

it.each([
  [900, []],
  [1100, ['the declaration on line 1 has too many syntax errors']],
])('judges %i errors by their number, and not by the time that they take', (count, problems) => {
  expect(readFiles(`void f(void) { ${'g(1 2); '.repeat(count)} }`).problems).toEqual(problems);
});
