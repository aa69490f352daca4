// Finds the C table that a table of the port came from.
import type { Description, List } from '@realbits/description';
import { addTo, memoize } from '@realbits/utils';
import { hashName } from '../../names.js';
import { isTrivialValue, rareDigits } from '../../numbers.js';
import { TABLES, weightOfDigits } from '../../thresholds.js';
import type { CFile } from '../files.js';
import { align } from '../sequence.js';
import { withRowsAsWritten } from './macro-rows.js';
import { fingerprintOf, innerLists, negated, outerLists, tableOf, type Table } from './table.js';

export interface Match {
  readonly port: Table;
  readonly c: Table;
  readonly cFile: CFile;
  /** For each entry of the port, the index of its counterpart or −1. */
  readonly partners: Int32Array;
  readonly isReversed: boolean;
  readonly sameName: boolean;
  /** The constants that agree, and their share of the port's table, of C's and of the longer one. Zeros do not count. */
  readonly anchors: number;
  readonly ownShare: number;
  readonly otherShare: number;
  readonly share: number;
  /** How often the alignment skips an entry of one side. */
  readonly breaks: number;
  /** The weight of the agreeing entries, and of those among them that have many digits. */
  readonly evidence: number;
  readonly distinctive: number;
}

export const agrees = ({ port, c, partners }: Match, at: number): boolean =>
  port.keys[at] === c.keys[partners[at] as number];

const INDEXED_ENTRIES = 20_000;
const QUERIED_ENTRIES = 400;
const MAX_INDEXED_ROWS = 2000;
const MAX_POSTINGS = 64;
const ENOUGH_EVIDENCE = 30;
const NAME_VOTES = 1000;
/** The C tables that are aligned in full with each table of the port. */
const CANDIDATES = 4;

/** The C file's tables and their rows, by name and by fingerprint. */
const indexOf = memoize((description: Description) => {
  const index = new Map<number, Table[]>();
  const post = (feature: number, table: Table): void => addTo(index, feature, table, MAX_POSTINGS);
  const add = ([list, name]: [List, string | undefined]): void => {
    const table = tableOf(list, name);
    if (!table.constants.some(Boolean)) return;
    for (const feature of fingerprintOf(table, INDEXED_ENTRIES)) post(feature, table);
    if (name) for (const hash of Object.values(hashName(name))) post(hash, table);
    const inner = list.entries.length > 1 && list.entries.length <= MAX_INDEXED_ROWS;
    if (inner) innerLists(list).forEach(add);
  };
  for (const [list, name] of outerLists(description)) {
    for (const form of [list, ...(list.views ?? []), ...withRowsAsWritten(list)]) add([form, name]);
  }
  return index;
});

const countOf = ({ constants }: Table): number =>
  constants.reduce((count, constant) => count + (constant?.value ? 1 : 0), 0);

function measure(port: Table, c: Table, cFile: CFile, isReversed: boolean): Match {
  const last = c.keys.length - 1;
  const aligned = align(port.keys, isReversed ? c.keys.toReversed() : c.keys);
  const partners = isReversed ? aligned.map((at) => (at < 0 ? at : last - at)) : aligned;
  const seen = new Set<number>();
  const step = isReversed ? -1 : 1;
  let [anchors, breaks, evidence, distinctive] = [0, 0, 0, 0];
  let previous: number | undefined;
  port.keys.forEach((key, at) => {
    const partner = partners[at] as number;
    if (key !== c.keys[partner]) return;
    const constant = port.constants[at];
    if (constant?.value) anchors++;
    if (
      previous !== undefined &&
      partner - (partners[previous] as number) !== step * (at - previous)
    )
      breaks++;
    previous = at;
    if (distinctive > ENOUGH_EVIDENCE) return;
    // Counting up, and repeating, is what any table does.
    const isCounting = Number.isInteger(key) && Math.abs(key - (port.keys[at - 1] ?? NaN)) <= 1;
    const isDull = seen.has(key) || isCounting || (constant && isTrivialValue(key));
    const digits = constant ? rareDigits(constant.written) : 2;
    const weight = isDull ? 0.15 : Math.max(weightOfDigits(digits), 0.6);
    evidence = Math.min(evidence + weight, ENOUGH_EVIDENCE);
    if (!isDull && digits >= (Number.isInteger(key) ? 4 : 3)) distinctive += weight;
    seen.add(key);
  });
  const [a, b] = [port.name, c.name].map((name) => name && hashName(name));
  const sameName = !!a && !!b && (a.whole === b.whole || a.whole === b.stem || a.stem === b.whole);
  const [own, other] = [countOf(port), countOf(c)];
  const shares = {
    // Zeros alone are any empty vector, unless there are as many as C has entries.
    ownShare: own ? anchors / own : Number(!other || port.keys.length === c.keys.length),
    otherShare: other ? anchors / other : 1,
    share: own || other ? anchors / Math.max(own, other) : 1,
  };
  return {
    port,
    c,
    cFile,
    partners,
    isReversed,
    sameName,
    anchors,
    breaks,
    evidence,
    distinctive,
    ...shares,
  };
}

