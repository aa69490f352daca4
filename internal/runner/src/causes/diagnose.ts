// Finds the causes of one differing test case, and follows each wrong value back.
import { leavesOf, profileOf } from '@realbits/compare';
import { walk, type Constant, type Routine } from '@realbits/description';
import { groupBy } from '@realbits/utils';
import type { Assessment } from '../assess/assessment.js';
import { stepsForPort, type Harness } from '../assess/harness.js';
import { mathsCallsIn } from '../c/protocol.js';
import { isNew, routeOf, type Execution, type TraceEvent } from '../model/outcome.js';
import { storedAs, type Value } from '../model/scalar.js';
import { areSameValues, outputsOfCase } from '../model/test-case.js';
import type { Beside } from '../port/messages.js';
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
  /** For each side, the same for two test cases on which it ends in the same way, at the same statement. */
  readonly ending: { readonly port: string; readonly c: number | undefined };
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
 * The simplest, one for each statement at which the port ends, those that are the first to take some way,
 * and then others from all over the list, so that a common fault hides no rare one.
 */
export function chooseExecutions(executions: readonly Execution[], effort = 1): Execution[] {
  const seen = new Set<unknown>();
  const isFirst = (key: unknown): boolean => seen.size < seen.add(key).size;
  const rankOf = (execution: Execution, at: number): number => {
    const [hasNewExit, hasNewRoute] = [isFirst(execution.port.exit), isFirst(routeOf(execution))];
    if (at < LEAST_DIAGNOSES / 2 || hasNewExit) return -2;
    return ((at * 0.618034) % 1) - Number(isNew(execution) || hasNewRoute);
  };
  const spread = executions
    .map((execution, at) => ({ execution, rank: rankOf(execution, at) }))
    .sort((a, b) => a.rank - b.rank);
  let steps = 0;
  const least = Math.max(LEAST_DIAGNOSES, spread.filter(({ rank }) => rank === -2).length);
  const isWithinBudget = ({ c, port }: Execution, at: number): boolean =>
    (steps += port.status === 'tooLong' ? STEP_BUDGET / 10 : c.steps) < effort * STEP_BUDGET ||
    at < least;
  return spread
    .slice(0, effort * MOST_DIAGNOSES)
    .map(({ execution }) => execution)
    .filter(isWithinBudget);
}

const withoutTrace = ({ testCase, steps, recording, maths }: Beside): Beside => ({
  testCase,
  steps,
  recording,
  maths,
});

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
      const isResult = inC.routine === bound.c && inC.step?.keyword === 'return';
      // The binding has the compiler's types, and a watchpoint only the reader's.
      const { parameters, result } = bound.binding;
      const shape = isResult
        ? result
        : inC.routine === bound.c && parameters.find(({ name }) => name === inC.name)?.shape;
      const type = shape && shape.kind === 'number' && inC.kind !== 'test' ? shape.type : inC.type;
      for (const id of this.byC.get(inC) ?? [])
        logs.set(id, {
          type,
          kind: inC.range ? inC.kind : 'constant',
          routine: numbers.get(inC.routine) ?? 0,
          isResult,
          values: values.map((value) => storedAs(value, type)),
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
    { file, inC }: Cause['point'],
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
    return lastWrites(inC.step, earlier).find(
      ({ step, alignedIn }) => step && !alignedIn.has(file),
    );
  }

  private causeOf(id: number, divergence: Divergence, trace: readonly TraceEvent[]): Cause {
    const { ofPort, statements } = this.watchpoints;
    const point = ofPort[id] as Cause['point'];
    const { file, step, node } = point;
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
    const missing = write ? undefined : this.unportedWrite(point, divergence.iteration, trace);
    const key = constant
      ? `constant ${file.path} ${constant.start}`
      : write
        ? `variable ${file.path} ${point.routine.start} ${write.name}`
        : missing
          ? `missing ${file.path} ${missing.id}`
          : `point ${id}`;
    return { key, point, divergence, write, missing, constant };
  }

  /** Unset if C cannot be made to log its values. */
  private async besideC(
    harness: Harness,
    assessment: Assessment,
    execution: Execution,
  ): Promise<(Beside & { trace: TraceEvent[] }) | undefined> {
    const { testCase, c } = execution;
    const [traced] = await harness.runC([testCase], 'traced', { logsMaths: true }).catch(() => []);
    // Logging must not have changed the result.
    if (traced?.status !== 'answered' || !areSameValues(traced.values, c.values)) return undefined;
    const trace = traced.trace.filter(({ watchpoint }) => watchpoint >= 0);
    const recording = this.recordingOf(assessment, execution, trace);
    return { testCase, steps: stepsForPort(c), recording, maths: mathsCallsIn(traced), trace };
  }

  /** Where the port rounds otherwise, on a test case that is close. No `point` says that something else does too. */
  async roundingsIn(
    harness: Harness,
    assessment: Assessment,
    execution: Execution,
  ): Promise<{ point?: PortWatchpoint | undefined; isUnrounded?: boolean }[]> {
    const beside = await this.besideC(harness, assessment, execution);
    const replay = beside && (await harness.worker.watched.replay(withoutTrace(beside)));
    if (!replay) return [{}];
    const { ofPort } = this.watchpoints;
    const found = [...replay.roundings].map(([id, value]) => ({
      point: ofPort[id],
      isUnrounded: ofPort[id]?.inC?.type.bits === 32 && Math.fround(Number(value)) !== value,
    }));
    if (
      found[0] &&
      replay.answer &&
      areSameValues(replay.answer.map(Number), execution.c.values.map(Number))
    )
      return found;
    // Where digits cancel or a step is crossed, a rounding moves a value by more than its last bits.
    const attribution = await harness.worker.watched.attribute({
      ...withoutTrace(beside),
      recording: { ...beside.recording, spreads: undefined },
    });
    const diverging = attribution?.causes.size
      ? [...attribution.causes.keys()]
      : [...replay.divergences.keys()].slice(0, 1);
    const others = diverging.map((id) => ({ point: ofPort[id] }));
    return [...found, ...(others[0] ? others : [{}])];
  }

  async diagnose(
    harness: Harness,
    assessment: Assessment,
    execution: Execution,
  ): Promise<Diagnosis> {
    const beside = await this.besideC(harness, assessment, execution);
    const trace = beside?.trace ?? [];
    const last = this.watchpoints.ofC[trace.at(-1)?.watchpoint ?? -1];
    const { port } = execution;
    const ending = {
      port: [port.status, port.status === 'threw' && port.text.split(':', 1), port.exit].join(),
      c: last?.id,
    };
    const unexplained = { assessment, execution, ending, causes: undefined, values: new Map() };
    const attribution = beside && (await harness.worker.watched.attribute(withoutTrace(beside)));
    if (!attribution)
      return {
        ...unexplained,
        unportedExit:
          last?.step?.keyword === 'return' && last.alignedIn.size === 0 ? last : undefined,
      };
    const causes = [...attribution.causes].map(([id, divergence]) =>
      this.causeOf(id, divergence, trace),
    );
    return new Set(causes.map(({ key }) => key)).size > MOST_FAULTS
      ? unexplained
      : { ...unexplained, values: attribution.values, causes };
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
