import type { Choice } from './choose.js';
import type { Traces } from './state.js';
import type { SourceFile, Token } from './token.js';

/** What an `#include` asked for, and the file that it got. */
export interface Search {
  readonly name: string;
  readonly from: SourceFile;
  readonly isAngled: boolean;
  readonly found: SourceFile | undefined;
}

/** One run of a header and of those it includes: all that it hung on, and all that it gave. */
export interface Inclusion {
  /** What it hung on besides the state and the searches. */
  readonly key: string;
  readonly traces: Traces;
  readonly searches: readonly Search[];
  readonly headers: readonly SourceFile[];
  readonly tokens: readonly Token[];
  readonly choices: readonly Choice[];
  readonly spent: number;
}

const KEPT_PER_HEADER = 12;
const inclusions = new WeakMap<SourceFile, readonly Inclusion[]>();

export const inclusionsOf = (header: SourceFile): readonly Inclusion[] =>
  inclusions.get(header) ?? [];

export function keepInclusion(header: SourceFile, inclusion: Inclusion): void {
  inclusions.set(header, [inclusion, ...inclusionsOf(header)].slice(0, KEPT_PER_HEADER));
}
