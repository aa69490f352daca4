// From pairs to findings. One decision of the porter gives one finding.
import { groupBy } from '@realbits/collections';
import { constantPartsOf, type Constant, type List } from './description.js';
import { isSameNumber, type Pair } from './judge.js';
import type { Ledger } from './ledger.js';
import type { Namesake } from './pair-names.js';
import { gapsOf, type Gap } from './tables/gaps.js';
import type { PairedTable } from './tables/pair-tables.js';

type Pairs = readonly [Pair, ...Pair[]];

export type Finding =
  | { readonly kind: 'constant'; readonly pairs: Pairs }
  /** The entries of one table, all rounded unlike C's. */
  | {
      readonly kind: 'rounding';
      readonly pairs: Pairs;
      readonly list: List;
      readonly isAllFloat: boolean;
    }
  | { readonly kind: 'renumbered'; readonly pairs: Pairs }
  | Gap;

const isSeveral = (pairs: readonly Pair[]): pairs is Pairs => pairs.length > 1;

/** The faults of the named constants that it is made of, which have findings of their own. */
function inheritedFaults(constant: Constant, ledger: Ledger): Pair[] {
  const { definition } = constant;
  const pair = definition && ledger.pairs.get(definition);
  if (definition) return pair?.difference ? [pair] : inheritedFaults(definition, ledger);
  return constantPartsOf(constant).flatMap((each) => inheritedFaults(each, ledger));
}

/** A dropped `f` in a part explains no wrong digit in the whole. */
const isInherited = (pair: Pair, ledger: Ledger): boolean =>
  inheritedFaults(pair.port, ledger).some((fault) => isSameNumber(pair) || !isSameNumber(fault));

function roundingFindings({ match, pairs }: PairedTable): Finding[] {
  const isAllFloat = match.theirs.constants.every(
    (each) => each && Math.fround(each.value) === each.value,
  );
  return ['droppedFloat', 'addedFloat'].flatMap((kind) => {
    const group = pairs.filter(({ difference, port }) => difference === kind && !port.definition);
    return isSeveral(group)
      ? { kind: 'rounding', pairs: group, list: match.ours.list, isAllFloat }
      : [];
  });
}

/** Members of one `enum`, or macros that count up and are all off by the same amount. */
function renumberings(namesakes: readonly Namesake[]): Finding[] {
  const differing = namesakes.filter(
    ({ pair }) =>
      pair.difference && pair.original.width !== undefined && Number.isInteger(pair.port.value),
  );
  const groups = groupBy(differing, ({ pair: { port, original } }) => {
    return `${original.path} ${original.enumeration ?? `by ${port.value - original.value}`}`;
  });
  return [...groups.values()].flatMap((group) => {
    const pairs = group.map(({ pair }) => pair);
    const values = new Set(pairs.map(({ original }) => original.value));
    const countsUp =
      [...values].filter((value) => !values.has(value - 1)).length === 1 && values.size > 1;
    const isOne = countsUp || pairs[0]?.original.enumeration !== undefined;
    return isOne && isSeveral(pairs) ? { kind: 'renumbered', pairs } : [];
  });
}

export const portConstantOf = (finding: Finding): Constant =>
  'pairs' in finding
    ? finding.pairs[0].port
    : finding.kind === 'missing'
      ? finding.beside
      : (finding.entries[0] as Constant);

export const originalOf = (finding: Finding): Constant =>
  'pairs' in finding
    ? finding.pairs[0].original
    : finding.kind === 'extra'
      ? finding.beside
      : (finding.entries[0] as Constant);

export function findingsOf(
  tables: readonly PairedTable[],
  namesakes: readonly Namesake[],
  ledger: Ledger,
): Finding[] {
  const grouped = [...tables.flatMap(roundingFindings), ...renumberings(namesakes)];
  const covered = new Set(grouped.flatMap((finding) => ('pairs' in finding ? finding.pairs : [])));
  const single: Finding[] = [];
  for (const pair of ledger.pairs.values()) {
    if (!pair.difference || covered.has(pair) || isInherited(pair, ledger)) continue;
    single.push({ kind: 'constant', pairs: [pair] });
  }
  const gaps = tables.flatMap(({ match }) => gapsOf(match, ledger));
  return [...grouped, ...single, ...gaps].sort(
    (a, b) => portConstantOf(a).start - portConstantOf(b).start,
  );
}
