import { isAbsolute, relative } from 'node:path';
import type { FileResult } from '@realbits/aligner';
import type { Coverage } from '@realbits/compare';
import type { Stale } from '../accept/stale.js';

export interface Skipped {
  /** The scripts that `ignore` and `--ignore-pattern` left out. */
  readonly listed: number;
  /** The files and whole folders that git ignores. */
  readonly files: number;
  readonly folders: number;
}

/** All that a report is made of. */
export interface Run {
  /** Why the run as a whole has checked nothing. */
  readonly failure?: string | undefined;
  readonly results: readonly FileResult[];
  readonly skipped: Skipped;
  readonly stale: readonly Stale[];
  readonly unpaired: boolean;
  readonly matches: boolean;
  readonly minCoverage: number | undefined;
}

/** Relative to the current folder if it lies in or beside it, and otherwise as it is. */
export function shownPath(path: string): string {
  const shown = relative('', path) || '.';
  return /^\.\.[\\/]\.\./.test(shown) || isAbsolute(shown) ? path : shown;
}

export function locate(path: string, line?: number, column?: number): string {
  return [shownPath(path), line, line && column].filter(Boolean).join(':');
}

export function totalCoverage(results: readonly FileResult[]): Coverage {
  const total = { equal: 0, different: 0, unpaired: 0 };
  for (const { coverage } of results) {
    for (const state of ['equal', 'different', 'unpaired'] as const)
      total[state] += coverage[state];
  }
  return total;
}

/** A source that the whole project lacks is said for the first file alone. */
export function withoutRepeats(results: readonly FileResult[]): FileResult[] {
  const said = new Set<string>();
  const isNew = ({ isShared, message: { message } }: FileResult['findings'][number]): boolean =>
    !isShared || (!said.has(message) && !!said.add(message));
  return results.map((result) => ({ ...result, findings: result.findings.filter(isNew) }));
}
