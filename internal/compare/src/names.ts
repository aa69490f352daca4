import { memoizeByValue } from '@realbits/utils';

const C_FUNCTION =
  /^(?:f(abs|min|max|mod)|(a?(?:sin|cos|tan)h?|atan2|exp|log(?:2|10)?|pow|sqrt|floor|ceil|hypot))[fl]?$/;

/** `ln2_hi`, `LN2_HI` and `ln2Hi` are one name. So are `fabsf` and `abs`. */
export const looseName = memoizeByValue((name: string): string => {
  const [, stripped, plain] = C_FUNCTION.exec(name) ?? [];
  return stripped ?? plain ?? name.replace(/[_$]/g, '').toLowerCase();
});

const PREFIX = /_*(?:[A-Za-z\d]+_+|[a-z][a-z\d]*(?=[A-Z]))/y;
const IN_CAPITALS = /[A-Z\d_]+\b/y;
const MAX_PREFIX_WORDS = 3;

/**
 * C has no modules, so its names have prefixes that ports drop: `b2_linearSlop`, `M_PI`, `b2Dot`.
 * In capitals they may be longer, as in `MAD_FLAG_PADDING`. This gives where each of them ends.
 */
export function prefixEndsIn(text: string, start: number, end: number): number[] {
  const ends: number[] = [];
  IN_CAPITALS.lastIndex = PREFIX.lastIndex = start;
  const most = IN_CAPITALS.test(text) ? MAX_PREFIX_WORDS : 1;
  while (ends.length < most && PREFIX.test(text) && end - PREFIX.lastIndex >= (ends[0] ? 3 : 2))
    ends.push(PREFIX.lastIndex);
  return ends;
}

export const splitPrefixes = (name: string): { prefix: string; stem: string }[] =>
  prefixEndsIn(name, 0, name.length).map((end) => ({
    prefix: name
      .slice(0, end)
      .replace(/^_+|_+$/g, '')
      .toLowerCase(),
    stem: looseName(name.slice(end)),
  }));

/** Whether two classes have one name, but for a prefix of either: `b2Body` and `Body`. */
export function isSameClass(a: string, b: string): boolean {
  const formsOf = (name: string): string[] => [
    looseName(name),
    ...splitPrefixes(name).map(({ stem }) => stem),
  ];
  return formsOf(a).includes(looseName(b)) || formsOf(b).includes(looseName(a));
}

const [FNV_SEED, FNV_PRIME] = [0x811c9dc5 | 0, 0x01000193];

/** FNV-1a, cut to what the engine keeps as a small integer. */
export function hashText(text: string): number {
  let hash = FNV_SEED;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), FNV_PRIME);
  return hash >> 2;
}

const [UNDERSCORE, F, L] = [95, 102, 108];
const LONGEST_C_FUNCTION = 6;

/** `hashName(…).whole` for a C name in a text. Most need no string to be made, which a scan feels. */
export function hashNameIn(text: string, start: number, end: number): number {
  const last = text.charCodeAt(end - 1);
  const mayBeFunction = text.charCodeAt(start) === F || last === F || last === L;
  if (mayBeFunction && end - start <= LONGEST_C_FUNCTION)
    return hashName(text.slice(start, end)).whole;
  let hash = FNV_SEED;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    // Digits have the lower-case bit already.
    if (code !== UNDERSCORE) hash = Math.imul(hash ^ (code | 32), FNV_PRIME);
  }
  return hash >> 2;
}

export const mix = (a: number, b: number): number =>
  (Math.imul(a ^ (a >>> 15), 0x2c1b3c6d) + Math.imul(b ^ (b >>> 13), 0x297a2d39) + 1) >> 2;

export interface NameHashes {
  readonly whole: number;
  /** Without its prefix, or 0. */
  readonly stem: number;
}

export const hashName = memoizeByValue((name: string): NameHashes => {
  const stem = splitPrefixes(name)[0]?.stem;
  return { whole: hashText(looseName(name)), stem: stem ? hashText(stem) : 0 };
});

/** A file's name without folder and extension, as loose as any other. */
export const fileKey = (path: string): string =>
  looseName(path.replace(/^.*[\\/]|\.[^\\/]*$/g, ''));
