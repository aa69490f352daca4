import { expect, it } from 'vitest';
import { readFiles } from '../../../test/support/c.js';
import { definedNamesOf } from '../src/defined-names.js';

it('finds what a file defines, in every branch, and nothing that it only declares or mentions', () => {
  const { functions, variables } = definedNamesOf({
    path: 'a.cpp',
    text: `/* int commented(void) { } */
      #define IN_MACRO(x) int in_macro(void) { return x; }
      double declared(double), gain = 2, table[3];
      extern int elsewhere;
      static int own;
      #ifdef ANSI
      double both(double x) {
      #else
      double both(x) double x; {
      #endif
        if (x) { called(x); }
      }
      namespace geo { double Shape::area() const { return 1; } }`,
  });
  expect([[...functions], [...variables]]).toEqual([
    ['both', 'area'],
    ['gain', 'table'],
  ]);
});

it("keeps C's structured types in a signature", () => {
  const { routines } = readFiles(`typedef struct { double x; short v[2]; } point;
    enum side { LEFT = 1, RIGHT };
    void turn(const point *from, float m[2][3], enum side side) { m[0][0] = from->x; }`);
  const number = (name) => ({ kind: 'number', name });
  const array = (element, length) => ({ kind: 'array', element, length });
  const members = [
    { name: 'x', type: number('double') },
    { name: 'v', type: array(number('int16_t'), 2) },
  ];
  expect(routines.find(({ name }) => name === 'turn').signature).toMatchObject({
    returns: { kind: 'void' },
    parameters: [
      { name: 'from', type: { kind: 'pointer', target: { kind: 'struct', members } } },
      { name: 'm', type: array(array(number('float'), 3), 2) },
      { name: 'side', type: { kind: 'number', enumerators: [1, 2] } },
    ],
  });
});
