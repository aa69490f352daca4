import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { decodeSource, readLimited } from '@realbits/files';
import { notChecked, type FileResult } from '@realbits/linter/result';
import { configOf, hasSources, type Job, type Shift } from './job.js';

const OUT_OF_MEMORY =
  'it needs more memory than Node allows; raise that with NODE_OPTIONS=--max-old-space-size';

const WORKER = join(__dirname, 'worker.cjs');
const LIGHT_MEBIBYTES = 0.25;
/** Less than this for each does not repay a thread's start and warm-up. */
const MEBIBYTES_PER_WORKER = 2;
const MAX_WORKERS = 8;

/** Whether the job is too small to exhaust the heap or to need a progress line. */
function isLight(job: Job): boolean {
  let room = LIGHT_MEBIBYTES;
  function fits(path: string): boolean {
    const bytes = readLimited(path, room);
    room -= bytes.length / 2 ** 20;
    return !decodeSource(bytes).includes('@c-source');
  }
  try {
    return !hasSources(job) && job.files.every(fits);
  } catch {
    return false;
  }
}

/** Saves a usual commit the start of a thread. After any problem the worker has the last word. */
function runHere({ files, overrides, detail }: Job): FileResult[] | undefined {
  const { lintFile } = createRequire(__filename)(WORKER) as typeof import('./worker.js');
  const results = files.map((path) => lintFile(path, configOf(path), overrides, detail));
  return results.some(({ problem }) => problem) ? undefined : results;
}

function workerCountFor(job: Job): number {
  // Each worker would read the same C again, and the parser's thread already takes a second core.
  if (hasSources(job)) return 1;
  const sizeOf = (path: string): number => {
    try {
      return statSync(path).size / 2 ** 20;
    } catch {
      return 0;
    }
  };
  const most = Math.min(availableParallelism(), MAX_WORKERS, job.files.length);
  let mebibytes = 0;
  job.files.find((path) => (mebibytes += sizeOf(path)) >= most * MEBIBYTES_PER_WORKER);
  return Math.max(1, Math.min(most, Math.floor(mebibytes / MEBIBYTES_PER_WORKER)));
}

/** Resolves with the error that stopped the worker, if one did. */
function runWorker(
  shift: Shift,
  onResult: (index: number, result: FileResult) => void,
): Promise<NodeJS.ErrnoException | undefined> {
  return new Promise((resolve) => {
    let failure: Error | undefined;
    // Generated code can chain thousands of operators.
    new Worker(WORKER, { workerData: shift, resourceLimits: { stackSizeMb: 32 } })
      .on('message', ([index, result]: [number, FileResult]) => onResult(index, result))
      .on('error', (error: Error) => (failure = error))
      .on('exit', () => resolve(failure));
  });
}

/**
 * Lints all but light jobs in workers, so that a file which exhausts the heap costs only itself,
 * and so that this thread is free to show progress.
 */
export async function runJob(job: Job, onProgress: (done: number) => void): Promise<FileResult[]> {
  const light = isLight(job) && runHere(job);
  if (light) return light;
  const count = workerCountFor(job);
  const progress = new Int32Array(new SharedArrayBuffer(4 * (1 + count)));
  const results = new Map<number, FileResult>();
  const record = (index: number, result: FileResult): void =>
    onProgress(results.set(index, result).size);

  async function work(slot: number): Promise<void> {
    for (;;) {
      Atomics.store(progress, slot, -1);
      const failure = await runWorker({ job, progress, slot }, record);
      const index = Atomics.load(progress, slot);
      const interrupted = job.files[index];
      if (index >= job.files.length) return;
      if (interrupted === undefined || failure?.code !== 'ERR_WORKER_OUT_OF_MEMORY') {
        Atomics.store(progress, 0, job.files.length);
        throw failure ?? new Error(`the check stopped at ${interrupted}`);
      }
      if (!results.has(index)) record(index, notChecked(interrupted, { cause: OUT_OF_MEMORY }));
    }
  }
  await Promise.all(Array.from({ length: count }, (_, worker) => work(worker + 1)));
  return job.files.map(
    (path, index) => results.get(index) ?? notChecked(path, { cause: 'its result was lost' }),
  );
}
