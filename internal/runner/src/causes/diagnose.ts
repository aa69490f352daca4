// Finds the causes of one differing test case, and follows each wrong value back.
import { leavesOf, profileOf } from '@realbits/compare';
import { walk, type Constant, type Routine } from '@realbits/description';
import { groupBy } from '@realbits/utils';
import type { Assessment } from '../assess/assessment.js';
import type { Harness } from '../assess/harness.js';
import { isNew, type Execution, type TraceEvent } from '../model/outcome.js';
import { storedAs, type Value } from '../model/scalar.js';
import { areSameValues, outputsOfCase } from '../model/test-case.js';
import { isInside } from '../reading/port-file.js';
import type { Divergence, Log, Recording } from './observer.js';
import type { Attribution } from './search.js';
import type { CWatchpoint, PortWatchpoint, ProbedStatement, Watchpoints } from './watchpoints.js';

export interface Cause {
  /** The same for all statements that one fault reaches. */
  readonly key: string;
  readonly point: PortWatchpoint & { readonly inC: CWatchpoint };
  readonly divergence: Divergence;
  /** For a parameter, the statement that makes the call. */
  readonly caller?: ProbedStatement | undefined;
  /** The last write of a variable that it reads, where that is not aligned. */
  readonly write?: PortWatchpoint | undefined;
  /** The same in C, where the port has no such write. */
  readonly missing?: CWatchpoint | undefined;
  /** A named constant of the statement that has another value in C. */
  readonly constant?: Constant | undefined;
}

export interface Diagnosis {
  readonly assessment: Assessment;
  readonly execution: Execution;
  /** Unset if none was found. Empty if rounding alone has added up. */
  readonly causes: readonly Cause[] | undefined;
  readonly values: Attribution['values'];
  /** The statement with which C has ended, if the port has none like it. */
  readonly unportedExit?: CWatchpoint | undefined;
}

/** More places than this on one input are code that the port arranges otherwise, and tell a person nothing. */
const MOST_FAULTS = 4;
const MOST_DIAGNOSES = 200;
const LEAST_DIAGNOSES = 8;
/** Beyond the least, test cases are diagnosed until C has taken so many steps on them. */
const STEP_BUDGET = 300_000;

/**
 * The simplest, those that were the first to reach some code, and then others from all over the list,
 * so that a common fault hides no rare one.
 */
export function chooseExecutions(executions: readonly Execution[]): Execution[] {
  const rankOf = (execution: Execution, at: number): number =>
    at < LEAST_DIAGNOSES / 2 ? -2 : ((at * 0.618034) % 1) - Number(isNew(execution));
  const spread = executions
    .map((execution, at) => ({ execution, rank: rankOf(execution, at) }))
    .sort((a, b) => a.rank - b.rank);
  let steps = 0;
  const isWithinBudget = ({ c, port }: Execution, at: number): boolean =>
    (steps += port.status === 'tooLong' ? STEP_BUDGET / 10 : c.steps) < STEP_BUDGET ||
    at < LEAST_DIAGNOSES;
  return spread
    .slice(0, MOST_DIAGNOSES)
    .map(({ execution }) => execution)
    .filter(isWithinBudget);
}

export class Diagnoser {
  private readonly byC: Map<CWatchpoint | undefined, number[]>;

  constructor(private readonly watchpoints: Watchpoints) {
    this.byC = groupBy(watchpoints.ofPort.keys(), (id) => watchpoints.ofPort[id]?.inC);
  }

  private recordingOf(
    { bound }: Assessment,
    { testCase, c, spreads }: Execution,
    trace: readonly TraceEvent[],
  ): Recording {
    const logs = new Map<number, Log>();
    const numbers = new Map<Routine, number>();
    const add = (inC: CWatchpoint, values: readonly Value[]): void => {
      if (!numbers.has(inC.routine)) numbers.set(inC.routine, numbers.size);
      for (const id of this.byC.get(inC) ?? [])
        logs.set(id, {
          type: inC.type,
          kind: inC.range ? inC.kind : 'constant',
          routine: numbers.get(inC.routine) ?? 0,
          values: values.map((value) => storedAs(value, inC.type)),
        });
    };
    const routines = new Set([bound.c as Routine]);
    for (const [id, events] of groupBy(trace, ({ watchpoint }) => watchpoint)) {
      const inC = this.watchpoints.ofC[id] as CWatchpoint;
      routines.add(inC.routine);
      add(
        inC,
        events.map(({ value }) => value),
      );
    }
    for (const inC of this.watchpoints.ofC)
      if (inC.constant !== undefined && routines.has(inC.routine)) add(inC, [inC.constant]);
    return { watchpoints: logs, outputs: outputsOfCase(testCase), values: c.values, spreads };
  }

