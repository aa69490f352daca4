import { expect, it } from 'vitest';
import { resultsText } from '../src/wording/results.js';
import { array, bindingOf, call, DOUBLE, FLOAT, INT, number, struct } from './support.js';

const answer = (...values) => ({ status: 'answered', values });
const textOf = (calls, port, c) => resultsText({ testCase: calls, port, c });
const scale = bindingOf('scale', { x: FLOAT, up: { shape: INT, as: 'boolean' } }, FLOAT);

it.each([
  [answer(Math.fround(0.3)), 'is 0.3 here and -0 in C'],
  [answer(1e21), 'is 1e21 here and -0 in C'],
  [{ status: 'threw', text: 'Error: no' }, 'throws Error: no here and is -0 in C'],
  [{ status: 'noNumber', text: 'null', output: 0 }, 'is null here and is -0 in C'],
  [{ status: 'tooLong' }, 'does not end here and is -0 in C'],
  [{ status: 'crashed' }, 'crashes here and is -0 in C'],
])('writes a float argument in full, and each outcome in words: %j', (port, text) => {
  expect(textOf([call(scale, Math.fround(0.1), 1)], port, answer(-0))).toBe(
    `scale(0.10000000149011612, true) ${text}`,
  );
});

it('writes a 64-bit integer as the port has it', () => {
  const wide = number('int64_t');
  const as = (form) => [call(bindingOf('next', { n: { shape: wide, as: form } }, wide), 5n)];
  expect(textOf(as('number'), answer(7), answer(6n))).toBe('next(5) is 7 here and 6 in C');
  expect(textOf(as('bigint'), answer(7n), answer(6n))).toBe('next(5n) is 7n here and 6n in C');
});

it('names the output that differs', () => {
  const shape = struct('s', { v: array(DOUBLE, 2) });
  const turn = bindingOf('turn', { p: { shape, direction: 'inout' } }, INT);
  expect(textOf([call(turn, 1, 2)], answer(0, 2, 1), answer(0, 2, -1))).toBe(
    'turn({ v: [1, 2] }) gives p.v[1] = 1 here and -1 in C',
  );
});
