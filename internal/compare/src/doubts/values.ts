// Doubts about any two constants, whatever paired them.
import { isSameNumber, type Verdict } from '../values/bits.js';
import { leavesOf, typoDigits } from '../values/typos.js';
import type { Doubt } from './doubt.js';

function hangsOnTheBuild({ c }: Verdict): boolean {
  return !!c.isUnsure;
}

function isOpenBound({ port, c }: Verdict): boolean {
  const isBuiltIn =
    !port.literal && (!Number.isFinite(port.value) || leavesOf(port).every(({ name }) => name));
  return (
    isBuiltIn && Math.abs(port.value) >= Number.MAX_SAFE_INTEGER && Math.abs(c.value) >= 2 ** 31 - 1
  );
}

function isFixedPoint({ port, c }: Verdict): boolean {
  const bits = Math.round(Math.log2(c.value / port.value));
  if (c.width === undefined || !(bits >= 8 && bits < 64)) return false;
  const error = Math.abs(port.value * 2 ** bits - c.value);
  const isTypo = typoDigits(port, c) > 0;
  return Number.isInteger(port.value)
    ? error === 0 && !isTypo
    : error <= 1 + Math.abs(c.value) / 1e4 || !isTypo;
}

export const VALUE_DOUBTS: readonly Doubt<Verdict>[] = [
  { holds: hangsOnTheBuild, why: "C's value hangs on an #if that nothing decides." },
  { holds: isOpenBound, why: 'Both may only mean "more than any".' },
  { holds: isFixedPoint, why: 'C seems to count in fixed-point units.' },
];

/** Both are whole, and one has at most two digits. Such numbers are counts and codes, which ports change freely. */
export function isSmallWhole(verdict: Verdict): boolean {
  const sizes = [verdict.port.value, verdict.c.value].map(Math.abs);
  return !isSameNumber(verdict) && sizes.every(Number.isInteger) && Math.min(...sizes) < 100;
}
