// What a run leaves out: by `ignore` and `--ignore-pattern` always, and by `.gitignore` in a search.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeSource } from '@realbits/files';
import { ignoreTest } from '@realbits/settings';
import { configIn } from './job.js';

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

  /** Without a word on `gitignore`, a `realbits.json` turns it on. */
  constructor(
    patterns: readonly string[],
    private readonly gitignore: boolean | undefined,
  ) {
    this.patterns = patterns.length > 0 ? ignoreTest(process.cwd(), patterns) : undefined;
  }

  isListed(path: string, isFolder: boolean): boolean {
    return (
      this.patterns?.(path, isFolder) ??
      configIn(isFolder ? path : dirname(path))?.ignores(path, isFolder) ??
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
    for (const test of this.chainOf(folder)) {
      const verdict = test(path, isFolder);
      if (verdict !== undefined) return verdict;
    }
    return false;
  }

  /** Whoever names a folder that git ignores wants it checked. */
  enter(folder: string): void {
    if (this.isGitIgnored(folder, true)) this.chains.set(folder, gitignoreIn(folder));
  }
}
