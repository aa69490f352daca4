import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { notChecked, type FileResult } from '@realbits/aligner';
import { isCaching } from '@realbits/utils/cache';
import { decodeSource, readLimited } from '@realbits/utils/files';
import { configOf, hasSources, type Job, type Shift } from './job.js';
import { ResultCache } from './result-cache.js';

const OUT_OF_MEMORY =
  'it needs more memory than Node allows; raise that with NODE_OPTIONS=--max-old-space-size';

const WORKER = join(__dirname, 'worker.cjs');
const LIGHT_MEBIBYTES = 0.25;
/** Less than this for each does not repay a thread's start and warm-up. */
const MEBIBYTES_PER_WORKER = 2;
const MEBIBYTES_PER_WORKER_WITH_C = 0.1;
const MAX_WORKERS = 8;

let prefersThisThread = false;

/** For a caller that runs many commands in one process. A new thread would load the rules anew for each. */
export function preferThisThread(): void {
  prefersThisThread = true;
}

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
  const withC = hasSources(job);
  // Beside each worker that reads C, the parser's thread and V8's compiler keep a second core busy.
  const cores = withC ? availableParallelism() >> 1 : availableParallelism();
  const share = withC ? MEBIBYTES_PER_WORKER_WITH_C : MEBIBYTES_PER_WORKER;
  const sizeOf = (path: string): number => {
    try {
      return statSync(path).size / 2 ** 20;
    } catch {
      return 0;
    }
  };
  const most = Math.min(cores, MAX_WORKERS, job.files.length);
  let mebibytes = 0;
  job.files.find((path) => (mebibytes += sizeOf(path)) >= most * share);
  return Math.max(1, Math.min(most, Math.floor(mebibytes / share)));
}

/** Resolves with the error that stopped the worker, if one did. */
function runWorker(
  shift: Shift,
  onResult: (index: number, result: FileResult, dependencies?: string[]) => void,
): Promise<NodeJS.ErrnoException | undefined> {
  return new Promise((resolve) => {
    let failure: Error | undefined;
    // Generated code can chain thousands of operators.
    new Worker(WORKER, { workerData: shift, resourceLimits: { stackSizeMb: 32 } })
      .on('message', (message: Parameters<typeof onResult>) => onResult(...message))
      .on('error', (error: Error) => (failure = error))
      .on('exit', () => resolve(failure));
  });
}

/**
 * Lints all but light jobs in workers, so that a file which exhausts the heap costs only itself,
 * and so that this thread is free to show progress.
 */
async function runAfresh(
  job: Job,
  onProgress: (done: number) => void,
  cache?: ResultCache,
): Promise<FileResult[]> {
  const light = (prefersThisThread || isLight(job)) && runHere(job);
  if (light) return light;
  const count = workerCountFor(job);
  const progress = new Int32Array(new SharedArrayBuffer(4 * (1 + count)));
  const results = new Map<number, FileResult>();
  function record(index: number, result: FileResult, dependencies?: string[]): void {
    onProgress(results.set(index, result).size);
    if (dependencies) cache?.keep(result, dependencies);
  }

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

/** Without C a file is checked about as fast as its result is looked up, so none is kept. */
export async function runJob(job: Job, onProgress: (done: number) => void): Promise<FileResult[]> {
  if (!isCaching() || !hasSources(job)) return runAfresh(job, onProgress);
  const cache = new ResultCache(job);
  const known = job.files.map((path) => cache.find(path));
  const files = job.files.filter((_, at) => !known[at]);
  const skipped = job.files.length - files.length;
  const fresh = files[0]
    ? (await runAfresh({ ...job, files }, (done) => onProgress(skipped + done), cache)).reverse()
    : [];
  return known.map((result) => result ?? (fresh.pop() as FileResult));
}
