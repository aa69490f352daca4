// A port often keeps C's row macros as functions. Its rows then hold the macros' arguments:
//
//   #define LEAF(x, cost) { 1, cost, x }
//   LEAF(11, 4)     is { 1, 4, 11 } in C, and 11, 4 in the port
import {
  childrenOf,
  constantPartsOf,
  type Constant,
  type Expression,
  type List,
} from '@realbits/description';

/** What a macro's body brings has the place of the whole call, and an argument a place inside that. */
function argumentsIn(expression: Expression, row: List): Constant[] {
  if (expression.kind !== 'constant')
    return childrenOf(expression).flatMap((each) => argumentsIn(each, row));
  if (expression.isImplied) return [];
  const isArgument = expression.start > row.start && expression.end < row.end;
  return isArgument
    ? [expression]
    : constantPartsOf(expression).flatMap((each) => argumentsIn(each, row));
}

function asWritten(row: Expression): Expression {
  if (row.kind !== 'list' || !row.isFromMacro) return row;
  const byPlace = new Map(argumentsIn(row, row).map((each) => [each.start, each]));
  const entries = [...byPlace.values()].sort((a, b) => a.start - b.start);
  return { kind: 'list', entries, keyed: false, start: row.start, end: row.end };
}

/** The table with the arguments of each macro call as a row. Nothing if no row is such a call. */
export function withRowsAsWritten(list: List): List[] {
  const hasCall = list.entries.some((row) => row.kind === 'list' && row.isFromMacro);
  return hasCall ? [{ ...list, entries: list.entries.map(asWritten) }] : [];
}
