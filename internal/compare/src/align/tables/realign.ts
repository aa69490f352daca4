// Mends an alignment by what it cannot see: names and like digits.
import { groupBy } from '@realbits/utils';
import { slipDigits } from '../../values/typos.js';
import { agrees, type Match } from './match.js';
import type { Table } from './table.js';

/** The entries of C that agree with their partners. */
const keptIn = (match: Match): Set<number> =>
  new Set(match.partners.filter((_, at) => agrees(match, at)));

/** Where both sides name the members of a row, the names decide and not the order. */
function repairByField(match: Match): void {
  const { ours, theirs, partners } = match;
  if (!(ours.keyed || theirs.keyed) || ours.fields.length === 0 || theirs.fields.length === 0)
    return;
  const isFlat = ({ rows }: Table): boolean => rows.at(-1) === rows.length - 1;
  const isOneRecord = isFlat(ours) && !!ours.list.keys && !!theirs.list.keys?.[0];
  const rowOf = (table: Table, at: number): number | undefined =>
    isOneRecord || isFlat(table) ? 0 : table.rows[at];
  const byField = groupBy(theirs.keys.keys(), (at) => `${rowOf(theirs, at)} ${theirs.fields[at]}`);
  for (const row of groupBy(ours.keys.keys(), (at) => rowOf(ours, at)).values()) {
    const agreeing = row.filter((at) => agrees(match, at));
    const anchor = agreeing[agreeing.length >> 1];
    if (anchor === undefined) continue;
    for (const at of row.filter((each) => ours.fields[each])) {
      const [only, second] =
        byField.get(`${rowOf(theirs, partners[anchor] as number)} ${ours.fields[at]}`) ?? [];
      if (only !== undefined && second === undefined) partners[at] = only;
    }
  }
}

const MAX_LEFTOVERS = 100;

/** Where rows or columns differ, the alignment can miss an entry's counterpart. Its digits cannot. */
function followSlips(match: Match): void {
  const { ours, theirs, partners } = match;
  const kept = keptIn(match);
  const open = [...ours.keys.keys()].filter((at) => ours.constants[at] && !agrees(match, at));
  const free = [...theirs.keys.keys()].filter((at) => theirs.constants[at] && !kept.has(at));
  if (open.length * free.length > MAX_LEFTOVERS ** 2) return;
  const own = new Set(ours.keys);
  const digitsAt = (at: number, other: number): number => {
    const [port, original] = [ours.constants[at], theirs.constants[other]];
    return port && original ? slipDigits(port, original) : 0;
  };
  for (const at of open.filter((each) => digitsAt(each, partners[each] as number) === 0)) {
    const found = free.find(
      (other) => !own.has(theirs.keys[other] as number) && digitsAt(at, other) >= 4,
    );
    if (found === undefined) continue;
    const rival = partners.indexOf(found);
    if (rival >= 0 && digitsAt(rival, found) > 0) continue;
    if (rival >= 0) partners[rival] = -1;
    partners[at] = found;
  }
}

export function realign(match: Match): void {
  const { ours, share } = match;
  if (share === 1 && !ours.keyed) return;

  followSlips(match);
  repairByField(match);
}
