// From the paths, globs and folders that a user names to files.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  escapeGlob,
  expandGlob,
  isFolder,
  isGlob,
  withSlashes,
  type Walk,
} from '@realbits/utils/files';

export const C_EXTENSIONS = 'c,cc,cpp,cxx,c++,cu,h,hh,hpp,hxx,h++,cuh,inl,ipp,inc';
const C_FILE = new RegExp(
  `\\.(?:${C_EXTENSIONS.replaceAll(',', '|').replaceAll('+', '\\+')})$`,
  'i',
);

export const isCFile = (path: string): boolean => C_FILE.test(path);

export const isHeader = (path: string): boolean =>
  /\.(?:h|hh|hpp|hxx|h\+\+|cuh|inl|ipp|inc)$/i.test(path);

export const cFilesIn = (folder: string, onFolder?: Walk['onFolder']): string[] =>
  expandGlob('**/*', folder, { followsLinks: true, onFolder }).filter(isCFile);

/** A path, a glob or a folder, and the folders that it may be relative to, in order. */
export interface SourcePattern {
  readonly pattern: string;
  readonly bases: readonly string[];
}

export interface Located {
  readonly paths: readonly string[];
  /** Why there are none. A plain path is returned even if it is missing: reading it gives the cause. */
  readonly cause?: string;
  /** The folders that were searched, or would have been. A new file shows in one of them. */
  readonly folders?: readonly string[];
}

/** Puts the name of the port file in for `{name}`. */
export function withName(pattern: string, name: string): string {
  const parts = pattern.split('{name}');
  return parts.length === 1
    ? pattern
    : parts.join(isGlob(parts.join('name')) ? escapeGlob(name) : name);
}

function locateFrom(pattern: string, base: string): Located {
  // A path that was written on Windows has backslashes.
  const path = resolve(base, existsSync(resolve(base, pattern)) ? pattern : withSlashes(pattern));
  const folders: string[] = [];
  const onFolder = (folder: string): unknown => folders.push(folder);
  const isNamedFolder = isFolder(path);
  if (!isNamedFolder && (existsSync(path) || !isGlob(pattern))) return { paths: [path] };
  const paths = isNamedFolder
    ? cFilesIn(path, onFolder)
    : expandGlob(pattern, base, { followsLinks: true, onFolder });
  const cause = isNamedFolder ? 'it is a folder that holds no C or C++' : 'no file matches it';
  return { paths, folders, ...(!paths[0] && { cause }) };
}

const LISTING_LIFE_MS = 2000;
/** A listing of up to this many files costs too little to be kept. */
export const FEW_FILES = 32;

/** Keeps large listings for a moment, so that a run walks a tree once and not for each file. */
export class Locator {
  private readonly listings = new Map<string, { located: Located; until: number }>();

  locate({ pattern, bases }: SourcePattern): Located {
    let first: Located | undefined;
    for (const base of bases) {
      const key = resolve(base, pattern);
      const known = this.listings.get(key);
      const located =
        known && known.until > Date.now()
          ? known.located
          : this.list(pattern, base, key, known?.located);
      const [path, second] = located.paths;
      if (second || (path && existsSync(path))) return located;
      // A folder that is there and empty says more than a path that is missing.
      if (!first || (!first.cause && located.cause)) first = located;
    }
    return first ?? { paths: [] };
  }

  forget(): void {
    this.listings.clear();
  }

  /** An unchanged listing stays the same object, so that what was built on it is kept. */
  private list(pattern: string, base: string, key: string, earlier: Located | undefined): Located {
    const fresh = locateFrom(pattern, base);
    if (fresh.paths.length <= FEW_FILES) return fresh;
    const keyOf = ({ paths, folders }: Located): string => [paths, folders].join();
    const located = earlier && keyOf(earlier) === keyOf(fresh) ? earlier : fresh;
    this.listings.set(key, { located, until: Date.now() + LISTING_LIFE_MS });
    return located;
  }
}
