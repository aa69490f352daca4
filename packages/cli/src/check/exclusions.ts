// What a run leaves out: by `ignore` and `--ignore-pattern` always, and by `.gitignore` in a search.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { ignoreTest } from '@realbits/settings';
import { decodeSource } from '@realbits/utils/files';
import { ignoredIn, repositoryOf } from '../git.js';
import { configIn, configOf } from './job.js';

type Test = ReturnType<typeof ignoreTest>;

function gitignoreIn(folder: string): Test[] {
  try {
    return [
      ignoreTest(folder, decodeSource(readFileSync(join(folder, '.gitignore'))).split(/\r?\n/)),
    ];
  } catch {
    // With none to read, more is checked and nothing is lost.
    return [];
  }
}

export class Exclusions {
  private readonly patterns: Test | undefined;
  /** For each folder, the `.gitignore` files that reach into it, the innermost first. */
  private readonly chains = new Map<string, readonly Test[]>();

  private readonly byRepository = new Map<string, Set<string> | undefined>();
  /** The folders that git ignores, and that the user has named all the same. */
  private readonly entered: string[] = [];

  /** `gitignore` applies by default where there is a `realbits.json`. */
  constructor(
    patterns: readonly string[],
    private readonly gitignore: boolean | undefined,
  ) {
    this.patterns = patterns.length > 0 ? ignoreTest(process.cwd(), patterns) : undefined;
  }

  isListed(path: string, isFolder: boolean): boolean {
    return (
      this.patterns?.(path, isFolder) ??
      (isFolder ? configIn(path) : configOf(path))?.ignores(path, isFolder) ??
      false
    );
  }

  private chainOf(folder: string): readonly Test[] {
    const known = this.chains.get(folder);
    if (known) return known;
    const parent = dirname(folder);
    const isTop = parent === folder || existsSync(join(folder, '.git'));
    const chain = [...gitignoreIn(folder), ...(isTop ? [] : this.chainOf(parent))];
    this.chains.set(folder, chain);
    return chain;
  }

  isGitIgnored(path: string, isFolder: boolean): boolean {
    const folder = dirname(path);
    if (!(this.gitignore ?? configIn(folder) !== undefined)) return false;
    const repository = repositoryOf(folder);
    if (repository && !this.byRepository.has(repository))
      this.byRepository.set(repository, ignoredIn(repository));
    const ignored = this.byRepository.get(repository);
    if (ignored && !this.entered.some((each) => path.startsWith(each + sep))) {
      for (let each = path; each !== repository; each = dirname(each))
        if (ignored.has(each)) return true;
      return false;
    }
    // Without git's word, the `.gitignore` files are all there is to go by.
    for (const test of this.chainOf(folder)) {
      const verdict = test(path, isFolder);
      if (verdict !== undefined) return verdict;
    }
    return false;
  }

  /** Whoever names a folder that git ignores wants it checked. */
  enter(folder: string): void {
    if (!this.isGitIgnored(folder, true)) return;
    this.entered.push(folder);
    this.chains.set(folder, gitignoreIn(folder));
  }
}
