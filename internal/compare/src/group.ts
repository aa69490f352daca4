// From pairs to findings. One decision of the porter gives one finding.
import { constantPartsOf, type Constant, type List } from '@realbits/description';
import { groupBy } from '@realbits/utils';
import type { Match } from './align/tables/match.js';
import { gapsOf, type Gap } from './differences/gaps.js';
import type { Pair } from './doubts/settle.js';
import { isSameNumber, type Verdict } from './values/bits.js';
import { isCutShort, isRefinement } from './values/typos.js';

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
  /** Entries of one table with fewer digits than C's, or flags that have all moved by the same bits. */
  | { readonly kind: 'shortened' | 'shifted'; readonly pairs: Verdicts }
  | Gap;

type Pairs = ReadonlyMap<Constant, Pair>;

const isSeveral = (pairs: readonly Verdict[]): pairs is Verdicts => pairs.length > 1;

/** The faults of the named constants that it is made of, which have findings of their own. */
function inheritedFaults(constant: Constant, all: Pairs): Verdict[] {
  const { definition } = constant;
  const pair = definition && all.get(definition);
  if (definition) return pair?.difference ? [pair] : inheritedFaults(definition, all);
  return constantPartsOf(constant).flatMap((each) => inheritedFaults(each, all));
}

/** A dropped `f` in a part explains no wrong digit in the whole. */
const isInherited = (pair: Verdict, all: Pairs): boolean =>
  inheritedFaults(pair.port, all).some((fault) => isSameNumber(pair) || !isSameNumber(fault));

function roundingFindings(match: Match, pairs: readonly Pair[]): Finding[] {
  const isAllFloat = match.c.constants.every(
    (each) => each && Math.fround(each.value) === each.value,
  );
  return ['droppedFloat', 'addedFloat'].flatMap((kind) => {
    const group = pairs.filter(({ difference, port }) => difference === kind && !port.definition);
    return isSeveral(group)
      ? { kind: 'rounding', pairs: group, list: match.port.list, isAllFloat }
      : [];
  });
}

/** Members of one `enum`, or macros that count up and are all off by the same amount. */
function renumberings(named: readonly Pair[]): Finding[] {
  const groups = groupBy(
    named,
    ({ port, c }) => `${c.path} ${c.enumeration ?? `by ${port.value - c.value}`}`,
  );
  return [...groups.values()].flatMap((pairs) => {
    const values = new Set(pairs.map(({ c }) => c.value));
    const countsUp =
      [...values].filter((value) => !values.has(value - 1)).length === 1 && values.size > 1;
    const isOne = countsUp || pairs[0]?.c.enumeration !== undefined;
    return isOne && isSeveral(pairs) ? { kind: 'renumbered', pairs } : [];
  });
}

/** Named flags of one C file that the port has all shifted by the same number of bits. */
function shifts(named: readonly Pair[]): Finding[] {
  const bitsOf = ({ port, c }: Pair): number => Math.log2(port.value / c.value);
  const groups = groupBy(
    named.filter((pair) => Number.isInteger(bitsOf(pair))),
    (pair) => `${pair.c.path} ${bitsOf(pair)}`,
  );
  const isRun = (pairs: readonly Pair[]): boolean =>
    new Set(pairs.map(({ c }) => c.value)).size > 2;
  return [...groups.values()].flatMap((pairs) =>
    isRun(pairs) && isSeveral(pairs) ? { kind: 'shifted', pairs } : [],
  );
}

function shortenings(entries: readonly Pair[]): Finding[] {
  const pairs = entries.filter(
    ({ port, c, difference }) =>
      difference === 'digits' && isCutShort(port, c) && !isRefinement(port, c),
  );
  return isSeveral(pairs) ? [{ kind: 'shortened', pairs }] : [];
}

export const portConstantOf = (finding: Finding): Constant =>
  'pairs' in finding
    ? finding.pairs[0].port
    : finding.kind === 'missing'
      ? finding.beside
      : (finding.entries[0] as Constant);

export const cConstantOf = (finding: Finding): Constant =>
  'pairs' in finding
    ? finding.pairs[0].c
    : finding.kind === 'extra'
      ? finding.beside
      : (finding.entries[0] as Constant);

export function findingsOf(tables: readonly Match[], all: Pairs): Finding[] {
  const findings: Finding[] = [];
  let left = [...all.values()].filter(({ difference }) => difference);
  function take(groups: readonly Finding[]): void {
    const covered = new Set(groups.flatMap((finding) => ('pairs' in finding ? finding.pairs : [])));
    left = left.filter((pair) => !covered.has(pair));
    for (const finding of groups) findings.push(finding);
  }
  const byTable = (): [Match | undefined, Pair[]][] => [...groupBy(left, ({ table }) => table)];
  const wholeNames = (): Pair[] =>
    left.filter(
      ({ reason, port, c }) =>
        reason === 'name' && c.width !== undefined && Number.isInteger(port.value),
    );
  take(byTable().flatMap(([table, pairs]) => (table ? roundingFindings(table, pairs) : [])));
  take(renumberings(wholeNames()));
  left = left.filter((pair) => !isInherited(pair, all));
  take(byTable().flatMap(([table, pairs]) => (table ? shortenings(pairs) : [])));
  take(shifts(wholeNames()));
  take(left.map((pair) => ({ kind: 'constant', pairs: [pair] })));
  let taken: Set<Constant | undefined> | undefined;
  const isPaired = (constant: Constant): boolean =>
    all.has(constant) ||
    (taken ??= new Set([...all.values()].flatMap(({ c }) => [c, c.definition]))).has(constant);
  take(tables.flatMap((table) => gapsOf(table, isPaired)));
  return findings.sort((a, b) => portConstantOf(a).start - portConstantOf(b).start);
}
