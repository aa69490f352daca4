// The words of a finding: the two values with the difference marked, and where C has its own.
import type { Verdict } from '@realbits/compare';
import type { Constant } from '@realbits/description';
import { abbreviate } from '@realbits/utils';
import { pathShownFrom } from '@realbits/utils/files';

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
  const [[port = '', portPower = ''], [c = '', cPower = '']] = [split(a), split(b)];
  // With and without an exponent, the digits do not stand for the same places.
  if (!portPower !== !cPower && port !== c) return [a, b];
  const isSamePower = Number(portPower.slice(1)) === Number(cPower.slice(1));
  const mark = (power: string): string =>
    isSamePower ? power : power.replace(/^(.)(.+)/, '$1[$2]');
  const [first, second] = markDigits(port, c);
  return [first + mark(portPower), second + mark(cPower)];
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
export function describeOrigin(c: Constant, cwd: string, shown = ''): string {
  const where = `${pathShownFrom(c.path, cwd)}:${c.line}`;
  const spelled = oneLine(c.name ?? c.text);
  return spelled.replace(/^-/, '') === shown.replace(/^-/, '') ? where : `${spelled} at ${where}`;
}

/** A value such as `Number.MIN_VALUE`, whose digits nobody typed. */
export const isBuiltIn = ({ literal, parts, definition }: Constant): boolean =>
  literal === undefined && !parts && !definition;

export function describePair(
  pair: Verdict,
  cwd: string,
): Record<'actual' | 'expected' | 'where', string> {
  const { port, c, sign, difference } = pair;
  const radix = [port, c].every(({ literal }) => /^0x[^.p]*$/i.test(literal ?? '')) ? 16 : 10;
  let texts = [decimalOf(port, 1, radix), decimalOf(c, sign, radix)];
  const [portText, cText] = [typedOf(port, 1), typedOf(c, sign)];
  const isAsTyped = ({ value, written }: Constant): boolean =>
    value === written || value === Math.fround(written);
  const isTypo = difference === 'digits' || difference === 'exponent' || difference === 'sign';
  if (portText && cText && portText !== cText && isTypo && [port, c].every(isAsTyped)) {
    const [start, end] = sharedEnds(portText, cText);
    const isClose = Math.min(portText.length, cText.length) - start - end <= NEARLY_THE_SAME;
    if (isClose || c.rounding === 'float') texts = [portText, cText];
  }
  const [a = '', b = ''] = texts.map((text) => abbreviate(text));
  const [actual, expected] =
    difference === 'sign' || isBuiltIn(port) ? [a, b] : markDifference(a, b);
  return { actual, expected, where: describeOrigin(c, cwd, b) };
}
