// Clang's JSON compilation database: how the build compiles each file.
import { existsSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import type { SourceFile } from '@realbits/c-reader';
import { isRecord } from '@realbits/settings';
import { groupBy, memoize } from '@realbits/utils';
import { realPathOf, withSlashes } from '@realbits/utils/files';
import { buildOf, wordsOfCommand, type Build, type Invocation } from './command-line.js';

interface Entry {
  readonly source: string;
  readonly folder: string;
  readonly words: () => string[];
}

/** Each way in which a file is built. None if the database has no entry for it. */
export type Builds = (path: string) => readonly Build[];

function readEntry(entry: unknown, at: number, database: string): Entry {
  const { directory, file, command, arguments: list } = isRecord(entry) ? entry : {};
  if (
    typeof directory !== 'string' ||
    typeof file !== 'string' ||
    (typeof command !== 'string' && !Array.isArray(list))
  ) {
    throw new Error(`its entry ${at + 1} needs "directory", "file", and "command" or "arguments"`);
  }
  const folder = resolve(dirname(database), withSlashes(directory));
  return {
    folder,
    source: resolve(folder, withSlashes(file)),
    words: () =>
      Array.isArray(list)
        ? list.map(String)
        : wordsOfCommand(String(command), /^[A-Za-z]:|\\/.test(directory)),
  };
}

/** The entries by the base name of their file. Throws an error that says what is wrong. */
const entriesIn = memoize(({ path, text }: SourceFile): Map<string, Entry[]> => {
  let entries: unknown;
  try {
    entries = JSON.parse(text);
  } catch (error) {
    throw new Error('it is not JSON', { cause: error });
  }
  if (!Array.isArray(entries)) throw new Error('it is not an array of compile commands');
  return groupBy(
    entries.map((entry, at) => readEntry(entry, at, path)),
    ({ source }) => basename(source),
  );
});

/** How many of their last names two paths share. */
function sharedEnd(a: string, b: string): number {
  const [first, second] = [a, b].map((path) => path.split(sep).reverse()) as [string[], string[]];
  const differing = first.findIndex((name, at) => name !== second[at]);
  return differing < 0 ? first.length : differing;
}

/** The entries of a file. If the C has moved, they are those of the missing file whose path ends most like it. */
function entriesFor(path: string, namesakes: readonly Entry[]): Entry[] {
  const own = namesakes.filter(
    ({ source }) => source === path || realPathOf(source) === realPathOf(path),
  );
  if (own[0]) return own;
  const moved = namesakes.filter(({ source }) => !existsSync(source));
  const most = Math.max(...moved.map(({ source }) => sharedEnd(source, path)));
  const best = moved.filter(({ source }) => sharedEnd(source, path) === most);
  return best.every(({ source }) => source === best[0]?.source) ? best : [];
}

/** A path of an entry as it is now: one that is gone lies where the entry's file has gone. */
function relocated(written: string, { folder, source }: Entry, path: string): string {
  const old = resolve(folder, withSlashes(written));
  if (existsSync(source) || existsSync(old)) return old;
  return resolve(dirname(path), relative(dirname(source), old));
}

export function buildsIn(database: SourceFile, textOf: Invocation['textOf']): Builds {
  const byName = entriesIn(database);
  return (path) => {
    const namesakes = [
      ...new Set([path, realPathOf(path)].flatMap((each) => byName.get(basename(each)) ?? [])),
    ];
    const builds = entriesFor(path, namesakes).map((entry) =>
      buildOf({
        words: entry.words(),
        textOf,
        pathOf: (written) => relocated(written, entry, path),
      }),
    );
    return [...new Map(builds.map((build) => [keyOfBuild(build), build])).values()];
  };
}

export const keyOfBuild = (build: Build): string =>
  JSON.stringify({
    ...build,
    defines: [...build.defines],
    directory: build.forced?.[0] && build.directory,
  });
