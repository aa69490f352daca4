import { shortestSpelling } from '@realbits/converter';
import { placeOf, signedText, underlined, isNumber } from '@realbits/port-reader';
import { findMismatch, isDecimal, safeLengthOf } from '@realbits/verdict';
import { parseOrReport, UNCHECKED_MESSAGE } from '../literal.js';
import { rewrite } from '../rewrite.js';
import { defineRule } from '../rule.js';
import { isSettled } from '../settled.js';

const CORRECT = 'the correct {{type}} is {{correct}}.';

export default defineRule({
  name: 'no-legacy-gcc-mismatch',
  messages: {
    arithmetic: `GCC before 4.9 gave {{legacy}}; ${CORRECT}`,
    twoRoundings: `Through {{via}}, GCC gave {{legacy}}; ${CORRECT}`,
    unchecked: UNCHECKED_MESSAGE,
    useLegacy: 'Write the value the C program had: {{spelling}}.',
    useCorrect: 'Write the correct value: {{spelling}}.',
  },
  create(context, settings, { report }) {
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
        report(
          {
            node: underlined(place),
            messageId: mismatch.cause === 'arithmetic' ? 'arithmetic' : 'twoRoundings',
            data: {
              type: place.float32 ? 'float' : 'double',
              legacy: suggestions[0][1],
              correct: suggestions[1][1],
              via,
            },
            suggest: suggestions.map(([messageId, spelling]) => ({
              messageId,
              data: { spelling },
              fix: rewrite(place, spelling, sourceCode),
            })),
          },
          { node: underlined(place), port: suggestions[1][1], c: suggestions[0][1] },
        );
      },
    };
  },
});
