// Compares the two outcomes of a test case, number by number. It runs nothing.
import type { Agreement, COutcome, Execution, PortOutcome } from '../model/outcome.js';
import { storedAs, ulpOf, type Value } from '../model/scalar.js';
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
  for (let at = 0; at < outputs.length; at++)
    if (!isIdentical(port[at] as Value, c[at] as Value, (outputs[at] as Slot).type)) return at;
  return -1;
}

export function agreementOf(outputs: readonly Slot[], port: PortOutcome, c: COutcome): Agreement {
  if (c.status !== 'answered')
    return c.status === 'trapped' || c.status === 'touched' ? 'unlinked' : c.status;
  if (port.status === 'skipped' || port.status === 'touched') return 'skipped';
  if (port.status !== 'answered') return 'different';
  const { values, valuesAsBuilt = values } = c;
  if (firstUnequalOutput(outputs, port.values, valuesAsBuilt) < 0) return 'identical';
  const isClose = [values, valuesAsBuilt].some(
    (each) => firstFarOutput(outputs, port.values, each) < 0,
  );
  return isClose ? 'close' : 'different';
}

/** Whether the two are as far apart as the sides of a step: whole numbers, or others where the way has changed. */
export function isApart(
  outputs: readonly Slot[],
  port: Values,
  c: Values,
  takesOtherWays: boolean,
): boolean {
  return outputs.some(({ type }, at) => {
    const pair = [port[at] as Value, c[at] as Value, type] as const;
    if (type.kind === 'integer') return !isNear(...pair, 0);
    // Half of its bits agree.
    return takesOtherWays && !isNear(...pair, type.bits === 32 ? 2 ** 12 : 2 ** 26);
  });
}

/** Whether one side could give the `wanted` numbers. `disturbed` are its own, when it rounds in other ways. */
export function compareWithDisturbed(
  outputs: readonly Slot[],
  wanted: Values,
  usual: Values,
  disturbed: readonly Values[],
): { isClose: boolean; spreads: number[] } {
  const spreads = outputs.map(({ type }, at) => {
    const gaps = disturbed.map((values) => Math.abs(Number(values[at]) - Number(usual[at])));
    // A whole number that rounding moves is moved by a step, and no further.
    return (
      (type.kind === 'integer' ? 1 : SPREAD_MARGIN) * Math.max(0, ...gaps.filter(Number.isFinite))
    );
  });
  const isClose =
    firstFarOutput(outputs, wanted, usual, spreads) < 0 ||
    disturbed.some((values) => firstFarOutput(outputs, wanted, values) < 0);
  return { isClose, spreads };
}

/** In ulps, over all its floating outputs. */
export function gapOf({ testCase, port, c }: Execution): number {
  if (port.status !== 'answered') return 0;
  const gaps = outputsOfCase(testCase).map(({ type }, at) => {
    const expected = Number((c.valuesAsBuilt ?? c.values)[at]);
    const gap = Math.abs(Number(port.values[at]) - expected) / ulpOf(expected, type);
    return type.kind === 'floating' && Number.isFinite(gap) ? Math.ceil(gap) : 0;
  });
  return Math.max(0, ...gaps);
}

/** The one whose two sides are furthest apart. Of several, the first. */
export const worstOf = (executions: readonly Execution[]): Execution =>
  executions
    .map((execution) => ({ execution, gap: gapOf(execution) }))
    .reduce((worst, each) => (each.gap > worst.gap ? each : worst)).execution;

/** Whether the port gives infinity where C's number is within a few doublings of it. */
export const overflowsEarlier = (outputs: readonly Slot[], port: Values, c: Values): boolean =>
  outputs.some(
    ({ type }, at) =>
      type.kind === 'floating' &&
      Math.abs(Number(port[at])) === Infinity &&
      storedAs(256 * Number(c[at]), type) === port[at] &&
      port[at] !== c[at],
  );
