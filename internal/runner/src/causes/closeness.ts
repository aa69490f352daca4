// Why results are only close. Each reason is shown by an experiment that makes them identical.
import { groupBy } from '@realbits/utils';
import { isGiven, type Assessment } from '../assess/assessment.js';
import type { Harness } from '../assess/harness.js';
import { firstUnequalOutput, worstOf } from '../compare/outcomes.js';
import { isIdentical } from '../compare/tolerances.js';
import type { Execution, PortAnswer } from '../model/outcome.js';
import { isWide, storedAs, type Scalar, type Value } from '../model/scalar.js';
import { outputsOfCase } from '../model/test-case.js';
import { chooseExecutions, type Diagnoser } from './diagnose.js';
import type { PortWatchpoint } from './watchpoints.js';

export type CloseReason =
  | { readonly kind: 'zero' | 'floats' | 'integers' }
  /** The flags of the build, or the functions of the library. */
  | { readonly kind: 'build' | 'library'; readonly names: readonly string[] }
  /** `point` is unset where no aligned statement shows it. */
  | { readonly kind: 'order'; readonly point: PortWatchpoint | undefined };

export interface Closeness {
  readonly reason: CloseReason;
  /** The one that was given, or else the worst. */
  readonly execution: Execution;
}

const MOST_REPLAYS = 60;

const answerOf = ({ port }: Execution): readonly Value[] => (port as PortAnswer).values;
const gives = ({ testCase }: Execution, port: readonly Value[], c: readonly Value[]): boolean =>
  c.length > 0 && firstUnequalOutput(outputsOfCase(testCase), port, c) < 0;

const isEachSo =
  (holds: (port: Value, c: Value, type: Scalar) => boolean) =>
  (execution: Execution): boolean =>
    outputsOfCase(execution.testCase).every(({ type }, at) => {
      const [port, c] = [answerOf(execution)[at] as Value, execution.c.values[at] as Value];
      return isIdentical(port, c, type) || holds(port, c, type);
    });

export async function closenessOf(
  harness: Harness,
  diagnoser: Diagnoser,
  assessment: Assessment,
): Promise<Closeness[]> {
  const found: { reason: CloseReason; executions: Execution[] }[] = [];
  let left = [...assessment.close];
  const take = (
    reason: CloseReason,
    holds: (execution: Execution, at: number) => boolean,
  ): void => {
    const parts = groupBy(left.entries(), ([at, each]) => holds(each, at));
    const partOf = (is: boolean): Execution[] => parts.get(is)?.map(([, each]) => each) ?? [];
    found.push({ reason, executions: partOf(true) });
    left = partOf(false);
  };
  const { optimising, hasFloats } = await harness.build(assessment.bound.binding);
  take(
    { kind: 'build', names: optimising },
    isEachSo(() => false),
  );
  take(
    { kind: 'zero' },
    isEachSo((port, c) => port === 0 && c === 0),
  );
  take(
    { kind: 'integers' },
    isEachSo((port, c, type) => isWide(type) && port === Number(c)),
  );

  const names = new Set<string>();
  const withLibrary = await harness.runWithOneLibrary(left, 'checked');
  const isOfLibrary = left.map((execution, at) => {
    const port = withLibrary[at]?.port;
    if (
      port?.status !== 'answered' ||
      !port.replaced ||
      !gives(execution, port.values, execution.c.values)
    )
      return false;
    for (const name of port.replaced) names.add(name);
    return true;
  });
  take({ kind: 'library', names: [...names].sort() }, (_, at) => !!isOfLibrary[at]);

  const widened = hasFloats ? await harness.runWithOneLibrary(left, 'widened').catch(() => []) : [];
  const isUnrounded = isEachSo(
    (port, c, type) => type.kind === 'floating' && storedAs(port, type) === c,
  );
  take({ kind: 'floats' }, (execution, at) => {
    const { c, port = execution.port } = widened[at] ?? {};
    return (
      isUnrounded(execution) ||
      (port.status === 'answered' && gives(execution, port.values, c?.values ?? []))
    );
  });

  const given = left.filter((each) => isGiven(assessment, each));
  const chosen = left[0]
    ? new Set([...given, worstOf(left), ...chooseExecutions(left).slice(0, MOST_REPLAYS)])
    : [];
  for (const execution of chosen)
    for (const { point, isUnrounded: lacksRounding } of await diagnoser.roundingsIn(
      harness,
      assessment,
      execution,
    ))
      found.push({
        reason: lacksRounding ? { kind: 'floats' } : { kind: 'order', point },
        executions: [execution],
      });

  const keyOf = ({ reason }: (typeof found)[number]): unknown =>
    reason.kind === 'order' ? reason.point : reason.kind;
  return [...groupBy(found, keyOf).values()].flatMap((parts) => {
    const executions = parts.flatMap((part) => part.executions);
    if (!executions[0] || !parts[0]) return [];
    return {
      reason: parts[0].reason,
      execution: executions.find((each) => isGiven(assessment, each)) ?? worstOf(executions),
    };
  });
}
