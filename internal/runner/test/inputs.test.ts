import { describe, expect, it } from 'vitest';
import { BoundarySearch } from '../src/inputs/boundaries.js';
import { CaseGenerator } from '../src/inputs/generator.js';
import { shrink } from '../src/inputs/shrink.js';
import { parseCall, testCaseOf } from '../src/inputs/written-call.js';
import { inputsOf, outputsOf } from '../src/model/binding.js';
import { array, bindingOf, call, DOUBLE, FLOAT, INT, number, struct } from './support.js';

const valuesOf = (testCase) => testCase.map(({ values }) => values);
const POINT = struct('struct point', { x: DOUBLE, v: array(INT, 2) });

it('gives each number of a call a path', () => {
  const binding = bindingOf(
    'f',
    {
      n: INT,
      out: { shape: POINT, direction: 'out' },
      w: { shape: array(FLOAT, 2), direction: 'inout' },
    },
    DOUBLE,
  );
  const paths = (slots) => slots.map(({ path }) => path).join(' ');
  expect(paths(inputsOf(binding))).toBe('n w[0] w[1]');
  expect(paths(outputsOf(binding))).toBe('return out.x out.v[0] out.v[1] w[0] w[1]');
});

describe('the generator', () => {
  const generatorOf = (parameters, seed = '0', constants = []) =>
    new CaseGenerator(bindingOf('f', parameters, DOUBLE), { constants, specials: [] }, seed);
  const drawn = (...given) =>
    generatorOf(...given)
      .next(300, [])
      .map(([{ values }]) => values);

  it('depends on the seed alone', () => {
    expect(drawn({ x: DOUBLE })).toEqual(drawn({ x: DOUBLE }));
    expect(drawn({ x: DOUBLE })).not.toEqual(drawn({ x: DOUBLE }, 'other'));
  });

  it('gives no test case twice', () => {
    const flag = { shape: INT, range: [0, 1] };
    expect(drawn({ a: flag, b: flag }).map(String).sort()).toEqual(['0,0', '0,1', '1,0', '1,1']);
  });

  it('keeps each number of a shape to its type and its range', () => {
    const all = drawn({ p: POINT, share: { shape: FLOAT, range: [0.25, 0.5] } });
    expect(all).toHaveLength(300);
    for (const [, first, second, share] of all) {
      expect([first | 0, second | 0, Math.fround(share)]).toEqual([first, second, share]);
      expect(share >= 0.25 && share <= 0.5).toBe(true);
    }
  });

  it('tries the edges of a type, and each constant of the code with both signs', () => {
    const bounds = (shape) =>
      generatorOf({ x: shape }, '0', [7, 0.3, 300]).bounds(100).flatMap(valuesOf).flat();
    expect(bounds(DOUBLE)).toEqual(
      expect.arrayContaining([-0, -2.5, 0.49999999999999994, 7, -7, 0.3, -0.3, 300, -300]),
    );
    expect(bounds(number('uint8_t'))).toEqual([0, 1, 255, 127, 128, 7]);
  });

  it('gives every test case, where there are few', () => {
    const generator = generatorOf({ a: number('int8_t'), b: { shape: INT, range: [1, 3] } });
    expect([
      generator.all(767),
      new Set(generator.all(768).flatMap(valuesOf).map(String)).size,
    ]).toEqual([undefined, 768]);
  });
});

it('finds the two neighbours at each boundary, also of a window that no test case has hit', async () => {
  const binding = bindingOf('f', { k: DOUBLE, x: DOUBLE }, DOUBLE);
  const probe = ([
    {
      values: [k, x],
    },
  ]) => ({
    status: 'answered',
    steps: 1,
    signature: Number(k * x > 1000) + 7 * Number(k * x > 1000.001),
  });
  const tried = [1, 9000]
    .map((x) => [call(binding, 4, x)])
    .map((testCase) => ({ testCase, c: probe(testCase) }));
  const found = await new BoundarySearch(async (testCases) => testCases.map(probe)).next(tried);
  // A product with 4 is exact, and the doubles near 250 are 2^-45 apart.
  const edges = [250, 1000.001 / 4].flatMap((x) => [
    [4, x],
    [4, x + 2 ** -45],
  ]);
  expect(found.flatMap(valuesOf)).toEqual(expect.arrayContaining(edges));
});

describe('the shrinker', () => {
  async function shrunk(parameters, calls, fails) {
    const binding = bindingOf('f', parameters, DOUBLE);
    const { testCase } = await shrink(
      { testCase: calls.map((values) => call(binding, ...values)) },
      async (candidates) => {
        const found = candidates.find((each) => fails(...valuesOf(each)));
        return found && { testCase: found };
      },
    );
    return valuesOf(testCase);
  }

  it.each([
    ['a threshold', { x: DOUBLE }, [12345.678], ([x]) => x > 100, [110]],
    ['a fraction', { x: DOUBLE }, [-8.1234e-5], ([x]) => x % 1 !== 0, [0.5]],
    ['two integers', { a: INT, b: INT }, [-73219, 5000], ([a, b]) => a < 0 && b !== 0, [-1, 1]],
    ['a range', { x: { shape: DOUBLE, range: [20, 90] } }, [77.7], () => true, [78]],
    ['a 64-bit integer', { n: number('int64_t') }, [2n ** 60n + 1n], ([n]) => n % 2n === 1n, [1n]],
    ['one number of a struct', { p: POINT }, [3.75, 91, 17], ([, , last]) => last >= 2, [0, 0, 2]],
    ['one value alone', { x: DOUBLE }, [0.1234567], ([x]) => x === 0.1234567, [0.1234567]],
  ])('finds the counterexample for %s', async (_, parameters, start, fails, expected) => {
    expect(await shrunk(parameters, [start], fails)).toEqual([expected]);
  });

  it('drops the calls of a sequence that the fault does not need', async () => {
    const fails = (...calls) =>
      calls.some(([n], at) => n > 5 && calls.slice(at).some(([later]) => later < 0));
    expect(await shrunk({ n: INT }, [[3], [700], [8], [-40], [2]], fails)).toEqual([[8], [-1]]);
  });
});

describe('a written call', () => {
  const binding = bindingOf('f', { x: FLOAT, n: number('uint8_t') }, DOUBLE);
  const read = (text) => valuesOf(testCaseOf(parseCall(text), binding, [{}, {}]));

  it("has its numbers in C's types", () => {
    expect(read(' f(0.1, 0xff); ')).toEqual([[Math.fround(0.1), 255]]);
    expect(read('f(-Infinity, true)')).toEqual([[-Infinity, 1]]);
  });

  it.each([
    ['f(1, 256)', 'cannot hold 256'],
    ['f(1)', 'no value for n'],
    ['f(1, 2, 3)', 'has 2 parameters'],
    ['f(g(), 1)', 'is no number'],
  ])('is refused as %s', (text, cause) => expect(() => read(text)).toThrow(cause));
});
