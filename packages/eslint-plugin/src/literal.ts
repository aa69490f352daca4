import { LiteralError } from '@realbits/converter';
import { DIGIT_LIMIT, parseLiteral, type Literal } from '@realbits/converter/internal';
import { abbreviate } from '@realbits/utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Context } from './rule.js';

export const UNCHECKED_MESSAGE = `{{literal}} was not checked: it has more than ${DIGIT_LIMIT}.`;

/** The literal's source text, parsed. Unset for one past the digit limit. */
function parseWithinLimit(node: TSESTree.Literal): Literal | undefined {
  try {
    return parseLiteral(node.raw);
  } catch (error) {
    if (!(error instanceof LiteralError) || error.code !== 'too-many-digits') throw error;
    return undefined;
  }
}

export const isTooLong = (node: TSESTree.Literal): boolean => !parseWithinLimit(node);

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
