import {
  abbreviate,
  describeDistance,
  describeHosts,
  describeValue,
  findMismatch,
} from '@realbits/verdict';
import { shortestSpelling } from '@realbits/converter';
import { parseOrReport, UNCHECKED_MESSAGE } from '../literal.js';
import { placeOf, signedText, underlined } from '../place.js';
import { rewrite } from '../rewrite.js';
import { defineRule } from '../rule.js';
import { isSettled } from '../settled.js';
import { isDecimal, safeLengthOf } from '../suspects.js';
import { isNumber } from '../syntax.js';

const FACTS =
  'GCC before 4.9 converted {{literal}} to the {{type}} {{legacy}} {{hosts}}; ' +
  'the correct value is {{correct}}, {{distance}} away.';

export default defineRule({
  name: 'no-legacy-gcc-mismatch',
  messages: {
    arithmetic: `${FACTS} Its own arithmetic lost bits{{onTheWay}}.`,
    twoRoundings: `${FACTS} It was rounded twice, first to {{via}}, as later compilers also do.`,
    unchecked: UNCHECKED_MESSAGE,
    useLegacy: 'Write the value the C program had: {{spelling}}.',
    useCorrect: 'Write the correct value: {{spelling}}.',
  },
  create(context, settings) {
    const { sourceCode } = context;
    const { via } = settings;
    const safeLength = safeLengthOf(settings);

    return {
      Literal(node) {
        if (!isNumber(node) || node.raw.length <= safeLength) return;
        if (!isDecimal(node.raw) || !parseOrReport(context, node)) return;
        const place = placeOf(node, sourceCode, settings);
        const text = signedText(place);
        const mismatch = findMismatch(text, place.float32 ? 'binary32' : 'binary64', settings);
        if (!mismatch || isSettled(sourceCode.ast, node)) return;

        const suggestions = [
          ['useLegacy', shortestSpelling(mismatch.legacy)],
          ['useCorrect', shortestSpelling(mismatch.correct)],
        ] as const;
        context.report({
          node: underlined(place),
          messageId: mismatch.cause === 'arithmetic' ? 'arithmetic' : 'twoRoundings',
          data: {
            literal: abbreviate(text),
            type: place.float32 ? 'float' : 'double',
            legacy: describeValue(mismatch.legacy),
            correct: describeValue(mismatch.correct),
            distance: describeDistance(mismatch.legacy, mismatch.correct),
            hosts: describeHosts(mismatch.precisions),
            onTheWay: via ? ` on the way to ${via}` : '',
            via,
          },
          suggest: suggestions.map(([messageId, spelling]) => ({
            messageId,
            data: { spelling },
            fix: rewrite(place, spelling, sourceCode),
          })),
        });
      },
    };
  },
});
