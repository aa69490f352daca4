// What crosses between the command and the process in which the port runs.
import type { Recording } from '../causes/observer.js';
import type { Attribution } from '../causes/search.js';
import type { PortCallee } from '../model/binding.js';
import type { TestCase } from '../model/test-case.js';
import type { PackedCases, PackedOutcomes } from './packing.js';

export interface PortLimits {
  /** For each test case, how many statements it may take, where they are counted. */
  readonly steps: readonly number[];
  readonly milliseconds: number;
  readonly setsUpEach: boolean;
}

export interface Requests {
  /** The texts that stand in for the files of these paths. */
  start(given: { readonly texts: ReadonlyMap<string, string>; readonly cache: string }): void;
  /** Gives why the function cannot be called, if it cannot. */
  load(callee: PortCallee): { readonly error?: string; readonly isHidden?: boolean };
  /** `reached` are the statements that ran for the first time. */
  run(given: { readonly cases: PackedCases; readonly limits: PortLimits }): {
    readonly outcomes: PackedOutcomes;
    readonly reached: readonly number[];
  };
  attribute(given: {
    readonly testCase: TestCase;
    readonly steps: number;
    readonly recording: Recording;
  }): Attribution | undefined;
}

export type Given<Kind extends keyof Requests> = Parameters<Requests[Kind]>[0];
export type Answer<Kind extends keyof Requests> = ReturnType<Requests[Kind]>;
export type Request = {
  [Kind in keyof Requests]: { kind: Kind; given: Given<Kind> };
}[keyof Requests];
