export * from './bits-claim.js';
export * from './mismatch.js';
export * from './rules.js';
export * from './suspects.js';
export * from './wording.js';
