// Runs test cases on both sides under the same conditions, and says how each pair of outcomes agrees.
import type { CLimits } from '../c/protocol.js';
import type { Variant } from '../c/units.js';
import type { Recording } from '../causes/observer.js';
import type { Attribution } from '../causes/search.js';
import { agreementOf, compareWithDisturbed } from '../compare/outcomes.js';
import type { COutcome, Execution, PortOutcome } from '../model/outcome.js';
import { areSameValues, outputsOfCase, type TestCase } from '../model/test-case.js';
import type { Worker } from './pool.js';

export interface Conditions extends CLimits {
  /** A function that always prints does not mean it as a complaint. */
  readonly ignoresPrinting: boolean;
}

export const USUAL_CONDITIONS: Conditions = {
  steps: 100_000,
  milliseconds: 1000,
  setsUpEach: false,
  ignoresPrinting: false,
};

const NOISE_MODES = [1, 2, 3, 4, 5, 6];
const PORT_MILLISECONDS = 2000;
const SKIPPED: PortOutcome = { status: 'skipped' };

/** The port may write out what C has from its library, and so gets many more steps. */
const stepsForPort = ({ steps }: COutcome): number => 200_000 + 10 * steps;

const isSuspect = ({ agreement, port }: Execution): boolean =>
  agreement === 'different' && port.status === 'answered';

export class Harness {
  constructor(
    readonly worker: Worker,
    readonly conditions: Conditions = USUAL_CONDITIONS,
  ) {}

  with(changes: Partial<Conditions>): Harness {
    return new Harness(this.worker, { ...this.conditions, ...changes });
  }

  runC(
    testCases: readonly TestCase[],
    variant: Variant = 'checked',
    noise = 0,
  ): Promise<COutcome[]> {
    return this.worker.c.run(testCases, { variant, limits: this.conditions, noise });
  }

  runPort(
    answered: readonly Pick<Execution, 'testCase' | 'c'>[],
    executor = this.worker.probed,
  ): Promise<PortOutcome[]> {
    return executor.run(
      answered.map(({ testCase }) => testCase),
      {
        steps: answered.map(({ c }) => stepsForPort(c)),
        setsUpEach: this.conditions.setsUpEach,
        milliseconds: PORT_MILLISECONDS,
      },
    );
  }

  /** Calls those outcomes close that C itself could give, if it rounded otherwise. */
  private async allowingForRounding(
    executions: Execution[],
    variant: Variant,
  ): Promise<Execution[]> {
    const suspects = executions.filter(isSuspect);
    const testCases = suspects.map(({ testCase }) => testCase);
    const centres =
      variant === 'checked' ? suspects.map(({ c }) => c) : await this.runC(testCases, variant);
    const runs: COutcome[][] = [];
    for (const mode of NOISE_MODES) runs.push(await this.runC(testCases, variant, mode));
    let next = 0;
    return executions.map((execution) => {
      const { testCase, port } = execution;
      if (!isSuspect(execution) || port.status !== 'answered') return execution;
      const at = next++;
      const centre = centres[at] as COutcome;
      if (centre.status !== 'answered') return execution;
      const disturbed = runs
        .map((run) => run[at] as COutcome)
        .filter(({ status }) => status === 'answered');
      const { isClose, spreads } = compareWithDisturbed(
        outputsOfCase(testCase),
        port.values,
        centre.values,
        disturbed.map(({ values }) => values),
      );
      return {
        ...execution,
        agreement: isClose ? 'close' : 'different',
        ...(variant === 'checked' && { spreads }),
      };
    });
  }

  async execute(testCases: readonly TestCase[]): Promise<Execution[]> {
    const isAccepted = ({ status, hasPrinted }: COutcome): boolean =>
      status === 'answered' && (!hasPrinted || this.conditions.ignoresPrinting);
    const inC = (await this.runC(testCases)).map((c, at) => ({
      testCase: testCases[at] as TestCase,
      c,
    }));
    const answers = await this.runPort(inC.filter(({ c }) => isAccepted(c)));
    let next = 0;
    let executions = inC.map(({ testCase, c }): Execution => {
      const port = isAccepted(c) ? (answers[next++] as PortOutcome) : SKIPPED;
      return { testCase, c, port, agreement: agreementOf(outputsOfCase(testCase), port, c) };
    });
    if (executions.some(isSuspect))
      executions = await this.allowingForRounding(executions, 'checked');
    const suspect = executions.find(isSuspect);
    return suspect && (await this.worker.c.build(suspect.testCase[0].binding)).hasFloats
      ? this.allowingForRounding(executions, 'widened').catch(() => executions)
      : executions;
  }

  /** Whether both programs, unchanged, give the same outcomes again. */
  async confirms(execution: Execution): Promise<boolean> {
    const { testCase, c, port } = execution;
    const [[plainC], [plainPort]] = await Promise.all([
      this.runC([testCase], 'plain'),
      this.runPort([execution], this.worker.plain),
    ]);
    const isSameInPort =
      plainPort?.status === 'answered' && port.status === 'answered'
        ? areSameValues(plainPort.values, port.values)
        : plainPort?.status === port.status;
    return plainC?.status === 'answered' && areSameValues(plainC.values, c.values) && isSameInPort;
  }

  /** Runs the port beside what C has logged, in search of the statements that part them. */
  attribute({ testCase, c }: Execution, recording: Recording): Promise<Attribution | undefined> {
    return this.worker.probed.attribute({ testCase, steps: stepsForPort(c), recording });
  }
}
