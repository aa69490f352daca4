// One worker for each core. A worker has executors for both sides, and does one function at a time.
import { availableParallelism } from 'node:os';
import type { Builder } from '../c/builder.js';
import { CExecutor } from '../c/executor.js';
import { PortExecutor, type PortVariant } from '../port/executor.js';
import type { Scratch } from '../scratch.js';

export interface Worker extends Readonly<Record<PortVariant, PortExecutor>> {
  readonly c: CExecutor;
}

/** For each variant, the texts that stand in for the port's files, by real path. */
export type PortTexts = Readonly<Record<PortVariant, ReadonlyMap<string, string>>>;

export class Pool {
  private readonly workers: readonly Worker[];

  /** The texts may be filled in later, up to the first test case. */
  constructor(scratch: Scratch, builder: Builder, texts: PortTexts) {
    const executorOf = (variant: PortVariant): PortExecutor =>
      new PortExecutor(scratch, variant, texts[variant]);
    this.workers = Array.from({ length: availableParallelism() }, () => ({
      c: new CExecutor(scratch, builder),
      counted: executorOf('counted'),
      watched: executorOf('watched'),
      plain: executorOf('plain'),
    }));
  }

  /** Starts the processes that every run needs, so that they are ready once the port has been read. */
  warmUp(): void {
    for (const { counted } of this.workers.slice(0, 2)) counted.warmUp();
  }

  /** For when more files have got probes. */
  reloadPort(): void {
    for (const { counted, watched } of this.workers)
      for (const each of [counted, watched]) each.stop();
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
