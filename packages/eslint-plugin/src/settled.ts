import { perObject } from '@realbits/collections';
import type { Comparison } from '@realbits/compare';
import type { PortConstant } from '@realbits/port-reader';
import type { TSESTree } from '@typescript-eslint/utils';
import { outcomeOf } from './outcome.js';

const settledIn = perObject(({ pairs }: Comparison): Set<unknown> => {
  const settled = new Set<unknown>();
  for (const { port, original, difference } of pairs.values()) {
    // Zero and infinity are still losses when C has them too.
    const isLoss = port.value === 0 || !Number.isFinite(port.value);
    if (!difference && !isLoss && !original.others && !port.name)
      settled.add((port as PortConstant).literalNode);
  }
  return settled;
});

/**
 * Whether the C source shows that C has the very bits of this literal. The comparison is made on
 * `Program`, before any rule sees a literal.
 */
export function isSettled(ast: TSESTree.Program, literal: TSESTree.Node): boolean {
  const compared = outcomeOf(ast)?.compared;
  return !!compared && settledIn(compared.comparison).has(literal);
}
