export { bitsOf } from './bits.js';
export { readExpression } from './expression.js';
export { startParser } from './parse/thread.js';
export type { SourceFile } from './preprocess/token.js';
export { readC, type CSource, type ReadOptions } from './read.js';
