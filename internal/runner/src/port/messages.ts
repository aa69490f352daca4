// What crosses between the command and the process in which the port runs.
import type { Script } from '../causes/observer.js';
import type { Proof } from '../causes/search.js';
import type { Value } from '../values.js';

export type Argument = Value | boolean;

/** A function of the port, and what must run before it. */
export interface Callee {
  readonly path: string;
  readonly name: string;
  /** For a method that stands for a free function of C: its class, which is made without arguments. */
  readonly owner?: string | undefined;
  readonly setUp?: string | undefined;
}

export type PortResult =
  | { readonly status: 'answered'; readonly value: Value; readonly isNew?: boolean }
  /** `text` is what it returned instead of a number, the error, or what it touched. */
  | { readonly status: 'noNumber' | 'threw' | 'touched'; readonly text: string }
  | { readonly status: 'tooLong' | 'skipped' | 'crashed' };

export interface Call {
  readonly args: readonly Argument[];
  /** How many statements it may take, where they are counted. */
  readonly steps: number;
}

export interface Requests {
  /** The texts that stand in for the files of these paths. */
  start(given: { readonly texts: ReadonlyMap<string, string>; readonly cache: string }): void;
  /** Gives why the function cannot be called, if it cannot. */
  load(callee: Callee): { readonly error?: string; readonly isHidden?: boolean };
  /** `reached` are the statements that ran. */
  call(given: {
    readonly callee: Callee;
    readonly calls: readonly Call[];
    readonly setsUpEach: boolean;
    readonly milliseconds: number;
  }): {
    readonly results: readonly PortResult[];
    readonly reached: readonly number[];
  };
  explain(given: {
    readonly callee: Callee;
    readonly call: Call;
    readonly script: Script;
  }): Proof | undefined;
}

export type Request = {
  [Kind in keyof Requests]: { kind: Kind; given: Parameters<Requests[Kind]>[0] };
}[keyof Requests];
