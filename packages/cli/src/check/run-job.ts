import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { notChecked, type FileResult, type Job } from './result.js';

const OUT_OF_MEMORY =
  'it needs more memory than Node allows; raise that with NODE_OPTIONS=--max-old-space-size';

/** Resolves with the error that stopped the worker, if one did. */
function runWorker(
  job: Job,
  onResult: (result: FileResult) => void,
): Promise<NodeJS.ErrnoException | undefined> {
  return new Promise((resolve) => {
    let failure: Error | undefined;
    new Worker(join(__dirname, 'worker.cjs'), {
      workerData: job,
      // Generated code can chain thousands of operators.
      resourceLimits: { stackSizeMb: 32 },
    })
      .on('message', onResult)
      .on('error', (error: Error) => (failure = error))
      .on('exit', () => resolve(failure));
  });
}

/**
 * Lints in a worker, so that a file which exhausts the heap costs only itself, and so that this
 * thread is free to show progress.
 */
export async function runJob(job: Job, onProgress: (done: number) => void): Promise<FileResult[]> {
  const results: FileResult[] = [];
  const record = (result: FileResult): void => onProgress(results.push(result));
  while (results.length < job.files.length) {
    const failure = await runWorker({ ...job, files: job.files.slice(results.length) }, record);
    const interrupted = job.files[results.length];
    if (interrupted === undefined) break;
    if (failure?.code !== 'ERR_WORKER_OUT_OF_MEMORY') {
      throw failure ?? new Error(`the check stopped at ${interrupted}`);
    }
    record(notChecked(interrupted, { cause: OUT_OF_MEMORY }));
  }
  return results;
}
