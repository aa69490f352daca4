// Entries that differ from C's by a rule, and so by no slip.
import { groupBy, perObject } from '@realbits/collections';
import { constantsOf, type Constant, type Description } from '@realbits/description';
import { DIGITS, TABLES } from '../../thresholds.js';
import { slipDigits } from '../../judge/slips.js';
import { agrees, type Match } from './match.js';
import { keyOfWord, type Table } from './table.js';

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

const labelOf = ({ name }: Constant): number | undefined => (name ? keyOfWord(name) : undefined);
const labelsOf = perObject(
  (description: Description) => new Set(constantsOf(description).map(labelOf)),
);

/** The name or the string that stands at a place, whether or not its value is known. */
function labelAt({ constants, keys }: Table, at: number): number | undefined {
  const constant = constants[at];
  return constant ? labelOf(constant) : keys[at];
}

/** Those of a row that has the name of another of C's rows in it, and so has moved. */
function inMovedRows(match: Match): number[] {
  const { ours, theirs, partners, original } = match;
  // Most tables have no names, and some have a million entries.
  let words: Set<number> | undefined;
  const isInC = (label: number): boolean =>
    (words ??= new Set(theirs.keys)).has(label) || labelsOf(original.description).has(label);
  const isMisnamed = (at: number): boolean => {
    const [own, other] = [labelAt(ours, at), labelAt(theirs, partners[at] as number)];
    return own !== undefined && other !== undefined && own !== other && isInC(own);
  };
  const moved = new Set(ours.rows.filter((_, at) => isMisnamed(at)));
  // A wrong name alone may be the slip.
  return [...ours.keys.keys()].filter(
    (at) => moved.has(ours.rows[at] as number) && !agrees(match, at) && !isMisnamed(at),
  );
}

export function recastEntries(match: Match): number[] {
  const { ours, theirs, partners } = match;
  if (isNegated(match)) return [...ours.keys.keys()].filter((at) => !agrees(match, at));
  const isUnlike = (at: number): boolean => {
    const [port, original] = [ours.constants[at], theirs.constants[partners[at] as number]];
    return (
      !agrees(match, at) && !!port && !!original && slipDigits(port, original) < DIGITS.inFunction
    );
  };
  const unlike = new Set([...ours.keys.keys()].filter(isUnlike));
  const moved = inMovedRows(match);
  if (unlike.size < TABLES.recast) return moved;
  return [...moved, ...(isRecoded(match, unlike) ? unlike : inColumns(match, unlike))];
}
