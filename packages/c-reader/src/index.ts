export { bitsOf } from './bits.js';
export { readExpression } from './expression.js';
export type { ForcedHeader } from './preprocess/preprocess.js';
export type { SourceFile } from './preprocess/token.js';
export {
  isCppName,
  mergeBuilds,
  prepareFor,
  readC,
  type CSource,
  type ReadOptions,
} from './read.js';
