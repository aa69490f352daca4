import { expect, it } from 'vitest';
import {
  agreementOf,
  compareWithDisturbed,
  firstFarOutput,
  largestGap,
} from '../src/compare/outcomes.js';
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

it('lets a port throw where C gives NaN, but not run on for ever', () => {
  const threw = { status: 'threw', text: 'RangeError' };
  expect(agreementOf(RESULT, threw, answer(NaN))).toBe('void');
  expect(agreementOf(RESULT, threw, answer(1))).toBe('different');
  expect(agreementOf(RESULT, { status: 'tooLong' }, answer(NaN))).toBe('different');
});

it('calls close what C itself gives when it rounds otherwise', () => {
  const compared = (port) =>
    compareWithDisturbed(RESULT, [port], [1], [[1 + 2 ** -30], [1 - 2 ** -31]]);
  expect(compared(1 + 2 ** -28)).toEqual({ isClose: true, spreads: [2 ** -27] });
  expect(compared(1 + 2 ** -26).isClose).toBe(false);
});

it('measures the largest gap in ulps', () => {
  const testCase = [call(bindingOf('f', {}, DOUBLE))];
  const pairs = [
    [1 + 3 * ULP, 1],
    [4 + 20 * ULP, 4],
  ];
  expect(
    largestGap(pairs.map(([port, c]) => ({ testCase, port: answer(port), c: answer(c) }))),
  ).toBe(5);
});
