// What `realbits test` prints.
import { emptyResult, type TestedFunction } from '@realbits/aligner';
import { withCommas } from '@realbits/converter/internal';
import type { Tested } from '@realbits/runner';
import { count } from '@realbits/utils';
import { printEnding, printFindings, say, type OutputFormat } from '../report/index.js';
import { wrap } from '../report/layout.js';
import { locate, type Run } from '../report/run.js';
import { describeSkipped, staleLines } from '../report/summary.js';
import { colours, inert, print } from '../terminal.js';
import { toTestHtml } from './html.js';

export interface TestRun extends Tested, Pick<Run, 'skipped' | 'stale'> {
  readonly isOneCall: boolean;
}

export const STATE_NAMES = {
  identical: 'identical',
  close: 'close',
  different: 'different',
  notRun: 'not run',
} as const;

/** What is to be said of a function beside its state. */
export function remarkOn({ state, reason, ulps, example }: TestedFunction): string {
  if (state === 'close')
    return `${ulps ? `at most ${count(ulps, 'ulp')} apart` : 'apart only by a sign of zero, a type or a rounding'}, as in: ${example}`;
  return reason ?? example ?? '';
}

export function testSummary({
  results,
  statements,
  skipped,
  stale,
  findings,
  isOneCall,
}: TestRun): string[] {
  const functions = results.flatMap((result) => result.functions ?? []);
  const amounts = Object.entries(STATE_NAMES).map(
    ([key, name]) => `${withCommas(functions.filter(({ state }) => state === key).length)} ${name}`,
  );
  const accepted = results.flatMap((result) => result.accepted).length;
  const share =
    statements.total > 0 && !isOneCall
      ? ` The inputs reached ${Math.floor((100 * statements.reached) / statements.total)}% of their statements.`
      : '';
  const why = functions[0]
    ? ''
    : results.some(({ hasSource }) => hasSource)
      ? ': no function has a counterpart in the C'
      : ': no C source is named. Run realbits init, or use --c-source';
  return [
    functions[0] &&
      `${count(functions.length, 'function')}: ${amounts.join(', ')}.${share}${describeSkipped(skipped)}`,
    (findings[0] || accepted > 0) &&
      `${count(findings.length, 'finding')}${accepted > 0 ? ` (${accepted} accepted)` : ''}.`,
    functions.every(({ state }) => state === 'notRun') && `Nothing was run${why}.`,
    ...staleLines({ stale }, 'realbits test --prune'),
  ].filter((line): line is string => !!line);
}

function describeFunctions({ results, isOneCall }: TestRun): string[] {
  const all = results.flatMap(({ path, functions = [] }) =>
    functions.map((each) => ({ ...each, path })),
  );
  const section = (title: string, members: typeof all): string[] =>
    members[0]
      ? [
          colours.bold(title),
          ...members.map((each) =>
            wrap(`  ${inert(`${locate(each.path, each.line)} ${each.name}: ${remarkOn(each)}.`)}`),
          ),
          '',
        ]
      : [];
  const having = (wanted: string): typeof all => all.filter(({ state }) => state === wanted);
  return [
    ...section('Identical', isOneCall ? having('identical') : []),
    ...section('Close', having('close')),
    ...section('Not run', having('notRun')),
  ];
}

export function reportTest(run: TestRun, format: OutputFormat): void {
  const { results, findings } = run;
  const summary = testSummary(run);
  if (format === 'html') print(toTestHtml(run, summary));
  else {
    // One result for each finding keeps them in their order, across files.
    const isOrdered = format === 'text' || format === 'compact';
    const ordered = findings.map((finding) => ({
      ...emptyResult(finding.excerpt.path),
      findings: [finding],
    }));
    printFindings(
      {
        ...run,
        results: isOrdered ? ordered : results,
        unpaired: false,
        matches: false,
        minCoverage: undefined,
      },
      format,
    );
    if (format === 'text') describeFunctions(run).forEach(say);
  }
  printEnding(results, summary, format);
}
