// Doubts about an entry of a table. The less its place says, the more digits it must share with C's.
import type { Match } from '../align/tables/match.js';
import type { TableSuspect } from '../differences/claims.js';
import { DIGITS, TABLES } from '../thresholds.js';
import type { Doubt } from './doubt.js';
import { recastEntriesOf } from './recast.js';
import { isSmallWhole } from './values.js';

const isSameField = ({ table: { port, c, partners }, at }: TableSuspect): boolean =>
  port.fields[at] !== undefined && port.fields[at] === c.fields[partners[at] as number];

const isNearCopy = ({ share, sameName, port, c }: Match): boolean =>
  share >= TABLES.positional ||
  (sameName && share > TABLES.same && port.keys.length === c.keys.length);

function isRecast({ table, at }: TableSuspect): boolean {
  return recastEntriesOf(table).has(at);
}

function isSmallInRecord(suspect: TableSuspect): boolean {
  const { port, c } = suspect.table;
  return isSmallWhole(suspect) && (port.fields[suspect.at] !== undefined || !!c.list.keys?.[0]);
}

function isInChangedTable(suspect: TableSuspect): boolean {
  const { table, digits } = suspect;
  if (isNearCopy(table)) return false;
  if (isSameField(suspect) && table.ownShare >= TABLES.positional) return digits === 0;
  return digits < (table.sameName && table.anchors > 0 ? 2 : DIGITS.inStatement);
}

export const TABLE_DOUBTS: readonly Doubt<TableSuspect>[] = [
  {
    holds: isRecast,
    why: 'Many entries of the table differ in the same way, as with another unit.',
    isFinal: true,
  },
  { holds: isSmallInRecord, why: 'A small whole number in a record says little.', isFinal: true },
  { holds: isInChangedTable, why: 'Much of the table differs.' },
];
