// What is said of one file of the port, in the form that every report takes.
import type { Coverage, Reason, State } from '@realbits/compare';
import type { AcceptedEntry, Difference } from '@realbits/settings';
import { describeFailure } from '@realbits/utils/files';
import type { Linter } from 'eslint';

/** What the user said for this run, which wins over `realbits.json`. */
export interface Overrides {
  /** In the form of `settings.realbits`. */
  readonly settings: Readonly<Record<string, unknown>>;
  readonly sources: readonly string[];
  readonly cwd: string;
}

/** How much is wanted beyond findings: counts for files without a source, or every constant's place. */
export type Detail = 'findings' | 'counts' | 'constants';

/** A stretch of one line. Columns count from 0. */
export interface Place {
  readonly path: string;
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

/** A place with the text around it. A long line is cut, and `offset` is where the piece starts. */
export interface Excerpt extends Place {
  readonly text: string;
  readonly offset: number;
  readonly isCutAtEnd: boolean;
}

export interface Finding {
  readonly message: Linter.LintMessage;
  /** As offsets into the text. */
  readonly range: readonly [number, number];
  readonly excerpt: Excerpt;
  /** The constant or statement of C that the message names. */
  readonly origin?: Excerpt | undefined;
  /** Where `origin` calls a macro: the first line of that macro's body. */
  readonly expansion?: Excerpt | undefined;
  /** What `realbits accept` records. Unset if it says that something could not be checked. */
  readonly difference?: Difference | undefined;
  /** It says that a source of the whole project cannot be read, so other files have it too. */
  readonly isShared?: boolean;
  /** For a difference that running has found: both sides' values on its counterexample. */
  readonly trace?: readonly TraceRow[];
  /** The findings that are shown as one with it. Accepting it accepts each. */
  readonly companions?: readonly Finding[];
}

/** Two aligned statements, with the values that they had. */
export interface TraceRow {
  readonly port: Excerpt;
  readonly c: Excerpt;
  /** Set for a parameter. */
  readonly name: string | undefined;
  readonly portValue: string;
  readonly cValue: string;
  readonly isCause: boolean;
}

/** What `realbits test` says of one function. It is written as JSON as it stands. */
export interface TestedFunction {
  readonly name: string;
  readonly line: number;
  readonly c: { readonly name: string; readonly filePath: string; readonly line: number };
  readonly state: 'identical' | 'close' | 'partial' | 'different' | 'notRun';
  readonly reason?: string;
  readonly inputCount?: number;
  /** The inputs that did not count, by their reason. */
  readonly dropped?: Readonly<Record<string, number>>;
  /** The lines of the port's function with a statement that no input has reached. */
  readonly unreachedLines?: readonly number[];
  /** C was run with signed integers that wrap. */
  readonly wraps?: boolean;
  /** What was assumed to build its C. */
  readonly assumptions?: readonly string[];
  readonly closeReasons?: readonly {
    readonly kind: string;
    readonly text: string;
    readonly names?: readonly string[];
    readonly filePath?: string;
    readonly line?: number;
  }[];
  readonly differingCount?: number;
  readonly ulps?: number;
  readonly example?: string;
}

/** A finding that `realbits-accepted.json` has. */
export interface Accepted {
  readonly range: readonly [number, number];
  readonly line: number;
  readonly difference: Difference;
  readonly reason: string | undefined;
}

/** A possible difference or a note. It is shown, and is no finding. */
export interface Remark extends Place {
  readonly range: readonly [number, number];
  readonly text: string;
  readonly origin: Place;
  /** A sentence that all remarks of its kind share. */
  readonly kind: string;
}

/** A statement of the port and its counterpart, by their lines. */
export interface AlignedStatement {
  readonly line: number;
  readonly start: number;
  readonly origin: Place;
  readonly lastLineInC: number;
}

export interface MatchedFunction {
  /** Empty for the code outside functions. */
  readonly name: string;
  readonly line: number;
  readonly nameInC: string;
  readonly origin: Place;
  readonly hasSameName: boolean;
  /** The names and constants that both have. */
  readonly sharedCount: number;
  /** The aligned statements. The JSON output has it under this name. */
  readonly linedUpCount: number;
  readonly statementCount: number;
}

export interface Matches {
  /** With how many of the port's constants each has, by what paired them. */
  readonly files: readonly {
    readonly path: string;
    readonly pairs: Partial<Record<Reason, number>>;
  }[];
  readonly functions: readonly MatchedFunction[];
  /** The C files that were read, and gave nothing. */
  readonly passedOver: readonly string[];
}

export interface Spot extends Place {
  readonly state: State;
  readonly text: string;
  readonly origin?: Place | undefined;
}

export interface Problem {
  readonly cause: string;
  readonly line?: number;
  readonly column?: number;
}

export interface FileResult {
  readonly path: string;
  readonly findings: readonly Finding[];
  /** Findings that an `eslint-disable` comment hides. */
  readonly suppressed: readonly Linter.LintMessage[];
  readonly accepted: readonly Accepted[];
  readonly literalCount: number;
  /** How many statements were compared, if the arithmetic was. */
  readonly statementCount?: number | undefined;
  /** The statements whose arithmetic was compared in full, and the others. Set with every constant's place. */
  readonly statements?: { readonly comparedCount: number; readonly uncompared: readonly Place[] };
  /** How many of C's floats the port has, and how many of those it rounds to float. */
  readonly floats?: { readonly paired: number; readonly narrowed: number } | undefined;
  readonly functions?: readonly TestedFunction[];
  /** Its exported functions that `realbits test` has found no counterpart for. */
  readonly withoutCounterpart?: readonly { readonly name: string; readonly line: number }[];
  readonly doubts?: readonly Remark[] | undefined;
  readonly notes?: readonly Remark[] | undefined;
  readonly aligned?: readonly AlignedStatement[] | undefined;
  readonly matches?: Matches | undefined;
  /** Whether it has a C source. Without one, it has coverage only if counts were asked for. */
  readonly hasSource: boolean;
  readonly coverage: Coverage;
  readonly constants?: readonly Spot[] | undefined;
  /** The constants of the matched C functions and tables that the port lacks. */
  readonly lacking?: readonly Spot[] | undefined;
  /** The quoted `#include`s that could not be read, and the include folders that do not exist. */
  readonly missingHeaders?: readonly string[] | undefined;
  readonly missingFolders?: readonly string[] | undefined;
  /** The C files that were read and have no entry in `compileCommands`. */
  readonly unbuilt?: readonly string[] | undefined;
  /** The accepted entries whose findings are gone, each with how many are. */
  readonly stale?: readonly { readonly entry: AcceptedEntry; readonly count: number }[];
  /** Why the file was not checked, or not as it asked to be. */
  readonly problem?: Problem | undefined;
}

export function emptyResult(path: string): FileResult {
  const coverage = { equal: 0, different: 0, unpaired: 0 };
  return {
    path,
    findings: [],
    suppressed: [],
    accepted: [],
    literalCount: 0,
    hasSource: false,
    coverage,
  };
}

export function notChecked(path: string, problem: Problem): FileResult {
  return { ...emptyResult(path), problem };
}

export function failureOf(path: string, error: unknown): FileResult {
  const isTooDeep = error instanceof RangeError && error.message.includes('call stack');
  const cause = isTooDeep
    ? 'it is nested too deeply'
    : describeFailure(error).replace(/\n[^]*/, '');
  return notChecked(path, { cause });
}
