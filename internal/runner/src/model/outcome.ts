// What each side makes of a test case. `values` has one number for each of `outputsOfCase`.
import type { Value } from './scalar.js';
import type { TestCase } from './test-case.js';

/** One value that C has logged. */
export interface TraceEvent {
  readonly watchpoint: number;
  readonly value: Value;
}

export interface COutcome {
  readonly status:
    'answered' | 'undefined' | 'rejected' | 'tooLong' | 'crashed' | 'trapped' | 'touched';
  /** Empty unless it has answered. */
  readonly values: readonly Value[];
  readonly steps: number;
  /** It reached a block that no earlier test case has. */
  readonly isNew: boolean;
  readonly hasPrinted: boolean;
  readonly hasOverflowed: boolean;
  /** The name whose trap it ran into. */
  readonly trap: string | undefined;
  readonly trace: readonly TraceEvent[];
}

export type PortFailure =
  /** `text` says what stood in that output in place of a number. */
  | { readonly status: 'noNumber'; readonly text: string; readonly output: number }
  /** `text` is the error, or what it touched. */
  | { readonly status: 'threw' | 'touched'; readonly text: string }
  | { readonly status: 'tooLong' | 'skipped' | 'crashed' };

export type PortOutcome =
  | { readonly status: 'answered'; readonly values: readonly Value[]; readonly isNew: boolean }
  | PortFailure;

/** `void` if C does not accept the test case, or the port was not asked. */
export type Agreement = 'void' | 'identical' | 'close' | 'different';

/** A test case that both sides have run. */
export interface Execution {
  readonly testCase: TestCase;
  readonly c: COutcome;
  readonly port: PortOutcome;
  readonly agreement: Agreement;
  /** How far rounding alone can move each of C's outputs, where that was measured. */
  readonly spreads?: readonly number[];
}

/** It has reached code on either side that no test case before it did. */
export const isNew = ({ c, port }: Execution): boolean =>
  c.isNew || (port.status === 'answered' && port.isNew);
