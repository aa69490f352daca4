import type { Float, Format } from '@realbits/converter';
import { FORMATS, layoutOf } from '@realbits/converter/internal';

const digitsIn = (format: Format): number => layoutOf(format).width / 4;

/**
 * Reads hex digits as a value's bits. Words may stand apart, the high one first. Without a format,
 * the number of digits decides. Throws a `RangeError` that says what is wrong.
 */
export function readBitPattern(text: string, format?: Format): Float {
  const words = text.trim().split(/[\s,]+/);
  const digits = words.map((word) => word.replace(/^0x|[_']|[nul]+$/gi, '')).join('');
  if (!/^[\da-f]+$/i.test(digits)) throw new RangeError('bits are written in hex digits');
  const fitting = (format ? [format] : FORMATS).find((each) => digitsIn(each) === digits.length);
  if (fitting) return { format: fitting, bits: BigInt(`0x${digits}`) };
  const expected = (format ? [format] : FORMATS).map((each) => `${each} has ${digitsIn(each)}`);
  throw new RangeError(`it has ${digits.length} hex digits, and ${expected.join(', ')}`);
}

/** `Infinity` or `NaN`, in JavaScript's or C's spelling. The NaN is the usual quiet one. */
export function readNonFinite(text: string, format: Format): Float | undefined {
  const [, sign, name] = /^([-+]?)(inf(?:inity)?|nan)$/i.exec(text) ?? [];
  if (!name) return undefined;
  const { exponentWidth, fractionWidth, leadingOne, signBit } = layoutOf(format);
  const exponent = ((1n << BigInt(exponentWidth)) - 1n) << BigInt(fractionWidth);
  const quiet = /nan/i.test(name) ? leadingOne >> 1n : 0n;
  // x87 stores its leading one.
  const fraction = BigInt.asUintN(fractionWidth, leadingOne) | quiet;
  return { format, bits: (sign === '-' ? signBit : 0n) | exponent | fraction };
}
