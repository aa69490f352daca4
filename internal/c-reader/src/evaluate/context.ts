import type { Block, Definition, Routine } from '@realbits/description';
import type { SourceFile } from '../preprocess/token.js';
import type { Scope } from './scope.js';
import type { Target, Type } from './types.js';

/** What the evaluation of one declaration gives. */
export interface Yield {
  readonly routines: Routine[];
  readonly definitions: Definition[];
  /** Names that are assigned to. */
  readonly assigned: Set<string>;
  /** Named constants with a use that may round them to float. */
  readonly narrowed: Set<string>;
}

/** Where in the program the evaluation stands. */
export interface Context {
  readonly file: SourceFile;
  readonly target: Target;
  readonly isCpp: boolean;
  readonly scope: Scope;
  readonly routine: Routine;
  readonly block: Block;
  readonly returns: Type;
  readonly found: Yield;
}
