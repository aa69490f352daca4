import { parentPort, workerData } from 'node:worker_threads';
import { lintFile } from './lint-file.js';
import type { Job } from './result.js';

const job = workerData as Job;
for (const path of job.files) parentPort?.postMessage(lintFile(path, job));
