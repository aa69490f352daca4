import { repairText, storedFormula } from '@realbits/aligner';
import { judgeArithmetic, portConstantOf, type Fault, type FaultKind } from '@realbits/compare';
import { abbreviate, firstIndexPast } from '@realbits/utils';
import { pathShownFrom } from '@realbits/utils/files';
import { describeCounterexample } from '../arithmetic/counterexample.js';
import { Comparer, comparersOf, SOURCE_MESSAGES, SOURCE_OPTIONS } from '../c-source/comparer.js';
import { oneLine } from '../c-source/wording.js';
import { hostOf } from '../host.js';
import { defineRule } from '../rule.js';

const EXAMPLE = '{{counterexample}} ({{where}}).';

const faultMessages: Record<FaultKind, string> = {
  integerDivision:
    'C truncates {{quotient}} and the port does not, so they differ unless the division is exact ({{where}}).',
  integerConversion: `C cuts it to an integer: ${EXAMPLE}`,
  addedTruncation: `Only the port cuts it to an integer: ${EXAMPLE}`,
  grouping: `The brackets differ: ${EXAMPLE}`,
  operator: `An operator differs: ${EXAMPLE}`,
  function: `A function differs: ${EXAMPLE}`,
  arguments: `The arguments are swapped: ${EXAMPLE}`,
  comparison: `A comparison differs: ${EXAMPLE}`,
  loopBound: `The loop's bound differs: ${EXAMPLE}`,
  index: `An index differs: ${EXAMPLE}`,
  variable: `A variable differs: ${EXAMPLE}`,
  imul: `The product needs Math.imul: ${EXAMPLE}`,
};

const messages = { ...faultMessages, ...SOURCE_MESSAGES, repair: 'Write {{spelling}}.' };

export default defineRule<keyof typeof messages>({
  name: 'match-c-arithmetic',
  extraOptions: SOURCE_OPTIONS,
  messages,
  create(context, settings, file) {
    const { sourceCode } = context;
    const comparers = comparersOf(file.lintRecord);
    const own = (comparers.arithmetic = new Comparer(context, settings, file));

    function report(fault: Fault): void {
      const repair = repairText(fault, sourceCode);
      const { start, end } = fault.match.c.statement;
      if (!repair || end === 0) return;
      const { node, text } = repair;
      const { path } = fault.match.functions.cFile.description;
      const where = `${pathShownFrom(path, file.cwd)}:${hostOf(context.settings).sources.lineAt(path, start)}`;
      const spelling = abbreviate(text.replace(/\s+/g, ' '), 120);
      file.report(
        {
          node,
          messageId: fault.kind,
          data: {
            counterexample: describeCounterexample(fault, sourceCode),
            quotient: oneLine(sourceCode.getText(node)),
            where,
          },
          suggest: fault.match.functions.isSame
            ? [
                {
                  messageId: 'repair',
                  data: { spelling },
                  fix: (fixer) => fixer.replaceText(node, text),
                },
              ]
            : [],
        },
        {
          node,
          port: storedFormula(fault.port),
          c: storedFormula(fault.c),
          origin: { kind: 'statement', path, start, end },
        },
      );
    }

    return {
      Program() {
        // Options that only `match-c-source` was given hold for this rule too.
        const shared = comparers.constants?.serves(own) ? comparers.constants : undefined;
        const {
          sources,
          settings: { floats },
        } = shared ?? own;
        if (sources.length === 0) return;
        if (!shared) own.reportProblems();
        const { aligned } = shared ?? own;
        aligned.arithmetic = judgeArithmetic(aligned.comparison.alignment, floats);
        // A wrong sign or index is one mistake, which the other rule has then reported.
        const reported = shared
          ? aligned.comparison.findings
              .filter((each) => !('pairs' in each) || !each.pairs[0].difference?.endsWith('Float'))
              .map((each) => portConstantOf(each).start)
          : [];
        for (const fault of aligned.arithmetic.faults) {
          const { start, end } = fault.match.port.statement;
          if (!((reported[firstIndexPast(reported, (each) => each >= start)] ?? end) < end))
            report(fault);
        }
      },
    };
  },
});
