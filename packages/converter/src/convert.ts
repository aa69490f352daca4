import { exactForRounding } from './correct.js';
import { cast } from './float.js';
import type { Float, Format } from './formats.js';
import { emulate, type Real } from './legacy.js';
import { parseLiteral, type Literal } from './literal.js';
import type { LegacyPrecision } from './real.js';
import { beyondRange, round, type Dyadic } from './rounding.js';
import { convertWithEngine, provenDigits } from './shortcut.js';

export interface ConvertOptions {
  /** Defaults to `binary64`. A suffix in the text does not change it. */
  readonly format?: Format | undefined;
  /** Convert as GCC before 4.9 did with a `real` of this width. Without it, convert correctly. */
  readonly legacy?: LegacyPrecision | undefined;
  /** Round to this format first. */
  readonly via?: Format | undefined;
}

export function realToDyadic({ kind, negative, significand, exponent, precision }: Real): Dyadic {
  if (kind === 'infinity') return beyondRange(negative);
  return { negative, significand, scale: exponent - precision };
}

/** One rounding, with no shortcut. */
export function convertInFull(literal: Literal, format: Format, legacy?: LegacyPrecision): Float {
  const value = legacy ? realToDyadic(emulate(literal, legacy)) : exactForRounding(literal, format);
  return round(value, format);
}

function convertOnce(text: string, format: Format, legacy?: LegacyPrecision): Float {
  const fromEngine = convertWithEngine(text, format);
  if (fromEngine) return fromEngine;
  const literal = parseLiteral(text);
  const canDiffer = legacy && literal.digits.length > provenDigits(format, legacy);
  return convertInFull(literal, format, canDiffer ? legacy : undefined);
}

/** The bits of a literal. Throws a `LiteralError` for malformed or overlong text. */
export function convert(text: string, options: ConvertOptions = {}): Float {
  const { format = 'binary64', legacy, via = format } = options;
  if (legacy !== undefined && legacy !== 160 && legacy !== 192) {
    throw new RangeError(`"legacy" must be the number 160 or 192, got ${JSON.stringify(legacy)}.`);
  }
  return cast(convertOnce(text, via, legacy), format);
}
