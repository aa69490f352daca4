import type { Settings } from '@realbits/settings';
import type { Linter } from 'eslint';

export interface Job {
  readonly files: readonly string[];
  readonly settings: Settings;
  readonly sources: readonly string[];
}

export interface Problem {
  readonly cause: string;
  readonly line?: number;
  readonly column?: number;
}

export interface FileResult {
  readonly path: string;
  readonly findings: readonly Linter.LintMessage[];
  /** Findings that an `eslint-disable` comment hides. */
  readonly suppressed: readonly Linter.LintMessage[];
  readonly literalCount: number;
  /** Why the file was not checked, or not as it asked to be. */
  readonly problem?: Problem | undefined;
}

export function notChecked(path: string, problem: Problem): FileResult {
  return { path, findings: [], suppressed: [], literalCount: 0, problem };
}
