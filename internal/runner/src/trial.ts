// All the inputs of one function, and the state that they give it.
import { sourceNameOf } from './c/definers.js';
import type { CResult } from './c/program.js';
import { Inputs } from './inputs.js';
import { isNew, Judge, type Sample } from './judge.js';
import { bySimplicity } from './shrink.js';
import { isWide, ulpOf, type Input, type Scalar, type Value } from './values.js';

export interface TrialOptions {
  readonly seed: string;
  readonly runs: number;
  /** These come first. With `runs` at 0, they are all. */
  readonly given: readonly Input[];
}

export interface Trial {
  readonly judge: Judge;
  readonly state: 'identical' | 'close' | 'different';
  /** Of the inputs that count. */
  readonly count: number;
  /** Those of the function's state, the simplest first. For `identical`, only the given ones. */
  readonly samples: readonly Sample[];
  readonly ulps: number;
}

export class NotRun extends Error {
  constructor(
    reason: string,
    readonly isHelper = false,
  ) {
    super(reason);
  }
}

const PROBES = 40;
const ROUNDS = 4;
const MOST_CONFIRMATIONS = 5;
const [SLOW_INPUTS, SLOW_STEPS] = [10, 2_000_000];
const LONG_STEPS = 20_000_000;

function whyNoInput(results: readonly CResult[]): string {
  const trap = results.find((each) => each.trap)?.trap;
  if (trap)
    return `C needs ${sourceNameOf(trap)}, which is outside the process or in none of the sources. Name the file that defines it`;
  const what = results.some(({ status }) => status === 'tooLong')
    ? 'takes too long on'
    : 'is undefined for, or rejects,';
  return `C ${what} every input that was tried. Set "ranges" or "setUp" for it`;
}

/** Finds out how the two must be called, on a few inputs. */
async function prepare(judge: Judge, inputs: readonly Input[]): Promise<void> {
  const { subject, lane } = judge;
  const loaded = await lane.probed.ask('load', subject.callee);
  if (loaded?.isHidden) throw new NotRun('it is not exported, and no caller reached it', true);
  if (!loaded || loaded.error)
    throw new NotRun(`its file does not load: ${loaded?.error ?? 'the process ended'}`);
  let results = await judge.runC(inputs);
  if (
    !results.some(({ status }) => status === 'answered') &&
    results.some(({ status }) => status === 'tooLong')
  ) {
    judge.limits = { ...judge.limits, steps: LONG_STEPS };
    results = await judge.runC(inputs.slice(0, 4));
  }
  const answered = results.flatMap((c, at) =>
    c.status === 'answered' ? { c, input: inputs[at] as Input } : [],
  );
  judge.ignoresPrinting = answered.length === PROBES && answered.every(({ c }) => c.hasPrinted);
  const twice = [...answered, ...answered.toReversed()];
  const isSteady = (values: readonly unknown[]): boolean =>
    values.every((value, at) => Object.is(value, values.at(-1 - at)));
  const isCSteady = async (): Promise<boolean> =>
    isSteady((await judge.runC(twice.map(({ input }) => input))).map(({ value }) => value));
  if (!(await isCSteady())) {
    judge.limits = { ...judge.limits, setsUpEach: true };
    if (!subject.entry.setUp || !(await isCSteady()))
      throw new NotRun(
        'its result in C depends on earlier calls. Set a "setUp" that resets both sides',
      );
  }
  if (!subject.parameters.some(({ type }) => isWide(type))) return;
  const answersWith = async (hasBigInts: boolean): Promise<number> => {
    judge.hasBigInts = hasBigInts;
    const answers = await judge.runPort(answered.map(({ input, c }) => judge.callOf(input, c)));
    return answers.filter(({ status }) => status === 'answered').length;
  };
  const withNumbers = await answersWith(false);
  const withBigInts = subject.file.compared.port.hasBigInts ? await answersWith(true) : -1;
  judge.hasBigInts = withBigInts >= withNumbers;
}

