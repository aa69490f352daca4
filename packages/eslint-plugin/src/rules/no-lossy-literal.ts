import { abbreviate } from '@realbits/common';
import { digitsValue, type Literal } from '@realbits/converter/internal';
import type { TSESTree } from '@typescript-eslint/utils';
import { placeOf, signedText, underlined, type Place } from '../place.js';
import { Reporter, UNCHECKED_MESSAGE } from '../reporter.js';
import { asBigInt, rewrite } from '../rewrite.js';
import { defineRule } from '../rule.js';
import { isNumber } from '../syntax.js';

const SMALLEST_FLOAT = 2 ** -149;

export default defineRule({
  name: 'no-lossy-literal',
  description: 'Disallow 64-bit integers that a double alters, and overflow to infinity or zero',
  messages: {
    inexactInteger:
      '{{literal}} becomes {{stored}}: C holds this integer exactly in 64 bits, ' +
      'and a double does not. Use a BigInt.',
    overflow: '{{literal}} is too large for a {{type}} and becomes {{stored}}.',
    underflow: '{{literal}} is too small for a {{type}} and becomes {{stored}}.',
    unchecked: UNCHECKED_MESSAGE,
    useBigInt: 'Write the BigInt {{spelling}}. The arithmetic around it needs BigInts too.',
    useStored: 'Write the value it has: {{spelling}}.',
  },
  create(context, settings) {
    const { sourceCode } = context;
    const reporter = new Reporter(context);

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
      reporter.report(
        place.literal,
        { cause: 'lossy' },
        {
          node: underlined(place),
          messageId,
          data: { literal: abbreviate(text), stored, type: place.float32 ? 'float' : 'double' },
          suggest: suggestions.map(([id, spelling]) => ({
            messageId: id,
            data: { spelling },
            fix: rewrite(place, spelling, sourceCode),
          })),
        },
      );
    }

    return {
      Literal(node) {
        if (!isNumber(node) || isHarmless(node)) return;
        const literal = reporter.parse(node);
        if (!literal?.digits) return;
        const place = placeOf(node, sourceCode, settings);
        const stored = place.float32 ? Math.fround(node.value) : node.value;
        // A type has no other way to spell infinity.
        const isType = place.outer.parent?.type === 'TSLiteralType';
        if (stored === 0) report(place, 'underflow', '0');
        else if (stored === Infinity && !isType) report(place, 'overflow', 'Infinity');
        else if (!place.float32 && isAlteredInteger(literal, stored)) {
          report(place, 'inexactInteger', BigInt(stored).toString());
        }
      },
      'Program:exit': reporter.finish,
    };
  },
});

function isHarmless({ value, raw }: TSESTree.NumberLiteral): boolean {
  if (value === 0) return raw.length < '1e-46'.length;
  return value >= SMALLEST_FLOAT && value <= Number.MAX_SAFE_INTEGER;
}

function isAlteredInteger(literal: Literal, stored: number): boolean {
  if (!literal.integer || stored > 2 ** 64) return false;
  const written = digitsValue(literal);
  return written < 2n ** 64n && written !== BigInt(stored);
}

/** A BigInt is an error in an enum, under a unary plus and beside `| 0`. */
function takesBigInt({ literal, minus, outer }: Place): boolean {
  return (outer === literal || outer === minus) && outer.parent?.type !== 'TSEnumMember';
}
