// The totals of `realbits test`, and the words that all its formats share.
import type { TestedFunction } from '@realbits/aligner';
import { withCommas } from '@realbits/converter/internal';
import type { Tested } from '@realbits/runner';
import { count } from '@realbits/utils';
import type { Run } from '../report/run.js';
import { describeSkipped, staleLines } from '../report/summary.js';

export interface TestRun extends Tested, Pick<Run, 'skipped' | 'stale'> {
  readonly options: {
    readonly seed: string;
    readonly mostRuns: number;
    readonly exact: boolean;
    readonly strict: boolean;
    readonly call: string | undefined;
  };
}

export const STATE_NAMES = {
  identical: 'identical',
  close: 'close',
  partial: 'partial',
  different: 'different',
  notRun: 'not run',
} as const;

/** Each follows a number. */
const DROP_NAMES: Partial<Record<string, string>> = {
  rejected: 'rejected by C',
  refused: 'refused by both',
  undefined: 'undefined in C',
  crashed: 'crashed C',
  tooLong: 'too slow in C',
  unlinked: 'needed a function that is not linked',
  warned: 'differed after a warning',
  overflowed: 'differed after an overflow',
  unnamed: 'differed on an unusual mode',
  skipped: 'too slow in the port',
};

export const functionsOf = ({
  results,
}: Pick<TestRun, 'results'>): (TestedFunction & { path: string })[] =>
  results.flatMap(({ path, functions = [] }) => functions.map((each) => ({ ...each, path })));

/** As in "12 undefined in C", the commonest reason first. */
export function droppedIn(functions: readonly TestedFunction[]): string[] {
  const counts = new Map<string, number>();
  for (const [reason, amount] of functions.flatMap(({ dropped = {} }) => Object.entries(dropped)))
    counts.set(reason, (counts.get(reason) ?? 0) + amount);
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([reason, amount]) => `${withCommas(amount)} ${DROP_NAMES[reason] ?? reason}`);
}

/** What is to be said of a function beside its state, in sentences. */
export function remarksOn(
  { state, reason, ulps, example, wraps }: TestedFunction,
  showsExample: boolean,
): string[] {
  const worst = `The worst case is ${ulps ? `${count(ulps, 'ulp')} apart` : 'this'}: ${example}`;
  return [
    reason,
    state === 'close' ? worst : (state === 'different' || showsExample) && example,
    wraps && 'C overflows on most inputs, so it was run with integers that wrap',
  ].flatMap((each) => (each ? `${each}.` : []));
}

/** Unset if some function has run. */
export function whyNothingRan(run: TestRun): string | undefined {
  const functions = functionsOf(run);
  if (functions.some(({ state }) => state !== 'notRun')) return undefined;
  if (functions[0]) return 'Nothing was run.';
  return run.results.some(({ hasSource }) => hasSource)
    ? 'Nothing was run: no function has a counterpart in the C.'
    : 'Nothing was run: no C source is named. Run realbits init, or use --c-source.';
}

/** Rounded down, so that 100% is all. */
export const reachedShareOf = ({
  statements: { reached, total },
  options,
}: TestRun): number | undefined =>
  total > 0 && !options.call ? Math.floor((100 * reached) / total) : undefined;

export function testSummary(run: TestRun): string[] {
  const { results, skipped, stale, findings } = run;
  const functions = functionsOf(run);
  const amounts = Object.entries(STATE_NAMES).map(
    ([key, name]) => `${withCommas(functions.filter(({ state }) => state === key).length)} ${name}`,
  );
  const accepted = results.flatMap((result) => result.accepted).length;
  const unpaired = results.flatMap(({ withoutCounterpart = [] }) => withoutCounterpart).length;
  const share = reachedShareOf(run);
  const dropped = droppedIn(functions);
  const counted = functions.reduce((sum, { inputCount = 0 }) => sum + inputCount, 0);
  return [
    functions[0] &&
      `${count(functions.length, 'function')}: ${amounts.join(', ')}.${unpaired ? ` ${withCommas(unpaired)} more ${unpaired > 1 ? 'have' : 'has'} no counterpart.` : ''}${share === undefined ? '' : ` The inputs reached ${share}% of their statements.`}${describeSkipped(skipped)}`,
    dropped[0] && `${count(counted, 'input')} counted. Left out: ${dropped.join(', ')}.`,
    (findings[0] || accepted > 0) &&
      `${count(findings.length, 'finding')}${accepted > 0 ? ` (${accepted} accepted)` : ''}.`,
    whyNothingRan(run),
    ...staleLines(
      { stale },
      `realbits test${run.options.strict ? ' --strict' : ''}${run.options.exact ? ' --exact' : ''} --prune`,
    ),
  ].filter((line): line is string => !!line);
}