function requireHarmless(samples: readonly Sample[]): void {
  if (samples.some(({ c }) => c.status === 'touched'))
    throw new NotRun('C touches files, processes or the network');
  for (const { port } of samples)
    if (port.status === 'touched') throw new NotRun(`it uses ${port.text}, which is not allowed`);
}

/** In ulps. */
export function largestGap(samples: readonly Sample[], type: Scalar): number {
  const gaps = samples.map(
    ({ c, port }) =>
      Math.abs(Number((port as { value: Value }).value) - Number(c.value)) /
      ulpOf(Number(c.value), type),
  );
  return type.kind === 'floating'
    ? gaps.filter(Number.isFinite).reduce((most, gap) => Math.max(most, Math.ceil(gap)), 0)
    : 0;
}

/** Some branches are reached by slow inputs alone, so a few of those get more steps. */
async function judgeSlow(judge: Judge, samples: readonly Sample[]): Promise<Sample[]> {
  const slow = samples
    .filter(({ c }) => c.status === 'tooLong')
    .sort((a, b) => Number(b.c.isNew) - Number(a.c.isNew) || bySimplicity(a, b));
  const { limits } = judge;
  judge.limits = { ...limits, steps: Math.max(limits.steps, SLOW_STEPS) };
  return judge
    .judge(slow.slice(0, SLOW_INPUTS).map(({ input }) => input))
    .finally(() => (judge.limits = limits));
}

async function samplesOf(judge: Judge, { seed, runs, given }: TrialOptions): Promise<Sample[]> {
  const inputs = new Inputs(judge.subject, seed, judge.hasBigInts);
  const budget = judge.limits.steps === LONG_STEPS ? Math.min(runs, PROBES) : runs;
  const samples: Sample[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const start = samples.length;
    const first =
      round === 0
        ? [...given.filter(inputs.isFresh), ...inputs.bounds(Math.floor(budget / ROUNDS))]
        : [];
    const promising = samples
      .filter((sample) => sample.verdict !== 'void' && isNew(sample))
      .map(({ input }) => input);
    const wanted = Math.round((budget * (round + 1)) / ROUNDS) - samples.length - first.length;
    for (const sample of await judge.judge([...first, ...inputs.next(wanted, promising)]))
      samples.push(sample);
    samples.push(...(await judgeSlow(judge, samples.slice(start))));
    requireHarmless(samples);
  }
  return samples;
}

/** Throws `NotRun` or `BuildError`. */
export async function runTrial(judge: Judge, options: TrialOptions): Promise<Trial> {
  const { subject } = judge;
  await prepare(judge, [
    ...options.given,
    ...new Inputs(subject, 'probe', false).next(PROBES - options.given.length, []),
  ]);
  // The probes have reached blocks, which the inputs must be able to find anew.
  judge.stop();
  const all = await samplesOf(judge, options);
  judge.limits = { ...judge.limits, steps: Math.max(judge.limits.steps, SLOW_STEPS) };
  const counted = all.filter(({ verdict }) => verdict !== 'void');
  if (!counted[0]) throw new NotRun(whyNoInput(all.map(({ c }) => c)));
  const other = counted.find(({ port }) => port.status === 'noNumber')?.port;
  if (
    other?.status === 'noNumber' &&
    other.text !== 'undefined' &&
    !counted.some(({ port }) => port.status === 'answered')
  )
    throw new NotRun(`it returns ${other.text}, where C returns a number`);
  const having = (wanted: Sample['verdict']): Sample[] =>
    counted.filter(({ verdict }) => verdict === wanted).sort(bySimplicity);
  const [different, close] = [having('different'), having('close')];
  const ulps = largestGap(close, subject.entry.returns);
  const trial = { judge, count: counted.length, ulps };
  for (const [at, sample] of different.slice(0, MOST_CONFIRMATIONS).entries())
    if (await judge.confirms(sample))
      return { ...trial, state: 'different', samples: different.slice(at) };
  if (different[0])
    throw new NotRun(
      'a difference did not come again in the unchanged programs. A result may depend on earlier calls, or on memory that was never set',
    );
  return close[0]
    ? { ...trial, state: 'close', samples: close }
    : { ...trial, state: 'identical', samples: counted.slice(0, options.given.length) };
}
