// Runs both sides of one function on a batch of inputs, and says how each result compares.
import type { Builder } from './c/builder.js';
import { CProgram, type CLimits, type CResult } from './c/program.js';
import type { Variant } from './c/units.js';
import { argumentsOf } from './calls.js';
import { ULPS_OF_A_RESULT } from './causes/search.js';
import type { Subject } from './plan/subjects.js';
import type { Call, PortResult } from './port/messages.js';
import { PortProcess } from './port/process.js';
import { Scratch } from './scratch.js';
import { isIdentical, isNear, type Input, type Value } from './values.js';

export interface Lane {
  readonly scratch: Scratch;
  readonly builder: Builder;
  /** The port with its probes, and as it is. */
  readonly probed: PortProcess;
  readonly plain: PortProcess;
}

export interface Sample {
  readonly input: Input;
  readonly c: CResult;
  readonly port: PortResult;
  /** `void` if C does not accept the input, or the port was not asked. */
  verdict: 'void' | 'identical' | 'close' | 'different';
  /** How far rounding alone can move C's result. */
  spread: number;
}

/** It has reached code on either side that no input before it did. */
export const isNew = ({ c, port }: Sample): boolean =>
  c.isNew || (port.status === 'answered' && !!port.isNew);

const NOISE_MODES = [1, 2, 3, 4, 5, 6];
/** A few disturbed runs do not find the worst case. */
const SPREAD_MARGIN = 8;
const PORT_MILLISECONDS = 2000;

export class Judge {
  limits: CLimits = { steps: 100_000, milliseconds: 1000, setsUpEach: false };
  hasBigInts = false;
  /** A function that always prints does not mean it as a complaint. */
  ignoresPrinting = false;
  readonly reached = new Set<number>();
  private readonly programs = new Map<Variant, CProgram>();

  constructor(
    readonly subject: Subject,
    public lane: Lane,
  ) {}

  async program(variant: Variant): Promise<CProgram> {
    const { source, entry } = this.subject;
    const program =
      this.programs.get(variant) ??
      new CProgram(this.lane.scratch, await this.lane.builder.build(source, entry, variant), entry);
    this.programs.set(variant, program);
    return program;
  }

  readonly runC = async (
    inputs: readonly Input[],
    variant: Variant = 'checked',
    noise = 0,
  ): Promise<CResult[]> =>
    inputs.length > 0 ? (await this.program(variant)).run(inputs, this.limits, noise) : [];

  /** The port may write out what C has from its library, and so gets many more steps. */
  readonly callOf = (input: Input, { steps }: CResult): Call => ({
    args: argumentsOf(this.subject, input, this.hasBigInts),
    steps: 200_000 + 10 * steps,
  });

  async runPort(calls: readonly Call[], port = this.lane.probed): Promise<readonly PortResult[]> {
    if (calls.length === 0) return [];
    const { results, reached } = await port.call({
      callee: this.subject.callee,
      calls,
      setsUpEach: this.limits.setsUpEach,
      milliseconds: PORT_MILLISECONDS,
    });
    for (const statement of reached) this.reached.add(statement);
    return results;
  }

  readonly accepts = ({ status, hasPrinted }: CResult): boolean =>
    status === 'answered' && (!hasPrinted || this.ignoresPrinting);

  private verdictOf(c: CResult, port: PortResult): Sample['verdict'] {
    const { returns } = this.subject.entry;
    if (port.status === 'skipped' || port.status === 'touched') return 'void';
    if (port.status !== 'answered')
      return Number.isNaN(c.value) && port.status !== 'tooLong' ? 'void' : 'different';
    if (isIdentical(port.value, c.value, returns)) return 'identical';
    return isNear(port.value, c.value, returns, ULPS_OF_A_RESULT) ? 'close' : 'different';
  }

  /** Calls those results close that C itself could give, if it rounded otherwise. */
  private async allowForRounding(samples: readonly Sample[], variant: Variant): Promise<void> {
    const { returns } = this.subject.entry;
    const inputs = samples.map(({ input }) => input);
    const centres =
      variant === 'checked' ? samples.map(({ c }) => c) : await this.runC(inputs, variant);
    const runs: CResult[][] = [];
    for (const mode of NOISE_MODES) runs.push(await this.runC(inputs, variant, mode));
    samples.forEach((sample, at) => {
      const centre = centres[at] as CResult;
      if (centre.status !== 'answered') return;
      const ours = (sample.port as { value: Value }).value;
      const disturbed = runs
        .map((run) => run[at] as CResult)
        .filter(({ status }) => status === 'answered');
      const gaps = disturbed
        .map(({ value }) => Math.abs(Number(value) - Number(centre.value)))
        .filter(Number.isFinite);
      // A whole number that rounding moves is moved by a step, and no further.
      const spread = (returns.kind === 'integer' ? 1 : SPREAD_MARGIN) * Math.max(0, ...gaps);
      if (variant === 'checked') sample.spread = spread;
      const isOneOf = disturbed.some(({ value }) => isNear(ours, value, returns, ULPS_OF_A_RESULT));
      if (isOneOf || isNear(ours, centre.value, returns, ULPS_OF_A_RESULT, spread))
        sample.verdict = 'close';
    });
  }

  async judge(inputs: readonly Input[]): Promise<Sample[]> {
    const results = await this.runC(inputs);
    const asked = inputs.flatMap((input, at) =>
      this.accepts(results[at] as CResult) ? this.callOf(input, results[at] as CResult) : [],
    );
    const answers = (await this.runPort(asked)).toReversed();
    const samples = results.map((c, at): Sample => {
      const port = (this.accepts(c) && answers.pop()) || { status: 'skipped' };
      return { input: inputs[at] as Input, c, port, verdict: this.verdictOf(c, port), spread: 0 };
    });
    const suspects = (): Sample[] =>
      samples.filter(({ verdict, port }) => verdict === 'different' && port.status === 'answered');
    // What follows an overflow depends on the order of operations, which a port may change.
    for (const sample of samples)
      if (sample.verdict === 'different' && sample.c.hasOverflowed) sample.verdict = 'void';
    await this.allowForRounding(suspects(), 'checked');
    if (suspects()[0] && (await this.program('checked')).executable.hasFloats)
      await this.allowForRounding(suspects(), 'widened').catch(() => undefined);
    return samples;
  }

  /** Whether both programs, unchanged, give the results of a sample. */
  async confirms({ input, c, port }: Sample): Promise<boolean> {
    const [[plainC], [plainPort]] = await Promise.all([
      this.runC([input], 'plain'),
      this.runPort([this.callOf(input, c)], this.lane.plain),
    ]);
    const valueOf = (result: PortResult | undefined): unknown =>
      result?.status === 'answered' ? result.value : result?.status;
    return (
      plainC?.status === 'answered' &&
      Object.is(plainC.value, c.value) &&
      Object.is(valueOf(plainPort), valueOf(port))
    );
  }

  stop(): void {
    for (const program of this.programs.values()) program.stop();
  }
}
