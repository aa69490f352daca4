// The single numbers that cross between the two programs.
import { shortestSpelling } from '@realbits/converter';
import { fromNumber } from '@realbits/converter/internal';
import { numberType, type NumberType } from '@realbits/description';
import { exponentOf, powerOfTwo } from './floats.js';

/** A BigInt for each 64-bit integer, and a number for all else. */
export type Value = number | bigint;

export interface Scalar extends NumberType {
  readonly name: string;
  readonly enumerators?: readonly number[] | undefined;
}

/** The least and the greatest value. */
export type Range = readonly [number, number];

/** Unset for a type that is no number, or that is too wide to be passed. */
export function scalarOf(
  name: string | undefined,
  enumerators?: readonly number[],
): Scalar | undefined {
  const type = numberType(name);
  const isCallable = type.kind === 'floating' || (type.kind === 'integer' && type.bits <= 64);
  return name && isCallable ? { ...type, name, enumerators } : undefined;
}

export const isWide = ({ kind, bits }: NumberType): boolean => kind === 'integer' && bits > 32;

/** What C makes of a value that it stores in this type. */
export function storedAs(value: Value, type: NumberType): Value {
  const { kind, bits, signed } = type;
  if (kind !== 'integer') return bits === 32 ? Math.fround(Number(value)) : Number(value);
  if (bits === 1) return Number(Number(value) !== 0);
  if (typeof value === 'number' && bits <= 32) {
    const shifted = value << (32 - bits);
    return signed ? shifted >> (32 - bits) : shifted >>> (32 - bits);
  }
  const whole =
    typeof value === 'bigint' ? value : BigInt(Number.isFinite(value) ? Math.trunc(value) : 0);
  const wrapped = (signed ? BigInt.asIntN : BigInt.asUintN)(bits, whole);
  return isWide(type) ? wrapped : Number(wrapped);
}

/** The distance from a value to the next one of its type. */
export function ulpOf(value: number, { kind, bits }: NumberType): number {
  if (kind === 'integer') return 1;
  const [precision, least] = bits === 32 ? [23, -149] : [52, -1074];
  return powerOfTwo(Math.max(exponentOf(value) - precision, least));
}

/** As JavaScript writes it, with no more digits than its type needs. */
export function spell(value: Value | boolean, type?: NumberType): string {
  if (typeof value !== 'number') return typeof value === 'bigint' ? `${value}n` : String(value);
  const isFloat = type?.kind === 'floating' && type.bits === 32 && Math.fround(value) === value;
  if (isFloat && Number.isFinite(value) && value !== 0)
    return shortestSpelling(fromNumber(value, 'binary32'));
  return Object.is(value, -0) ? '-0' : String(value).replace('e+', 'e');
}
