// Entries that differ from C's by a rule, and so by no slip.
import { groupBy, perObject } from '@realbits/utils';
import { agrees, type Match } from '../align/tables/match.js';
import { DIGITS, TABLES } from '../thresholds.js';
import { slipDigits } from '../values/typos.js';

/** Those of a column that differs in most rows, as one in another unit does. */
function inColumns({ ours: { rows } }: Match, unlike: ReadonlySet<number>): number[] {
  const rowStarts = new Map([...rows.entries()].reverse().map(([at, row]) => [row, at]));
  const columns = groupBy(rows.keys(), (at) => at - (rowStarts.get(rows[at] as number) ?? 0));
  return [...columns.values()].flatMap((column) => {
    const own = column.filter((at) => unlike.has(at));
    return own.length >= TABLES.recast && own.length * 2 > column.length ? own : [];
  });
}

/** Whether one value stands for another again and again, as it does with other codes or flags. */
function isRecoded({ ours, theirs, partners }: Match, unlike: ReadonlySet<number>): boolean {
  const swaps = groupBy(unlike, (at) => `${ours.keys[at]} ${theirs.keys[partners[at] as number]}`);
  return (
    unlike.size >= 2 * TABLES.recast &&
    [...swaps.values()].some(({ length }) => length >= TABLES.recast)
  );
}

/** Whether most entries have the other sign, in a table that is too unlike C's to have been paired as its negation. */
function isNegated({ ours, theirs, partners }: Match): boolean {
  const signs = ours.constants.flatMap((port, at) => {
    const original = theirs.constants[partners[at] as number];
    return port && original && slipDigits(port, original) >= DIGITS.inStatement
      ? port.value * original.value * theirs.sign < 0
      : [];
  });
  return signs.length > 1 && signs.filter(Boolean).length * 2 > signs.length;
}

export const recastEntriesOf = perObject((match: Match): ReadonlySet<number> => {
  const { ours, theirs, partners } = match;
  if (isNegated(match)) return new Set(ours.keys.keys());
  const isUnlike = (at: number): boolean => {
    const [port, original] = [ours.constants[at], theirs.constants[partners[at] as number]];
    return (
      !agrees(match, at) && !!port && !!original && slipDigits(port, original) < DIGITS.inFunction
    );
  };
  const unlike = new Set([...ours.keys.keys()].filter(isUnlike));
  return isRecoded(match, unlike) ? unlike : new Set(inColumns(match, unlike));
});
