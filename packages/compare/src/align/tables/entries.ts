// Pairs tables, and then their entries by place.
import type { Constant, Description, Expression, List } from '@realbits/description';
import { isSameNumber, type Verdict } from '../../judge/bits.js';
import { isOtherForm, slipDigits } from '../../judge/slips.js';
import type { Pairs } from '../../pairs.js';
import { DIGITS, TABLES } from '../../thresholds.js';
import { isLongAndIn } from '../digits.js';
import type { FileWeights } from '../files.js';
import { agrees, bestMatch, tablesBeside, type Candidate, type Match } from './match.js';
import { realign } from './realign.js';
import { recastEntries } from './recast.js';
import { innerLists, outerLists, tableOf } from './table.js';

export interface PairedTable {
  readonly match: Match;
  readonly verdicts: readonly Verdict[];
}

type Named = [List, string | undefined];

const LONG_MEMBER = 5;

/** An object that only bundles tables is no table. One of like rows is. */
function isBundle({ keyed, entries }: List): boolean {
  const isLong = (entry: Expression): boolean =>
    entry.kind === 'list' && (entry.keyed ? isBundle(entry) : entry.entries.length >= LONG_MEMBER);
  return keyed && entries.some(isLong);
}

function withoutLists(list: List): List {
  const isKept = (_: unknown, at: number): boolean => list.entries[at]?.kind !== 'list';
  return { ...list, entries: list.entries.filter(isKept), keys: list.keys?.filter(isKept) };
}

/** `isRest` says that it is the rest of a table that the port has joined, and that C's follows the other part. */
function isSameTable(match: Match, isRelated: boolean, isRest: boolean): boolean {
  const {
    share,
    ownShare,
    otherShare,
    anchors,
    breaks,
    evidence,
    distinctive,
    sameName,
    ours,
    theirs,
  } = match;
  if (sameName && isRelated) {
    const isTiny = ours.keys.length <= 2 && theirs.keys.length <= 4;
    return isTiny || (ownShare >= TABLES.same / 2 && evidence >= 0.4);
  }
  if (isRest && share > TABLES.positional) return true;
  const needed = TABLES.unnamed / (sameName ? 3 : isRelated ? 1.5 : 1);
  // Either table may be a part of the other, if the port has split or joined them.
  if (
    (ownShare >= TABLES.same || (otherShare >= TABLES.positional && breaks <= 1)) &&
    distinctive >= needed
  )
    return true;
  // Any long table of small numbers holds most of any other, if enough of it is skipped.
  const isStraight = breaks <= 1 + anchors / (isRelated ? 4 : 12);
  const isCovered =
    isRelated || sameName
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

/** The less the entry's place says, the more digits it must have in common with C's. */
function digitsNeeded(match: Match, at: number): number {
  const { ours, theirs, partners, share, sameName } = match;
  const [field, theirField] = [ours.fields[at], theirs.fields[partners[at] as number]];
  const isSameField = field !== undefined && field === theirField;
  const isClose =
    share >= TABLES.positional ||
    (sameName && share > TABLES.same && ours.keys.length === theirs.keys.length);
  if (isSameField || isInStep(match, at)) {
    // Two members of other names are other quantities.
    if (isClose) return !isSameField && field && theirField && theirs.loose ? 1 : 0;
    if (isSameField && match.ownShare >= TABLES.positional) return 1;
    return sameName && match.anchors > 0 ? 2 : DIGITS.inStatement;
  }
  const hasNeighbour = agrees(match, at - 1) || agrees(match, at + 1);
  return hasNeighbour && (sameName || isClose) ? DIGITS.inStatement : DIGITS.inFunction;
}

function pairEntries(match: Match, pairs: Pairs): Verdict[] {
  const { ours, theirs, partners, share } = match;
  realign(match);
  if (share < 1) for (const at of recastEntries(match)) pairs.setAside.add(ours.constants[at]);
  const verdicts: Verdict[] = [];
  ours.constants.forEach((port, at) => {
    const original = theirs.constants[partners[at] as number];
    if (!port || !original || pairs.has(port) || pairs.setAside.has(port)) return;
    const verdict = pairs.judge(port, original, theirs.sign);
    if (isSameNumber(verdict)) return void verdicts.push(verdict);
    // Another table of the port has that entry right, so this one is a variant of it.
    if ((pairs.taken.has(original) && !match.sameName) || isOtherForm(port, original)) return;
    // No slip makes a long constant into another of C's, but a short row may be taken for its neighbour.
    if (match.anchors < TABLES.gaps && isLongAndIn(port, match.original.description)) return;
    const digits = slipDigits(port, original);
    if (digits >= digitsNeeded(match, at)) verdicts.push(verdict);
    else if (digits > 0 || isInStep(match, at)) pairs.doubt(verdict, 'table');
  });
  for (const verdict of verdicts) pairs.add(verdict, 'table');
  if (share >= TABLES.same && !theirs.keyed)
    for (const original of theirs.constants) pairs.setAside.add(original);
  return verdicts;
}

/** What stands before and after the entries that were paired may be another table of C. */
function unpairedEnds({ ours: { list, rows, constants }, ownShare }: Match, pairs: Pairs): Named[] {
  if (list.keyed || ownShare === 1) return [];
  const isPaired = (each: Constant | undefined): boolean => !!each && pairs.has(each);
  const [first, last] = [
    rows[constants.findIndex(isPaired)],
    rows[constants.findLastIndex(isPaired)],
  ];
  if (first === undefined || last === undefined) return [];
  return [list.entries.slice(0, first), list.entries.slice(last + 1)]
    .filter(([only, second]) => second ?? only?.kind === 'list')
    .map((entries) => [{ ...list, entries, keys: undefined, loose: true }, undefined]);
}

/** Pairs whole tables, and then the ends and the rows that are left of them. */
export function pairTables(port: Description, files: FileWeights, pairs: Pairs): PairedTable[] {
  const paired: PairedTable[] = [];

  const neighbours = new Map<List, Candidate[]>();
  const isOpen = (constant: Constant | undefined): boolean => !!constant && !pairs.has(constant);
  for (let lists = outerLists(port); lists.length > 0;) {
    const matches = lists
      .map(([list, name]) => tableOf(isBundle(list) ? withoutLists(list) : list, name))
      .filter(({ constants }) => constants.some(isOpen))
      .flatMap((table) => bestMatch(table, files.originals, neighbours.get(table.list)) ?? []);
    const done = new Set<List>();
    const ends: Named[] = [];
    // A table's name says more than its entries do, so those with C's name choose first.
    for (const match of matches.sort(
      (a, b) => Number(b.sameName) - Number(a.sameName) || b.share - a.share,
    )) {
      const isRest = !!neighbours
        .get(match.ours.list)
        ?.some(({ theirs }) => theirs.list === match.theirs.list);
      if (!isSameTable(match, files.isRelated(match.original), isRest)) continue;
      paired.push({ match, verdicts: pairEntries(match, pairs) });
      files.add(match.original, match.evidence);
      for (const end of unpairedEnds(match, pairs)) {
        ends.push(end);
        neighbours.set(end[0], tablesBeside(match));
      }
      // A row that is left of a table in C's order is an extra one, however it resembles another.
      if (match.ownShare > 0.9 && !match.ours.keyed) done.add(match.ours.list);
    }

    lists = [...ends, ...lists.flatMap(([list]) => (done.has(list) ? [] : innerLists(list)))];
  }
  return paired;
}
