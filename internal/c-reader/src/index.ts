export { bitsOf } from './bits.js';
export { readExpression } from './expression.js';
export { endOfMatch, isDigit, tokenize } from './preprocess/lexer.js';
export type { ForcedHeader } from './preprocess/preprocess.js';
export type { SourceFile } from './preprocess/token.js';
export { isCppName, mergeBuilds, prepareFor, readC, type CSource } from './read.js';
