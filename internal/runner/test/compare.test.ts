import { expect, it } from 'vitest';
import {
  agreementOf,
  compareWithDisturbed,
  firstFarOutput,
  gapOf,
  worstOf,
} from '../src/compare/outcomes.js';
import { regionOf } from '../src/compare/region.js';
import { slotsOf } from '../src/model/shape.js';
import { array, bindingOf, call, DOUBLE, FLOAT, INT, number, struct } from './support.js';

const ULP = 2 ** -52;
const answer = (...values) => ({ status: 'answered', values });
const RESULT = slotsOf(DOUBLE, 'return');

it.each([
  ['double', 0.1, 0.1, 'identical'],
  ['double', NaN, NaN, 'identical'],
  ['double', -0, 0, 'close'],
  ['double', 1 + 16 * ULP, 1, 'close'],
  ['double', 1 + 17 * ULP, 1, 'different'],
  ['double', Number.MAX_VALUE, Infinity, 'different'],
  ['double', NaN, 1, 'different'],
  ['float', 0.1, Math.fround(0.1), 'close'],
  ['int32_t', -0, 0, 'identical'],
  ['uint32_t', -1, 2 ** 32 - 1, 'different'],
  ['int32_t', 8, 7, 'different'],
  ['int32_t', 7.5, 7, 'different'],
  ['int64_t', 7, 7n, 'identical'],
  ['int64_t', 2 ** 60, 2n ** 60n + 1n, 'close'],
  ['int64_t', 2n ** 60n, 2n ** 60n + 1n, 'different'],
])('in a %s, %s beside %s is %s', (type, port, c, agreement) => {
  expect(agreementOf(slotsOf(number(type), 'return'), answer(port), answer(c))).toBe(agreement);
});

it('judges each output by its own type, and the whole by the worst', () => {
  const outputs = slotsOf(struct('s', { x: FLOAT, v: array(INT, 2) }), 'out');
  const c = answer(Math.fround(0.1), 3, 4);
  expect(agreementOf(outputs, answer(0.1, 3, 4), c)).toBe('close');
  expect(agreementOf(outputs, answer(0.1, 3, 5), c)).toBe('different');
  expect(outputs[firstFarOutput(outputs, [0.1, 3, 5], c.values)].path).toBe('out.v[1]');
});

it('calls close what C itself gives when it rounds otherwise', () => {
  const compared = (port) =>
    compareWithDisturbed(RESULT, [port], [1], [[1 + 2 ** -30], [1 - 2 ** -31]]);
  expect(compared(1 + 2 ** -28)).toEqual({ isClose: true, spreads: [2 ** -27] });
  expect(compared(1 + 2 ** -26).isClose).toBe(false);
});

it('finds the worst of several, by ulps', () => {
  const testCase = [call(bindingOf('f', {}, DOUBLE))];
  const pairs = [
    [1 + 3 * ULP, 1],
    [4 + 20 * ULP, 4],
    [64 + 64 * ULP, 64],
  ];
  const executions = pairs.map(([port, c]) => ({ testCase, port: answer(port), c: answer(c) }));
  expect(executions.map(gapOf)).toEqual([3, 5, 1]);
  expect(worstOf(executions)).toBe(executions[1]);
});

it.each([
  ['int32_t', (n) => n < 1, { bounds: [{ operator: '<', value: 1 }], rest: [1, 2 ** 31 - 1] }],
  ['double', (x) => x >= 40, { bounds: [{ operator: '>', value: 39 }], rest: [-1e308, 39] }],
  [
    'int32_t',
    (n) => Math.abs(n) > 50,
    {
      bounds: [
        { operator: '<', value: -50 },
        { operator: '>', value: 50 },
      ],
      rest: [-50, 50],
    },
  ],
  ['int32_t', (n) => n % 3 === 0, undefined],
])('says where in a %s the inputs lie for which %s', (type, differs, expected) => {
  const all = Array.from({ length: 201 }, (_, at) => [(at * 37) % 11, at - 100]);
  const slots = [...slotsOf(INT, 'other'), ...slotsOf(number(type), 'x')];
  const region = regionOf(
    slots,
    all.filter(([, x]) => differs(x)),
    all.filter(([, x]) => !differs(x)),
  );
  expect(region && { bounds: region.bounds, rest: region.rest, path: region.slot.path }).toEqual(
    expected && { ...expected, path: 'x' },
  );
});
