import type { Format } from './formats.js';
import { withCommas } from './integers.js';
import { LiteralError } from './literal-error.js';

/** The most digits a literal may have before its exponent. */
export const MAX_DIGITS = 20_000;
/** The same, as messages state it. */
export const DIGIT_LIMIT = `${withCommas(MAX_DIGITS)} digits`;

export type Radix = 2 | 8 | 10 | 16;

/** The value is digits × 10^exponent in radix 10, and digits × 2^exponent in the others. */
export interface Literal {
  readonly negative: boolean;
  readonly radix: Radix;
  /** Without leading zeros, so empty for zero. Trailing zeros stay: they matter to legacy GCC. */
  readonly digits: string;
  readonly exponent: number;
  readonly writtenExponent: number;
  /** Spelled with neither a point nor an exponent. */
  readonly integer: boolean;
  /** In lower case. */
  readonly suffix: string;
}

const PREFIX_RADIX: Partial<Record<string, Radix>> = { '0x': 16, '0o': 8, '0b': 2 };
export const RADIX_PREFIX = { 2: '0b', 8: '0o', 10: '', 16: '0x' } as const;
const SUFFIX_FORMATS: Partial<Record<string, Format>> = {
  '': 'binary64',
  f: 'binary32',
  f16: 'binary16',
  f32: 'binary32',
  f32x: 'binary64',
  f64: 'binary64',
  q: 'binary128',
  f128: 'binary128',
};
const FLOAT_SUFFIX = /^(?:f(?:16|32x?|64x?|128)?|[lq])/i;
const INTEGER_SUFFIX = /^(?:n|[uU](?:ll|LL|[lLzZ])?|(?:ll|LL|[lLzZ])[uU]?)/;
// Far outside every format, and small enough that exponent arithmetic stays exact.
const EXPONENT_CEILING = 2 ** 40;

function isDigit(code: number, radix: Radix): boolean {
  if (code >= 48 && code <= 57) return code - 48 < radix;
  return radix === 16 && (code | 32) >= 97 && (code | 32) <= 102;
}

class Scanner {
  position = 0;

  constructor(private readonly text: string) {}

  peek(length: number): string {
    return this.text.slice(this.position, this.position + length);
  }

  /** Consumes the next character if it is one of the choices. */
  accept(choices: string): string | undefined {
    const next = this.text[this.position];
    if (next === undefined || !choices.includes(next)) return undefined;
    this.position++;
    return next;
  }

  digits(radix: Radix, limit: number): string {
    const { text } = this;
    const start = this.position;
    let count = 0;
    for (; ; this.position++) {
      const { position } = this;
      if (isDigit(text.charCodeAt(position), radix)) {
        if (++count <= limit) continue;
        const cause = `More than ${DIGIT_LIMIT}`;
        throw new LiteralError('too-many-digits', cause, position);
      }
      if (text[position] !== '_' && text[position] !== "'") break;
      if (count === 0 || !isDigit(text.charCodeAt(position + 1), radix)) {
        throw new LiteralError('misplaced-separator', 'Separator not between digits', position);
      }
    }
    const run = text.slice(start, this.position);
    return run.length === count ? run : run.replace(/[_']/g, '');
  }

  exponent(): number {
    const negative = this.accept('+-') === '-';
    const digits = this.digits(10, MAX_DIGITS);
    if (!digits) throw new LiteralError('missing-exponent', 'No exponent digits', this.position);
    const size = Math.min(Number(digits), EXPONENT_CEILING);
    return negative ? 0 - size : size;
  }

  suffix(pattern: RegExp): string {
    if (this.position === this.text.length) return '';
    const suffix = pattern.exec(this.peek(4))?.[0] ?? '';
    this.position += suffix.length;
    if (this.position < this.text.length) throw this.unexpected();
    return suffix.toLowerCase();
  }

  unexpected(): LiteralError {
    const code = this.text.codePointAt(this.position);
    if (code === undefined) return new LiteralError('missing-digits', 'No digits', this.position);
    const cause = `Unexpected character ${JSON.stringify(String.fromCodePoint(code))}`;
    return new LiteralError('unexpected-character', cause, this.position);
  }
}

/** Reads a JavaScript or C numeric literal, with an optional sign. Throws a `LiteralError`. */
export function parseLiteral(text: string): Literal {
  if (typeof text !== 'string') {
    throw new TypeError(`Expected the literal's source text as a string, got ${typeof text}.`);
  }
  const scanner = new Scanner(text);
  const negative = scanner.accept('+-') === '-';
  const radix = PREFIX_RADIX[scanner.peek(2).toLowerCase()] ?? 10;
  if (radix !== 10) scanner.position += 2;

  const canFloat = radix >= 10;
  const whole = scanner.digits(radix, MAX_DIGITS);
  const hasPoint = canFloat && scanner.accept('.') !== undefined;
  const fraction = hasPoint ? scanner.digits(radix, MAX_DIGITS - whole.length) : '';
  if (!whole && !fraction) throw scanner.unexpected();

  const hasExponent = canFloat && scanner.accept(radix === 16 ? 'pP' : 'eE') !== undefined;
  if (radix === 16 && hasPoint && !hasExponent) {
    throw new LiteralError('missing-exponent', 'A hex float needs a "p"', scanner.position);
  }
  const writtenExponent = hasExponent ? scanner.exponent() : 0;
  const integer = !hasPoint && !hasExponent;
  return {
    negative,
    radix: radix === 10 && integer && /^0[0-7]+$/.test(whole) ? 8 : radix,
    digits: (whole + fraction).replace(/^0+/, ''),
    exponent: writtenExponent - fraction.length * (radix === 16 ? 4 : 1),
    writtenExponent,
    integer,
    suffix: scanner.suffix(integer ? INTEGER_SUFFIX : FLOAT_SUFFIX),
  };
}

/** The literal's digits as one whole number. */
export function digitsValue({ radix, digits }: Literal): bigint {
  return BigInt(`${RADIX_PREFIX[radix]}0${digits}`);
}

/** The format of a floating literal's own type in C, or `undefined` for an integer. */
export function formatOfSuffix(literal: Literal, longDouble: Format = 'x87'): Format | undefined {
  return literal.integer ? undefined : (SUFFIX_FORMATS[literal.suffix] ?? longDouble);
}
