export { bitsOf, readExpression } from './constant.js';
export { startParser } from './parse/thread.js';
export { tokenize } from './preprocess/lexer.js';
export type { SourceFile } from './preprocess/token.js';
export { readC, type CSource, type ReadOptions } from './read.js';
