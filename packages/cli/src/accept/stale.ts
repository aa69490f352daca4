// The entries of `realbits-accepted.json` whose findings are gone.
import { existsSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { groupBy } from '@realbits/collections';
import { isFolder } from '@realbits/files';
import type { FileResult } from '@realbits/linter/result';
import { Allowance, type AcceptedEntry, type Config } from '@realbits/settings';
import { configIn, configOf } from '../check/job.js';

export interface Stale {
  readonly config: Config;
  readonly entry: AcceptedEntry;
  /** How many of the findings that it stands for are gone. */
  readonly count: number;
}

/** Whether this run would have had the entry's finding, if it were still there. */
function couldFind(
  { rule }: AcceptedEntry,
  { problem, findings, hasSource, statementCount }: FileResult,
): boolean {
  if (problem || findings.some(({ difference }) => !difference)) return false;
  if (rule === 'match-c-arithmetic') return statementCount !== undefined;
  return hasSource || rule !== 'match-c-source';
}

/** Checking some files says nothing about the entries of others. */
export function staleEntries(results: readonly FileResult[], paths: readonly string[]): Stale[] {
  const folders = (paths[0] ? paths : ['.']).filter(isFolder).map((path) => resolve(path));
  const byPath = new Map(results.map((result) => [result.path, result]));
  const configs = new Set([
    ...folders.map(configIn),
    ...results.filter(({ problem }) => !problem).map(({ path }) => configOf(path)),
  ]);
  return [...configs].flatMap((config) =>
    [...groupBy(config?.accepted ?? [], ({ file }) => join(config?.folder ?? '', file))].flatMap(
      ([path, entries]) => {
        const result = byPath.get(path);
        const isGone =
          folders.some((folder) => path.startsWith(join(folder, sep))) &&
          (!existsSync(path) || config?.ignores(path));
        const allowance = new Allowance(entries);
        for (const { difference } of result?.accepted ?? []) allowance.take(difference);
        return [...allowance.unused()].flatMap(([entry, count]) =>
          config && (result ? couldFind(entry, result) : isGone) ? { config, entry, count } : [],
        );
      },
    ),
  );
}
