import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { decodeSource, readLimited } from '@realbits/files';
import { notChecked, type FileResult, type Job } from './result.js';

const OUT_OF_MEMORY =
  'it needs more memory than Node allows; raise that with NODE_OPTIONS=--max-old-space-size';

const WORKER = join(__dirname, 'worker.cjs');
const LIGHT_MEBIBYTES = 0.25;

/** Whether the job is too small to exhaust the heap or to need a progress line. */
function isLight({ files, sources }: Job): boolean {
  let room = LIGHT_MEBIBYTES;
  function fits(path: string): boolean {
    const bytes = readLimited(path, room);
    room -= bytes.length / 2 ** 20;
    return !decodeSource(bytes).includes('@c-source');
  }
  try {
    return sources.length === 0 && files.every(fits);
  } catch {
    return false;
  }
}

/** Saves a usual commit the start of a thread. After any problem the worker has the last word. */
function runHere(job: Job): FileResult[] | undefined {
  const { lintFile } = createRequire(__filename)(WORKER) as typeof import('./worker.js');
  const results = job.files.map((path) => lintFile(path, job));
  return results.some(({ problem }) => problem) ? undefined : results;
}

/** Resolves with the error that stopped the worker, if one did. */
function runWorker(
  job: Job,
  onResult: (result: FileResult) => void,
): Promise<NodeJS.ErrnoException | undefined> {
  return new Promise((resolve) => {
    let failure: Error | undefined;
    new Worker(WORKER, {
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
 * Lints all but light jobs in a worker, so that a file which exhausts the heap costs only itself,
 * and so that this thread is free to show progress.
 */
export async function runJob(job: Job, onProgress: (done: number) => void): Promise<FileResult[]> {
  const results = (isLight(job) && runHere(job)) || [];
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
