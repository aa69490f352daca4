// Finds a function's counterpart by its name, since a short function has too few constants to be found by those.
import { definedNamesOf, type SourceFile } from '@realbits/c-reader';
import { memoize, memoizeByValue } from '@realbits/utils';

/** Unlike `looseName`, it keeps `acosf` and `acos` apart. */
export const plainName = (name: string): string => name.replace(/[_$-]/g, '').toLowerCase();

/** A port may say what its function does, where C names only the result. */
export const withoutVerb = (name: string): string =>
  name.replace(/^(?:get|calc|calculate|compute)(?=[A-Z_])_?/, '');

/** The C's name is the port's, or that after a prefix: `stdlib_base_acosf` for `acosf`. */
export function isNamesake(portName: string, cName: string): boolean {
  return stemsOf(cName).includes(plainName(portName));
}

const wordsOfName = memoizeByValue((name: string): string[] =>
  (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []).map((word) => word.toLowerCase()),
);

/** One letter inside a long word is another, as in `normalise` and `normalize`. */
export function isRespelled(portName: string, cName: string): boolean {
  const [a, b] = [wordsOfName(portName), wordsOfName(cName)];
  const [word = '', ...more] = a.filter((each, at) => each !== b[at]);
  const other = b[a.indexOf(word)] ?? '';
  const places = [...word].flatMap((letter, at) => (letter === other[at] ? [] : at));
  const [at = 0] = places;
  return (
    a.length === b.length &&
    !more[0] &&
    word.length > 5 &&
    other.length === word.length &&
    places.length === 1 &&
    at > 2 &&
    at < word.length - 1
  );
}

/** One has all the words of the other, and at most two more. */
export function hasLikeName(portName: string, cName: string): boolean {
  const [few = [], many = []] = [wordsOfName(withoutVerb(portName)), wordsOfName(cName)].sort(
    (a, b) => a.length - b.length,
  );
  return (
    few.length > 0 && many.length - few.length <= 2 && few.every((word) => many.includes(word))
  );
}

const stemsOf = memoizeByValue((name: string): string[] =>
  [
    name,
    ...Array.from(name.matchAll(/_(?=[^_])|[a-z](?=[A-Z])/g), ({ index }) => name.slice(index + 1)),
  ].map(plainName),
);

const functionsIn = (file: SourceFile): string[] => [...definedNamesOf(file).functions];
const stemsIn = memoize(
  (file: SourceFile): Set<string> => new Set(functionsIn(file).flatMap(stemsOf)),
);
const wordsOf = (path: string): string[] =>
  path
    .replace(/\.\w+$/, '')
    .split(/[\\/]/)
    .map(plainName);

/** Its file, or a folder around it, has the function's name. */
export const isNamedAfter = (name: string, path: string): boolean =>
  wordsOf(path).includes(plainName(name));

/**
 * The files that have the very name. Failing that, the one that has it after a prefix. A library may have
 * a `cdf` for each distribution, so of several it is the one whose path is most like the port's, or none.
 */
export function filesWithNamesake(
  name: string,
  portPath: string,
  files: readonly SourceFile[],
): SourceFile[] {
  const own = new Set(wordsOf(portPath));
  // A file's name may have a library's prefix, as `AAMoon.cpp` has.
  const likenessOf = ({ path }: SourceFile): number => {
    const words = wordsOf(path);
    return [...own].filter(
      (word) => words.includes(word) || (word.length > 2 && words.at(-1)?.endsWith(word)),
    ).length;
  };
  const namesIn = (file: SourceFile): string[] =>
    functionsIn(file).filter((each) => isNamesake(name, each));
  const having = files
    .filter((file) => stemsIn(file).has(plainName(name)))
    .sort((a, b) => likenessOf(b) - likenessOf(a));
  const exact = having.filter((file) =>
    namesIn(file).some((each) => plainName(each) === plainName(name)),
  );
  const [best] = having;
  if (!best) return [];
  const nearest = having.filter((file) => likenessOf(file) === likenessOf(best));
  if (exact[0]) return nearest.length === 1 ? [...new Set([best, ...exact])] : exact;
  // Of `b2_min` and `b2_vec_min`, the longer has a word of its own.
  const names = nearest.flatMap(namesIn).sort((a, b) => a.length - b.length);
  const prefix = names[0]?.slice(0, -name.length) ?? '';
  return names.every((each) => each.startsWith(prefix))
    ? nearest.filter((file) => namesIn(file).includes(names[0] ?? ''))
    : [];
}

/** How deep in the port's path a file or a folder has that name, perhaps without a short prefix. −1 if none has. */
export function depthOfName(portPath: string, classOrPath: string): number {
  const name = wordsOf(classOrPath).at(-1) ?? '';
  return wordsOf(portPath).findLastIndex(
    (word) => word.length > 2 && name.endsWith(word) && name.length - word.length <= 4,
  );
}
