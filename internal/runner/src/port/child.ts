// The process in which the port runs.
import { createContext, runInContext } from 'node:vm';
import { abbreviate } from '@realbits/utils';
import { Observer } from '../causes/observer.js';
import { findCauses, type Proof } from '../causes/search.js';
import { confine, guard } from './guard.js';
import { Loader, type Loaded } from './load.js';
import type { Call, Callee, PortResult, Request, Requests } from './messages.js';
import { runtime, RUNTIME } from './runtime.js';

/** After this many inputs that ran out of time, the rest of a batch is skipped. */
const MOST_TIMEOUTS = 2;
const SEARCH_MS = 2000;

let loader: Loader;
let current: Loaded | undefined;

const messageOf = (error: unknown): string =>
  abbreviate(
    (error instanceof Error ? `${error.name}: ${error.message}` : String(error))
      .split('\n', 1)
      .join(),
    160,
  );

function callOnce({ call }: Loaded, { args, steps }: Call): PortResult {
  guard.touched = undefined;
  [runtime.stepsLeft, runtime.hasReachedNew] = [steps, false];
  let result: PortResult;
  try {
    const value = call?.(...args);
    if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean')
      result = {
        status: 'answered',
        value: typeof value === 'boolean' ? Number(value) : value,
        isNew: runtime.hasReachedNew,
      };
    else
      result = {
        status: 'noNumber',
        text:
          value === undefined || value === null ? String(value) : `a value of type ${typeof value}`,
      };
  } catch (error) {
    result = { status: 'threw', text: messageOf(error) };
  }
  if (runtime.stepsLeft < 0) result = { status: 'tooLong' };
  runtime.stepsLeft = Infinity;
  return guard.touched ? { status: 'touched', text: guard.touched } : result;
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

async function callAll({
  callee,
  calls,
  setsUpEach,
  milliseconds,
}: Parameters<Requests['call']>[0]): Promise<ReturnType<Requests['call']>> {
  const loaded = await loader.load(callee);
  if (loaded !== current) runtime.forgetReached();
  current = loaded;
  const results: PortResult[] = [];
  for (let timeouts = 0; results.length < calls.length && timeouts < MOST_TIMEOUTS;) {
    const first = results.length;
    const isDone = inTime(milliseconds, () => {
      for (const call of calls.slice(first)) {
        if (setsUpEach || results.length === 0) loaded.setUp();
        results.push(callOnce(loaded, call));
      }
    });
    // Only an input that has had all the time to itself is to blame.
    if (isDone || results.length > first) continue;
    results.push({ status: 'tooLong' });
    timeouts++;
  }
  return {
    results: calls.map((_, at) => results[at] ?? { status: 'skipped' }),
    reached: [...runtime.reached],
  };
}

async function explain({
  callee,
  call,
  script,
}: Parameters<Requests['explain']>[0]): Promise<Proof | undefined> {
  const loaded = await loader.load(callee);
  let proof: Proof | undefined;
  inTime(SEARCH_MS, () => {
    proof = findCauses(script, (inStep, isGiven) => {
      loaded.setUp();
      const observer = new Observer(inStep, isGiven, () => runtime.latest());
      runtime.observer = observer.observe;
      const result = callOnce(loaded, call);
      runtime.observer = undefined;
      return {
        value: result.status === 'answered' ? result.value : undefined,
        departures: observer.departures,
        values: observer.firstValues,
        turns: observer.turns,
        reordered: observer.reordered,
      };
    });
  });
  runtime.observer = undefined;
  return proof;
}

async function load(callee: Callee): Promise<ReturnType<Requests['load']>> {
  try {
    const loaded = await loader.load(callee);
    return inTime(SEARCH_MS, loaded.setUp)
      ? { isHidden: !loaded.call }
      : { error: 'its set-up does not end' };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

function handle({ kind, given }: Request): unknown {
  if (kind === 'load') return load(given);
  if (kind === 'call') return callAll(given);
  if (kind === 'explain') return explain(given);
  loader = new Loader(given.cache);
  Object.defineProperty(globalThis, RUNTIME, { value: runtime });
  return confine(given.texts, given.cache);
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
