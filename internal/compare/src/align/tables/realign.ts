// Mends an alignment by what it cannot see: names and like digits.
import { groupBy } from '@realbits/utils';
import { typoDigits } from '../../values/typos.js';
import { agrees, type Match } from './match.js';
import type { Table } from './table.js';

/** The entries of C that agree with their partners. */
const keptIn = (match: Match): Set<number> =>
  new Set(match.partners.filter((_, at) => agrees(match, at)));

/** Where both sides name the members of a row, the names decide and not the order. */
function repairByField(match: Match): void {
  const { port, c, partners } = match;
  if (!(port.keyed || c.keyed) || port.fields.length === 0 || c.fields.length === 0) return;
  const isFlat = ({ rows }: Table): boolean => rows.at(-1) === rows.length - 1;
  const isOneRecord = isFlat(port) && !!port.list.keys && !!c.list.keys?.[0];
  const rowOf = (table: Table, at: number): number | undefined =>
    isOneRecord || isFlat(table) ? 0 : table.rows[at];
  const byField = groupBy(c.keys.keys(), (at) => `${rowOf(c, at)} ${c.fields[at]}`);
  for (const row of groupBy(port.keys.keys(), (at) => rowOf(port, at)).values()) {
    const agreeing = row.filter((at) => agrees(match, at));
    const anchor = agreeing[agreeing.length >> 1];
    if (anchor === undefined) continue;
    for (const at of row.filter((each) => port.fields[each])) {
      const [only, second] =
        byField.get(`${rowOf(c, partners[anchor] as number)} ${port.fields[at]}`) ?? [];
      if (only !== undefined && second === undefined) partners[at] = only;
    }
  }
}

const MAX_LEFTOVERS = 100;

/** Where rows or columns differ, the alignment can miss an entry's counterpart. Its digits cannot. */
function followTypos(match: Match): void {
  const { port, c, partners } = match;
  const kept = keptIn(match);
  const open = [...port.keys.keys()].filter((at) => port.constants[at] && !agrees(match, at));
  const free = [...c.keys.keys()].filter((at) => c.constants[at] && !kept.has(at));
  if (open.length * free.length > MAX_LEFTOVERS ** 2) return;
  const own = new Set(port.keys);
  const digitsAt = (at: number, other: number): number => {
    const [entry, cEntry] = [port.constants[at], c.constants[other]];
    return entry && cEntry ? typoDigits(entry, cEntry) : 0;
  };
  for (const at of open.filter((each) => digitsAt(each, partners[each] as number) === 0)) {
    const found = free.find(
      (other) => !own.has(c.keys[other] as number) && digitsAt(at, other) >= 4,
    );
    if (found === undefined) continue;
    const rival = partners.indexOf(found);
    if (rival >= 0 && digitsAt(rival, found) > 0) continue;
    if (rival >= 0) partners[rival] = -1;
    partners[at] = found;
  }
}

export function realign(match: Match): void {
  const { port, share } = match;
  if (share === 1 && !port.keyed) return;

  followTypos(match);
  repairByField(match);
}
