import { LiteralError } from '@realbits/converter';
import { DIGIT_LIMIT, parseLiteral, type Literal } from '@realbits/converter/internal';
import { memoizeByValue } from '@realbits/utils';
import { LimitError } from './limits.js';
import { siteOf, type Token } from './preprocess/token.js';

const ESCAPES: Partial<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

const literalOf = memoizeByValue(parseLiteral);

/** `undefined` for what is no binary constant: an imaginary, decimal or user-defined one. */
export function parseNumber(token: Token): Literal | undefined {
  try {
    const literal = literalOf(token.text);
    // JavaScript's spellings, which the converter also reads.
    return literal.suffix === 'n' || token.text.includes('_') ? undefined : literal;
  } catch (error) {
    if (!(error instanceof LiteralError)) throw error;
    if (error.code !== 'too-many-digits') return undefined;
    throw new LimitError(`a constant on line ${siteOf(token).line} has more than ${DIGIT_LIMIT}`);
  }
}

/** The code of a constant of one narrow character. */
export function characterValue(text: string): number | undefined {
  const [, plain, hex, octal, escaped] =
    /^'(?:([ -[\]-~])|\\x([\da-fA-F]{1,2})|\\([0-3]?[0-7]{1,2})|\\([abtnvfr'"?\\]))'$/.exec(text) ??
    [];
  if (hex ?? octal) return hex ? parseInt(hex, 16) : parseInt(octal ?? '', 8);
  return ESCAPES[escaped ?? ''] ?? (plain ?? escaped)?.charCodeAt(0);
}
