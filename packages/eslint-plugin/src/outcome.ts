// What the rules have found out about one file. They share it, and our front ends ask for it.
import type { Opened } from '@realbits/aligner';
import type { Arithmetic, Comparison } from '@realbits/compare';
import type { Constant, Description } from '@realbits/description';
import type { AcceptedEntry, Difference } from '@realbits/settings';
import type { TSESTree } from '@typescript-eslint/utils';

export interface Compared extends Opened {
  readonly port: Description;
  readonly comparison: Comparison;
  /** Set where `match-c-arithmetic` has run. */
  arithmetic?: Arithmetic;
  /** The literals that are too long to check. */
  readonly unchecked: readonly TSESTree.Literal[];
  readonly missingFolders: readonly string[];
  /** A test of the port is compared only with C's tests, and has no coverage. */
  readonly isTest?: boolean;
}

/** A constant or a statement of the C. */
export type Origin =
  | Constant
  | {
      readonly kind: 'statement';
      readonly path: string;
      readonly start: number;
      readonly end: number;
    };

/** A difference that a rule has found, whether it was then reported or is accepted. */
export interface Reported {
  readonly range: readonly [number, number];
  readonly messageId: string;
  readonly origin: Origin | undefined;
  readonly difference: Difference;
  readonly acceptedBy: AcceptedEntry | undefined;
}

export interface Outcome {
  /** Unset if the file has no C source. */
  compared?: Compared;
  readonly reported: Reported[];
  /** The tree may be linted again under other settings, which then starts afresh. */
  isComplete: boolean;
}

const outcomes = new WeakMap<object, Outcome>();

/** Each rule calls this when it is created, before any of them runs. */
export function beginOutcome(ast: object): Outcome {
  const known = outcomes.get(ast);
  const outcome = known && !known.isComplete ? known : { reported: [], isComplete: false };
  outcomes.set(ast, outcome);
  return outcome;
}

/** Of the latest run over this tree. */
export const outcomeOf = (ast: object): Outcome | undefined => outcomes.get(ast);
