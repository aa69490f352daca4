// Runs test cases on either side, under the same conditions each time.
import type { Executable } from '../c/linker.js';
import { mathsCallsIn, type CLimits, type Disturbance } from '../c/protocol.js';
import type { Variant } from '../c/units.js';
import type { Binding } from '../model/binding.js';
import type { COutcome, Execution, PortOutcome } from '../model/outcome.js';
import type { TestCase } from '../model/test-case.js';
import type { PortVariant } from '../port/executor.js';
import type { Experiment, PortLimits } from '../port/messages.js';
import type { Worker } from './pool.js';

export interface Conditions extends Omit<CLimits, 'milliseconds'> {
  /** A function that always prints does not mean it as a complaint. */
  readonly ignoresPrinting: boolean;
  /** C's signed integers wrap. */
  readonly wraps: boolean;
}

export type Answered = Pick<Execution, 'testCase' | 'c'>;

const USUAL_CONDITIONS: Conditions = {
  steps: 100_000,
  setsUpEach: false,
  ignoresPrinting: false,
  wraps: false,
};

/** The clock only ends code that counts no steps. It allows far more than a slow machine needs for them. */
const millisecondsFor = (steps: number): number => 2000 + Math.ceil(steps / 1000);

/** The port may write out what C has from its library, and so gets many more steps. */
export const stepsForPort = ({ steps }: COutcome): number => 200_000 + 10 * steps;

export class Harness {
  constructor(
    readonly worker: Worker,
    readonly conditions: Conditions = USUAL_CONDITIONS,
  ) {}

  with(changes: Partial<Conditions>): Harness {
    return new Harness(this.worker, { ...this.conditions, ...changes });
  }

  withAtLeast(steps: number): Harness {
    return this.with({ steps: Math.max(this.conditions.steps, steps) });
  }

  build(binding: Binding): Promise<Executable> {
    return this.worker.c.build(binding, this.conditions.wraps);
  }

  runC(
    testCases: readonly TestCase[],
    variant: Variant = 'checked',
    disturbance?: Disturbance,
  ): Promise<COutcome[]> {
    const { steps, setsUpEach, wraps } = this.conditions;
    const limits = { steps, setsUpEach, milliseconds: millisecondsFor(steps) };
    return this.worker.c.run(testCases, { variant, wraps, limits, ...disturbance });
  }

  runPort(
    answered: readonly Answered[],
    variant: PortVariant = 'counted',
    experiment?: Experiment,
  ): Promise<PortOutcome[]> {
    const steps = answered.map(({ c }) => stepsForPort(c));
    const limits: PortLimits = {
      steps,
      setsUpEach: this.conditions.setsUpEach,
      milliseconds: millisecondsFor(steps.reduce((most, each) => Math.max(most, each), 0)),
    };
    return this.worker[variant].run(
      answered.map(({ testCase }) => testCase),
      limits,
      experiment,
    );
  }

  /** Runs C again, and then the port with the results of C's maths library. */
  async runWithOneLibrary(
    executions: readonly Answered[],
    variant: Variant,
  ): Promise<{ c: COutcome; port: PortOutcome | undefined }[]> {
    const inC = await this.runC(
      executions.map(({ testCase }) => testCase),
      variant,
      { logsMaths: true },
    );
    const calling = inC.flatMap((c, at) =>
      c.trace[0] ? { c, at, testCase: (executions[at] as Answered).testCase } : [],
    );
    const outcomes = await this.runPort(calling, 'watched', {
      maths: calling.map(({ c }) => mathsCallsIn(c)),
    });
    const byPlace = new Map(calling.map(({ at }, index) => [at, outcomes[index]]));
    return inC.map((c, at) => ({ c, port: byPlace.get(at) }));
  }
}
