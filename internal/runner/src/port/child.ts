// The process in which the port runs.
import { createContext, runInContext } from 'node:vm';
import { abbreviate } from '@realbits/utils';
import { Observer } from '../causes/observer.js';
import { findCauses, type Replayer } from '../causes/search.js';
import type { Binding, PortCallee } from '../model/binding.js';
import type { PortFailure, PortOutcome } from '../model/outcome.js';
import type { Value } from '../model/scalar.js';
import type { TestCase } from '../model/test-case.js';
import { arithmetic } from './arithmetic.js';
import { confine, guard } from './guard.js';
import { Loader, type Loaded } from './load.js';
import { argumentsOf, collectOutputs, takeSignsOfC } from './marshal.js';
import type { Answer, Beside, Given, Request } from './messages.js';
import { Modules } from './modules.js';
import { packOutcomes, unpackCases } from './packing.js';
import { runtime, RUNTIME, TOO_LONG } from './runtime.js';

/** After this many test cases that ran out of time, the rest of a batch is skipped. */
const MOST_TIMEOUTS = 2;
/** The statements that one search for causes may run. */
const SEARCH_STEPS = 5_000_000;
/** For code that counts no steps. */
const SILENT_MS = 20_000;

type Functions = ReadonlyMap<Binding, Loaded>;

let loader: Loader;
/** By the last test case. */
let stepsTaken = 0;

const messageOf = (error: unknown): string =>
  abbreviate(
    (error instanceof Error ? `${error.name}: ${error.message}` : String(error))
      .split('\n', 1)
      .join(),
    160,
  );

async function loadAll(bindings: readonly Binding[]): Promise<Functions> {
  const functions = new Map<Binding, Loaded>();
  for (const binding of bindings) functions.set(binding, await loader.load(binding.port));
  return functions;
}

function runOne(functions: Functions, testCase: TestCase, steps: number): PortOutcome {
  guard.touched = undefined;
  runtime.stepsLeft = steps;
  runtime.hasReachedNew = false;
  const values: Value[] = [];
  let failure: PortFailure | undefined;
  try {
    for (const call of testCase) {
      const args = argumentsOf(call);
      failure = collectOutputs(
        call.binding,
        functions.get(call.binding)?.call?.(...args),
        args,
        values,
      );
      if (failure) break;
      if (functions.get(call.binding)?.isPrivate) takeSignsOfC(call.binding, values);
    }
  } catch (error) {
    failure = { status: 'threw', text: messageOf(error) };
  }
  stepsTaken = steps - runtime.stepsLeft;
  if (runtime.stepsLeft < 0) failure = { status: 'tooLong' };
  runtime.stepsLeft = Infinity;
  if (guard.touched) return { status: 'touched', text: guard.touched };
  const exit = runtime.takeExit();
  if (failure) return { ...failure, exit };
  const answer = { status: 'answered', values, isNew: runtime.hasReachedNew, exit } as const;
  return arithmetic.replaced.size > 0 ? { ...answer, replaced: [...arithmetic.replaced] } : answer;
}

const context = createContext({ work: undefined });

/** Whether the work ended in time. Any other error is the work's own. */
function inTime(timeout: number, work: () => void): boolean {
  try {
    runInContext('work()', Object.assign(context, { work }), { timeout });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    runtime.stepsLeft = Infinity;
    return false;
  }
}

async function run({
  cases,
  limits,
  experiment,
  forgetsReached,
}: Given<'run'>): Promise<Answer<'run'>> {
  const functions = await loadAll(cases.bindings);
  if (forgetsReached) runtime.forgetReached();
  const testCases = unpackCases(cases);
  const outcomes: PortOutcome[] = [];
  for (let timeouts = 0; outcomes.length < testCases.length && timeouts < MOST_TIMEOUTS;) {
    const start = outcomes.length;
    const isDone = inTime(limits.milliseconds, () => {
      for (let at = start; at < testCases.length; at++) {
        const testCase = testCases[at] as TestCase;
        if (limits.setsUpEach || at === 0) functions.get(testCase[0].binding)?.setUp();
        if (experiment) arithmetic.begin(experiment.noise, experiment.maths?.[at]);
        outcomes.push(runOne(functions, testCase, limits.steps[at] as number));
      }
    });
    // Only a test case that has had all the time to itself is to blame.
    if (isDone || outcomes.length > start) continue;
    outcomes.push({ status: 'tooLong' });
    timeouts++;
  }
  arithmetic.begin();
  return {
    outcomes: packOutcomes(testCases.map((_, at) => outcomes[at] ?? { status: 'skipped' })),
    reached: runtime.takeReached(),
  };
}

/** Unset if the search takes more than its steps. */
async function replaying<Result>(
  { testCase, steps, maths }: Beside,
  search: (replay: Replayer) => Result,
): Promise<Result | undefined> {
  const functions = await loadAll(testCase.map(({ binding }) => binding));
  let result: Result | undefined;
  let stepsLeft = SEARCH_STEPS;
  const replay: Replayer = (recording, isGiven) => {
    if (stepsLeft < 0) throw TOO_LONG;
    arithmetic.begin();
    functions.get(testCase[0].binding)?.setUp();
    const observer = new Observer(recording, isGiven, () => runtime.latest());
    arithmetic.begin(0, maths);
    runtime.observer = observer.observe;
    const outcome = runOne(functions, testCase, steps);
    runtime.observer = undefined;
    stepsLeft -= stepsTaken;
    return observer.replayOf(outcome.status === 'answered' ? outcome.values : undefined);
  };
  try {
    inTime(SILENT_MS, () => (result = search(replay)));
  } catch (error) {
    if (error !== TOO_LONG) throw error;
  }
  runtime.observer = undefined;
  arithmetic.begin();
  return result;
}

async function load(callee: PortCallee): Promise<Answer<'load'>> {
  guard.touched = undefined;
  try {
    const loaded = await loader.load(callee);
    return !callee.setUp || inTime(SILENT_MS, loaded.setUp)
      ? { isHidden: !loaded.call, isPrivate: loaded.isPrivate }
      : { error: 'its set-up does not end' };
  } catch (error) {
    return guard.touched ? { touched: guard.touched } : { error: messageOf(error) };
  }
}

function handle({ kind, given }: Request): unknown {
  if (kind === 'load') return load(given);
  if (kind === 'run') return run(given);
  if (kind === 'attribute')
    return replaying(given, (replay) => findCauses(given.recording, replay));
  if (kind === 'replay') return replaying(given, (replay) => replay(given.recording, () => false));
  if (given.isWatched) arithmetic.takeOverMath();
  loader = new Loader(new Modules(given.texts, given.cache));
  Object.defineProperty(globalThis, RUNTIME, { value: runtime });
  return confine(given.cache);
}

const [send, exit] = [process.send?.bind(process), process.exit.bind(process)];
process.send = undefined;
process.on(
  'message',
  (request: Request) =>
    void Promise.resolve(handle(request)).then(
      (answer) => send?.({ answer }),
      () => exit(1),
    ),
);
process.on('disconnect', () => exit(0));
// What the port has left running must not end the process between two calls.
process.on('uncaughtException', () => undefined).on('unhandledRejection', () => undefined);
