// The ways to find an occurrence in a C function.
import { addTo, firstIndexPast, groupBy, perObject } from '@realbits/collections';
import type { Constant } from '../description.js';
import { CONTEXT } from '../evidence.js';
import { hashSize, isTrivial } from '../numbers.js';
import type { Occurrence, Stream } from './stream.js';

interface Lookup {
  readonly bySize: ReadonlyMap<number, readonly Occurrence[]>;
  readonly byShape: ReadonlyMap<number, readonly Occurrence[]>;
  readonly byStart: ReadonlyMap<number, readonly Occurrence[]>;
  readonly telling: readonly Occurrence[];
}

/** The hashes under which a constant that is the same number is filed. */
export function sizesOf({ value, written, others }: Constant): number[] {
  if (value === written && value >= 0 && !others) return [hashSize(value)];
  const values = [value, written, ...(others ?? []).map((other) => other.value)];
  // A negative word may be unsigned on the other side.
  if (value < 0 && Number.isInteger(value)) values.push(value >>> 0);
  return [...new Set(values.map(hashSize))];
}

export const lookupOf = perObject(({ occurrences }: Stream): Lookup => {
  const bySize = new Map<number, Occurrence[]>();
  for (const occurrence of occurrences) {
    for (const size of sizesOf(occurrence.constant)) addTo(bySize, size, occurrence);
  }
  return {
    bySize,
    byShape: groupBy(occurrences, ({ shape }) => shape),
    byStart: groupBy(occurrences, ({ start }) => start),
    telling: occurrences.filter(({ constant }) => !isTrivial(constant)),
  };
});

/** Of the occurrences of one function, those at about the same share of its length. */
export function nearest(
  ours: Occurrence,
  group: readonly Occurrence[] = [],
  most: number = CONTEXT.candidates,
): readonly Occurrence[] {
  if (group.length <= most) return group;
  const place = (ours.start / ours.stream.tokens.length) * (group[0]?.stream.tokens.length ?? 0);
  const middle = firstIndexPast(group, ({ start }) => start >= place);
  const first = Math.max(0, Math.min(middle - most / 2, group.length - most));
  return group.slice(first, first + most);
}
