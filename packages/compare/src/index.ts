export type { Alignment, FunctionMatch, StepMatch } from './align/alignment.js';
export { definitionFeature, partsOf, type Part } from './align/features.js';
export type { Original } from './align/files.js';
export { Fingerprinter } from './align/tables/table.js';
export { wordsOf } from './align/tables/words.js';
export {
  judgeArithmetic,
  type Arithmetic,
  type Fault,
  type FaultKind,
  type Note,
  type NoteKind,
} from './arithmetic/index.js';
export { compare, type Comparison } from './compare.js';
export { coverageOf, isCounted, type Coverage, type Outcome, type State } from './coverage.js';
export type { Difference, Floats, Verdict } from './judge/bits.js';
export { originalOf, portConstantOf, type Finding } from './judge/findings.js';
export { leavesOf } from './judge/slips.js';
export type { Term } from './judge/terms.js';
export { fileKey, hashNameIn, prefixEndsIn } from './names.js';
export { digitsOfNumber, hashSize, relativeGap, withinOneEdit } from './numbers.js';
export type { Pair, Reason } from './pairs.js';
