// Doubts about any statement that computes something else than C's.
import type { Fault } from '../differences/fault.js';
import { CONVERSION_DOUBTS } from './conversions.js';
import { firstDoubt, type Doubt } from './doubt.js';
import { EDIT_DOUBTS } from './edits.js';

function isInLookAlike({ match }: Fault): boolean {
  return !match.functions.isSure;
}

function isUnreachable({ kind, counterexample }: Fault): boolean {
  // A division's message gives no inputs.
  return kind !== 'integerDivision' && !counterexample.isReachable;
}

export const FAULT_DOUBTS: readonly Doubt<Fault>[] = [
  { holds: isInLookAlike, why: "The function may only resemble C's." },
  {
    holds: isUnreachable,
    why: 'The conditions around it rule out each input that shows a difference.',
  },
];

export function doubtAboutFault(fault: Fault): string | undefined {
  const { path } = fault;
  const doubt =
    firstDoubt(FAULT_DOUBTS, fault) ??
    (path ? firstDoubt(EDIT_DOUBTS, { ...fault, path }) : firstDoubt(CONVERSION_DOUBTS, fault));
  return doubt?.why;
}
