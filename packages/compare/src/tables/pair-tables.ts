import type { Constant, Description, List } from '../description.js';
import { TABLES } from '../evidence.js';
import { isSameNumber, type Pair } from '../judge.js';
import type { Ledger, Original } from '../ledger.js';
import { isFixedPoint, slipDigits } from '../slips.js';
import { bestMatch, type Match } from './match.js';
import { realign } from './realign.js';
import { recastEntries } from './recast.js';
import { innerLists, outerLists, tableOf } from './table.js';

export interface PairedTable {
  readonly match: Match;
  readonly pairs: readonly Pair[];
}

const LONG_MEMBER = 5;

/** An object that only bundles tables is no table. One of like rows is. */
function isBundle({ keyed, entries }: List): boolean {
  const isLong = (entry: (typeof entries)[number]): boolean =>
    entry.kind === 'list' && (entry.keyed ? isBundle(entry) : entry.entries.length >= LONG_MEMBER);
  return keyed && entries.some(isLong);
}

function withoutLists(list: List): List {
  const isKept = (_: unknown, at: number): boolean => list.entries[at]?.kind !== 'list';
  return { ...list, entries: list.entries.filter(isKept), keys: list.keys?.filter(isKept) };
}

function isSameTable(match: Match, ledger: Ledger): boolean {
  const { share, ownShare, anchors, breaks, evidence, telling, sameName, ours, theirs } = match;
  const isKin = ledger.isKin(match.original);
  if (sameName && isKin) {
    const isTiny = ours.keys.length <= 2 && theirs.keys.length <= 4;
    return isTiny || (ownShare >= TABLES.same / 2 && evidence >= TABLES.named);
  }
  const needed = TABLES.unnamed / (sameName ? 3 : isKin ? 1.5 : 1);
  if (ownShare >= TABLES.same && telling >= needed) return true;
  // Any long table of small numbers holds most of any other, if enough of it is skipped.
  const isStraight = breaks <= 1 + anchors / (isKin ? 4 : 12);
  const isCovered =
    isKin || sameName
      ? ownShare >= TABLES.same && share >= TABLES.same / 2
      : share >= TABLES.positional;
  return isStraight && isCovered && evidence >= needed;
}

/** Whether the alignment runs straight through this entry, between entries that agree. */
function isInStep({ ours, theirs, partners, isReversed }: Match, at: number): boolean {
  return [-1, 1].every((direction) => {
    const step = isReversed ? -direction : direction;
    for (let distance = 1; distance <= 3; distance++) {
      const [i, j] = [at + direction * distance, (partners[at] as number) + step * distance];
      if (ours.keys[i] === theirs.keys[j]) return true;
      if (partners[i] !== j) return false;
    }
    return false;
  });
}

function isCredible(pair: Pair, match: Match, at: number): boolean {
  if (isSameNumber(pair)) return true;
  const { ours, theirs, partners, share, sameName, anchors } = match;
  const digits = slipDigits(pair.port, pair.original);
  if (digits >= 4) return true;
  if (isFixedPoint(pair.port, pair.original)) return false;
  const [field, theirField] = [ours.fields[at], theirs.fields[partners[at] as number]];
  const sameField = field !== undefined && field === theirField;
  if (sameField && digits > 0 && match.ownShare >= TABLES.positional) return true;
  const step = (partners[at] as number) - at;
  const hasNeighbour = [at - 1, at + 1].some(
    (next) =>
      ours.constants[next] &&
      partners[next] === next + step &&
      ours.keys[next] === theirs.keys[next + step],
  );
  if (digits === 3 && hasNeighbour && (sameName || share >= TABLES.positional)) return true;
  if (!sameField && !isInStep(match, at)) return false;
  if (
    share >= TABLES.positional ||
    (sameName && share > TABLES.same && ours.keys.length === theirs.keys.length)
  ) {
    // Two members of other names are other quantities.
    return digits > 0 || sameField || !field || !theirField || !theirs.loose;
  }
  return digits >= 3 || (digits >= 2 && anchors > 0 && sameName);
}

/** Adds to `recast` the entries that stay unpaired, also when their rows are tried one by one. */
function pairsOf(match: Match, ledger: Ledger, recast: Set<Constant | undefined>): Pair[] {
  const { ours, theirs, partners, share } = match;
  realign(match);
  const pairs: Pair[] = [];
  if (share < 1) for (const at of recastEntries(match)) recast.add(ours.constants[at]);
  ours.constants.forEach((port, at) => {
    const original = theirs.constants[partners[at] as number];
    if (!port || !original || ledger.pairs.has(port) || recast.has(port)) return;
    const pair = ledger.judge(port, original, theirs.sign);
    // Another table of the port has that entry right, so this one is a variant of it.
    const isVariant = !isSameNumber(pair) && ledger.taken.has(original) && !match.sameName;
    if (!isVariant && isCredible(pair, match, at)) pairs.push(pair);
  });
  return pairs;
}

/** Pairs whole tables, and then the rows that are left of them. */
export function pairTables(
  port: Description,
  originals: readonly Original[],
  ledger: Ledger,
): PairedTable[] {
  const paired: PairedTable[] = [];
  const recast = new Set<Constant | undefined>();
  const isOpen = (constant: Constant | undefined): boolean =>
    !!constant && !ledger.pairs.has(constant);
  for (let lists = outerLists(port); lists.length > 0;) {
    const tables = lists
      .map(([list, name]) => tableOf(isBundle(list) ? withoutLists(list) : list, name))
      .filter(({ constants }) => constants.some(isOpen));
    const matches = tables.flatMap((table) => bestMatch(table, originals) ?? []);
    const complete = new Set<List>();
    for (const match of matches.sort((a, b) => b.share - a.share)) {
      if (!isSameTable(match, ledger)) continue;
      const pairs = pairsOf(match, ledger, recast);
      for (const pair of pairs) ledger.record(pair);
      ledger.credit(match.original, match.evidence);
      paired.push({ match, pairs });
      // A row that is left of a table in C's order is an extra one, however it resembles another.
      if (match.ownShare > 0.9 && !match.ours.keyed) complete.add(match.ours.list);
    }
    lists = lists.flatMap(([list]) => (complete.has(list) ? [] : innerLists(list)));
  }
  return paired;
}
