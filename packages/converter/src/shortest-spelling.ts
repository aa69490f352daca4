import { convert } from './convert.js';
import { FORMATS, layoutOf, type Float } from './formats.js';
import { exactDigits, signOf, trimDecimal, writeDecimal, type Decimal } from './notation.js';
import { LEGACY_PRECISIONS } from './real.js';

// A longer integer spelling could name a whole number that C holds exactly and a double does not.
const MAX_WHOLE_DIGITS = 15;

function allConversionsGive(text: string, { format, bits }: Float): boolean {
  return FORMATS.filter((via) => layoutOf(via).precision >= layoutOf(format).precision).every(
    (via) =>
      [undefined, ...LEGACY_PRECISIONS].every(
        (legacy) => convert(text, { format, via, legacy }).bits === bits,
      ),
  );
}

/** The two decimals of this length on either side of the value, the nearer first. */
function neighbours({ digits, order }: Decimal, length: number): Decimal[] {
  const head = digits.slice(0, length);
  const next = (BigInt(head) + 1n).toString();
  const below = trimDecimal(head, order);
  const above = trimDecimal(next, order + next.length - length);
  const tail = digits.slice(length);
  const nearerAbove = tail === '5' ? BigInt(head) % 2n === 1n : tail > '5';
  return nearerAbove ? [above, below] : [below, above];
}

/**
 * The decimal with the fewest digits that gives this value under every conversion: correct or
 * legacy, direct or through any wider format. An infinity is spelled `Infinity`.
 */
export function shortestSpelling(float: Float): string {
  const sign = signOf(float);
  const exact = exactDigits(float);
  if (!exact) return `${sign}Infinity`;
  for (let length = 1; length < exact.digits.length; length++) {
    for (const candidate of neighbours(exact, length)) {
      const text = sign + writeDecimal(candidate, MAX_WHOLE_DIGITS);
      if (allConversionsGive(text, float)) return text;
    }
  }
  return sign + writeDecimal(exact, MAX_WHOLE_DIGITS);
}
