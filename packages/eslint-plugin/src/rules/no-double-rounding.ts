import { convert, shortestSpelling } from '@realbits/converter';
import { isFloat32Tie } from '@realbits/converter/internal';
import { valueOfText } from '@realbits/description';
import { placeOf, signedText, underlined, isNumber } from '@realbits/port-reader';
import { parseOrReport, UNCHECKED_MESSAGE } from '../literal.js';
import { rewrite } from '../rewrite.js';
import { defineRule } from '../rule.js';
import { isSettled } from '../settled.js';

export default defineRule({
  name: 'no-double-rounding',
  messages: {
    roundsTwice: "Rounded twice, this float is {{twice}}; C's constant is {{once}}.",
    unchecked: UNCHECKED_MESSAGE,
    useCValue: "Write C's value: {{spelling}}.",
  },
  create(context, settings, { report }) {
    const { sourceCode } = context;
    const { legacy, via } = settings;

    return {
      Literal(node) {
        // The second rounding can only go astray when the first lands on a tie.
        if (!isNumber(node) || !isFloat32Tie(valueOfText(node.raw))) return;
        if (isSettled(sourceCode.ast, node)) return;
        const place = placeOf(node, sourceCode, settings);
        if (!place.float32 || !parseOrReport(context, node)) return;

        const text = signedText(place);
        const twice = convert(text, { format: 'binary32', via: 'binary64' });
        const once = convert(text, { format: 'binary32' });
        const configured = convert(text, { format: 'binary32', legacy, via });
        if (twice.bits === once.bits || twice.bits === configured.bits) return;

        const spelling = shortestSpelling(once);
        const fix = rewrite(place, spelling, sourceCode);
        report(
          {
            node: underlined(place),
            messageId: 'roundsTwice',
            data: { twice: shortestSpelling(twice), once: spelling },
            suggest: [{ messageId: 'useCValue', data: { spelling }, fix }],
          },
          { node: underlined(place), port: shortestSpelling(twice), c: spelling },
        );
      },
    };
  },
});
