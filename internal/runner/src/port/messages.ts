// What crosses between the command and the process in which the port runs.
import type { Recording, Replay } from '../causes/observer.js';
import type { Attribution } from '../causes/search.js';
import type { PortCallee } from '../model/binding.js';
import type { MathsCall } from '../model/outcome.js';
import type { TestCase } from '../model/test-case.js';
import type { PackedCases, PackedOutcomes } from './packing.js';

export interface PortLimits {
  /** For each test case, how many statements it may take, where they are counted. */
  readonly steps: readonly number[];
  readonly milliseconds: number;
  readonly setsUpEach: boolean;
}

/** Only the variant `watched` can change how it rounds. */
export interface Experiment {
  /** From 1 up, every rounding is disturbed, each time in another way. */
  readonly noise?: number;
  /** For each test case, the results of C's maths library, which the port then gets. */
  readonly maths?: readonly (readonly MathsCall[])[];
}

/** One test case, beside what C has logged of it. */
export interface Beside {
  readonly testCase: TestCase;
  readonly steps: number;
  readonly recording: Recording;
  readonly maths: readonly MathsCall[];
}

export interface Requests {
  /** The texts that stand in for the files of these paths. */
  start(given: {
    readonly texts: ReadonlyMap<string, string>;
    readonly cache: string;
    readonly isWatched: boolean;
  }): void;
  /** Gives why the function cannot be called, if it cannot. */
  load(callee: PortCallee): {
    readonly error?: string;
    readonly isHidden?: boolean;
    readonly isPrivate?: boolean;
    readonly touched?: string;
  };
  /** `reached` are the statements that ran for the first time. */
  run(given: {
    readonly cases: PackedCases;
    readonly limits: PortLimits;
    readonly experiment: Experiment | undefined;
    readonly forgetsReached: boolean;
  }): {
    readonly outcomes: PackedOutcomes;
    readonly reached: readonly number[];
  };
  attribute(given: Beside): Attribution | undefined;
  /** One run, in which the port gets C's value wherever only rounding parts the two. */
  replay(given: Beside): Replay | undefined;
}

export type Given<Kind extends keyof Requests> = Parameters<Requests[Kind]>[0];
export type Answer<Kind extends keyof Requests> = ReturnType<Requests[Kind]>;
export type Request = {
  [Kind in keyof Requests]: { kind: Kind; given: Given<Kind> };
}[keyof Requests];
