// What both sides are asked to do: a sequence of calls, which share their state.
import { inputsOf, outputsOf, type Binding, type InputSlot } from './binding.js';
import { storedAs, type Value } from './scalar.js';
import type { Slot } from './shape.js';

export interface Call {
  readonly binding: Binding;
  /** One for each of `inputsOf(binding)`. */
  readonly values: readonly Value[];
}

export type TestCase = readonly [Call, ...Call[]];

/** The slots of its outcome: the outputs of each call in turn. In a sequence, a path starts with its call's number. */
export function outputsOfCase(testCase: TestCase): readonly Slot[] {
  if (testCase.length === 1) return outputsOf(testCase[0].binding);
  return testCase.flatMap(({ binding }, at) =>
    outputsOf(binding).map((slot) => ({ ...slot, path: `${at + 1}: ${slot.path}` })),
  );
}

export const withCall = (testCase: TestCase, at: number, call: Call): TestCase =>
  testCase.with(at, call) as unknown as TestCase;

/** The same calls, with one function bound anew. */
export const rebound = (testCase: TestCase, old: Binding, binding: Binding): TestCase =>
  testCase.map((call) =>
    call.binding === old ? { ...call, binding } : call,
  ) as unknown as TestCase;

export const areSameValues = (a: readonly Value[], b: readonly Value[]): boolean =>
  a.length === b.length && a.every((value, at) => Object.is(value, b[at]));

export const isSameCase = (a: TestCase, b: TestCase): boolean =>
  a.length === b.length &&
  a.every(
    ({ binding, values }, at) => binding === b[at]?.binding && areSameValues(values, b[at].values),
  );

/** Whether a slot can hold the value, and the settings allow it there. */
export function isAllowed(value: Value, { type, range }: InputSlot): boolean {
  return (
    Object.is(storedAs(value, type), value) &&
    (!range || (value >= range[0] && value <= range[1])) &&
    (type.enumerators?.includes(Number(value)) ?? true)
  );
}

export const hasUnnamedValue = (testCase: TestCase): boolean =>
  testCase.some(({ binding, values }) =>
    inputsOf(binding).some(({ named }, at) => named && !named.includes(Number(values[at]))),
  );
