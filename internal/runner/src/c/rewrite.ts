// Changes to preprocessed C, in which the headers and macros have already had their say.
import { convert, fieldsOf, toHexFloat } from '@realbits/converter';
import type { Settings } from '@realbits/settings';
import { LONG_DOUBLE } from './platform.js';

/** A line marker, a string, a character, a number or a name. */
const TOKEN =
  /^#.*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\.?\d(?:[eEpP][-+]|[\w.]|'(?=\w))*|\w+/gm;
const DECIMAL = /^([\d']*\.[\d']*(?:e[-+]?\d+)?|[\d']+e[-+]?\d+)([flq]?)$/i;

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

/** Makes doubles of the program's floats, as a port without `Math.fround` does. The system's headers stay. */
export function widened(text: string, isFloatFunction: (name: string) => boolean): string {
  let isOwn = true;
  return text.replace(TOKEN, (token) => {
    // The flag 3 of a line marker says that a system header follows.
    if (token[0] === '#') isOwn = /^# \d+ "/.test(token) ? !/"(?: \d)* 3\b/.test(token) : isOwn;
    if (!isOwn) return token;
    if (token === 'float') return 'double';
    return isFloatFunction(token) || DECIMAL.exec(token)?.[2]?.toLowerCase() === 'f'
      ? token.slice(0, -1)
      : token;
  });
}
