import { readdirSync, statSync } from 'node:fs';
import { isAbsolute, join, parse, resolve } from 'node:path';
import { braceExpand, Minimatch } from 'minimatch';
import { isWithin, realPathOf } from './links.js';

// As in ESLint, which also matches with minimatch. A leading `!` or `#` is part of a name.
const OPTIONS = { dot: true, nonegate: true, nocomment: true };

export const SKIPPED_FOLDERS: ReadonlySet<string> = new Set(['node_modules', '.git']);

export const withSlashes = (path: string): string => path.replaceAll('\\', '/');
const hasMagic = (pattern: string): boolean =>
  /[*?]|\[.+\]|\{.*(?:,|\.\.).*\}|[!+@]\(.*\)/.test(pattern);

export function isGlob(pattern: string): boolean {
  return hasMagic(withSlashes(pattern));
}

/** Makes a file's name stand for itself inside a glob. */
export function escapeGlob(name: string): string {
  return name.replace(/[*?[(]/g, '[$&]').replace(/[{}]/g, '?');
}

function entriesOf(folder: string): { name: string; isFolder: boolean; isLink: boolean }[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).map((entry) => {
      const isLink = entry.isSymbolicLink();
      return {
        name: entry.name,
        isLink,
        isFolder: isLink ? isFolder(join(folder, entry.name)) : entry.isDirectory(),
      };
    });
  } catch (error) {
    // A folder that cannot be read may hold matches, so only a missing one is passed over.
    if (/^(?:ENOENT|ENOTDIR)$/.test((error as NodeJS.ErrnoException).code ?? '')) return [];
    throw error;
  }
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export interface Walk {
  /** Whether `**` enters linked folders. It enters each folder once, and none that lies above the link. */
  readonly followsLinks?: boolean;
  readonly onFolder?: ((folder: string) => unknown) | undefined;
}

function expandOne(pattern: string, folder: string, { followsLinks, onFolder }: Walk): string[] {
  const root = isAbsolute(pattern) ? parse(pattern).root : '';
  const segments = pattern.slice(root.length).split('/');
  // The walk starts below the last plain segment, so `..` and a named node_modules need no matching.
  const firstMagic = segments.findIndex((segment) => segment.includes('\\') || hasMagic(segment));
  const plain = segments.splice(0, firstMagic < 0 ? segments.length - 1 : firstMagic);
  const matcher = new Minimatch(segments.join('/'), OPTIONS);
  const isRecursive = segments.includes('**');
  const found: string[] = [];

  const start = resolve(folder, root, ...plain);
  const entered = new Set<string>();
  // Links wait until the end, so that a file which can be reached without one keeps its own path.
  const pending = [{ path: start, prefix: '', realPath: realPathOf(start) }];

  function walk(path: string, prefix: string, realPath: string): void {
    if (isRecursive && entered.has(realPath)) return;
    entered.add(realPath);
    onFolder?.(path);
    for (const { name, isFolder, isLink } of entriesOf(path)) {
      const isSkipped =
        (SKIPPED_FOLDERS.has(name) || (isLink && isRecursive && !followsLinks)) && isFolder;
      if (isSkipped && !segments.includes(name)) continue;
      if (!matcher.match(prefix + name, isFolder)) continue;
      const inner = join(path, name);
      if (!isFolder) found.push(inner);
      else if (!isLink) walk(inner, `${prefix}${name}/`, join(realPath, name));
      else if (!isRecursive || !isWithin(realPath, realPathOf(inner)))
        pending.push({ path: inner, prefix: `${prefix}${name}/`, realPath: realPathOf(inner) });
    }
  }

  for (const { path, prefix, realPath } of pending) walk(path, prefix, realPath);
  return found;
}

/**
 * The files that a glob matches from `folder`, as sorted absolute paths. A backslash is a
 * separator, as on Windows, and an escape only if nothing matches that way.
 */
export function expandGlob(pattern: string, folder: string, walk: Walk = {}): string[] {
  for (const reading of new Set([withSlashes(pattern), pattern])) {
    const found = braceExpand(reading).flatMap((each) => expandOne(each, folder, walk));
    if (found.length > 0) return [...new Set(found)].sort();
  }
  return [];
}
