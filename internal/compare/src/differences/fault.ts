import type { StepMatch } from '../align/alignment.js';
import type { Term, Terms } from '../formulas/terms.js';
import type { Witness } from '../formulas/trial.js';

export type FaultKind =
  | 'integerDivision'
  | 'integerConversion'
  | 'addedTruncation'
  | 'grouping'
  | 'operator'
  | 'function'
  | 'arguments'
  | 'comparison'
  | 'loopBound'
  | 'index'
  | 'variable'
  | 'imul';

/** A statement that computes something else than C's, with the proof and the remedy. */
export interface Fault {
  readonly kind: FaultKind;
  readonly match: StepMatch;
  /** The port's formula that the witness is about, and C's. */
  readonly ours: Term;
  readonly theirs: Term;
  /** Only whether it holds counts. */
  readonly isTest: boolean;
  readonly witness: Witness;
  /** With `repair` in the place of `wrong`, the port has C's tree. */
  readonly wrong: Term;
  readonly repair: Term;
  /** For an edit of the tree: both sides' terms, from the whole statement down to the edit. */
  readonly path?: readonly Terms[];
}
