import { existsSync, lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { notChecked, type FileResult } from '@realbits/aligner';
import { SettingsError } from '@realbits/settings';
import {
  describeFailure,
  expandGlob,
  isGlob,
  isWithin,
  SKIPPED_FOLDERS,
} from '@realbits/utils/files';
import type { Skipped } from '../report/run.js';
import type { Exclusions } from './exclusions.js';

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte)$/i;

/** Only to count them, so a folder that cannot be read holds none. */
function scriptsIn(folder: string): string[] {
  try {
    return expandGlob('**/*', folder).filter((path) => SCRIPT.test(path));
  } catch {
    return [];
  }
}

function describeEntry(path: string, error: unknown): string {
  // A wrong config is no fault of this path, and ends the run.
  if (error instanceof SettingsError) throw error;
  const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
  const isLink = isMissing && lstatSync(path, { throwIfNoEntry: false });
  return isLink ? 'it is a broken link' : describeFailure(error);
}

/** The files that the arguments name, each once, and the arguments that name none. */
export function findFiles(
  paths: readonly string[],
  exclusions: Exclusions,
): { files: string[]; failures: FileResult[]; skipped: Skipped } {
  // Both by real path, which ends link cycles and repeats.
  const files = new Map<string, string>();
  const scriptsBelow = new Map<string, number>();
  const failures = new Map<string, FileResult>();
  const listed = new Set<string>();
  const gitIgnored = new Map<string, boolean>();

  function skips(path: string, isFolder: boolean, isNamed = false): boolean {
    if (exclusions.isListed(path, isFolder)) {
      for (const each of isFolder ? scriptsIn(path) : [path]) listed.add(each);
      return true;
    }
    const isOut = !isNamed && exclusions.isGitIgnored(path, isFolder);
    if (isOut) gitIgnored.set(path, isFolder);
    return isOut;
  }

  /** Like the next two, returns how many scripts it met. */
  function fail(path: string, cause: string): number {
    failures.set(path, notChecked(path, { cause }));
    return 1;
  }

  function addFile(path: string, realPath: string): number {
    if (!files.has(realPath) || path === realPath) files.set(realPath, path);
    return 1;
  }

  function addFolder(folder: string, realFolder: string): number {
    const known = scriptsBelow.get(realFolder);
    if (known !== undefined) return known;
    scriptsBelow.set(realFolder, 0);
    let scripts = 0;
    const entries = readdirSync(folder, { withFileTypes: true });
    for (const entry of entries.sort(
      (a, b) =>
        Number(a.isSymbolicLink()) - Number(b.isSymbolicLink()) || (a.name < b.name ? -1 : 1),
    )) {
      const path = join(folder, entry.name);
      const isScript = SCRIPT.test(entry.name);
      if (SKIPPED_FOLDERS.has(entry.name)) continue;
      try {
        const isLink = entry.isSymbolicLink();
        const realPath = isLink ? realpathSync(path) : join(realFolder, entry.name);
        if (!(isLink ? statSync(path) : entry).isDirectory()) {
          if (isScript) scripts += skips(path, false) ? 1 : addFile(path, realPath);
        } else if (!isWithin(realFolder, realPath)) {
          // A link to a folder further up would lead out of what was named.
          scripts += skips(path, true) ? 1 : addFolder(path, realPath);
        }
      } catch (error) {
        const isDeadLink = /^(?:ENOENT|ELOOP)$/.test((error as NodeJS.ErrnoException).code ?? '');
        if (isScript || !isDeadLink) scripts += fail(path, describeEntry(path, error));
      }
    }
    scriptsBelow.set(realFolder, scripts);
    return scripts;
  }

  function addNamed(path: string): void {
    try {
      const realPath = realpathSync(path);
      const isFolder = statSync(path).isDirectory();
      if (skips(path, isFolder, true)) return;
      if (isFolder) {
        exclusions.enter(path);
        if (addFolder(path, realPath) === 0) fail(path, 'it holds no JavaScript or TypeScript');
      } else if (SCRIPT.test(path) || extname(path) === '') addFile(path, realPath);
      else fail(path, 'it is not a JavaScript or TypeScript file');
    } catch (error) {
      fail(path, describeEntry(path, error));
    }
  }

  /** For shells that leave globs to the program. */
  function addMatches(glob: string): void {
    try {
      const matches = expandGlob(glob, '.');
      const scripts = matches.filter((path) => SCRIPT.test(path));
      // A glob that matches nothing else means what git ignores.
      const isAimed = scripts.every((path) => exclusions.isGitIgnored(path, false));
      for (const path of scripts) if (!skips(path, false, isAimed)) addNamed(path);
      if (matches.length === 0) fail(resolve(glob), 'no file matches it');
      else if (scripts.length === 0) fail(resolve(glob), 'it matches no JavaScript or TypeScript');
    } catch (error) {
      fail((error as NodeJS.ErrnoException).path ?? resolve(glob), describeEntry(glob, error));
    }
  }

  for (const argument of paths) {
    if (isGlob(argument) && !existsSync(argument)) addMatches(argument);
    else addNamed(resolve(argument));
  }
  for (const path of files.values()) gitIgnored.delete(path);
  const folders = [...gitIgnored.values()].filter(Boolean).length;
  return {
    files: [...files.values()],
    failures: [...failures.values()],
    skipped: { listed: listed.size, files: gitIgnored.size - folders, folders },
  };
}
