import {
  cast,
  convert,
  errorInUlps,
  fieldsOf,
  shortestSpelling,
  toExactDecimal,
  toHexFloat,
  toHexPattern,
  ulpDistance,
  type Float,
  type Format,
} from '@realbits/converter';
import { digitsValue, formatOfSuffix, layoutOf, parseLiteral } from '@realbits/converter/internal';
import { readNonFinite } from './bit-pattern.js';
import { breakdownOf } from './breakdown.js';
import type {
  Alternative,
  ExplainOptions,
  Explanation,
  Given,
  Stored,
  Value,
} from './explanation.js';
import { findMismatch, precisionsOf } from './mismatch.js';

function valueOf(float: Float): Value {
  const value = fieldsOf(float).kind === 'nan' ? 'NaN' : shortestSpelling(float);
  return { value, bits: toHexPattern(float) };
}

/** Without a text there was no rounding, and so no error. */
function storedOf(text: string | undefined, float: Float, value: Value): Stored {
  const { kind, sign, exponent, fraction } = fieldsOf(float);
  const fractionDigits = Math.ceil(layoutOf(float.format).fractionWidth / 4);
  return {
    ...value,
    kind,
    exact: kind === 'nan' ? 'NaN' : toExactDecimal(float),
    errorUlps: kind === 'infinity' || text === undefined ? null : errorInUlps(text, float),
    hexFloat: kind === 'nan' ? 'NaN' : toHexFloat(float),
    sign,
    exponent,
    fraction: `0x${fraction.toString(16).padStart(fractionDigits, '0')}`,
  };
}

function alternativesTo(correct: Float, text: string, shownVia: Format | undefined): Alternative[] {
  const alternatives: Alternative[] = [];
  function offer(format: Format, via: Format | undefined, usual: Float): Float {
    const float = convert(text, { format, via });
    const isShown = format === correct.format && via === shownVia;
    if (!isShown && cast(float, usual.format).bits !== usual.bits) {
      alternatives.push({ format, via: via ?? null, ...valueOf(float) });
    }
    return float;
  }
  const { format } = correct;
  if (format === 'binary16') offer(format, 'binary32', correct);
  if (format !== 'binary32' && format !== 'binary64') return alternatives;
  offer(format, 'x87', correct);
  offer('binary32', 'binary64', offer('binary32', undefined, correct));
  return alternatives;
}

/** A value that no literal spelled. `text` is what it was given as. */
export function explainValue(text: string, float: Float, given: Given): Explanation {
  const correct = valueOf(float);
  return {
    literal: text,
    given,
    format: float.format,
    via: null,
    integer: null,
    correct,
    cause: null,
    legacy: [],
    alternatives: [],
    stored: storedOf(undefined, float, correct),
    real: null,
  };
}

/** Everything there is to say about one literal. Throws a `LiteralError` for malformed text. */
export function explain(text: string, options: ExplainOptions = {}): Explanation {
  const nonFinite = readNonFinite(text, options.format ?? 'binary64');
  if (nonFinite) return explainValue(text, nonFinite, 'expression');
  const literal = parseLiteral(text);
  const { format = formatOfSuffix(literal) ?? 'binary64', legacy, storedVia } = options;
  const via = options.via === format ? undefined : options.via;
  const isInteger = literal.integer && (literal.radix !== 10 || literal.suffix !== '');
  const isDecimal = literal.radix === 10 && !isInteger;

  const correct = convert(text, { format });
  const correctValue = valueOf(correct);
  // Finding a spelling is the slow part, and nearly always every value is the correct one.
  const describe = (float: Float): Value =>
    float.bits === correct.bits ? correctValue : valueOf(float);
  const held = convert(text, { format, via: storedVia });
  const stored = storedOf(text, held, describe(held));
  // Old GCC had no 16-bit literal.
  const hasLegacy = isDecimal && format !== 'binary16';
  const mismatch = hasLegacy ? findMismatch(text, format, { legacy, via }) : undefined;
  const precision = options.precision ?? legacy ?? mismatch?.precisions.at(-1) ?? 192;
  const whole = isInteger && digitsValue(literal) * (literal.negative ? -1n : 1n);
  return {
    literal: text,
    format,
    via: via ?? null,
    integer: whole === false ? null : { value: String(whole), exact: stored.errorUlps === 0 },
    correct: correctValue,
    cause: mismatch?.cause ?? null,
    legacy: (hasLegacy ? precisionsOf(legacy) : []).map((width) => {
      const float = mismatch?.precisions.includes(width) ? mismatch.legacy : correct;
      const ulps = Number(ulpDistance(float, correct));
      return { precision: width, agrees: float === correct, ...describe(float), ulps };
    }),
    alternatives: isInteger ? [] : alternativesTo(correct, text, isDecimal ? via : undefined),
    stored,
    real: isDecimal ? breakdownOf(text, literal, precision, via ?? format) : null,
  };
}
