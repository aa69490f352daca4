import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { isMainThread, parentPort, workerData } from 'node:worker_threads';
import { lintFile } from '@realbits/linter';
import { isCaching } from '@realbits/utils/cache';
import { configOf, hasSources, type Shift } from './job.js';

// The main thread loads this bundle too, for light jobs.
export { lintFile };

const LARGE_TABLE = 100_000;
const MANY_FILES = 200;

/** Left to itself, V8 keeps one table's dead tree while it builds the next, and the peak doubles. */
function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('globalThis.gc?.()');
}

if (!isMainThread) {
  const { job, progress, slot } = workerData as Shift;
  // Reading C runs much code a few times each. With inlining, V8's compiler takes more than it saves.
  if (hasSources(job)) setFlagsFromString('--no-turbo-inlining');
  // What has been read of the C stays, and V8 would let the heap grow to four times that.
  if (hasSources(job) && job.files.length > MANY_FILES)
    setFlagsFromString('--heap-growing-percent=60');
  for (;;) {
    const index = Atomics.store(progress, slot, Atomics.add(progress, 0, 1));
    const path = job.files[index];
    if (path === undefined) break;
    let dependencies: string[] | undefined;
    const result = lintFile(
      path,
      configOf(path),
      job.overrides,
      job.detail,
      isCaching() ? (paths) => (dependencies = paths) : undefined,
    );
    parentPort?.postMessage([index, result, dependencies]);
    if (result.literalCount > LARGE_TABLE) collectGarbage();
  }
}
