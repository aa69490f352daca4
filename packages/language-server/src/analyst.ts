// Runs one analysis at a time in a thread, so that no hover waits for one and no crash is fatal.
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { emptyAnalysis, type Analysis, type Task } from './analysis.js';

const TIMEOUT_MS = 120_000;

export class Analyst {
  private worker: Worker | undefined;

  /** Never rejects: a failure is the analysis' problem. Call it again only when it has resolved. */
  analyse(task: Task): Promise<Analysis> {
    // Generated code can chain thousands of operators.
    const options = { resourceLimits: { stackSizeMb: 32 }, execArgv: [] };
    const worker = (this.worker ??= new Worker(join(__dirname, 'analyser.cjs'), options));
    return new Promise((resolve) => {
      const finish = (analysis: Analysis): void => {
        clearTimeout(timer);
        worker.off('message', finish).off('error', fail);
        resolve(analysis);
      };
      const fail = (error: NodeJS.ErrnoException): void => {
        this.worker = undefined;
        void worker.terminate();
        const cause =
          error.code === 'ERR_WORKER_OUT_OF_MEMORY'
            ? 'it needs more memory than Node allows'
            : error.message;
        finish({ ...emptyAnalysis(), problem: { cause } });
      };
      const timer = setTimeout(() => fail(new Error('it took more than two minutes')), TIMEOUT_MS);
      worker.on('message', finish).on('error', fail).postMessage(task);
    });
  }
}
