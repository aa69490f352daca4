export type { Alignment, FunctionMatch, StepMatch } from './align/alignment.js';
export { definitionFeature, partsOf, type Part } from './align/features.js';
export type { Original } from './align/files.js';
export { Fingerprinter } from './align/tables/table.js';

export { judgeArithmetic, type Arithmetic, type DoubtedFault } from './arithmetic.js';
export type { Fault, FaultKind } from './differences/fault.js';
export type { Note, NoteKind } from './differences/notes.js';
export { compare, type Comparison } from './compare.js';
export { coverageOf, isCounted, type Coverage, type Outcome, type State } from './coverage.js';
export type { Difference, Floats, Verdict } from './values/bits.js';
export { originalOf, portConstantOf, type Finding } from './group.js';
export { leavesOf } from './values/slips.js';
export type { Term } from './formulas/terms.js';
export { fileKey, hashNameIn, prefixEndsIn } from './names.js';
export { digitsOfNumber, hashSize, relativeGap, withinOneEdit } from './numbers.js';
export type { Reason } from './differences/claims.js';
export type { DoubtedPair, Pair } from './doubts/settle.js';

export { profileOf } from './align/profile.js';
export { stepsOf, type Step } from './align/steps.js';
export { looseName } from './names.js';
