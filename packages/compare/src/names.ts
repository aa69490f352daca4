import { perValue } from '@realbits/collections';

const C_FUNCTION =
  /^(?:f(abs|min|max|mod)|(a?(?:sin|cos|tan)h?|atan2|exp|log(?:2|10)?|pow|sqrt|floor|ceil|hypot))[fl]?$/;

/** `ln2_hi`, `LN2_HI` and `ln2Hi` are one name. So are `fabsf` and `abs`. */
export function looseName(name: string): string {
  const [, stripped, plain] = C_FUNCTION.exec(name) ?? [];
  return stripped ?? plain ?? name.replace(/[_$]/g, '').toLowerCase();
}

/** C has no modules, so its names have prefixes that ports drop: `b2_linearSlop`, `M_PI`, `b2Dot`. */
export function splitPrefix(name: string): { prefix: string; stem: string } | undefined {
  const [, prefix, stem] =
    /^_*([A-Za-z\d]+(?=_)|[a-z][a-z\d]*(?=[A-Z]))_*(.{2,})$/.exec(name) ?? [];
  return prefix && stem ? { prefix: prefix.toLowerCase(), stem: looseName(stem) } : undefined;
}

const MAX_PREFIX_WORDS = 3;

/** The same, and for a name in capitals each longer prefix too: `MAD_FLAG_` of `MAD_FLAG_PADDING`. */
export function splitPrefixes(name: string): { prefix: string; stem: string }[] {
  const words =
    name.includes('_') && name === name.toUpperCase() ? name.split('_').filter(Boolean) : [];
  const longer = words.slice(2, MAX_PREFIX_WORDS + 1).map((_, at) => ({
    prefix: words
      .slice(0, at + 2)
      .join('_')
      .toLowerCase(),
    stem: looseName(words.slice(at + 2).join('')),
  }));
  const first = splitPrefix(name);
  return first ? [first, ...longer.filter(({ stem }) => stem.length > 2)] : [];
}

/** FNV-1a, cut to what the engine keeps as a small integer. */
export function hashText(text: string, seed = 0x811c9dc5): number {
  let hash = seed;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >> 2;
}

export const mix = (a: number, b: number): number =>
  (Math.imul(a ^ (a >>> 15), 0x2c1b3c6d) + Math.imul(b ^ (b >>> 13), 0x297a2d39) + 1) >> 2;

export interface NameHashes {
  readonly whole: number;
  /** Without its prefix, or 0. */
  readonly stem: number;
}

export const hashName = perValue((name: string): NameHashes => {
  const stem = splitPrefix(name)?.stem;
  return { whole: hashText(looseName(name)), stem: stem ? hashText(stem) : 0 };
});

/** A file's name without folder and extension, as loose as any other. */
export const fileKey = (path: string): string =>
  looseName(path.replace(/^.*[\\/]|\.[^\\/]*$/g, ''));
