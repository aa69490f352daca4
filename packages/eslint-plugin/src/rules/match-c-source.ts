import { storedValuesOf } from '@realbits/aligner';
import { cConstantOf, portConstantOf, type Finding, type Verdict } from '@realbits/compare';
import { placeOf, underlined, type PortConstant } from '@realbits/port-reader';
import type { Settings } from '@realbits/settings';
import { count } from '@realbits/utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { Comparer, comparersOf, SOURCE_MESSAGES, SOURCE_OPTIONS } from '../c-source/comparer.js';
import { asFloat32Arrays, suggestionsFor } from '../c-source/suggest.js';
import { describeOrigin, describePair, isBuiltIn, oneLine } from '../c-source/wording.js';
import { parseOrReport, UNCHECKED_MESSAGE } from '../literal.js';
import { defineRule, type Context } from '../rule.js';

const VALUES = '{{actual}} here, {{expected}} in C ({{where}}).{{more}}';

const messages = {
  digits: `{{lead}}: ${VALUES}`,
  exponent: `The exponent differs: ${VALUES}`,
  sign: `The sign differs: ${VALUES}`,
  droppedFloat: `Only C rounds it to {{type}}: ${VALUES}`,
  addedFloat: `Only the port rounds it to {{type}}: ${VALUES}`,
  longDouble: `C rounds it to long double first: ${VALUES}`,
  conversion: `The two round it differently: ${VALUES}`,
  truncation: `C cuts it to an integer: ${VALUES}`,
  inexactInteger: `A double cannot hold it, so use a BigInt: ${VALUES}`,
  octal: `Its leading zero makes it octal in C: ${VALUES}`,
  renumbered: `The enumeration is numbered differently: ${VALUES}`,
  missingEntries: 'The table lacks {{entries}} here, from {{where}}.',
  extraEntries: "The table has {{entries}} that C's lacks, from {{first}} on (beside {{where}}).",
  ...SOURCE_MESSAGES,
  unchecked: UNCHECKED_MESSAGE,
  useCValue: "Write C's value{{how}}: {{spelling}}.",
  useFloat32Array: 'Make the table a Float32Array.',
};

type MessageId = keyof typeof messages;

function reportOf(
  finding: Finding,
  context: Context<MessageId>,
  settings: Settings,
  cwd: string,
): TSESLint.ReportDescriptor<MessageId> & { node: TSESTree.Node } {
  const { sourceCode } = context;
  const port = portConstantOf(finding) as PortConstant;
  const node =
    port.literalNode && !port.name
      ? underlined(placeOf(port.literalNode, sourceCode, settings))
      : port.node;
  if (!('pairs' in finding)) {
    const { kind, entries, beside } = finding;
    const where = describeOrigin(kind === 'missing' ? (entries[0] ?? beside) : beside, cwd);
    const data = {
      entries: entries[1] ? `${entries.length} numbers` : 'a number',
      first: oneLine(port.text),
      where,
    };
    return { node, messageId: `${kind}Entries`, data };
  }
  const [pair, ...others] = finding.pairs;
  const messageId = finding.kind === 'renumbered' ? 'renumbered' : (pair.difference ?? 'digits');
  const noun =
    finding.kind === 'renumbered' ? 'member' : finding.kind === 'shifted' ? 'flag' : 'number';
  const more = others[0]
    ? ` The same goes for ${count(others.length, `more ${noun}`)}${noun === 'number' ? ' of this table' : ''}.`
    : '';
  const isHalf =
    pair.c.type === '_Float16' ||
    (!!port.literalNode && placeOf(port.literalNode, sourceCode, settings).format === 'binary16');
  const lead = isBuiltIn(pair.port)
    ? `${oneLine(port.text)} is not C's value`
    : 'The digits differ';
  const data = { ...describePair(pair, cwd), more, lead, type: isHalf ? 'half' : 'float' };
  const report = { node, messageId, data } as const;
  if (finding.kind === 'constant') {
    const suggestions = suggestionsFor(pair, sourceCode, settings);
    return {
      ...report,
      suggest: suggestions.map(({ spelling, how = '', fix }) => ({
        messageId: 'useCValue',
        data: { spelling, how },
        fix,
      })),
    };
  }
  const fix =
    finding.kind === 'rounding' &&
    finding.isAllFloat &&
    messageId === 'droppedFloat' &&
    asFloat32Arrays(finding.list, sourceCode);
  return { ...report, suggest: fix ? [{ messageId: 'useFloat32Array', fix }] : [] };
}

export default defineRule<MessageId>({
  name: 'match-c-source',
  extraOptions: SOURCE_OPTIONS,
  messages,
  create(context, settings, file) {
    const comparer = new Comparer(context, settings, file);
    if (comparer.sources.length === 0) return {};
    comparersOf(file.lintRecord).constants = comparer;
    return {
      Program() {
        const { comparison, unchecked } = comparer.aligned;
        for (const node of unchecked) parseOrReport(context, node);
        comparer.reportProblems();
        const described = (finding: Finding): Parameters<typeof file.report> => {
          const report = reportOf(finding, context, settings, file.cwd);
          return [
            report,
            { node: report.node, ...storedValuesOf(finding), origin: cConstantOf(finding) },
          ];
        };
        const alone = (pair: Verdict): Finding => ({ kind: 'constant', pairs: [pair] });
        for (const finding of comparison.findings) {
          if (finding.kind !== 'shortened' && finding.kind !== 'shifted') {
            file.report(...described(finding));
            continue;
          }
          // Its members may have been accepted one by one.
          const [first, ...rest] = finding.pairs.filter(
            (pair) => !file.accept(...described(alone(pair))),
          );
          if (first)
            file.report(
              ...described(rest[0] ? { ...finding, pairs: [first, ...rest] } : alone(first)),
            );
        }
      },
    };
  },
});
