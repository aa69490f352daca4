import { parentPort } from 'node:worker_threads';
import type { Task } from '../analysis.js';
import { analyse } from './analyse.js';

parentPort?.on('message', (task: Task) => parentPort?.postMessage(analyse(task)));
