import { layoutOf, type Float, type Format } from './formats.js';
import { absolute } from './integers.js';
import { beyondRange, round, type Dyadic } from './rounding.js';

export interface Fields {
  readonly kind: 'zero' | 'subnormal' | 'normal' | 'infinity' | 'nan';
  readonly sign: 0 | 1;
  /** Biased, as stored. */
  readonly exponent: number;
  /** As stored, so with the leading one for x87. */
  readonly fraction: bigint;
}

const scratch = new DataView(new ArrayBuffer(8));

export function fieldsOf({ format, bits }: Float): Fields {
  const { signBit, exponentWidth, fractionWidth, leadingOne, bias } = layoutOf(format);
  const exponent = Number(BigInt.asUintN(exponentWidth, bits >> BigInt(fractionWidth)));
  const fraction = BigInt.asUintN(fractionWidth, bits);
  let kind: Fields['kind'] = 'normal';
  if (exponent === 0) kind = fraction === 0n ? 'zero' : 'subnormal';
  else if (exponent > 2 * bias) kind = fraction % leadingOne === 0n ? 'infinity' : 'nan';
  return { kind, sign: bits & signBit ? 1 : 0, exponent, fraction };
}

/** The value in units of its last place, or `undefined` for an infinity. */
export function toDyadic(float: Float): Dyadic | undefined {
  const { kind, sign, exponent, fraction } = fieldsOf(float);
  if (kind === 'nan') throw new RangeError('The bit pattern is a NaN, which has no value.');
  if (kind === 'infinity') return undefined;
  const { leadingOne, lowestUnit } = layoutOf(float.format);
  return {
    negative: sign === 1,
    significand: kind === 'normal' ? fraction | leadingOne : fraction,
    scale: lowestUnit + Math.max(exponent - 1, 0),
  };
}

/** What a C cast to `format` does. */
export function cast(float: Float, format: Format): Float {
  if (float.format === format) return float;
  return round(toDyadic(float) ?? beyondRange(fieldsOf(float).sign === 1), format);
}

/** The value as a JavaScript number, rounded if the format is wider. */
export function toNumber(float: Float): number {
  if (float.format === 'binary32') {
    scratch.setUint32(0, Number(float.bits));
    return scratch.getFloat32(0);
  }
  scratch.setBigUint64(0, cast(float, 'binary64').bits);
  return scratch.getFloat64(0);
}

export function fromNumber(value: number, format: 'binary32' | 'binary64'): Float {
  if (format === 'binary32') {
    scratch.setFloat32(0, value);
    return { format, bits: BigInt(scratch.getUint32(0)) };
  }
  scratch.setFloat64(0, value);
  return { format, bits: scratch.getBigUint64(0) };
}

function ordinal(float: Float): bigint {
  const { sign, exponent, fraction } = fieldsOf(float);
  const { leadingOne } = layoutOf(float.format);
  const steps = BigInt(exponent) * leadingOne + (fraction % leadingOne);
  return sign ? -steps : steps;
}

/** Steps between two values of one format. Infinity is one step past the largest finite value. */
export function ulpDistance(a: Float, b: Float): bigint {
  if (a.format !== b.format) {
    throw new RangeError(`Cannot count ulps between ${a.format} and ${b.format}.`);
  }
  return absolute(ordinal(a) - ordinal(b));
}

/** What `Math.fround` or `Math.f16round` gives, also where the engine lacks the latter. */
export function roundedTo(value: number, format: Format): number {
  if (format === 'binary32') return Math.fround(value);
  const staysAsItIs = format !== 'binary16' || Number.isNaN(value);
  return staysAsItIs ? value : toNumber(cast(fromNumber(value, 'binary64'), format));
}
