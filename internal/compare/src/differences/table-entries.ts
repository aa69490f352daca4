// Pairs tables, and then their entries by place.
import {
  walk,
  type Constant,
  type Description,
  type Expression,
  type List,
} from '@realbits/description';
import { groupBy } from '@realbits/utils';
import type { Alignment, StepMatch } from '../align/alignment.js';
import type { FileWeights } from '../align/files.js';
import { isOperator } from '../align/steps.js';
import { bestMatch, tablesBeside, type Candidate, type Match } from '../align/tables/match.js';
import { realign } from '../align/tables/realign.js';
import { innerLists, outerLists, rowAt, tableOf } from '../align/tables/table.js';
import { DIGITS, TABLES } from '../thresholds.js';
import { isSameNumber } from '../values/bits.js';
import { typoDigits } from '../values/typos.js';
import type { Claims } from './claims.js';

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
  const { share, ownShare, otherShare, anchors, breaks, evidence, distinctive, sameName, port, c } =
    match;
  if (sameName && isRelated) {
    const isTiny = port.keys.length <= 2 && c.keys.length <= 4;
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
function isInStep({ port, c, partners, isReversed }: Match, at: number): boolean {
  return [-1, 1].every((direction) => {
    const step = isReversed ? -direction : direction;
    for (let distance = 1; distance <= 3; distance++) {
      const [i, j] = [at + direction * distance, (partners[at] as number) + step * distance];
      if (port.keys[i] === c.keys[j]) return true;
      if (partners[i] !== j) return false;
    }
    return false;
  });
}

/** A call's arguments stand for a row of C only if there are as many. Otherwise their places mean nothing. */
function hasSameLayout({ port, c, partners }: Match, at: number): boolean {
  const [own, other] = [rowAt(port, at), rowAt(c, partners[at] as number)];
  return own.entry?.kind !== 'call' || other.entry?.kind !== 'list' || own.length === other.length;
}

function pairEntries(table: Match, claims: Claims): void {
  const { port, c, partners, share } = table;
  realign(table);
  const takenBefore = c.constants.map((each) => !!each && claims.taken.has(each));
  port.constants.forEach((entry, at) => {
    const partner = partners[at] as number;
    const cEntry = c.constants[partner];
    if (!entry || !cEntry || claims.isPaired(entry)) return;
    const verdict = claims.judge(entry, cEntry, c.sign);
    if (isSameNumber(verdict)) return claims.agree(verdict, 'table', table);
    // Another table of the port has that entry right, so this one is a variant of it.
    if (takenBefore[partner] && !table.sameName) return;
    const digits = typoDigits(entry, cEntry);
    const isSameField = port.fields[at] !== undefined && port.fields[at] === c.fields[partner];
    if (
      digits >= DIGITS.inStatement ||
      isSameField ||
      (isInStep(table, at) && hasSameLayout(table, at))
    )
      claims.suspect({ ...verdict, reason: 'table', table, at, digits });
  });
  if (share >= TABLES.same && !c.keyed)
    for (const cEntry of c.constants) claims.setAside.add(cEntry);
}

/** What stands before and after the entries that were paired may be another table of C. */
function unpairedEnds(
  { port: { list, rows, constants }, ownShare }: Match,
  claims: Claims,
): Named[] {
  if (list.keyed || ownShare === 1) return [];
  const isPaired = (each: Constant | undefined): boolean => !!each && claims.isPaired(each);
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
export function pairTables(portFile: Description, files: FileWeights, claims: Claims): Match[] {
  const paired: Match[] = [];

  const neighbours = new Map<List, Candidate[]>();
  const isOpen = (constant: Constant | undefined): boolean =>
    !!constant && !claims.isPaired(constant);
  for (let lists = outerLists(portFile); lists.length > 0;) {
    const matches = lists
      .map(([list, name]) => tableOf(isBundle(list) ? withoutLists(list) : list, name))
      .filter(({ constants }) => constants.some(isOpen))
      .flatMap((table) => bestMatch(table, files.cFiles, neighbours.get(table.list)) ?? []);
    const done = new Set<List>();
    const ends: Named[] = [];
    // A table's name says more than its entries do, so those with C's name choose first.
    for (const match of matches.sort(
      (a, b) => Number(b.sameName) - Number(a.sameName) || b.share - a.share,
    )) {
      const isRest = !!neighbours.get(match.port.list)?.some(({ c }) => c.list === match.c.list);
      if (!isSameTable(match, files.isRelated(match.cFile), isRest)) continue;
      paired.push(match);
      pairEntries(match, claims);
      files.add(match.cFile, match.evidence);
      for (const end of unpairedEnds(match, claims)) {
        ends.push(end);
        neighbours.set(end[0], tablesBeside(match));
      }
      // A row that is left of a table in C's order is an extra one, however it resembles another.
      if (match.ownShare > 0.9 && !match.port.keyed) done.add(match.port.list);
    }

    lists = [...ends, ...lists.flatMap(([list]) => (done.has(list) ? [] : innerLists(list)))];
  }
  return paired;
}

/** The names of the arrays that two aligned steps index at the same place. */
function indexedAlike({ port, c }: StepMatch): [string, string][] {
  const [own = [], other = []] = [port, c].map(({ value }) => {
    const names: string[] = [];
    walk(value, (each) => {
      const [array] = isOperator(each, '[]') ? each.operands : [];
      if (array?.kind === 'name') names.push(array.text);
    });
    return names;
  });
  return own.length === other.length ? own.map((name, at) => [name, other[at] ?? '']) : [];
}

/** A table that the code reads where C reads another is that one, whatever it is called and wherever it stands. */
export function pairTablesByUse(
  portFile: Description,
  { steps }: Alignment,
  earlier: readonly Match[],
  claims: Claims,
): Match[] {
  const done = new Set(earlier.map(({ port }) => port.list));
  const open = groupBy(
    outerLists(portFile).filter(([list, name]) => name && !list.keyed && !done.has(list)),
    ([, name]) => name,
  );
  const paired: Match[] = [];
  for (const step of open.size > 0 ? steps : []) {
    const { cFile, isSure } = step.functions;
    for (const [name, nameInC] of isSure && step.isCertain ? indexedAlike(step) : []) {
      const [only, namesake] = open.get(name) ?? [];
      if (!only || namesake) continue;
      const likely = outerLists(cFile.description)
        .filter(([, each]) => each === nameInC)
        .map((each) => ({ c: tableOf(...each), cFile }));
      const match = bestMatch(tableOf(...only), [], likely);
      if (!match || match.share < TABLES.positional) continue;
      open.delete(name);
      paired.push(match);
      pairEntries(match, claims);
    }
  }
  return paired;
}
