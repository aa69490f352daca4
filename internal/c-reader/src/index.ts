export { bitsOf } from './bits.js';
export { declarationsOf, definedNamesOf } from './defined-names.js';
export { readExpression } from './expression.js';
export { endOfMatch, isDigit, tokenize } from './preprocess/lexer.js';
export type { ForcedHeader } from './preprocess/preprocess.js';
export type { SourceFile } from './preprocess/token.js';
export type { CSource } from './read.js';
export { isCppName, mergeBuilds, prepareFor, readC } from './read.js';