/** A look-alike that agrees a little better does not beat the table of the same name. */
const rank = ({ share, ownShare, sameName, evidence }: Match): number =>
  share + ownShare + (sameName ? 0.3 : 0) + evidence / 1000;

export type Candidate = Pick<Match, 'c' | 'cFile'>;

/** The tables that C has before and after the matched one. */
export function tablesBeside({ c, cFile }: Match): Candidate[] {
  const all = outerLists(cFile.description);
  const at = all.findIndex(([list]) => list === c.list);
  return (at < 0 ? [] : [all[at + 1], all[at - 1]]).flatMap((each) =>
    each ? { c: tableOf(...each), cFile } : [],
  );
}

/** `likely` are tried whether or not they have the table's name or fingerprint. */
export function bestMatch(
  port: Table,
  cFiles: readonly CFile[],
  likely: readonly Candidate[] = [],
): Match | undefined {
  const features = [...fingerprintOf(port, QUERIED_ENTRIES)];
  const names = port.name ? Object.values(hashName(port.name)).filter(Boolean) : [];
  const candidates: { c: Table; cFile: CFile; votes: number }[] = [];
  for (const cFile of cFiles) {
    const index = indexOf(cFile.description);
    const votes = new Map<Table, number>();
    const vote = (feature: number, weight: number): void => {
      for (const table of index.get(feature) ?? [])
        votes.set(table, (votes.get(table) ?? 0) + weight);
    };
    for (const feature of features) vote(feature, 1);
    names.forEach((name, at) => vote(name, at === 0 ? NAME_VOTES : 1));
    for (const [c, count] of votes) {
      const [a, b] = [port.keys.length, c.keys.length];
      candidates.push({ c, cFile, votes: count + Math.min(a, b) / Math.max(a, b) });
    }
  }
  candidates.sort((a, b) => b.votes - a.votes);
  const byContent = candidates.filter(({ votes }) => votes < NAME_VOTES);
  const byName = candidates.slice(
    0,
    Math.min(candidates.length - byContent.length, 2 * CANDIDATES),
  );
  let best: Match | undefined;
  const tried = [...likely, ...byName, ...byContent.slice(0, CANDIDATES)];
  for (const { c, cFile } of tried) {
    // Polynomial coefficients are often stored the other way round.
    for (const isReversed of [false, true]) {
      const match = measure(port, c, cFile, isReversed);
      if (!best || rank(match) > rank(best)) best = match;
      if (match.share > TABLES.positional) break;
    }
    if (best?.share === 1) break;
  }
  if (countOf(port) < TABLES.gaps || (best && best.ownShare > TABLES.positional)) return best;
  // A port may also move a minus from the code into the table.
  for (const { c, cFile } of tried.slice(0, CANDIDATES)) {
    const match = measure(port, negated(c), cFile, false);
    const isWhole = match.anchors >= TABLES.gaps && match.ownShare > TABLES.positional;
    if (isWhole && (!best || rank(match) > rank(best))) best = match;
  }
  return best;
}
