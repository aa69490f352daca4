import fc from 'fast-check';
import { afterAll } from 'vitest';
import { removeScratchFolders } from './tools.js';

fc.configureGlobal({ seed: Number(process.env.REALBITS_SEED ?? 21718), numRuns: 300 });

afterAll(removeScratchFolders);
