import { LiteralError } from '@realbits/converter';
import { DIGIT_LIMIT, digitsValue, parseLiteral, type Literal } from '@realbits/converter/internal';
import { abbreviate } from '@realbits/verdict';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Context } from './rule.js';

export const UNCHECKED_MESSAGE = `{{literal}} was not checked: it has more than ${DIGIT_LIMIT}.`;

/** What the engine makes of a number's text. A parser's `value` is wrong for long hex and octal. */
export function valueOfText(raw: string): number {
  const text = raw.includes('_') ? raw.replaceAll('_', '') : raw;
  return Number(text[0] === '0' && /^0[0-7]+$/.test(text) ? `0o${text}` : text);
}

/** The literal's source text, parsed. One past the digit limit is reported instead. */
export function parseOrReport<MessageId extends string>(
  context: Context<MessageId | 'unchecked'>,
  node: TSESTree.Literal,
): Literal | undefined {
  try {
    return parseLiteral(node.raw);
  } catch (error) {
    if (!(error instanceof LiteralError) || error.code !== 'too-many-digits') throw error;
    context.report({ node, messageId: 'unchecked', data: { literal: abbreviate(node.raw) } });
    return undefined;
  }
}

/** Whether C holds this integer in 64 bits, and a double does not. */
export function isAlteredInteger(literal: Literal, stored: number): boolean {
  if (!literal.integer || stored > 2 ** 64) return false;
  const written = digitsValue(literal);
  return written < 2n ** 64n && written !== BigInt(stored);
}
