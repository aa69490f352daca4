// What the C source says of a literal. It outranks what the other rules can only suppose.
import type { Comparison, Pair } from '@realbits/compare';
import { roundedTo } from '@realbits/converter/internal';
import type { Place, PortConstant } from '@realbits/port-reader';
import { memoize } from '@realbits/utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { lintRecordOf } from './lint-record.js';

const pairsByLiteral = memoize(({ pairs }: Comparison): Map<unknown, Pair> => {
  const lone = [...pairs.values()].filter(({ port }) => !port.name);
  return new Map(lone.map((pair) => [(pair.port as PortConstant).literalNode, pair]));
});

/** The comparison is made on `Program`, before any rule sees a literal. */
export function pairOf(ast: TSESTree.Program, literal: TSESTree.Node): Pair | undefined {
  const aligned = lintRecordOf(ast)?.aligned;
  return aligned && pairsByLiteral(aligned.comparison).get(literal);
}

/** Whether the C source shows that C has the very bits of this literal. */
export function isSettled(ast: TSESTree.Program, literal: TSESTree.Node): boolean {
  const pair = pairOf(ast, literal);
  if (!pair || pair.difference || pair.c.others) return false;
  // Zero and infinity are still losses when C has them too.
  return pair.port.value !== 0 && Number.isFinite(pair.port.value);
}

/** Whether writing this spelling would give the literal a value that its counterpart rules out. */
export function goesAgainstC(ast: TSESTree.Program, place: Place, spelling: string): boolean {
  const pair = pairOf(ast, place.literal);
  if (!pair) return false;
  const unsigned = spelling.replace(/^-/, '');
  const isBigInt = unsigned.endsWith('n');
  const size = isBigInt
    ? BigInt(unsigned.slice(0, -1).replaceAll('_', ''))
    : roundedTo(Number(unsigned), place.format);
  return ![pair.c, ...(pair.c.others ?? [])].some(({ value, integer }) => {
    if (integer === undefined) return roundedTo(Math.abs(value), place.format) === Number(size);
    return size === (integer < 0n ? -integer : integer) || size === BigInt.asUintN(64, integer);
  });
}
