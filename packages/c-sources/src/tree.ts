// The C files that a project names, indexed so that only the likely counterparts need parsing.
import { basename, dirname, resolve, sep } from 'node:path';
import type { SourceFile } from '@realbits/c-reader';
import { groupBy } from '@realbits/collections';
import type { Clues } from '@realbits/compare';
import { describeFailure } from '@realbits/files';
import { scan, type Scan } from './scan.js';
import type { Store } from './store.js';

export interface Failure {
  readonly path: string;
  readonly cause: string;
  readonly isAbsent: boolean;
}

/** For each part of a port, the files that are read, and the weight of clues that one must have. */
const FILES_PER_PART = 2;
const LEAST_WEIGHT = 1.2;
/** A second file is only read if it comes this close to the first. */
const RUNNER_UP = 0.75;
/** A feature that more files have says nothing, and looking it up would grow with the tree. */
const MAX_HOLDERS = 40;

const scans = new WeakMap<SourceFile, Scan>();

export function scanOf(file: SourceFile): Scan {
  if (!scans.has(file)) scans.set(file, scan(file));
  return scans.get(file) as Scan;
}

export class Tree {
  files: SourceFile[] = [];
  failures: Failure[] = [];
  checkedAt = 0;
  private holders: Map<number, SourceFile[]> | undefined;
  private readonly byBaseName: Map<string, string[]>;

  constructor(
    readonly paths: readonly string[],
    private readonly store: Store,
  ) {
    this.byBaseName = groupBy(paths, (path) => basename(path));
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
    if (!isSame) [this.files, this.holders] = [files, undefined];
    this.checkedAt = Date.now();
  }

  /** The named source that an `#include` may mean. Of several, the one nearest to the includer. */
  headerNamed(name: string, includer: string): string | undefined {
    const ending = resolve(sep, name).slice(resolve(sep).length - 1);
    const closeness = (path: string): number => {
      let length = 0;
      while (length < includer.length && path[length] === includer[length]) length++;
      return dirname(`${path.slice(0, length)}x`).length;
    };
    const matches = (this.byBaseName.get(basename(name)) ?? []).filter((path) =>
      path.endsWith(ending),
    );
    const [best, next] = matches.sort((a, b) => closeness(b) - closeness(a));
    // Two that are as near are for two builds, and picking one would be a guess.
    return best && next && closeness(best) === closeness(next) ? undefined : best;
  }

  private index(): Map<number, SourceFile[]> {
    const holders = new Map<number, SourceFile[]>();
    for (const file of this.files) {
      for (const feature of scanOf(file).features) {
        const files = holders.get(feature);
        if (!files) holders.set(feature, [file]);
        else if (files.length <= MAX_HOLDERS) files.push(file);
      }
    }
    return holders;
  }

  private weigh(clues: Clues): Map<SourceFile, number> {
    const weights = new Map<SourceFile, number>();
    for (const [feature, weight] of clues) {
      const files = (this.holders ??= this.index()).get(feature) ?? [];
      if (files.length > MAX_HOLDERS) continue;
      const share = weight / (1 + Math.log(files.length));
      for (const file of files) weights.set(file, (weights.get(file) ?? 0) + share);
    }
    return weights;
  }

  /** The files that the parts of a port most likely came from. */
  shortlist(parts: readonly Clues[], fileClue: number): SourceFile[] {
    const weighed = parts.map((clues) => this.weigh(clues));
    const sameName = this.weigh(new Map([[fileClue, 10]]));
    const overall = new Map(sameName);
    for (const weights of weighed) {
      for (const [file, weight] of weights) overall.set(file, (overall.get(file) ?? 0) + weight);
    }
    const most = Math.max(1, ...overall.values());
    const chosen = new Set(sameName.keys());
    for (const weights of weighed) {
      // Of two files that fit a part, the one that fits the rest of the port file is the likelier.
      const ranked = [...weights]
        .map(([file, weight]) => ({
          file,
          weight: weight * (1 + (overall.get(file) ?? 0) / most / 2),
        }))
        .sort((a, b) => b.weight - a.weight)
        .slice(0, FILES_PER_PART);
      const least = Math.max(LEAST_WEIGHT, (ranked[0]?.weight ?? 0) * RUNNER_UP);
      for (const { file, weight } of ranked) if (weight >= least) chosen.add(file);
    }
    return [...chosen];
  }
}
