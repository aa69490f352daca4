import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { memoizeByValue } from '@realbits/utils';

/** The root of the repository that a folder lies in, or `''`. */
export const repositoryOf: (folder: string) => string = memoizeByValue((folder: string) => {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? '' : repositoryOf(dirname(folder));
});

/** The files and whole folders that git ignores. `undefined` if git cannot be asked. */
export function ignoredIn(repository: string): Set<string> | undefined {
  // A hook has these set for its own repository, which need not be this one.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^GIT_(?:DIR|WORK_TREE|INDEX_FILE)$/.test(name),
    ),
  );
  const args =
    '-c core.fsmonitor=false ls-files -z --others --ignored --exclude-standard --directory'.split(
      ' ',
    );
  const { status, stdout } = spawnSync('git', args, {
    cwd: repository,
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) return undefined;
  return new Set(
    stdout
      .split('\0')
      .filter(Boolean)
      .map((path) => resolve(repository, path)),
  );
}
