// Runs test cases in the port.
import { join } from 'node:path';
import type { PortCallee } from '../model/binding.js';
import type { PortOutcome } from '../model/outcome.js';
import type { TestCase } from '../model/test-case.js';
import type { Scratch } from '../scratch.js';
import type { Answer, Beside, Experiment, PortLimits } from './messages.js';
import { packCases, unpackOutcomes } from './packing.js';
import { PortProcess } from './process.js';

/**
 * `counted` counts its statements. `watched` also reports its values, and can change how it rounds.
 * `plain` is the port as it is.
 */
export type PortVariant = 'counted' | 'watched' | 'plain';

const MOST_CRASHES = 3;

export class PortExecutor {
  private readonly process: PortProcess;
  private reached = new Set<number>();
  private forgetsReached = false;

  /** `texts` stand in for the files of their paths. */
  constructor(
    scratch: Scratch,
    variant: PortVariant,
    texts: ReadonlyMap<string, string> = new Map(),
    script = join(__dirname, 'port-process.cjs'),
  ) {
    this.process = new PortProcess(scratch, script, { texts, isWatched: variant === 'watched' });
  }

  /** Unset if the process dies. */
  load(callee: PortCallee): Promise<Answer<'load'> | undefined> {
    return this.process.ask('load', callee);
  }

  /** One outcome for each test case. A batch in which the process dies is halved, so that a crash costs one of them. */
  async run(
    testCases: readonly TestCase[],
    limits: PortLimits,
    experiment?: Experiment,
    crashes = { left: MOST_CRASHES },
  ): Promise<PortOutcome[]> {
    if (crashes.left === 0 || testCases.length === 0)
      return testCases.map(() => ({ status: 'skipped' }));
    const { forgetsReached } = this;
    this.forgetsReached = false;
    const answer = await this.process.ask('run', {
      cases: packCases(testCases),
      limits,
      experiment,
      forgetsReached,
    });
    if (answer) {
      for (const statement of answer.reached) this.reached.add(statement);
      return unpackOutcomes(answer.outcomes);
    }
    if (testCases.length === 1) {
      crashes.left--;
      return [{ status: 'crashed' }];
    }
    const runPart = (...bounds: number[]): Promise<PortOutcome[]> =>
      this.run(
        testCases.slice(...bounds),
        { ...limits, steps: limits.steps.slice(...bounds) },
        experiment?.maths ? { maths: experiment.maths.slice(...bounds) } : experiment,
        crashes,
      );
    const half = testCases.length >> 1;
    return [...(await runPart(0, half)), ...(await runPart(half))];
  }

  attribute(given: Beside): Promise<Answer<'attribute'>> {
    return this.process.ask('attribute', given);
  }

  replay(given: Beside): Promise<Answer<'replay'>> {
    return this.process.ask('replay', given);
  }

  warmUp(): void {
    this.process.spawn();
  }

  /** From now on, every statement is new again. */
  forgetReached(): void {
    this.forgetsReached = true;
    this.takeReached();
  }

  /** The statements that have run since the last call. */
  takeReached(): ReadonlySet<number> {
    const { reached } = this;
    this.reached = new Set();
    return reached;
  }

  stop(): void {
    this.process.stop();
  }
}
