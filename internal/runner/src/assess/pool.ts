// One worker for each core. A worker has an executor for each side, and does one function at a time.
import { availableParallelism } from 'node:os';
import type { Builder } from '../c/builder.js';
import { CExecutor } from '../c/executor.js';
import { PortExecutor } from '../port/executor.js';
import type { Scratch } from '../scratch.js';

export interface Worker {
  readonly c: CExecutor;
  /** The port with its probes, and as it is. */
  readonly probed: PortExecutor;
  readonly plain: PortExecutor;
}

export class Pool {
  private workers: readonly Worker[];

  /** `probedTexts` are the port's files with their probes, by real path. */
  constructor(
    private readonly scratch: Scratch,
    builder: Builder,
    private readonly probedTexts: ReadonlyMap<string, string>,
  ) {
    this.workers = Array.from({ length: availableParallelism() }, () => ({
      c: new CExecutor(scratch, builder),
      probed: new PortExecutor(scratch, probedTexts),
      plain: new PortExecutor(scratch),
    }));
  }

  /** For when more files have got probes. */
  reloadPort(): void {
    for (const { probed } of this.workers) probed.stop();
    this.workers = this.workers.map((worker) => ({
      ...worker,
      probed: new PortExecutor(this.scratch, this.probedTexts),
    }));
  }

  /** Each item finds the C as it is at its start. */
  async map<Item, Result>(
    items: readonly Item[],
    work: (item: Item, worker: Worker, at: number) => Promise<Result>,
  ): Promise<Result[]> {
    const queue = items.entries();
    const results: Result[] = [];
    await Promise.all(
      this.workers.map(async (worker) => {
        for (const [at, item] of queue) {
          results[at] = await work(item, worker, at);
          worker.c.reset();
        }
      }),
    );
    return results;
  }
}
