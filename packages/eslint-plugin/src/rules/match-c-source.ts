import { abbreviate, describeValue } from '@realbits/verdict';
import { fromNumber } from '@realbits/converter/internal';
import { isFloat, wholeValue, type Pair } from '../c-source/compare.js';
import { sourcesNamedIn } from '../c-source/tag.js';
import { pairByName } from '../c-source/pair-names.js';
import { pairByValue } from '../c-source/pair-values.js';
import { readPort } from '../c-source/port.js';
import { openSources, shownPath, type NamedSource } from '../c-source/sources.js';
import { suggestionsFor } from '../c-source/suggest.js';
import { parseOrReport, UNCHECKED_MESSAGE } from '../literal.js';
import { signedText, underlined } from '../place.js';
import { defineRule } from '../rule.js';
import { settle, unsettle } from '../settled.js';

const FACTS = '{{literal}} is {{actual}} here, but {{constant}} at {{where}} is {{expected}}.';
const FILE_START = { line: 1, column: 0 };

function describeValues({ port, original }: Pair): { actual: string; expected: string } {
  if (original.integer !== undefined && Number.isInteger(port.value)) {
    const actual = String(wholeValue(port));
    return { actual: abbreviate(actual), expected: abbreviate(String(original.integer)) };
  }
  const format = port.place.float32 && isFloat(original) ? 'binary32' : 'binary64';
  return {
    actual: describeValue(fromNumber(port.value, format)),
    expected: describeValue(fromNumber(original.value, format)),
  };
}

export default defineRule({
  name: 'match-c-source',
  description: 'Require constants to have the bits they have in the C source',
  extraOptions: { sources: { type: 'array', items: { type: 'string', minLength: 1 } } },
  messages: {
    droppedFloat: `${FACTS} C rounds it to float, and the port does not.`,
    addedFloat: `${FACTS} The port rounds it to float, and C does not.`,
    longDouble: `${FACTS} C rounds it to long double first.`,
    conversion: `${FACTS} The two round it differently.`,
    inexactInteger: `${FACTS} A double cannot hold it: use a BigInt.`,
    octal: `${FACTS} Its leading zero makes it octal in C.`,
    sign: `${FACTS} The sign differs.`,
    exponent: `${FACTS} The exponent differs.`,
    digits: `${FACTS} The digits differ.`,
    unreadable: 'Not checked against the C source {{path}}: {{cause}}.',
    unchecked: UNCHECKED_MESSAGE,
    useCValue: "Write C's value: {{spelling}}.",
  },
  create(context, settings) {
    const { sourceCode, physicalFilename } = context;
    const named: NamedSource[] = [];
    for (const comment of sourceCode.getAllComments()) {
      for (const pattern of sourcesNamedIn(comment)) named.push({ pattern, comment });
    }
    for (const pattern of context.options[0]?.sources ?? []) named.push({ pattern });
    if (named.length === 0) return {};
    const settled = new Set<unknown>();

    function judge(pair: Pair): void {
      const { port, original, difference } = pair;
      const node = port.place.literal;
      if (!difference) {
        // Zero and infinity are still losses when C has them too.
        const isSettled = original.values.length === 1 && port.value !== 0;
        if (isSettled && Number.isFinite(port.value)) settled.add(node);
        return;
      }
      const { text, negative, line } = original.constant;
      context.report({
        node: underlined(port.place),
        messageId: difference,
        data: {
          literal: abbreviate(signedText(port.place)),
          constant: abbreviate((negative ? '-' : '') + text),
          where: `${shownPath(original.path, physicalFilename)}:${line}`,
          ...describeValues(pair),
        },
        suggest: suggestionsFor(pair, sourceCode).map(({ spelling, fix }) => ({
          messageId: 'useCValue',
          data: { spelling },
          fix,
        })),
      });
    }

    return {
      Program() {
        const { originals, problems } = openSources(named, physicalFilename, settings);
        for (const { comment, path, cause } of problems) {
          if (
            !comment &&
            !sourceCode.ast.tokens.some(
              ({ type, value }) => type === 'Numeric' && !/^[012]$/.test(value),
            )
          )
            continue;
          const loc = comment?.loc ?? FILE_START;
          context.report({ loc, messageId: 'unreadable', data: { path, cause } });
        }
        if (originals.length === 0) return;
        const { numbers, definitions } = readPort(sourceCode, settings, (node) =>
          parseOrReport(context, node),
        );
        const byName = pairByName(definitions, originals);
        const unnamed = numbers.filter((number) => !byName.has(number));
        byName.forEach(judge);
        pairByValue(unnamed, originals, byName.values()).forEach(judge);
        settle(sourceCode.ast, (node) => settled.has(node));
      },
      'Program:exit': unsettle,
    };
  },
});
