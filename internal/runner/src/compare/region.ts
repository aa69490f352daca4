// Where the inputs that differ lie, as in "only for year < 1".
import { limitsOf } from '../inputs/edges.js';
import type { InputSlot } from '../model/binding.js';
import { spell, type Range, type Value } from '../model/scalar.js';

export interface Bound {
  readonly operator: '<' | '<=' | '>' | '>=';
  readonly value: number;
}

export interface Region {
  readonly slot: InputSlot;
  /** Each input that differs meets one of them. */
  readonly bounds: readonly Bound[];
  /** No input within it differs. */
  readonly rest: Range;
}

/** So many would have differed within the rest, if the differences lay anywhere. Fewer may be chance. */
const LEAST_EXPECTED = 12;
/** Where fewer of a region's inputs differ, it says little about the difference. */
const LEAST_SHARE = 0.2;
const FAR = 1e308;

/** The number with the fewest digits between two, of which `open` is left out. */
function simplestBetween(closed: number, open: number, isWhole: boolean): number {
  const holds = (each: number): boolean =>
    each !== open &&
    (each - closed) * Math.sign(open - closed) >= 0 &&
    (open - each) * Math.sign(open - closed) > 0 &&
    (!isWhole || Number.isInteger(each));
  const guesses = [1, 2, 3, 4, 6, 9].flatMap((digits) =>
    [closed, closed / 2 + open / 2, open].map((each) => Number(each.toPrecision(digits))),
  );
  return [0, ...guesses].find(holds) ?? closed;
}

/** Between the last value that differs and the first that agrees. */
function edgeOf(
  differing: number,
  agreeing: number,
  { type }: InputSlot,
): { bound: Bound; limit: number } {
  const limit = simplestBetween(agreeing, differing, type.kind === 'integer');
  const isBelow = differing < agreeing;
  const bound: Bound =
    spell(differing).length < spell(limit).length && type.kind === 'floating'
      ? { operator: isBelow ? '<=' : '>=', value: differing + 0 }
      : { operator: isBelow ? '<' : '>', value: limit };
  return { bound, limit };
}

function regionIn(
  slot: InputSlot,
  differing: Float64Array,
  agreeing: Float64Array,
): (Region & { count: number }) | undefined {
  let best = { count: 0, at: 0, start: 0 };
  for (let [at, end] = [0, 0]; at <= differing.length; at++) {
    while ((agreeing[end] as number) <= (differing[at - 1] ?? -Infinity)) end++;
    const start = end;
    while ((agreeing[end] as number) < (differing[at] ?? Infinity)) end++;
    if (end - start > best.count) best = { count: end - start, at, start };
  }
  const { count, at, start } = best;
  if ((count * differing.length) / (differing.length + agreeing.length) < LEAST_EXPECTED)
    return undefined;
  if (differing.length < LEAST_SHARE * (differing.length + agreeing.length - count))
    return undefined;
  const [below, above] = [differing[at - 1], differing[at]];
  const low = below === undefined ? undefined : edgeOf(below, agreeing[start] as number, slot);
  const high =
    above === undefined ? undefined : edgeOf(above, agreeing[start + count - 1] as number, slot);
  const far = slot.type.bits === 32 ? 3e38 : FAR;
  const [least = -far, most = far] =
    slot.range ?? (slot.type.kind === 'integer' ? limitsOf(slot.type).map(Number) : []);
  return {
    slot,
    count,
    bounds: [low, high].flatMap((each) => each?.bound ?? []),
    rest: [low?.limit ?? least, high?.limit ?? most],
  };
}

/** The one bound or gap, in one number of the call, that sets most agreeing inputs apart from all that differ. */
export function regionOf(
  slots: readonly InputSlot[],
  differing: readonly (readonly Value[])[],
  agreeing: readonly (readonly Value[])[],
): Region | undefined {
  const regions = slots.flatMap((slot, at) => {
    const sorted = (all: typeof differing): Float64Array =>
      Float64Array.from(all, (values) => Number(values[at])).sort();
    const own = sorted(differing);
    return (!own.some(Number.isNaN) && regionIn(slot, own, sorted(agreeing))) || [];
  });
  return regions.sort((a, b) => b.count - a.count)[0];
}
