import { beforeEach, describe, expect, it, vi } from 'vitest';
import { need, onPath } from '../../../test/support/tools.js';
import { baseNameOf } from '../src/c/symbols.js';
import { array, call, cSide, DOUBLE, FLOAT, INT, number, struct } from './support.js';

const RUN = {
  variant: 'checked',
  limits: { steps: 100_000, milliseconds: 60_000, setsUpEach: false },
};
const shown = (outcomes) =>
  outcomes.map(({ status, values, trap }) =>
    status === 'answered' ? values : (trap?.name ?? status),
  );

describe.each(['gcc', 'clang'])('with %s', (CC) => {
  beforeEach((context) => {
    need(context, onPath(CC), CC);
    vi.stubEnv('CC', CC);
    return vi.unstubAllEnvs;
  });

  it('passes numbers, arrays and structs in each direction', async () => {
    const { executor, bind } = await cSide({
      'a.c': `struct point { double x; int v[2]; };
        float third(float x) { return x / 3; }
        static unsigned long long next(unsigned long long n, signed char by) { return n + by; }
        struct point spread(const double m[2][2], struct point *out, int *count) {
          struct point made = {m[0][1], {*count, -1}};
          out->x = m[1][0], out->v[1] = ++*count;
          return made;
        }`,
    });
    const point = struct('struct point', { x: DOUBLE, v: array(INT, 2) });
    const third = bind('third', { x: FLOAT }, FLOAT);
    const next = bind('next', { n: number('uint64_t'), by: number('int8_t') }, number('uint64_t'));
    const spread = bind(
      'spread',
      {
        m: array(array(DOUBLE, 2), 2),
        out: { shape: point, direction: 'out', isByAddress: true },
        count: { shape: INT, direction: 'inout', isByAddress: true },
      },
      point,
    );
    const testCases = [
      [call(third, 1)],
      [call(next, 2n ** 64n - 1n, -2)],
      [call(spread, 1, 2, 3, 4, 7)],
    ];
    expect(shown(await executor.run(testCases, RUN))).toEqual([
      [Math.fround(1 / 3)],
      [2n ** 64n - 3n],
      [2, 7, -1, 3, 0, 8, 8],
    ]);
  });

  it('keeps state along a sequence, and forgets it at a set-up or a reset', async () => {
    const { executor, bind } = await cSide({
      'a.c':
        'static int total = 100; void add(int n) { total += n; } int sum(void) { return total; }',
    });
    const [add, sum] = [
      bind('add', { n: INT }, undefined, { c: 'total = 0' }),
      bind('sum', {}, INT),
    ];
    const sequence = [call(add, 2), call(sum), call(add, 3), call(sum)];
    const each = { ...RUN, limits: { ...RUN.limits, setsUpEach: true } };
    expect(shown(await executor.run([sequence, sequence], RUN))).toEqual([
      [2, 5],
      [7, 10],
    ]);
    expect(shown(await executor.run([sequence, sequence], each))).toEqual([
      [2, 5],
      [2, 5],
    ]);
    executor.reset();
    expect(await executor.run([[call(sum)], [call(sum)]], RUN)).toMatchObject([
      { values: [100], blocks: expect.arrayContaining([expect.any(Number)]) },
      { values: [100], blocks: [] },
    ]);
  });

  it('loses only its own test case to each kind of failure', async () => {
    const { executor, bind } = await cSide({
      'a.c': `#include <stdlib.h>
        void _exit(int);
        int absent(void);
        int fail(int how) {
          if (how == 1) return 2147483647 + how;
          if (how == 2) abort();
          while (how == 3) how = 3;
          if (how == 4) return *(volatile int *)16;
          if (how == 5) return absent();
          if (how == 6) _exit(0);
          return -how;
        }`,
    });
    const fail = bind('fail', { how: INT }, INT);
    const testCases = [9, 1, 2, 3, 8, 4, 5, 7, 6, 10].map((how) => [call(fail, how)]);
    expect(shown(await executor.run(testCases, RUN))).toEqual([
      [-9],
      'undefined',
      'rejected',
      'tooLong',
      [-8],
      'crashed',
      'absent',
      [-7],
      'crashed',
      [-10],
    ]);
  });

  it("links the user's definitions, also under a macro's name or one like the library's", async () => {
    const { executor, bind } = await cSide({
      'names.h':
        '#define ratio prefixed_ratio\ndouble ratio(double), struve(double), cbrt(double);\nextern double gain;',
      'a.c':
        '#include "names.h"\n#include <complex.h>\ndouble all(double x) { return ratio(x) + struve(x) + cbrt(x) + gain + creal(ctanh(x - 8)); }',
      'b.c': '#include "names.h"\ndouble\nratio(x)\n  double x;\n{ return x / 16; }',
      'c.c':
        '/* double ratio(double x) { */\ndouble gain = 4000;\ndouble struve(double x) { return 10 * x; }\ndouble cbrt(double x) { return 300; }',
    });
    const all = bind('all', { x: DOUBLE }, DOUBLE);
    expect(shown(await executor.run([[call(all, 8)]], RUN))).toEqual([[4380.5]]);
  });
});

it('answers a batch that is longer than any buffer', async (context) => {
  need(context, onPath('cc'), 'gcc');
  const { executor, bind } = await cSide({ 'a.c': 'int twice(int n) { return 2 * n; }' });
  const twice = bind('twice', { n: INT }, INT);
  const inputs = Array.from({ length: 30_000 }, (_, n) => n);
  const outcomes = await executor.run(
    inputs.map((n) => [call(twice, n)]),
    RUN,
  );
  expect(shown(outcomes).join()).toBe(inputs.map((n) => 2 * n).join());
});

it.each([
  ['geo::Shape<int, std::less<int> >::area(double) const', 'area'],
  ['double geo::mix<double>(double, double)', 'mix'],
  ['geo::label[abi:cxx11](int)', 'label'],
  ['Vec::operator+(Vec const&)', 'Vec'],
  ['vtable for geo::Shape', 'Shape'],
  ['plain', 'plain'],
])('finds the name in %s', (demangled, name) => expect(baseNameOf(demangled)).toBe(name));
