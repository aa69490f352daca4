import { shortestSpelling } from '@realbits/converter';
import { digitsValue, fromNumber, RADIX_PREFIX } from '@realbits/converter/internal';
import type { TSESLint } from '@typescript-eslint/utils';
import { needsLiteral } from '../place.js';
import { asBigInt, rewrite } from '../rewrite.js';
import { findVariable, type SourceCode } from '../syntax.js';
import { expectedValue, isFloat, isNegative, type Pair } from './compare.js';

export interface Suggestion {
  readonly spelling: string;
  readonly fix: TSESLint.ReportFixFunction;
}

/** Ways to give the port's number the bits of its counterpart. */
export function suggestionsFor(pair: Pair, sourceCode: SourceCode): Suggestion[] {
  const { port, original } = pair;
  const { place } = port;
  const { integer, literal } = original;
  const negative = isNegative(expectedValue(pair));
  const sign = negative ? '-' : '';
  const size = Math.abs(original.value);
  const spell = (format: 'binary32' | 'binary64'): string =>
    sign + shortestSpelling(fromNumber(size, format));
  const replaceWith = (spelling: string): Suggestion => ({
    spelling,
    fix: rewrite(place, spelling, sourceCode),
  });

  if (place.float32) {
    if (Math.fround(size) === size) return [replaceWith(spell('binary32'))];
    const { call, outer } = place;
    const spelling = spell('binary64');
    const text = outer.parent?.type === 'BinaryExpression' && negative ? `(${spelling})` : spelling;
    return call ? [{ spelling, fix: (fixer) => fixer.replaceText(outer, text) }] : [];
  }
  if (integer !== undefined) {
    const digits = digitsValue(literal).toString(literal.radix);
    const spelling = sign + RADIX_PREFIX[literal.radix] + digits;
    const needsBigInt = port.isBigInt || BigInt(original.value) !== integer;
    return [replaceWith(needsBigInt ? asBigInt(spelling) : spelling)];
  }
  if (port.isBigInt) return [];

  const exact = replaceWith(spell('binary64'));
  const canRound = !needsLiteral(place) && !findVariable(sourceCode, place.literal, 'Math');
  const float = isFloat(original) && canRound && spell('binary32');
  if (!float || float === exact.spelling) return [exact];
  const fround = (unsigned: string): string => `Math.fround(${unsigned})`;
  const spelling = sign + fround(float.slice(sign.length));
  return [{ spelling, fix: rewrite(place, float, sourceCode, fround) }, exact];
}
