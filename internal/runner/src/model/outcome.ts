// What each side makes of a test case. `values` has one number for each of `outputsOfCase`.
import type { Value } from './scalar.js';
import type { TestCase } from './test-case.js';

/** One value that C has logged. */
export interface TraceEvent {
  readonly watchpoint: number;
  readonly value: Value;
}

/** A call that C has made of its maths library. `y` is 0 for a function of one argument. */
export interface MathsCall {
  readonly name: string;
  readonly x: number;
  readonly y: number;
  readonly result: number;
}

/** What stands in for a function that is not linked. */
export interface Trap {
  readonly name: string;
  /** It would reach files, processes or the network. */
  readonly isOutside: boolean;
}

export interface COutcome {
  readonly status:
    'answered' | 'undefined' | 'rejected' | 'tooLong' | 'crashed' | 'trapped' | 'touched';
  /** Empty unless it has answered. */
  readonly values: readonly Value[];
  /** The same with the optimisations of the user's build, where it has any that may change them. */
  readonly valuesAsBuilt?: readonly Value[] | undefined;
  readonly steps: number;
  /** The same for two test cases that reach the same blocks, and fall on the same sides of each comparison. */
  readonly signature: number;
  /** Those of its blocks that no answered test case has reached since the last reset. */
  readonly blocks: readonly number[];
  readonly hasPrinted: boolean;
  readonly hasOverflowed: boolean;
  readonly trap: Trap | undefined;
  readonly trace: readonly TraceEvent[];
}

/** `exit` is the statement that ran last, or 0 where that is not known. */
export type PortFailure = { readonly exit?: number } &
  /** `text` says what stood in that output in place of a number. */
  (
    | { readonly status: 'noNumber'; readonly text: string; readonly output: number }
    /** `text` is the error, or what it touched. */
    | { readonly status: 'threw' | 'touched'; readonly text: string }
    | { readonly status: 'tooLong' | 'skipped' | 'crashed' }
  );

export interface PortAnswer {
  readonly status: 'answered';
  readonly values: readonly Value[];
  /** It has reached a statement that no test case before it did. */
  readonly isNew: boolean;
  readonly exit: number;
  /** In an experiment, the functions for which it was given another result than the engine's. */
  readonly replaced?: readonly string[];
}

export type PortOutcome = PortAnswer | PortFailure;

/** Why a test case does not count. */
export type DropReason =
  /** C aborts, exits or throws. */
  | 'rejected'
  /** C gives NaN or prints a warning, and the port gives no answer. */
  | 'refused'
  /** C's behaviour is undefined. */
  | 'undefined'
  | 'crashed'
  | 'tooLong'
  /** C calls a function that is not linked. */
  | 'unlinked'
  /** The two differ after C has printed a warning, or after an overflow to infinity. */
  | 'warned'
  | 'overflowed'
  /** The two differ on an integer that is none of its named constants. */
  | 'unnamed'
  /** The port was not asked, or takes too long to be followed. */
  | 'skipped';

export type Agreement = 'identical' | 'close' | 'different' | DropReason;

export const isCounted = (agreement: Agreement): agreement is Exclude<Agreement, DropReason> =>
  agreement === 'identical' || agreement === 'close' || agreement === 'different';

/** A test case that both sides have run. */
export interface Execution {
  readonly testCase: TestCase;
  readonly c: COutcome;
  readonly port: PortOutcome;
  readonly agreement: Agreement;
  /** How far rounding alone can move each of C's outputs, where that was measured. */
  readonly spreads?: readonly number[] | undefined;
  /** It lies at a step of the function, where a last bit decides. Rounding may be why the two differ, or not. */
  readonly isAtStep?: boolean;
}

/** It has reached code on either side that no test case before it did. */
export const isNew = ({ c, port }: Execution): boolean =>
  c.blocks.length > 0 || (port.status === 'answered' && port.isNew);

/** The same for two test cases that take the same way through both sides, as far as that is known. */
export const routeOf = ({ c, port }: Execution): string =>
  `${c.signature} ${port.status} ${port.exit}`;
