import { groupBy } from '@realbits/collections';
import { compare, isSameNumber, isSlip, type Pair } from './compare.js';
import type { Named } from './names.js';
import type { CNumber } from './original.js';
import type { PortNumber } from './port.js';

type Entries<Entry> = readonly (Entry | undefined)[];

export interface Alignment {
  readonly pairs: readonly Pair[];
  /** How many of the pairs are the same number, if not with the same rounding. */
  readonly anchors: number;
  /** Most entries agree in place, so the rest are counterparts however they differ. */
  readonly positional: boolean;
}

const isAnchor = (pair: Pair | undefined): boolean => !!pair && isSameNumber(pair);
const keyOf = ({ value }: { value: number }): number => Math.fround(value);

function pairAt(port: PortNumber | undefined, original: CNumber | undefined): Pair | undefined {
  return port && original && compare(port, original);
}

function inPlace(port: Entries<PortNumber>, original: Entries<CNumber>): Alignment {
  const pairs = port.flatMap((entry, index) => pairAt(entry, original[index]) ?? []);
  const anchors = pairs.filter(isAnchor).length;
  // Zeros agree in any arrangement of a sparse table.
  const telling = pairs.filter((pair) => pair.port.value !== 0 || pair.original.value !== 0);
  const positional = telling.filter(isAnchor).length * 2 > telling.length;
  return { pairs, anchors, positional };
}

// One large C table can have many small namesakes in the port.
const indexesByTable = new WeakMap<Entries<CNumber>, Map<number, number[]>>();

function indexesOf(table: Entries<CNumber>): Map<number, number[]> {
  const indexes =
    indexesByTable.get(table) ??
    groupBy(table.keys(), (index) => keyOf(table[index] ?? { value: NaN }));
  indexesByTable.set(table, indexes);
  return indexes;
}

/** For tables of different shape: follows runs that agree, and pairs a slip inside such a run. */
function alongRuns(port: Entries<PortNumber>, original: Entries<CNumber>): Alignment {
  const indexes = indexesOf(original);
  const pairs: Pair[] = [];
  let offset = 0;
  const agrees = (index: number): boolean =>
    isAnchor(pairAt(port[index], original[index + offset]));
  const isEdge = (index: number): boolean => !port[index] && !original[index + offset];
  const fits = (index: number): boolean => agrees(index) || isEdge(index);

  for (const [index, entry] of port.entries()) {
    if (!entry) continue;
    const [elsewhere, again] = indexes.get(keyOf(entry)) ?? [];
    const inRun = fits(index - 1) && fits(index + 1);
    if (!agrees(index) && !inRun && elsewhere !== undefined && again === undefined) {
      offset = elsewhere - index;
    }
    const pair = pairAt(entry, original[index + offset]);
    if (pair && (isAnchor(pair) || (inRun && isSlip(pair)))) pairs.push(pair);
  }
  return { pairs, anchors: pairs.filter(isAnchor).length, positional: false };
}

/** Drops the pairs whose values only changed places. */
function withoutMoves({ pairs, anchors, positional }: Alignment): Alignment {
  const vacated = new Set(pairs.filter((pair) => !isAnchor(pair)).map((p) => keyOf(p.original)));
  const kept = pairs.filter((pair) => isAnchor(pair) || !vacated.has(keyOf(pair.port)));
  return { pairs: kept, anchors, positional };
}

export function alignTables(port: Named<PortNumber>, original: Named<CNumber>): Alignment {
  if (port.entries.length === original.entries.length) {
    const forward = inPlace(port.entries, original.entries);
    const isComplete = forward.anchors === port.entries.length;
    // Polynomial coefficients are often stored the other way round.
    const backward = isComplete ? forward : inPlace(port.entries, original.entries.toReversed());
    const best = backward.anchors > forward.anchors ? backward : forward;
    if (best.positional) return port.keyed || original.keyed ? withoutMoves(best) : best;
  }
  return alongRuns(port.entries, original.entries);
}
