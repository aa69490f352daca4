// The entries that only one of two paired tables has.
import type { Constant, List } from '@realbits/description';
import { agrees, type Match } from '../align/tables/match.js';
import type { Table } from '../align/tables/table.js';
import { TABLES } from '../thresholds.js';

export interface Gap {
  readonly kind: 'missing' | 'extra';
  readonly list: List;
  /** The entries of C that are missing, or those of the port that are extra. */
  readonly entries: readonly Constant[];
  /** The nearest entry of the other side. */
  readonly beside: Constant;
}

interface Stretch {
  /** From the entry after one pair to the entry of the next, on each side. */
  readonly port: [number, number];
  readonly c: [number, number];
}

function stretchesOf({ c, partners, isReversed }: Match): Stretch[] {
  const stretches: Stretch[] = [];
  const end = c.keys.length;
  let [a, b] = [0, 0];
  for (let at = 0; at <= partners.length; at++) {
    const partner = partners[at];
    if (partner === -1) continue;
    const next = partner === undefined ? end : isReversed ? end - 1 - partner : partner;
    if (next < b) return [];
    if (at > a || next > b) {
      stretches.push({ port: [a, at], c: isReversed ? [end - next, end - b] : [b, next] });
    }
    [a, b] = [at + 1, next + 1];
  }
  return stretches;
}

const constantsIn = ({ constants }: Table, [start, end]: [number, number]): Constant[] =>
  constants.slice(start, end).filter((each): each is Constant => !!each && !each.isImplied);

/** Padding, a sentinel, or the leading 1 of a polynomial, which one side may leave implied. */
function isFiller(
  entries: readonly Constant[],
  table: Table,
  [start, end]: [number, number],
): boolean {
  // Among the zeros that fill a short row, the alignment may skip a written one in their place.
  const isZero = (at: number): boolean => table.constants[at]?.value === 0;
  let [first, last] = [start, end];
  while (isZero(first - 1)) first--;
  while (isZero(last)) last++;
  const isPadding =
    entries.every(({ value }) => value === 0) &&
    (first === 0 ||
      last === table.keys.length ||
      table.constants.slice(first, last).some((each) => each?.isImplied));
  if (start > 0 && end < table.keys.length && !isPadding) return false;
  return (
    entries.every(({ value }) => value === 0) ||
    (entries.length === 1 && Math.abs(entries[0]?.value ?? 0) === 1)
  );
}

/** Whether the stretch is as long as the row it starts in, and so no dropped column. */
function spansRow({ rows }: Table, [start, end]: [number, number]): boolean {
  const row = rows[start];
  let [first, last] = [start, start];
  while (rows[first - 1] === row) first--;
  while (rows[last + 1] === row) last++;
  return last > first && end - start > last - first;
}

export function gapsOf(match: Match, isPaired: (constant: Constant) => boolean): Gap[] {
  const { port, c, partners, share, ownShare, sameName } = match;
  const isClose =
    share >= TABLES.positional || (sameName && (share >= TABLES.same || ownShare === 1));
  // Where the port has many names for C's numbers, the alignment is a guess.
  const unknown = partners.filter((_, at) => !port.constants[at] && !agrees(match, at)).length;
  if (unknown * 4 > partners.length) return [];
  const isByKey = port.list.keyed || c.list.keyed;
  const agreeing = partners.filter((_, at) => agrees(match, at)).length;
  if (!isClose || agreeing < TABLES.gaps || port.loose || c.loose || isByKey) return [];

  const gaps = stretchesOf(match).flatMap((stretch) => {
    const isMissing = stretch.port[0] === stretch.port[1];
    const [table, range] = isMissing ? [c, stretch.c] : [port, stretch.port];
    const [other, [place]] = isMissing ? [port, stretch.port] : [c, stretch.c];
    const entries = constantsIn(table, range);
    const near = [
      ...constantsIn(other, [place, place + 8]),
      ...constantsIn(other, [Math.max(0, place - 8), place]).reverse(),
    ];
    const [beside] = near;
    // The port may have split the table, or joined two.
    const isElsewhere = entries.some(isPaired);
    if (!beside || entries.length === 0 || isElsewhere || isFiller(entries, table, range))
      return [];
    const gap: Gap = { kind: isMissing ? 'missing' : 'extra', list: port.list, entries, beside };
    return { gap, isRow: spansRow(table, range) };
  });
  // Entries that have only changed places are neither missing nor extra.
  const [first, second] = gaps.map(({ gap }) => ({
    kind: gap.kind,
    values: gap.entries.map(({ value }) => value).join(),
  }));
  if (gaps.length === 2 && first?.kind !== second?.kind && first?.values === second?.values)
    return [];
  // Which members an object has is its own business.
  const certain =
    gaps.length <= TABLES.gaps && !port.keyed ? gaps : gaps.filter(({ isRow }) => isRow);
  return certain.length <= TABLES.gaps ? certain.map(({ gap }) => gap) : [];
}
