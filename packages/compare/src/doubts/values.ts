// Doubts about any two constants, whatever paired them.
import { isSameNumber, type Verdict } from '../values/bits.js';
import { leavesOf } from '../values/slips.js';
import type { Doubt } from './doubt.js';

function hangsOnTheBuild({ original }: Verdict): boolean {
  return !!original.isUnsure;
}

function isOpenBound({ port, original }: Verdict): boolean {
  const isBuiltIn =
    !port.literal && (!Number.isFinite(port.value) || leavesOf(port).every(({ name }) => name));
  return (
    isBuiltIn &&
    Math.abs(port.value) >= Number.MAX_SAFE_INTEGER &&
    Math.abs(original.value) >= 2 ** 31 - 1
  );
}

export const VALUE_DOUBTS: readonly Doubt<Verdict>[] = [
  { holds: hangsOnTheBuild, why: "C's value hangs on an #if that nothing decides." },
  { holds: isOpenBound, why: 'Both may only mean "more than any".' },
];

/** Both are whole, and one has at most two digits. Such numbers are counts and codes, which ports change freely. */
export function isSmallWhole(verdict: Verdict): boolean {
  const sizes = [verdict.port.value, verdict.original.value].map(Math.abs);
  return !isSameNumber(verdict) && sizes.every(Number.isInteger) && Math.min(...sizes) < 100;
}
