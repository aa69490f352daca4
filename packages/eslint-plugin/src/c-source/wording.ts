// The words of a finding: the two values with the difference marked, and where C has its own.
import { isAbsolute, relative } from 'node:path';
import type { Verdict } from '@realbits/compare';
import type { Constant } from '@realbits/description';
import { abbreviate } from '@realbits/utils';
import { withSlashes } from '@realbits/utils/files';

/** A path that opens from the current folder. One far from it stays absolute. */
export function shownPath(path: string, cwd: string): string {
  const shown = isAbsolute(path) ? withSlashes(relative(cwd, path)) || '.' : path;
  return shown.startsWith('../../../') && shown.length > path.length ? path : shown;
}

const NEARLY_THE_SAME = 3;

function sharedEnds(a: string, b: string): [start: number, end: number] {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  let end = 0;
  while (end < Math.min(a.length, b.length) - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  return [start, end];
}

function markDigits(a: string, b: string): [string, string] {
  const [start, end] = sharedEnds(a, b);
  const isAlike =
    /[1-9]/.test(a.slice(0, start) + a.slice(a.length - end)) ||
    (start > 0 && a.length === b.length);
  const mark = (text: string): string => {
    const middle = text.slice(start, text.length - end);
    return middle && isAlike
      ? `${text.slice(0, start)}[${middle}]${text.slice(text.length - end)}`
      : text;
  };
  return [mark(a), mark(b)];
}

/** Puts what differs in brackets, unless that is nearly all. An exponent is marked whole. */
export function markDifference(a: string, b: string): [string, string] {
  const split = (text: string): string[] => (text.includes('0x') ? [text] : text.split(/(?=e)/i));
  const [[ours = '', ourPower = ''], [theirs = '', theirPower = '']] = [split(a), split(b)];
  // With and without an exponent, the digits do not stand for the same places.
  if (!ourPower !== !theirPower && ours !== theirs) return [a, b];
  const isSamePower = Number(ourPower.slice(1)) === Number(theirPower.slice(1));
  const mark = (power: string): string =>
    isSamePower ? power : power.replace(/^(.)(.+)/, '$1[$2]');
  const [first, second] = markDigits(ours, theirs);
  return [first + mark(ourPower), second + mark(theirPower)];
}

function decimalOf({ integer, value }: Constant, sign: number, radix: 10 | 16): string {
  if (integer === undefined && (radix === 10 || !Number.isInteger(value))) {
    const signed = value * sign;
    if (Number.isInteger(value) && Math.abs(value) > 2 ** 53 && Math.abs(value) < 2 ** 65)
      return String(BigInt(signed));
    return Object.is(signed, -0) ? '-0' : String(signed).replace('e+', 'e');
  }
  return ((integer ?? BigInt(value)) * BigInt(sign))
    .toString(radix)
    .replace(/^-?/, radix === 16 ? '$&0x' : '$&');
}

/** The digits as typed, if they are a plain decimal. */
function typedOf({ literal = '', value }: Constant, sign: number): string | undefined {
  const [, digits] = /^(?!0x|0\d+[ul]*$)([\d.]{1,24}(?:e[-+]?\d+)?)[a-z]*$/i.exec(literal) ?? [];
  const isNegative = value * sign < 0 || Object.is(value * sign, -0);
  return digits && (isNegative ? '-' : '') + digits.replace(/\.(?!\d)/, '').replace(/^\./, '0.');
}

export const oneLine = (text: string): string => abbreviate(text.replace(/\s+/g, ' '));

/** `0.7152f at a.c:3`, or the place alone if the spelling adds nothing to `shown`. */
export function describeOrigin(original: Constant, cwd: string, shown = ''): string {
  const where = `${shownPath(original.path, cwd)}:${original.line}`;
  const spelled = oneLine(original.name ?? original.text);
  return spelled.replace(/^-/, '') === shown.replace(/^-/, '') ? where : `${spelled} at ${where}`;
}

/** A value such as `Number.MIN_VALUE`, whose digits nobody typed. */
export const isBuiltIn = ({ literal, parts, definition }: Constant): boolean =>
  literal === undefined && !parts && !definition;

export function describePair(
  pair: Verdict,
  cwd: string,
): Record<'actual' | 'expected' | 'where', string> {
  const { port, original, sign, difference } = pair;
  const radix = [port, original].every(({ literal }) => /^0x[^.p]*$/i.test(literal ?? ''))
    ? 16
    : 10;
  let texts = [decimalOf(port, 1, radix), decimalOf(original, sign, radix)];
  const [ours, theirs] = [typedOf(port, 1), typedOf(original, sign)];
  const isAsTyped = ({ value, written }: Constant): boolean =>
    value === written || value === Math.fround(written);
  const isTypo = difference === 'digits' || difference === 'exponent' || difference === 'sign';
  if (ours && theirs && ours !== theirs && isTypo && [port, original].every(isAsTyped)) {
    const [start, end] = sharedEnds(ours, theirs);
    const isClose = Math.min(ours.length, theirs.length) - start - end <= NEARLY_THE_SAME;
    if (isClose || original.rounding === 'float') texts = [ours, theirs];
  }
  const [a = '', b = ''] = texts.map((text) => abbreviate(text));
  const [actual, expected] =
    difference === 'sign' || isBuiltIn(port) ? [a, b] : markDifference(a, b);
  return { actual, expected, where: describeOrigin(original, cwd, b) };
}
