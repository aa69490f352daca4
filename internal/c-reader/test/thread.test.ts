import { Worker } from 'node:worker_threads';
import { expect, it } from 'vitest';
import { waitUntilSet } from '../src/parse/thread.js';

it('goes on waiting when it is woken without an answer', () => {
  const flag = new Int32Array(new SharedArrayBuffer(4));
  const code = `const { workerData: flag } = require('node:worker_threads');
    for (let woken = 0; woken < 3; ) woken += Atomics.notify(flag, 0);
    Atomics.store(flag, 0, 1);
    Atomics.notify(flag, 0);`;
  const worker = new Worker(code, { eval: true, workerData: flag });
  waitUntilSet(flag, 30_000);
  expect(Atomics.load(flag, 0)).toBe(1);
  return worker.terminate();
});
