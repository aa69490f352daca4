// Changes to preprocessed C, in which the headers and macros have already had their say.
import { convert, fieldsOf, toHexFloat } from '@realbits/converter';
import type { Settings } from '@realbits/settings';
import { LONG_DOUBLE } from './platform.js';

/** A line marker, a string, a character, a number or a name. A type of several words is one. */
const TOKEN =
  /^#.*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\.?\d(?:[eEpP][-+]|[\w.]|'(?=\w))*|(?:(?:un)?signed|long|int|double)\b(?:[ \t]+(?:(?:un)?signed|long|int|double)\b)*|\w+/gm;
const DECIMAL = /^([\d']*\.[\d']*(?:e[-+]?\d+)?|[\d']+e[-+]?\d+)([flq]?)$/i;
const LONG_INTEGER = /^((?:0x[\da-f']+|[\d']+)u?)l(u?)$/i;

/** Gives each decimal literal the bits that the old compiler gave it. */
export function withLegacyLiterals(
  text: string,
  { legacy, via }: Pick<Settings, 'legacy' | 'via'>,
): string {
  return text.replace(TOKEN, (token) => {
    const [, digits, suffix = ''] = DECIMAL.exec(token) ?? [];
    if (!digits) return token;
    const format =
      ({ f: 'binary32', l: via ?? LONG_DOUBLE, q: 'binary128' } as const)[suffix.toLowerCase()] ??
      'binary64';
    const value = convert(digits, {
      format,
      legacy,
      via: format === 'binary128' ? undefined : via,
    });
    return fieldsOf(value).kind === 'infinity' ? `1e99999${suffix}` : toHexFloat(value) + suffix;
  });
}

/** Changes the tokens of the user's own files. The system's headers and the text around them stay. */
function inOwnText(text: string, change: (token: string, at: number) => string): string {
  let isOwn = false;
  return text.replace(TOKEN, (token, at: number) => {
    // The flag 3 of a line marker says that a system header follows.
    if (/^# \d+ "/.test(token)) isOwn = !/^# \d+ "<|"(?: \d)* 3\b/.test(token);
    return isOwn && token[0] !== '#' ? change(token, at) : token;
  });
}

/** Makes doubles of the program's floats, as a port without `Math.fround` does. */
export const widened = (text: string, isFloatFunction: (name: string) => boolean): string =>
  inOwnText(text, (token) => {
    if (token === 'float') return 'double';
    const hasSuffix = isFloatFunction(token) || DECIMAL.exec(token)?.[2]?.toLowerCase() === 'f';
    return hasSuffix ? token.slice(0, -1) : token;
  });

/** Gives `long` 32 bits. `long long` and `long double` stay. */
export const withNarrowLong = (text: string): string =>
  inOwnText(text, (token) => {
    const words = token.split(/[ \t]+/);
    const isLong =
      words.filter((word) => word === 'long').length === 1 && !words.includes('double');
    if (isLong && token[0] !== '"') return words.includes('unsigned') ? 'unsigned int' : 'int';
    return token.replace(LONG_INTEGER, '$1$2');
  });

/** Makes the program take its memory from bounds.c. */
export const withCheckedHeap = (text: string): string =>
  text.replace(TOKEN, (token) =>
    /^(?:(?:m|c|re)alloc|free)$/.test(token) ? `realbits_${token}` : token,
  );

/**
 * C89 and C99 disagree on which `inline` function gets a body of its own, and nothing is inlined here.
 * So each that is not static gets one, and a weak one, since several files may have it.
 */
export const withWeakInlines = (text: string): string =>
  inOwnText(text, (token, at) => {
    if (!/^(?:__)?inline(?:__)?$/.test(token)) return token;
    const start = Math.max(text.lastIndexOf(';', at), text.lastIndexOf('}', at));
    return /\b(?:static|__attribute__)\b/.test(text.slice(start + 1, text.indexOf('(', at)))
      ? token
      : '__attribute__((weak))';
  });
