export { bitsOf } from './bits.js';
export { readExpression } from './expression.js';
export type { SourceFile } from './preprocess/token.js';
export { isCppName, prepareFor, readC, type CSource, type ReadOptions } from './read.js';
