import type { StepMatch } from '../align/alignment.js';
import type { Counterexample } from '../formulas/counterexample.js';
import type { Term, Terms } from '../formulas/terms.js';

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

/** A statement that computes something else than C's, with a counterexample and a repair. */
export interface Fault {
  readonly kind: FaultKind;
  readonly match: StepMatch;
  /** The port's formula that the counterexample is about, and C's. */
  readonly port: Term;
  readonly c: Term;
  /** Only whether it holds counts. */
  readonly isTest: boolean;
  readonly counterexample: Counterexample;
  /** With `repair` in the place of `wrong`, the port has C's tree. */
  readonly wrong: Term;
  readonly repair: Term;
  /** For an edit of the tree: both sides' terms, from the whole statement down to the edit. */
  readonly path?: readonly Terms[];
}
