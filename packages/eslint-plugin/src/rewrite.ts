import { findVariable, needsLiteral, type Place, type SourceCode } from '@realbits/port-reader';
import type { TSESLint } from '@typescript-eslint/utils';

/** Makes `text` mean the same in the literal's surroundings as it does alone. */
function fitted(text: string, place: Place, sourceCode: SourceCode): string {
  const { literal } = place;
  const { parent } = literal;
  const infinityUnavailable =
    text.endsWith('Infinity') &&
    (needsLiteral(place) || findVariable(sourceCode, literal, 'Infinity'));
  const spelled = infinityUnavailable ? text.replace('Infinity', '1e999') : text;
  const bindsTooLoosely =
    (parent.type === 'MemberExpression' && parent.object === literal && /^-|^\d+$/.test(spelled)) ||
    (parent.type === 'UnaryExpression' && spelled.startsWith('-'));
  if (bindsTooLoosely) return `(${spelled})`;
  // As in `return.5`.
  const touchesWord = /\w/.test(sourceCode.text.charAt(literal.range[0] - 1));
  return touchesWord ? ` ${spelled}` : spelled;
}

/**
 * Gives the place the value `signed`. Its minus stays where it is, unless the sign changes.
 * `wrap` goes around the unsigned text.
 */
export function rewrite(
  place: Place,
  signed: string,
  sourceCode: SourceCode,
  wrap = (unsigned: string): string => unsigned,
): (fixer: TSESLint.RuleFixer) => TSESLint.RuleFix[] {
  const { literal, minus } = place;
  const flips = signed.startsWith('-') !== place.negative;
  const unsigned = wrap(signed.replace(/^-/, ''));
  const text = fitted(flips && !minus ? `-${unsigned}` : unsigned, place, sourceCode);
  return (fixer) => [
    ...(flips && minus ? [fixer.removeRange([minus.range[0], minus.range[0] + 1])] : []),
    fixer.replaceText(literal, text),
  ];
}

/** The same integer as a BigInt literal, in which a leading zero is not allowed. */
export function asBigInt(text: string): string {
  return `${text.replace(/^(-?)0(?=[0-7]+$)/, '$10o').replace(/^(-?)0+(?=\d)/, '$1')}n`;
}
