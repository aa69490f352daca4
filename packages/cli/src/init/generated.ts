// Finds the files that a build has made from others, without ever naming a port's only copy.
import { groupBy } from '@realbits/collections';

export interface Script {
  /** Relative, with forward slashes. */
  readonly path: string;
  readonly text: string;
}

export interface Copy {
  /** A file, or a folder with a slash at its end. */
  readonly path: string;
  readonly kind: 'minified' | 'bundle' | 'build';
  readonly isIgnored: boolean;
}

const WORD = /[A-Za-z_]\w{5,}|(?<![\w.])(?:0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/gi;
const BUILD_FOLDER =
  /^(?:.*\/)??(?:(?:dist|build|out|lib|bundles?|release|esm?|es\d+|[cm]js|commonjs|umd|amd|iife|browser|web)\/)+/;
const SOURCE_MAP = /^\s*\/[/*][#@] sourceMappingURL=/m;
const LONG_LINE = /^.{1000,}/gm;

/** A table may stand in one long line too, but has no functions in it. */
const isMinified = (text: string): boolean =>
  (text.match(LONG_LINE) ?? []).some((line) => line.split(/\breturn\b|=>/, 11).length > 10);

/** A copy may add this share of its words, since a build folds constants and brings helpers. */
const NEW_SHARE = 0.1;
/** A bundle that holds most of the source may add this share, for the packages that it brings along. */
const [BUNDLED_SHARE, MOST] = [1 / 3, 2 / 3];
/** With fewer words, a file that others cover is no evidence of a bundle. */
const BUNDLE_WORDS = 100;

/** The long names and numbers of a text, which a build leaves as they are. */
export function wordsIn(text: string): Set<string> {
  const words = Array.from(text.matchAll(WORD), ([word]) =>
    /^[\d.]/.test(word) ? String(Number(word)) : word.replaceAll('_', '').toLowerCase(),
  );
  return new Set(words.filter(({ length }) => length > 3));
}

interface Unit {
  readonly path: string;
  readonly kind: Copy['kind'] | 'source';
  /** Of each of its files, the words that the C has too. */
  readonly files: readonly (readonly string[])[];
}

function unitOf({ path, text }: Script): Pick<Unit, 'path' | 'kind'> {
  if (/[.-]min\.\w+$/.test(path) || isMinified(text)) return { path, kind: 'minified' };
  const folder =
    /(?:^|\/)src\//.test(path) && !/^(?:dist|build|out)\//.test(path)
      ? undefined
      : BUILD_FOLDER.exec(path)?.[0];
  if (folder) return { path: folder, kind: 'build' };
  return { path, kind: SOURCE_MAP.test(text) ? 'bundle' : 'source' };
}

const isCovered = (words: readonly string[], has: (word: string) => boolean): boolean =>
  words.filter((word) => !has(word)).length <= NEW_SHARE * words.length;

/** A bundle without a source map shows itself by holding what several other files hold. */
function withPlainBundles(units: readonly Unit[]): Unit[] {
  const sources = units.filter(({ kind }) => kind === 'source' || kind === 'build');
  const size = ({ files }: Unit): number => Math.max(...files.map(({ length }) => length));
  return units.map((unit) => {
    const [words = []] = unit.files;
    if (unit.kind !== 'source' || words.length < BUNDLE_WORDS) return unit;
    const smaller = new Set(
      sources
        .filter((other) => size(other) < (1 - NEW_SHARE) * words.length)
        .flatMap(({ files }) => files.flat()),
    );
    return isCovered(words, (word) => smaller.has(word)) ? { ...unit, kind: 'bundle' } : unit;
  });
}

/** Of several copies, the one that is best to read and to mend comes first. */
const rankOf = ({ kind, path, files }: Unit): number =>
  ['source', 'build', 'bundle', 'minified'].indexOf(kind) * 1e9 +
  Number(/dist|build|out/.test(path)) * 1e8 -
  files.length * 10 -
  Number(/\b(?:esm?|mjs)\b/.test(path));

/** `inC` has the words of the C. A copy is ignored only if the files that stay have its share of them. */
export function findCopies(scripts: readonly Script[], inC: ReadonlySet<string>): Copy[] {
  const groups = groupBy(
    scripts.map((script) => ({
      ...unitOf(script),
      words: [...wordsIn(script.text)].filter((word) => inC.has(word)),
    })),
    ({ path }) => path,
  );
  const units = [...groups].map(([path, group]): Unit => ({
    path,
    kind: group[0]?.kind ?? 'source',
    files: group.map(({ words }) => words),
  }));
  const kept = new Set<string>();
  // What an ignored bundle brought along is no reason to keep its minified twin.
  const seen = new Set<string>();
  return withPlainBundles(units)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .flatMap(({ path, kind, files }) => {
      const isCopy = (words: readonly string[]): boolean => {
        const known = words.filter((word) => seen.has(word)).length;
        return (
          words.length - known <=
          (known >= MOST * kept.size ? BUNDLED_SHARE : NEW_SHARE) * words.length
        );
      };
      // A folder that shares nothing with the C repeats nothing that we know of.
      const isRepeat =
        kind !== 'source' &&
        kept.size > 0 &&
        (kind !== 'build' || files.some((words) => words[0])) &&
        files.every(isCopy);
      for (const word of files.flat()) {
        seen.add(word);
        if (!isRepeat) kept.add(word);
      }
      return kind === 'source' ? [] : { path, kind, isIgnored: isRepeat };
    });
}

/** As lines of `ignore`. A folder stands for its files where none of them stays. */
export function ignoreLines(copies: readonly Copy[], scripts: readonly Script[]): string[] {
  const ignored = new Set(copies.filter(({ isIgnored }) => isIgnored).map(({ path }) => path));
  const staying = scripts
    .filter((script) => !ignored.has(unitOf(script).path))
    .map(({ path }) => path);
  const lines = scripts
    .filter((script) => ignored.has(unitOf(script).path))
    .map(({ path }) => {
      const folders = Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index + 1));
      return (
        folders.find(
          (folder) =>
            BUILD_FOLDER.exec(folder)?.[0] === folder &&
            !staying.some((each) => each.startsWith(folder)),
        ) ?? path
      );
    });
  return [...new Set(lines)].sort().map((line) => `/${line.replace(/[[\]?*\\]/g, '\\$&')}`);
}
