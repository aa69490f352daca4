// The C files that a project names, indexed so that only the likely counterparts need parsing.
import { basename, dirname, resolve, sep } from 'node:path';
import { isCppName, type SourceFile } from '@realbits/c-reader';
import type { Part } from '@realbits/compare';
import { groupBy } from '@realbits/utils';
import { describeFailure } from '@realbits/utils/files';
import { isHeader } from './locate.js';
import { Index } from './shortlist.js';
import type { Store } from './store.js';
import { testFilesAmong } from './test-files.js';

export interface Failure {
  readonly path: string;
  readonly cause: string;
  readonly isAbsent: boolean;
}

export class Tree {
  files: SourceFile[] = [];
  failures: Failure[] = [];
  checkedAt = 0;
  private index: Index | undefined;
  private readonly byBaseName: Map<string, string[]>;
  private readonly isAllCpp: boolean;
  readonly tests: ReadonlySet<string>;

  constructor(
    readonly paths: readonly string[],
    private readonly store: Store,
  ) {
    const units = paths.filter((path) => !isHeader(path));
    this.isAllCpp = units.length > 0 && units.every(isCppName);
    this.tests = testFilesAmong(paths);
    this.byBaseName = groupBy(paths, (path) => basename(path).toLowerCase());
  }

  has(path: string): boolean {
    return this.byBaseName.get(basename(path).toLowerCase())?.includes(path) ?? false;
  }

  /** Whether it is a header that only C++ can include. */
  isCppHeader(path: string): boolean {
    return this.isAllCpp && isHeader(path);
  }

  /** Looks at every file again. */
  refresh(): void {
    const files: SourceFile[] = [];
    this.failures = [];
    for (const path of this.paths) {
      try {
        files.push(this.store.open(path));
      } catch (error) {
        const isAbsent = (error as NodeJS.ErrnoException).code === 'ENOENT';
        this.failures.push({ path, cause: describeFailure(error), isAbsent });
      }
    }
    const isSame =
      files.length === this.files.length && files.every((file, at) => file === this.files[at]);
    if (!isSame) [this.files, this.index] = [files, undefined];
    this.checkedAt = Date.now();
  }

  /** The named source that an `#include` may mean. Of several, the one nearest to the includer. */
  headerNamed(name: string, includer: string, inAnyCase: boolean): string | undefined {
    const ending = resolve(sep, name).slice(resolve(sep).length - 1);
    const closeness = (path: string): number => {
      let length = 0;
      while (length < includer.length && path[length] === includer[length]) length++;
      return dirname(`${path.slice(0, length)}x`).length;
    };
    const namesakes = this.byBaseName.get(basename(name).toLowerCase()) ?? [];
    const exact = namesakes.filter((path) => path.endsWith(ending));
    const matches =
      exact[0] || !inAnyCase
        ? exact
        : namesakes.filter((path) => path.toLowerCase().endsWith(ending.toLowerCase()));
    const [best, next] = matches.sort((a, b) => closeness(b) - closeness(a));
    // Two that are as near are for two builds, and picking one would be a guess.
    return best && next && closeness(best) === closeness(next) ? undefined : best;
  }

  shortlist(
    parts: readonly Part[],
    portPath: string,
    isOut: (file: SourceFile) => boolean,
  ): SourceFile[] {
    return (this.index ??= new Index(this.files)).shortlist(parts, portPath, isOut);
  }
}
