// Compares the two outcomes of a test case, number by number. It runs nothing.
import type { Agreement, COutcome, Execution, PortOutcome } from '../model/outcome.js';
import { ulpOf, type Value } from '../model/scalar.js';
import type { Slot } from '../model/shape.js';
import { outputsOfCase } from '../model/test-case.js';
import { isIdentical, isNear, ULPS } from './tolerances.js';

type Values = readonly Value[];

/** A few disturbed runs do not find the worst case. */
const SPREAD_MARGIN = 8;

/** The first output that is not even close, or −1. */
export function firstFarOutput(
  outputs: readonly Slot[],
  port: Values,
  c: Values,
  spreads?: readonly number[],
): number {
  return outputs.findIndex(
    ({ type }, at) =>
      !isNear(port[at] as Value, c[at] as Value, type, ULPS.ofResult, spreads?.[at]),
  );
}

/** The first output whose bits differ, or −1. */
export function firstUnequalOutput(outputs: readonly Slot[], port: Values, c: Values): number {
  return outputs.findIndex(({ type }, at) => !isIdentical(port[at] as Value, c[at] as Value, type));
}

export function agreementOf(outputs: readonly Slot[], port: PortOutcome, c: COutcome): Agreement {
  if (port.status === 'skipped' || port.status === 'touched') return 'void';
  if (port.status === 'answered') {
    if (firstUnequalOutput(outputs, port.values, c.values) < 0) return 'identical';
    if (firstFarOutput(outputs, port.values, c.values) < 0) return 'close';
  } else if (port.status !== 'tooLong' && c.values.some((value) => Number.isNaN(value))) {
    // A port may refuse what C has no answer to.
    return 'void';
  }
  // What follows an overflow depends on the order of operations, which a port may change.
  return c.hasOverflowed ? 'void' : 'different';
}

/** Whether C itself could give the port's numbers. `disturbed` are C's, when it rounds in other ways. */
export function compareWithDisturbed(
  outputs: readonly Slot[],
  port: Values,
  c: Values,
  disturbed: readonly Values[],
): { isClose: boolean; spreads: number[] } {
  const spreads = outputs.map(({ type }, at) => {
    const gaps = disturbed.map((values) => Math.abs(Number(values[at]) - Number(c[at])));
    // A whole number that rounding moves is moved by a step, and no further.
    return (
      (type.kind === 'integer' ? 1 : SPREAD_MARGIN) * Math.max(0, ...gaps.filter(Number.isFinite))
    );
  });
  const isClose =
    firstFarOutput(outputs, port, c, spreads) < 0 ||
    disturbed.some((values) => firstFarOutput(outputs, port, values) < 0);
  return { isClose, spreads };
}

/** In ulps, over all the floating outputs. */
export function largestGap(executions: readonly Execution[]): number {
  let largest = 0;
  for (const { testCase, port, c } of executions) {
    if (port.status !== 'answered') continue;
    outputsOfCase(testCase).forEach(({ type }, at) => {
      const expected = Number(c.values[at]);
      const gap = Math.abs(Number(port.values[at]) - expected) / ulpOf(expected, type);
      if (type.kind === 'floating' && Number.isFinite(gap))
        largest = Math.max(largest, Math.ceil(gap));
    });
  }
  return largest;
}