  /** The last writes in C of what a watchpoint reads, before its iteration. */
  private unportedWrite(
    inC: CWatchpoint,
    iteration: number,
    trace: readonly TraceEvent[],
  ): CWatchpoint | undefined {
    let iterations = 0;
    const at = trace.findIndex(
      ({ watchpoint }) => watchpoint === inC.id && iterations++ === iteration,
    );
    const earlier = trace
      .slice(0, Math.max(at, 0))
      .reverse()
      .map(({ watchpoint }) => this.watchpoints.ofC[watchpoint] as CWatchpoint)
      .filter(({ routine }) => routine === inC.routine);
    return lastWrites(inC.step, earlier).find(({ step, isAligned }) => step && !isAligned);
  }

  private causeOf(id: number, divergence: Divergence, trace: readonly TraceEvent[]): Cause {
    const { ofPort, statements } = this.watchpoints;
    const point = ofPort[id] as Cause['point'];
    const { file, step, node, inC } = point;
    if (!step) {
      const isOutside = (each: ProbedStatement | undefined): boolean =>
        !!each && (each.file !== file || !isInside(each.node, node));
      const name = point.routine.name;
      const callers = divergence.earlierStatements
        .map((each) => statements[each])
        .filter(isOutside);
      const caller = callers.find((each) =>
        each?.file.sourceCode.getText(each.node).includes(name),
      );
      return {
        key: caller ? `call ${caller.file.path} ${caller.node.range[0]}` : `point ${id}`,
        point,
        divergence,
        caller,
      };
    }
    const { pairs, doubts } = file.aligned.comparison;
    const differs = (each: Constant): boolean =>
      !!pairs.get(each)?.difference || doubts.some(({ port }) => port === each);
    const constant = profileOf(step)
      .constants.flatMap((each) => [each, ...leavesOf(each)])
      .map(({ definition }) => definition)
      .find(
        (definition) =>
          definition?.path === file.path && [definition, ...leavesOf(definition)].some(differs),
      );
    const earlier = divergence.earlierPoints
      .map((each) => ofPort[each] as PortWatchpoint)
      .filter(({ routine }) => routine === point.routine);
    const write = lastWrites(step, earlier).find((each) => !each.inC);
    const missing = write ? undefined : this.unportedWrite(inC, divergence.iteration, trace);
    const key = constant
      ? `constant ${file.path} ${constant.start}`
      : write
        ? `variable ${file.path} ${point.routine.start} ${write.name}`
        : missing
          ? `missing ${missing.id}`
          : `point ${id}`;
    return { key, point, divergence, write, missing, constant };
  }

  async diagnose(
    harness: Harness,
    assessment: Assessment,
    execution: Execution,
  ): Promise<Diagnosis> {
    const unexplained = { assessment, execution, causes: undefined, values: new Map() };
    const [traced] = await harness.runC([execution.testCase], 'traced').catch(() => []);
    // Logging must not have changed the result.
    if (traced?.status !== 'answered' || !areSameValues(traced.values, execution.c.values))
      return unexplained;
    const { trace } = traced;
    const attribution = await harness.attribute(
      execution,
      this.recordingOf(assessment, execution, trace),
    );
    const last = this.watchpoints.ofC[trace.at(-1)?.watchpoint ?? -1];
    if (!attribution)
      return {
        ...unexplained,
        unportedExit: last?.step?.keyword === 'return' && !last.isAligned ? last : undefined,
      };
    const causes = [...attribution.causes].map(([id, divergence]) =>
      this.causeOf(id, divergence, trace),
    );
    return new Set(causes.map(({ key }) => key)).size > MOST_FAULTS
      ? unexplained
      : { assessment, execution, values: attribution.values, causes };
  }
}

/** `earlier` has the latest first. */
function lastWrites<Each extends { name: string | undefined }>(
  step: PortWatchpoint['step'],
  earlier: readonly Each[],
): Each[] {
  const read = new Set<string>();
  if (step)
    walk(
      step.value,
      (each) =>
        void read.add(
          each.kind === 'name' ? each.text : each.kind === 'constant' ? (each.name ?? '') : '',
        ),
    );
  return earlier.filter(({ name }) => name && read.delete(name));
}
