import { shortestSpelling } from '@realbits/converter';
import { findMismatch, HOSTS, TYPE_NAMES, type Mismatch } from '@realbits/explain/internal';
import { isNumber, placeOf, signedText, underlined } from '@realbits/port-reader';
import type { Settings } from '@realbits/settings';
import { parseOrReport, UNCHECKED_MESSAGE } from '../literal.js';
import { rewrite } from '../rewrite.js';
import { defineRule } from '../rule.js';
import { goesAgainstC, isSettled } from '../settled.js';
import { isDecimal, safeLengthOf } from '../suspects.js';

const CORRECT = 'the correct {{type}} is {{correct}}.';

/** What limits the message and the first suggestion to the hosts that they are true for. */
function hostsOf(
  { precisions: [wrong = 160, second], cause }: Mismatch,
  { legacy }: Settings,
): { hosts: string; builtOn: string } {
  if (second || (legacy && cause === 'two-roundings')) return { hosts: '', builtOn: '' };
  if (legacy) return { hosts: ` on ${HOSTS[legacy]}`, builtOn: '' };
  if (cause === 'arithmetic')
    return { hosts: ` only on ${HOSTS[wrong]}`, builtOn: ` on ${HOSTS[wrong]}` };
  // Today's GCC rounds twice too. The other width's own error happened to undo that.
  const exception = `, except before 4.9 on ${HOSTS[wrong === 160 ? 192 : 160]}`;
  return { hosts: exception, builtOn: exception };
}

export default defineRule({
  name: 'no-legacy-gcc-mismatch',
  messages: {
    arithmetic: `GCC before 4.9 gave {{legacy}}{{hosts}}; ${CORRECT}`,
    twoRoundings: `Through {{via}}, GCC gave {{legacy}}{{hosts}}; ${CORRECT}`,
    unchecked: UNCHECKED_MESSAGE,
    useLegacy: 'Write the value the C program had{{builtOn}}: {{spelling}}.',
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
        // Old GCC had no 16-bit literal.
        const mismatch = place.format !== 'binary16' && findMismatch(text, place.format, settings);
        if (!mismatch || isSettled(sourceCode.ast, node)) return;

        const { hosts, builtOn } = hostsOf(mismatch, settings);
        const suggestions = [
          ['useLegacy', shortestSpelling(mismatch.legacy)],
          ['useCorrect', shortestSpelling(mismatch.correct)],
        ] as const;
        report(
          {
            node: underlined(place),
            messageId: mismatch.cause === 'arithmetic' ? 'arithmetic' : 'twoRoundings',
            data: {
              type: TYPE_NAMES[place.format],
              hosts,
              legacy: suggestions[0][1],
              correct: suggestions[1][1],
              via,
            },
            suggest: suggestions
              .filter(([, spelling]) => !goesAgainstC(sourceCode.ast, place, spelling))
              .map(([messageId, spelling]) => ({
                messageId,
                data: { spelling, builtOn },
                fix: rewrite(place, spelling, sourceCode),
              })),
          },
          { node: underlined(place), port: suggestions[1][1], c: suggestions[0][1] },
        );
      },
    };
  },
});
