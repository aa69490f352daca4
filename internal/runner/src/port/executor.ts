// Runs test cases in the port.
import { join } from 'node:path';
import type { Attribution } from '../causes/search.js';
import type { PortCallee } from '../model/binding.js';
import type { PortOutcome } from '../model/outcome.js';
import type { TestCase } from '../model/test-case.js';
import type { Scratch } from '../scratch.js';
import type { Answer, Given, PortLimits } from './messages.js';
import { packCases, unpackOutcomes } from './packing.js';
import { PortProcess } from './process.js';

const MOST_CRASHES = 3;

export class PortExecutor {
  private readonly process: PortProcess;
  private reached = new Set<number>();

  /** `texts` stand in for the files of their paths. */
  constructor(
    scratch: Scratch,
    texts: ReadonlyMap<string, string> = new Map(),
    script = join(__dirname, 'port-process.cjs'),
  ) {
    this.process = new PortProcess(scratch, script, texts);
  }

  /** Unset if the process dies. */
  load(callee: PortCallee): Promise<Answer<'load'> | undefined> {
    return this.process.ask('load', callee);
  }

  /** One outcome for each test case. A batch in which the process dies is halved, so that a crash costs one of them. */
  async run(
    testCases: readonly TestCase[],
    limits: PortLimits,
    crashes = { left: MOST_CRASHES },
  ): Promise<PortOutcome[]> {
    if (crashes.left === 0 || testCases.length === 0)
      return testCases.map(() => ({ status: 'skipped' }));
    const answer = await this.process.ask('run', { cases: packCases(testCases), limits });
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
        crashes,
      );
    const half = testCases.length >> 1;
    return [...(await runPart(0, half)), ...(await runPart(half))];
  }

  attribute(given: Given<'attribute'>): Promise<Attribution | undefined> {
    return this.process.ask('attribute', given);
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
