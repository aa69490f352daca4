// Runs test cases in the C. It keeps its processes, since a reset costs far less than a start.
import type { Binding } from '../model/binding.js';
import type { COutcome } from '../model/outcome.js';
import type { TestCase } from '../model/test-case.js';
import type { Scratch } from '../scratch.js';
import type { Builder } from './builder.js';
import type { CLine } from './lines.js';
import type { Executable } from './linker.js';
import { CProcess } from './process.js';
import type { CLimits, Disturbance } from './protocol.js';
import type { Form } from './units.js';

/** Enough for each variant of two programs. */
const MOST_PROCESSES = 10;

export interface CRun extends Form, Disturbance {
  readonly limits: CLimits;
}

export class CExecutor {
  /** The one that was used last comes last. */
  private readonly processes = new Map<Executable, CProcess>();

  constructor(
    private readonly scratch: Scratch,
    private readonly builder: Builder,
  ) {}

  private processOf(executable: Executable): CProcess {
    const process = this.processes.get(executable) ?? new CProcess(this.scratch, executable);
    this.processes.delete(executable);
    this.processes.set(executable, process);
    for (const [oldest, idle] of this.processes) {
      if (this.processes.size <= MOST_PROCESSES) break;
      idle.stop();
      this.processes.delete(oldest);
    }
    return process;
  }

  /** One outcome for each test case. Throws a `BuildError`. */
  async run(testCases: readonly TestCase[], how: CRun): Promise<COutcome[]> {
    if (testCases.length === 0) return [];
    const bindings = new Set<Binding>();
    for (const calls of testCases) for (const { binding } of calls) bindings.add(binding);
    return this.processOf(await this.builder.build([...bindings], how)).run(
      testCases,
      how.limits,
      how,
    );
  }

  build(binding: Binding, wraps = false): Promise<Executable> {
    return this.builder.build([binding], { variant: 'checked', wraps });
  }

  /** For blocks of the variant `checked`. */
  async linesOf(
    binding: Binding,
    wraps: boolean,
    blocks: readonly number[],
  ): Promise<(CLine | undefined)[]> {
    return this.builder.lines.linesOf(await this.build(binding, wraps), blocks);
  }

  /** Forgets all that earlier calls have stored or reached. */
  reset(): void {
    for (const process of this.processes.values()) process.reset();
  }
}
