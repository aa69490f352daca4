// From pairs to findings. One decision of the porter gives one finding.
import { groupBy } from '@realbits/collections';
import { constantPartsOf, type Constant, type List } from '@realbits/description';
import type { Namesake } from '../align/definitions.js';
import type { PairedTable } from '../align/tables/entries.js';
import type { Pairs } from '../pairs.js';
import { isSameNumber, type Verdict } from './bits.js';
import { gapsOf, type Gap } from './gaps.js';

type Verdicts = readonly [Verdict, ...Verdict[]];

export type Finding =
  | { readonly kind: 'constant'; readonly pairs: Verdicts }
  /** The entries of one table, all rounded unlike C's. */
  | {
      readonly kind: 'rounding';
      readonly pairs: Verdicts;
      readonly list: List;
      readonly isAllFloat: boolean;
    }
  | { readonly kind: 'renumbered'; readonly pairs: Verdicts }
  | Gap;

const isSeveral = (pairs: readonly Verdict[]): pairs is Verdicts => pairs.length > 1;

/** The faults of the named constants that it is made of, which have findings of their own. */
function inheritedFaults(constant: Constant, all: Pairs): Verdict[] {
  const { definition } = constant;
  const pair = definition && all.byPort.get(definition);
  if (definition) return pair?.difference ? [pair] : inheritedFaults(definition, all);
  return constantPartsOf(constant).flatMap((each) => inheritedFaults(each, all));
}

/** A dropped `f` in a part explains no wrong digit in the whole. */
const isInherited = (pair: Verdict, all: Pairs): boolean =>
  inheritedFaults(pair.port, all).some((fault) => isSameNumber(pair) || !isSameNumber(fault));

function roundingFindings({ match, verdicts: pairs }: PairedTable): Finding[] {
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
  const differing = namesakes
    .map(({ verdict }) => ({ pair: verdict }))
    .filter(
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
  all: Pairs,
): Finding[] {
  const grouped = [...tables.flatMap(roundingFindings), ...renumberings(namesakes)];
  const covered = new Set(
    grouped.flatMap((finding) => ('pairs' in finding ? finding.pairs.map(({ port }) => port) : [])),
  );
  const single: Finding[] = [];
  for (const pair of all.byPort.values()) {
    if (!pair.difference || covered.has(pair.port) || isInherited(pair, all)) continue;
    single.push({ kind: 'constant', pairs: [pair] });
  }
  const gaps = tables.flatMap(({ match }) => gapsOf(match, all));
  return [...grouped, ...single, ...gaps].sort(
    (a, b) => portConstantOf(a).start - portConstantOf(b).start,
  );
}
