// What `realbits test` prints.
import { emptyResult } from '@realbits/aligner';
import { count, groupBy, listed } from '@realbits/utils';
import { printEnding, printFindings, say, type OutputFormat } from '../report/index.js';
import { wrap } from '../report/layout.js';
import { locate } from '../report/run.js';
import { colours, inert, print } from '../terminal.js';
import { toTestHtml } from './html.js';
import {
  droppedIn,
  functionsOf,
  remarksOn,
  testSummary,
  whyNothingRan,
  type TestRun,
} from './summary.js';

const MOST_NAMED = 30;

const section = (title: string, rows: readonly string[]): string[] =>
  rows[0] ? [colours.bold(title), ...rows.map((row) => wrap(`  ${inert(row)}`)), ''] : [];

function describeFunctions(run: TestRun): string[] {
  const { call, strict, exact } = run.options;
  const all = functionsOf(run);
  const having = (wanted: string): typeof all => all.filter(({ state }) => state === wanted);
  const rowOf = (each: (typeof all)[number]): string => {
    const dropped = droppedIn([each]);
    const leftOut = dropped[0] ? [`Left out: ${dropped.join(', ')}.`] : [];
    return [
      `${locate(each.path, each.line)} ${each.name}:`,
      ...remarksOn(each, !!call),
      ...leftOut,
    ].join(' ');
  };
  const notRun = [...groupBy(having('notRun'), ({ reason }) => reason)].map(([reason, own]) =>
    own[1]
      ? `${count(own.length, 'function')}: ${reason}. They are ${listed(
          own.map(({ name }) => name),
          MOST_NAMED,
        )}.`
      : own.map(rowOf).join(),
  );
  const unpaired = run.results.flatMap(({ path, withoutCounterpart = [] }) =>
    withoutCounterpart[0]
      ? `${locate(path)}: ${listed(
          withoutCounterpart.map(({ name }) => name),
          MOST_NAMED,
        )}`
      : [],
  );
  const unreached = all.flatMap(({ path, line, name, state, unreachedLines = [] }) =>
    state !== 'different' && unreachedLines[0]
      ? `${locate(path, line)} ${name}: ${unreachedLines[1] ? 'lines' : 'line'} ${listed(unreachedLines.map(String))}.`
      : [],
  );
  // What a flag has made findings of stands above already, or has been accepted.
  return [
    ...section(
      'Identical',
      having('identical')
        .filter(({ wraps }) => call ?? wraps)
        .map(rowOf),
    ),
    ...section('Close', exact ? [] : having('close').map(rowOf)),
    ...section('Partial', strict ? [] : having('partial').map(rowOf)),
    ...section('Not reached by any input', unreached),
    ...section('Not run', strict ? [] : notRun),
    ...section('No counterpart in the C', unpaired),
    ...section(
      'Assumed, to build the C',
      run.assumptions.map((each) => `${each}.`),
    ),
  ];
}

export function reportTest(run: TestRun, format: OutputFormat): void {
  const { results, findings } = run;
  if (format === 'html') print(toTestHtml(run));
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
        failure: whyNothingRan(run),
      },
      format,
    );
    if (format === 'text') describeFunctions(run).forEach(say);
  }
  printEnding(results, testSummary(run), format);
}
