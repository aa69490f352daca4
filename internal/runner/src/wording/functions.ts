// What the report says of one function.
import type { TestedFunction } from '@realbits/aligner';
import { stateOf, type Assessment } from '../assess/assessment.js';
import type { Verdict } from '../assess/schedule.js';
import { gapOf, worstOf } from '../compare/outcomes.js';
import { Broken } from '../model/broken.js';
import { NotRun } from '../model/not-run.js';
import { lineOf, type FunctionPair } from '../reading/port-file.js';
import type { Run } from '../run.js';
import { resultsText } from './results.js';
import { closeText, closeTextOfAll, gapText } from './states.js';

/** What `--strict` reports. */
export interface Shortfall {
  readonly state: 'partial' | 'notRun';
  readonly reason: string;
  /** Its kinds, as an accepted entry has them. A gap of another kind is then a new finding. */
  readonly kinds: string;
}

export function shortfallOf(verdict: Verdict, { watchpoints }: Run): Shortfall | undefined {
  if (verdict instanceof NotRun) return { state: 'notRun', reason: verdict.message, kinds: '' };
  if (verdict instanceof Broken || !verdict.gaps[0]) return undefined;
  const kinds = verdict.gaps.flatMap((gap) =>
    gap.kind === 'unfollowed'
      ? gap.flags
      : gap.kind === 'few'
        ? 'few inputs'
        : [gap.reason, ...gap.symbols],
  );
  return {
    state: 'partial',
    reason: verdict.gaps.map((gap) => gapText(gap, watchpoints.statements)).join('. '),
    kinds: kinds.sort().join(', '),
  };
}

function closenessIn(assessment: Assessment, { closeness }: Run): Partial<TestedFunction> {
  const worst = worstOf(assessment.close);
  const reasons = (closeness.get(assessment) ?? []).map(({ reason }) => reason);
  const closeReasons = reasons.map((reason) => ({
    kind: reason.kind,
    text: closeText(reason),
    ...('names' in reason && { names: reason.names }),
    ...('point' in reason &&
      reason.point && {
        filePath: reason.point.file.path,
        line: lineOf(reason.point.file, reason.point.node),
      }),
  }));
  return {
    ulps: gapOf(worst),
    example: resultsText(worst),
    closeReasons,
    reason: closeTextOfAll(reasons),
  };
}

export function functionOf(
  pair: FunctionPair,
  verdict: Verdict,
  run: Run,
  unreachedLines: readonly number[],
): TestedFunction {
  const { file, port, c, cFile } = pair;
  const filePath = cFile.description.path;
  const known = {
    name: port.name,
    line: file.lines.positionAt(port.start).line,
    c: { name: c.name, filePath, line: run.port.sources.lineAt(filePath, c.start) },
  };
  if (verdict instanceof Error)
    return {
      ...known,
      state: verdict instanceof NotRun ? 'notRun' : 'different',
      reason: verdict.message,
    };
  const { count, dropped, different, close, firstGiven, conditions } = verdict;
  const state = stateOf(verdict);
  const shown = different[0] ?? firstGiven;
  const shortfall = shortfallOf(verdict, run);
  return {
    ...known,
    state,
    inputCount: count,
    dropped: Object.fromEntries(dropped),
    unreachedLines,
    ...(verdict.assumptions[0] && { assumptions: verdict.assumptions }),
    ...(conditions.wraps && { wraps: true }),
    ...(shown?.c.status === 'answered' && { example: resultsText(shown) }),
    ...(different[0]
      ? { differingCount: different.length }
      : close[0] && closenessIn(verdict, run)),
    ...(shortfall && { reason: shortfall.reason }),
  };
}
