// Finds the files that a build has made from others, without ever naming a port's only copy.
import { groupBy } from '@realbits/utils';
import { evidenceIn, KINDS, type Evidence, type Script } from './evidence.js';

export interface Copy {
  /** A file, or a folder with a slash at its end. */
  readonly path: string;
  readonly evidence: string;
  readonly files: readonly string[];
  readonly isIgnored: boolean;
}

const WORD = /[A-Za-z_]\w{5,}|(?<![\w.])(?:0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/gi;
/** The folder of one build's output, such as `dist/esm/`. What lies below it belongs to it. */
const BUILD_FOLDER =
  /^(?:.*\/)??(?:dist|build|out|lib|bundles?|release|esm?|es\d+|[cm]js|commonjs|umd)\/(?:(?:esm?|es\d+|[cm]js|commonjs|umd|amd|iife|browser|web)\/)?/;

/** A copy may add this share of its words, since a build folds constants and brings helpers. */
const NEW_SHARE = 0.1;
/** A bundle that holds most of the source may add this share, for the packages that it brings along. */
const [BUNDLED_SHARE, MOST] = [1 / 3, 2 / 3];

/** The long names and numbers of a text, which a build leaves as they are. */
export function wordsIn(text: string): Set<string> {
  const words = Array.from(text.matchAll(WORD), ([word]) =>
    /^[\d.]/.test(word) ? String(Number(word)) : word.replaceAll('_', '').toLowerCase(),
  );
  return new Set(words.filter(({ length }) => length > 3));
}

interface Unit {
  readonly path: string;
  readonly evidence: Evidence | undefined;
  readonly scripts: readonly Script[];
  /** Of each of its files, the words that the C has too. */
  readonly files: readonly (readonly string[])[];
}

/** Of several copies, the one that is best to read and to mend comes first. */
const rankOf = ({ evidence, path, files }: Unit): number =>
  KINDS.indexOf(evidence?.kind ?? 'source') * 1e9 +
  Number(/dist|build|out/.test(path)) * 1e8 -
  files.length * 10 -
  Number(/\b(?:esm?|mjs)\b/.test(path));

/** `inC` has the words of the C. A copy is ignored only if the files that stay have its share of them. */
export function findCopies(scripts: readonly Script[], inC: ReadonlySet<string>): Copy[] {
  const evidence = evidenceIn(scripts);
  const groups = groupBy(
    scripts,
    (script) =>
      (evidence.get(script)?.kind === 'build' && BUILD_FOLDER.exec(script.path)?.[0]) ||
      script.path,
  );
  const units = [...groups].map(([path, group]): Unit => ({
    path,
    evidence: evidence.get(group[0] as Script),
    scripts: group,
    files: group.map(({ text }) => [...wordsIn(text)].filter((word) => inC.has(word))),
  }));
  const kept = new Set<string>();
  // What an ignored bundle brought along is no reason to keep its minified twin.
  const seen = new Set<string>();
  return units
    .sort((a, b) => rankOf(a) - rankOf(b))
    .flatMap(
      ({ path, evidence: { kind, text } = { kind: 'source', text: '' }, scripts: own, files }) => {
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
        return kind === 'source'
          ? []
          : { path, evidence: text, files: own.map((script) => script.path), isIgnored: isRepeat };
      },
    );
}

/** As lines of `ignore`. A folder stands for its files where none of them stays. */
export function ignoreLines(copies: readonly Copy[], paths: readonly string[]): string[] {
  const ignored = new Set(copies.flatMap(({ isIgnored, files }) => (isIgnored ? files : [])));
  const staying = paths.filter((path) => !ignored.has(path));
  const lines = [...ignored].map((path) => {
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
