// Finds the file that an `#include` means. It looks at each place once, so it serves one check.
import { dirname, isAbsolute, resolve } from 'node:path';
import type { SourceFile } from '@realbits/c-reader';
import { withSlashes } from '@realbits/utils/files';
import type { Build } from './command-line.js';
import { Store } from './store.js';
import { Tree } from './tree.js';

export interface Inclusion {
  readonly name: string;
  /** The path of the file that has the directive. */
  readonly from: string;
  readonly isAngled: boolean;
}

const SYSTEM_HEADER =
  /^(?:assert|complex|ctype|errno|fenv|float|inttypes|limits|math|stdarg|stdbool|stddef|stdint|stdio|stdlib|string|time)\.h$/;

export class HeaderFinder {
  private readonly found = new Map<string, SourceFile | undefined>();
  private readonly listings = new Map<string, Map<string, string>>();

  constructor(
    private readonly store: Store,
    private readonly tree: Tree,
  ) {}

  /** The files and folders whose change or appearance could change an answer. */
  get lookedAt(): string[] {
    return [...this.found.keys(), ...this.listings.keys()];
  }

  fileAt(path: string | undefined): SourceFile | undefined {
    if (path !== undefined && !this.found.has(path)) this.found.set(path, this.store.find(path));
    return this.found.get(path ?? '');
  }

  private namesIn(folder: string): Map<string, string> {
    const names =
      this.listings.get(folder) ??
      new Map(this.store.list(folder).map((name) => [name.toLowerCase(), name]));
    this.listings.set(folder, names);
    return names;
  }

  /** As DOS and Windows would find it, where case does not count. */
  private inAnyCase(folder: string, name: string): string | undefined {
    return name.split('/').reduce<string | undefined>((path, part) => {
      const actual =
        path && (/^\.{0,2}$/.test(part) ? part : this.namesIn(path).get(part.toLowerCase()));
      return actual === undefined ? undefined : resolve(path ?? '', actual);
    }, folder);
  }

  private foldersFor({ name, from, isAngled }: Inclusion, build: Build): string[] {
    const near =
      isAngled && !isAbsolute(name) ? [] : [dirname(from), ...(build.quoteIncludes ?? [])];
    return [...near, ...build.includes];
  }

  asCompilerDoes(inclusion: Inclusion, build: Build): SourceFile | undefined {
    return this.foldersFor(inclusion, build).reduce<SourceFile | undefined>(
      (file, folder) => file ?? this.fileAt(resolve(folder, inclusion.name)),
      undefined,
    );
  }

  /** In a compiler's order, then the same in any case, and then among the named sources. */
  find(inclusion: Inclusion, build: Build): SourceFile | undefined {
    const name = withSlashes(inclusion.name);
    const folders = this.foldersFor(inclusion, build);
    const firstOf = (pathIn: (folder: string) => string | undefined): SourceFile | undefined =>
      folders.reduce<SourceFile | undefined>(
        (file, folder) => file ?? this.fileAt(pathIn(folder)),
        undefined,
      );
    const mayDifferInCase = !SYSTEM_HEADER.test(name) && !isAbsolute(name);
    return (
      firstOf((folder) => resolve(folder, name)) ??
      (mayDifferInCase ? firstOf((folder) => this.inAnyCase(folder, name)) : undefined) ??
      this.fileAt(
        this.tree.headerNamed(name, inclusion.from, mayDifferInCase && !inclusion.isAngled),
      )
    );
  }

  /** The name of a header that was not found, with the cause unless it is absent. None for a system's. */
  describeMissing(inclusion: Inclusion, build: Build): string[] {
    const { name, isAngled } = inclusion;
    if (isAngled || SYSTEM_HEADER.test(name)) return [];
    const cause = this.foldersFor(inclusion, build)
      .map((folder) => this.store.whyUnreadable(resolve(folder, withSlashes(name))))
      .find(Boolean);
    return [cause ? `${name} (${cause})` : name];
  }
}
