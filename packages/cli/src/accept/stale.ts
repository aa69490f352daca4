// The entries of `realbits-accepted.json` whose findings are gone.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { FileResult } from '@realbits/aligner';
import { entriesByFile, type AcceptedEntry, type Config } from '@realbits/settings';
import { isFolder, isWithin, realPathOf } from '@realbits/utils/files';
import { configIn, configOf } from '../check/job.js';

export interface Stale {
  readonly config: Config;
  readonly entry: AcceptedEntry;
  /** How many of the findings that it stands for are gone. */
  readonly count: number;
}

/** Checking some files says nothing about the entries of others. */
export function staleEntries(results: readonly FileResult[], paths: readonly string[]): Stale[] {
  const folders = (paths[0] ? paths : ['.']).filter(isFolder).map((path) => resolve(path));
  const byPath = new Map(results.map((result) => [realPathOf(result.path), result]));
  const configs = new Set([
    ...folders.map(configIn),
    ...results.filter(({ problem }) => !problem).map(({ path }) => configOf(path)),
  ]);
  const byFolder = new Map(
    [...configs].flatMap((config) =>
      config ? [[realPathOf(config.folder), config] as const] : [],
    ),
  );
  return [...byFolder.values()].flatMap((config) =>
    [...entriesByFile(config.folder, config.accepted)].flatMap(([realPath, entries]) => {
      const result = byPath.get(realPath);
      if (result) return (result.stale ?? []).map((each) => ({ ...each, config }));
      const path = join(config.folder, entries[0]?.file ?? '');
      const isGone =
        folders.some((folder) => isWithin(path, folder)) &&
        (!existsSync(path) || config.ignores(path));
      return isGone ? entries.map((entry) => ({ config, entry, count: entry.count })) : [];
    }),
  );
}
