import { DIGIT_LIMIT, type Literal } from '@realbits/converter/internal';
import { parseWithinLimit } from '@realbits/port-reader';
import { abbreviate } from '@realbits/utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Context } from './rule.js';

export const UNCHECKED_MESSAGE = `{{literal}} was not checked: it has more than ${DIGIT_LIMIT}.`;

/** One past the digit limit is reported instead. */
export function parseOrReport<MessageId extends string>(
  context: Context<MessageId | 'unchecked'>,
  node: TSESTree.Literal,
): Literal | undefined {
  const literal = parseWithinLimit(node);
  if (!literal)
    context.report({ node, messageId: 'unchecked', data: { literal: abbreviate(node.raw) } });
  return literal;
}
