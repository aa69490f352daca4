// Entries that differ from C's by a rule, which no typo would do.
import { groupBy, memoize } from '@realbits/utils';
import { agrees, type Match } from '../align/tables/match.js';
import { DIGITS, TABLES } from '../thresholds.js';
import { typoDigits } from '../values/typos.js';

/** Those of a column that differs in most rows, as one in another unit does. */
function inColumns({ port: { rows } }: Match, unlike: ReadonlySet<number>): number[] {
  const rowStarts = new Map([...rows.entries()].reverse().map(([at, row]) => [row, at]));
  const columns = groupBy(rows.keys(), (at) => at - (rowStarts.get(rows[at] as number) ?? 0));
  return [...columns.values()].flatMap((column) => {
    const own = column.filter((at) => unlike.has(at));
    return own.length >= TABLES.recast && own.length * 2 > column.length ? own : [];
  });
}

/** Whether one value stands for another again and again, as it does with other codes or flags. */
function isRecoded({ port, c, partners }: Match, unlike: ReadonlySet<number>): boolean {
  const swaps = groupBy(unlike, (at) => `${port.keys[at]} ${c.keys[partners[at] as number]}`);
  return (
    unlike.size >= 2 * TABLES.recast &&
    [...swaps.values()].some(({ length }) => length >= TABLES.recast)
  );
}

/** Whether most entries have the other sign, in a table that is too unlike C's to have been paired as its negation. */
function isNegated({ port, c, partners }: Match): boolean {
  const signs = port.constants.flatMap((entry, at) => {
    const cEntry = c.constants[partners[at] as number];
    return entry && cEntry && typoDigits(entry, cEntry) >= DIGITS.inStatement
      ? entry.value * cEntry.value * c.sign < 0
      : [];
  });
  return signs.length > 1 && signs.filter(Boolean).length * 2 > signs.length;
}

export const recastEntriesOf = memoize((match: Match): ReadonlySet<number> => {
  const { port, c, partners } = match;
  if (isNegated(match)) return new Set(port.keys.keys());
  const isUnlike = (at: number): boolean => {
    const [entry, cEntry] = [port.constants[at], c.constants[partners[at] as number]];
    return (
      !agrees(match, at) && !!entry && !!cEntry && typoDigits(entry, cEntry) < DIGITS.inFunction
    );
  };
  const unlike = new Set([...port.keys.keys()].filter(isUnlike));
  return isRecoded(match, unlike) ? unlike : new Set(inColumns(match, unlike));
});
