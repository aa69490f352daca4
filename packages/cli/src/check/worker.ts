import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { isMainThread, parentPort, workerData } from 'node:worker_threads';
import { lintFile } from './lint-file.js';
import type { Job } from './result.js';

// The main thread loads this bundle too, for light jobs.
export { lintFile };

const LARGE_TABLE = 20_000;

/** Left to itself, V8 keeps one table's dead tree while it builds the next, and the peak doubles. */
function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('globalThis.gc?.()');
}

if (!isMainThread) {
  const job = workerData as Job;
  for (const path of job.files) {
    const result = lintFile(path, job);
    parentPort?.postMessage(result);
    if (result.literalCount > LARGE_TABLE) collectGarbage();
  }
}
