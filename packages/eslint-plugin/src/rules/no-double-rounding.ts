import { convert, shortestSpelling } from '@realbits/converter';
import { isFloat32Tie } from '@realbits/converter/internal';
import { valueOfText } from '@realbits/description';
import { findMismatch } from '@realbits/explain/internal';
import { isNumber, placeOf, signedText, underlined } from '@realbits/port-reader';
import { parseOrReport, UNCHECKED_MESSAGE } from '../literal.js';
import { rewrite } from '../rewrite.js';
import { defineRule } from '../rule.js';
import { goesAgainstC, isSettled } from '../settled.js';

export default defineRule({
  name: 'no-double-rounding',
  messages: {
    roundsTwice: "Rounded twice, this float is {{twice}}; C's constant is {{once}}{{since}}.",
    unchecked: UNCHECKED_MESSAGE,
    useCValue: "Write C's value{{since}}: {{spelling}}.",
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
        // A half that lands on a tie as a double does so as a float too, which is one of C's results.
        if (place.format !== 'binary32' || !parseOrReport(context, node)) return;

        const text = signedText(place);
        const twice = convert(text, { format: 'binary32', via: 'binary64' });
        const once = convert(text, { format: 'binary32' });
        const configured = convert(text, { format: 'binary32', legacy, via });
        if (twice.bits === once.bits || twice.bits === configured.bits) return;

        const spelling = shortestSpelling(once);
        const fix = rewrite(place, spelling, sourceCode);
        // `no-legacy-gcc-mismatch` then says what the older compiler gave.
        const since = findMismatch(text, 'binary32', settings)
          ? ' when rounded once, correctly'
          : '';
        report(
          {
            node: underlined(place),
            messageId: 'roundsTwice',
            data: { twice: shortestSpelling(twice), once: spelling, since },
            suggest: goesAgainstC(sourceCode.ast, place, spelling)
              ? []
              : [{ messageId: 'useCValue', data: { spelling, since }, fix }],
          },
          { node: underlined(place), port: shortestSpelling(twice), c: spelling },
        );
      },
    };
  },
});
