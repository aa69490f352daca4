import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { memoizeByValue } from '@realbits/utils';

/** The root of the repository that a folder lies in, or `''`. */
export const repositoryOf: (folder: string) => string = memoizeByValue((folder: string) => {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? '' : repositoryOf(dirname(folder));
});

/** What git prints, or `undefined` if it cannot be asked. */
function askGit(folder: string, command: string): string | undefined {
  // A hook has these set for its own repository, which need not be this one.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^GIT_(?:DIR|WORK_TREE|INDEX_FILE)$/.test(name),
    ),
  );
  const args = ['-c', 'core.fsmonitor=false', ...command.split(' ')];
  const { status, stdout } = spawnSync('git', args, {
    cwd: folder,
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout : undefined;
}

export function commitOf(folder: string): { hash: string; hasChanges: boolean } | undefined {
  const hash = askGit(folder, 'rev-parse HEAD')?.trim();
  return hash
    ? { hash, hasChanges: askGit(folder, 'status --porcelain --untracked-files=no') !== '' }
    : undefined;
}

/** The files and whole folders that git ignores. `undefined` if git cannot be asked. */
export function ignoredIn(repository: string): Set<string> | undefined {
  const stdout = askGit(
    repository,
    'ls-files -z --others --ignored --exclude-standard --directory',
  );
  if (stdout === undefined) return undefined;
  return new Set(
    stdout
      .split('\0')
      .filter(Boolean)
      .map((path) => resolve(repository, path)),
  );
}
