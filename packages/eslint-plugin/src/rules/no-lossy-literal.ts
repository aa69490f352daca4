import { convert, toNumber } from '@realbits/converter';
import { digitsValue, parseLiteral, roundedTo } from '@realbits/converter/internal';
import { valueOfText } from '@realbits/description';
import { TYPE_NAMES } from '@realbits/explain/internal';
import {
  isNumber,
  placeOf,
  signedText,
  takesBigInt,
  underlined,
  type Place,
} from '@realbits/port-reader';
import { abbreviate } from '@realbits/utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { parseOrReport, UNCHECKED_MESSAGE } from '../literal.js';
import { asBigInt, rewrite } from '../rewrite.js';
import { defineRule } from '../rule.js';
import { goesAgainstC, isSettled } from '../settled.js';
import { isAlteredInteger, isInRangeOfHalves, mayHoldHalves } from '../suspects.js';

const SMALLEST_FLOAT = 2 ** -149;

export default defineRule({
  name: 'no-lossy-literal',
  messages: {
    inexactInteger: 'As a double, {{literal}} becomes {{stored}}. Use a BigInt.',
    overflow: '{{literal}} is too large for a {{type}} and becomes {{stored}}.',
    underflow: '{{literal}} is too small for a {{type}} and becomes {{stored}}.',
    unchecked: UNCHECKED_MESSAGE,
    useBigInt: 'Write the BigInt {{spelling}}. The arithmetic around it needs BigInts too.',
    useStored: 'Write the value it has: {{spelling}}.',
  },
  create(context, settings, file) {
    const { sourceCode } = context;
    const hasHalves = mayHoldHalves(sourceCode.text);

    function report(
      place: Place,
      messageId: 'inexactInteger' | 'overflow' | 'underflow',
      magnitude: string,
    ): void {
      const text = signedText(place);
      const stored = (place.negative ? '-' : '') + magnitude;
      const offersBigInt = messageId === 'inexactInteger' && takesBigInt(place);
      const suggestions = [
        ...(offersBigInt ? [['useBigInt', asBigInt(text)] as const] : []),
        ['useStored', stored] as const,
      ];

      file.report(
        {
          node: underlined(place),
          messageId,
          data: { literal: abbreviate(text), stored, type: TYPE_NAMES[place.format] },
          suggest: suggestions
            .filter(([, spelling]) => !goesAgainstC(sourceCode.ast, place, spelling))
            .map(([id, spelling]) => ({
              messageId: id,
              data: { spelling },
              fix: rewrite(place, spelling, sourceCode),
            })),
        },
        { node: underlined(place), port: stored, c: exactText(text) },
      );
    }

    return {
      Literal(node) {
        if (!isNumber(node) || isHarmless(node, hasHalves)) return;
        const literal = parseOrReport(context, node);
        if (!literal?.digits || isSettled(sourceCode.ast, node)) return;
        const place = placeOf(node, sourceCode, settings);
        const value = valueOfText(node.raw);
        const stored = roundedTo(value, place.format);
        // It fits, and only the second rounding loses it. That is for `no-double-rounding` to say.
        if (
          place.format === 'binary32' &&
          stored !== toNumber(convert(node.raw, { format: 'binary32' }))
        )
          return;
        // A type has no other way to spell infinity.
        const isType = place.outer.parent?.type === 'TSLiteralType';
        if (stored === 0) report(place, 'underflow', '0');
        else if (stored === Infinity && !isType) report(place, 'overflow', 'Infinity');
        else if (place.format === 'binary64' && isAlteredInteger(literal, stored)) {
          report(place, 'inexactInteger', BigInt(stored).toString());
        }
      },
    };
  },
});

/** The written value, in one spelling whatever a formatter does to the literal. */
function exactText(text: string): string {
  const literal = parseLiteral(text);
  const { negative, integer, digits, exponent } = literal;
  const short = digits.replace(/0+$/, '');
  const size = integer
    ? digitsValue(literal)
    : `${short}e${exponent + digits.length - short.length}`;
  return `${negative ? '-' : ''}${size}`;
}

function isHarmless({ raw }: TSESTree.NumberLiteral, hasHalves: boolean): boolean {
  const value = valueOfText(raw);
  if (value === 0) return raw.length < '1e-46'.length;
  if (hasHalves) return isInRangeOfHalves(value);
  return value >= SMALLEST_FLOAT && value <= Number.MAX_SAFE_INTEGER;
}
