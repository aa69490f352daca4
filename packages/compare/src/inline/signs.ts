// A minus can move: `a - 2 * b` is `t = 2 * b; a - t`. So a sign is only called wrong with cause.
import { CONTEXT } from '../evidence.js';
import { hashName } from '../names.js';
import { hashSize } from '../numbers.js';
import {
  followsSameBarrier,
  fullLikenessOf,
  inStatement,
  likenessOf,
  longestRun,
  sameNeighbours,
  sameStatement,
} from './context.js';
import { lookupOf } from './lookup.js';
import type { Occurrence } from './stream.js';

/** `pow(x, -2)` is `1 / pow(x, 2)`. */
const INVERTING = new Set(
  ['pow', 'exp', 'exp2', 'ldexp', 'scalbn'].map((name) => hashName(name).whole),
);

const REACH = 4 * CONTEXT.window;

const isNegative = ({ constant, ownSign }: Occurrence): boolean => constant.value * ownSign < 0;

const mayBeInverted = (each: Occurrence): boolean =>
  inStatement(each, each.start - CONTEXT.window, each.start).some(({ id }) => INVERTING.has(id));

/** Ports take a minus off a literal often enough, but seldom put one on. */
export function hasAddedMinus(ours: Occurrence, theirs: Occurrence): boolean {
  const { constant, stream, start, digits } = ours;
  if (!(constant.written < 0 && constant.literal && isNegative(ours))) return false;
  const sameSize = lookupOf(theirs.stream).bySize.get(hashSize(constant.written)) ?? [];
  const isEverNegative = (each: Occurrence): boolean =>
    isNegative(each) || each.constant.value * each.sign < 0;
  if (isEverNegative(theirs) || mayBeInverted(ours)) return false;
  // `k * (x - 1)` multiplied out has a minus, and `k` once more.
  const copiesIn = (each: Occurrence): number => {
    const near = inStatement(each, each.start - REACH, each.end + REACH);
    return near.filter(({ id }) => id === stream.tokens[start]?.id).length;
  };
  if (copiesIn(ours) > copiesIn(theirs)) return false;
  if (followsSameBarrier(ours, theirs, 'bitwise')) return true;
  if (digits >= CONTEXT.signDigits && !sameSize.some(isEverNegative)) return true;
  return likenessOf(ours, theirs) >= CONTEXT.signShare * fullLikenessOf(ours);
}

export function isSignWrong(ours: Occurrence, theirs: Occurrence): boolean {
  if (isNegative(ours) === isNegative(theirs)) return false;
  if (hasAddedMinus(ours, theirs)) return true;
  const run = longestRun(ours, theirs);
  if (followsSameBarrier(ours, theirs)) return run >= CONTEXT.run / 2;
  const hasRun = run >= CONTEXT.run && !mayBeInverted(ours);
  return sameNeighbours(ours, theirs, 1) && (sameStatement(ours, theirs) || hasRun);
}
