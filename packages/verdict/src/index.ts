export * from './mismatch.js';
export * from './wording.js';
