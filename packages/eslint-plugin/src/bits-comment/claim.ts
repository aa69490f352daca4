import { convert, toHexFloat, toHexPattern, type Float } from '@realbits/converter';
import { layoutOf } from '@realbits/converter/internal';

/** A statement of bits in a comment. */
export interface BitsClaim {
  readonly notation: 'hex' | 'hexFloat' | 'fields';
  readonly text: string;
  /** Where it starts in the comment's text. */
  readonly offset: number;
  readonly value: Float;
  /** Its shape alone says "bits", and no word stands beside it. */
  readonly unmistakable: boolean;
}

const WORD = String.raw`(?:0x)?[\da-f]{8}`;
const CLAIM = new RegExp(
  String.raw`(?<![\w#.])(?:` +
    String.raw`(?<fields>[01] +(?:[01]{8} +[01]{23}|[01]{11} +[01]{52}))|` +
    String.raw`(?<hexFloat>[-+]?0x(?:[\da-f]{1,40}(?:\.[\da-f]{0,40})?|\.[\da-f]{1,40})p[-+]?\d{1,5})|` +
    String.raw`${WORD}(?:(?:,\s{0,9}|\s{1,9}|_)${WORD}|[\da-f]{8})?` +
    String.raw`)(?=(?:u?l{0,2}|f|n)(?!\w|\.\d))`,
  'gi',
);
const OTHER_SUBJECT = /mask|colou?r|rgb|\baddr|commit|hash|\bsha\b|\bcrc|checksum/i;
const HALF_OF_DOUBLE = /\b(?:hi|high|lo|low|upper|top)(?:er)?[- ](?:order|word|32|half)/i;
// A claim beside one of these is an operand, a bound or some other value.
const QUALIFIED_BEFORE =
  /(?:[-+*/<~≈&|^]|(?<![=-])>|[<>!~]=|\b(?:(?:half|inverse|reciprocal|square|root|negative|negation) of|twice|than|above|below|about|approx\.?|approximately|near|next|previous|after|before|was|not|instead of|(?:up|close|next) to|minus|plus|times)(?: is|:)?)\s*$/i;
const QUALIFIED_AFTER = /^\s*(?:[-+*/]\s*[\d(.]|[*/<>&|^]|\.\.|(?:plus|minus|times)\b)/i;
const NEARBY = 24;

/** Cheap enough for every comment, and true of each that holds a claim. */
export function mayHoldClaim(comment: string): boolean {
  return /[\da-f]{8}|0x[\da-f.]+p/i.test(comment);
}

const patternDigits = (text: string): string => text.replace(/0x|[\s,_]/gi, '');

function valueOf(notation: BitsClaim['notation'], text: string): Float {
  if (notation === 'hexFloat') return convert(text);
  const digits = patternDigits(text);
  const width = digits.length * (notation === 'hex' ? 4 : 1);
  const bits = BigInt((notation === 'hex' ? '0x' : '0b') + digits);
  return { format: width === 32 ? 'binary32' : 'binary64', bits };
}

/** The claims in a comment. None if it is unclear what they are about. */
export function readClaims(comment: string): BitsClaim[] {
  if (OTHER_SUBJECT.test(comment)) return [];
  // The stars of `/** … */` are no operators.
  const prose = comment.replace(/^[*/]+<?/, (marks) => ' '.repeat(marks.length));
  const isBare = !/[\p{L}\d]{2}/u.test(prose.replace(CLAIM, ''));
  const claims: BitsClaim[] = [];
  for (const { 0: text, index: offset, groups } of prose.matchAll(CLAIM)) {
    if (/^(?:\d{8}|\d{16})$/.test(text)) continue;
    const notation = groups?.fields ? 'fields' : groups?.hexFloat ? 'hexFloat' : 'hex';
    const end = offset + text.length;
    const value = valueOf(notation, text);
    // Nobody subtracts a pair of words, so a dash before one is punctuation.
    const dash = /[\s,]/.test(text) ? /-\s+$/ : /$/;
    const before = prose.slice(Math.max(0, offset - NEARBY), offset).replace(dash, '');
    if (
      (value.format === 'binary32' && HALF_OF_DOUBLE.test(prose)) ||
      claims.some((claim) => claim.notation === notation) ||
      QUALIFIED_BEFORE.test(before) ||
      QUALIFIED_AFTER.test(prose.slice(end, end + NEARBY))
    ) {
      return [];
    }
    const couldBeAnything = /^(?:(?:0x)?[\da-f]{8}|[\da-f]{16})$/i.test(text);
    claims.push({ notation, text, offset, value, unmistakable: isBare && !couldBeAnything });
  }
  return claims;
}

function restateHexFloat(text: string, value: Float): string {
  const written = toHexFloat(value);
  const exponentOf = (hexFloat: string): number => Number(hexFloat.replace(/.*p/i, ''));
  // Keeps the author's digits if only the sign or the exponent is wrong.
  const exponent = exponentOf(text) + exponentOf(written) - exponentOf(toHexFloat(convert(text)));
  if (!Number.isFinite(exponent)) return written;
  const sign = written.startsWith('-') ? '-' : '';
  const kept = text.replace(/^[-+]?(.*p).*/i, `${sign}$1${exponent}`);
  return toHexFloat(convert(kept)) === written ? kept : written;
}

/** The claim's text with `value` in its place, in the same layout and case. */
export function restate({ notation, text }: BitsClaim, value: Float): string {
  if (notation === 'hexFloat') return restateHexFloat(text, value);
  const hex = toHexPattern(value).slice(2);
  const cased = /[A-F]/.test(text) ? hex.toUpperCase() : hex;
  const binary = value.bits.toString(2).padStart(layoutOf(value.format).width, '0');
  const digits = notation === 'hex' ? cased : binary;
  let next = 0;
  return text.replace(/0x|[\da-f]/gi, (part) => (part.length > 1 ? part : digits.charAt(next++)));
}
