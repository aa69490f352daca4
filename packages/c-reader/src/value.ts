import { cast, convert, toNumber, type Format, type LegacyPrecision } from '@realbits/converter';
import { formatOfSuffix, layoutOf, type Literal } from '@realbits/converter/internal';
import type { Constant } from './model.js';
import { integerWidth, type CType } from './types.js';

export interface Toolchain {
  readonly legacy?: LegacyPrecision | undefined;
  /** The format of `long double`, when every constant goes through it. */
  readonly via?: 'x87' | 'binary128' | undefined;
}

function formatOfType(type: CType, longDouble: Format): Format | undefined {
  if (type === 'float') return 'binary32';
  if (type === 'double') return 'binary64';
  if (type === 'quad') return 'binary128';
  return type === 'long double' ? longDouble : undefined;
}

/** The formats that a constant is rounded to, in order and ever narrower. None for an integer. */
export function roundingsOf(
  literal: Literal,
  conversions: readonly CType[],
  longDouble: Format = 'x87',
): Format[] {
  let formats: Format[] = [];
  const converted = conversions.map((type) => formatOfType(type, longDouble));
  for (const format of [formatOfSuffix(literal, longDouble), ...converted]) {
    const last = formats.at(-1);
    if (format && (!last || layoutOf(format).precision < layoutOf(last).precision)) {
      formats = formats.concat(format);
    }
  }
  return formats;
}

/** The value that the compiler gave a constant, narrowed to a double if it is wider. */
export function valueOf(constant: Constant, literal: Literal, toolchain: Toolchain): number {
  const { text, negative, conversions } = constant;
  const [own = 'binary64', ...narrower] = roundingsOf(literal, conversions, toolchain.via);
  // An integer never passes through the decimal conversion, nor a quad through long double.
  const legacy = literal.integer ? undefined : toolchain.legacy;
  const via = literal.integer || own === 'binary128' ? undefined : toolchain.via;
  const format = (via && narrower[0]) ?? own;
  const size = toNumber(narrower.reduce(cast, convert(text, { format, legacy, via })));
  if (!literal.integer && !conversions.some(integerWidth)) return negative ? -size : size;
  // Integers have no negative zero.
  return negative ? 0 - Math.trunc(size) : Math.trunc(size);
}
