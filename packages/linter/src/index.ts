export type { Linted } from './engine.js';
export { Lines } from './lines.js';
export { failureOf, lintFile, loadEngine } from './lint-file.js';
export { CPlaces } from './places.js';
export * from './result.js';
export { scriptOf, type Script } from './script.js';
