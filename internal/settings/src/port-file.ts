// Which config and which accepted entries a file of the port has, by whatever path it is reached.
import { dirname, join, relative, resolve } from 'node:path';
import { groupBy, memoize, memoizeByValue } from '@realbits/utils';
import { isWithin, realPathOf, withSlashes } from '@realbits/utils/files';
import type { AcceptedEntry } from './accepted.js';
import { findConfig, type Config } from './config.js';

/** A link leads to the config of the file's real place, unless that lies outside the link's own project. */
export function configFor(
  path: string,
  configIn: (folder: string) => Config | undefined = findConfig,
): Config | undefined {
  const written = configIn(dirname(path));
  const realPath = realPathOf(path);
  const real = realPath === path ? written : configIn(dirname(realPath));
  if (!written || !real) return written ?? real;
  const home = realPathOf(written.folder);
  return real.folder !== home && isWithin(real.folder, home) ? real : written;
}

/** The file's path in an entry: without links, if it lies in the config's folder. */
export function storedPathOf(config: Pick<Config, 'folder'> | undefined, path: string): string {
  const folder = resolve(config?.folder ?? '');
  const [home, realPath] = [realPathOf(folder), realPathOf(path)];
  return withSlashes(isWithin(realPath, home) ? relative(home, realPath) : relative(folder, path));
}

/** By the real path of their file. */
export function entriesByFile(
  folder: string,
  entries: readonly AcceptedEntry[],
): Map<string, AcceptedEntry[]> {
  const realPathAt = memoizeByValue((file: string) => realPathOf(join(folder, file)));
  return groupBy(entries, ({ file }) => realPathAt(file));
}

const entriesIn = memoize(({ folder, accepted }: Config) => entriesByFile(folder, accepted));

export const entriesOf = (config: Config, path: string): readonly AcceptedEntry[] =>
  (config.accepted[0] && entriesIn(config).get(realPathOf(path))) ?? [];
