// The search for causes, on small programs that report their values as a probed port does.
import { expect, it } from 'vitest';
import { Observer } from '../src/causes/observer.js';
import { findCauses } from '../src/causes/search.js';
import { slotsOf } from '../src/model/shape.js';
import { DOUBLE } from './support.js';

/** Each program is given `watch(id, value)`, and returns its result. */
function causesOf(c, port) {
  const watchpoints = new Map();
  const result = c((id, value) => {
    const kind = typeof value === 'boolean' ? 'test' : 'value';
    if (!watchpoints.has(id))
      watchpoints.set(id, { kind, type: DOUBLE.type, values: [], routine: 0 });
    watchpoints.get(id).values.push(Number(value));
    return value;
  });
  const recording = { watchpoints, outputs: slotsOf(DOUBLE, 'return'), values: [result] };
  const attribution = findCauses(recording, (inStep, isGiven) => {
    const observer = new Observer(inStep, isGiven, () => []);
    return observer.replayOf([port(observer.observe)]);
  });
  return (
    attribution &&
    [...attribution.causes].map(([id, { iteration, port, c }]) => ({ id, iteration, port, c }))
  );
}

it('names the statement that goes wrong, and not those that carry its value on', () => {
  const program = (base) => (watch) => watch(3, watch(2, watch(1, base + 1) * 2) + 5);
  expect(causesOf(program(2), program(3))).toEqual([{ id: 1, iteration: 0, port: 4, c: 3 }]);
});

it('lets no fault hide another', () => {
  const program = (by) => (watch) => watch(2, watch(1, 10 + by) * (3 + by));
  expect(causesOf(program(0), program(1))).toEqual([
    { id: 1, iteration: 0, port: 11, c: 10 },
    { id: 2, iteration: 0, port: 40, c: 30 },
  ]);
});

it('names the first iteration that diverges', () => {
  const program = (table) => (watch) => table.reduce((sum, term) => watch(1, sum + term), 0);
  expect(causesOf(program([1, 2, 4, 8]), program([1, 2, 5, 8]))).toEqual([
    { id: 1, iteration: 2, port: 8, c: 7 },
  ]);
});

it('passes over a value that the result does not need', () => {
  const program = (unused, used) => (watch) => (watch(1, unused), watch(2, used));
  expect(causesOf(program(1, 2), program(7, 3))).toEqual([{ id: 2, iteration: 0, port: 3, c: 2 }]);
});

it('passes over a condition that is negated, with its branches swapped', () => {
  const c = (watch) => (watch(1, true) ? watch(2, 10) : watch(3, 20));
  const port = (watch) => (watch(1, false) ? watch(3, 20) : watch(2, 11));
  expect(causesOf(c, port)).toEqual([{ id: 2, iteration: 0, port: 11, c: 10 }]);
});

it('names no cause where rounding has only added up', () => {
  const program = (start) => (watch) => (watch(1, start) - 1) * 2 ** 52;
  expect(causesOf(program(1 + 2 ** -52), program(1 + 2 ** -51))).toEqual([]);
});

it('gives up where no watched value explains the result', () => {
  expect(
    causesOf(
      (watch) => watch(1, 2) + 1,
      (watch) => watch(1, 2) - 1,
    ),
  ).toBeUndefined();
});
