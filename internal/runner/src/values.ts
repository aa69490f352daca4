// The scalars that cross between the two programs.
import { shortestSpelling } from '@realbits/converter';
import { fromNumber } from '@realbits/converter/internal';
import { numberType, type NumberType } from '@realbits/description';

/** A BigInt for each 64-bit integer, and a number for all else. */
export type Value = number | bigint;

export interface Scalar extends NumberType {
  readonly name: string;
  readonly enumerators?: readonly number[] | undefined;
}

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
  if (type.kind !== 'integer') return type.bits === 32 ? Math.fround(Number(value)) : Number(value);
  if (type.bits === 1) return Number(Number(value) !== 0);
  const whole =
    typeof value === 'bigint' ? value : BigInt(Number.isFinite(value) ? Math.trunc(value) : 0);
  const wrapped = (type.signed ? BigInt.asIntN : BigInt.asUintN)(type.bits, whole);
  return isWide(type) ? wrapped : Number(wrapped);
}

/** The distance from a value to the next one of its type. */
export function ulpOf(value: number, { kind, bits }: NumberType): number {
  if (kind === 'integer') return 1;
  const [precision, least] = bits === 32 ? [23, -149] : [52, -1074];
  return 2 ** Math.max(Math.floor(Math.log2(Math.abs(value))) - precision, least);
}

export function isIdentical(ours: Value, theirs: Value, type: NumberType): boolean {
  if (type.kind !== 'integer') return Object.is(ours, theirs);
  return ours <= theirs && ours >= theirs;
}

/** The same bits, read as signed on one side and as unsigned on the other. */
function hasSameBits(ours: Value, theirs: Value, type: NumberType): boolean {
  if (type.bits < 32 || (typeof ours === 'number' && !Number.isSafeInteger(ours))) return false;
  return BigInt(ours) === BigInt(storedAs(theirs, { ...type, signed: !type.signed }));
}

/** Whether two values lie within so many ulps, or within `spread`. Integers have no ulps to spare. */
export function isNear(
  ours: Value,
  theirs: Value,
  type: NumberType,
  ulps: number,
  spread = 0,
): boolean {
  if (isIdentical(ours, theirs, type)) return true;
  const [a, b] = [Number(ours), Number(theirs)];
  // A port that has doubles for 64-bit integers can do no better than to round them.
  if (type.kind === 'integer')
    return (
      hasSameBits(ours, theirs, type) ||
      (a === b ? typeof ours === 'number' : Math.abs(a - b) <= spread)
    );
  return (
    storedAs(a, type) === b ||
    (Number.isFinite(b) && Math.abs(a - b) <= ulps * ulpOf(b, type) + spread)
  );
}

/** As JavaScript writes it, with no more digits than its type needs. */
export function spell(value: Value | boolean, type?: NumberType): string {
  if (typeof value !== 'number') return typeof value === 'bigint' ? `${value}n` : String(value);
  const isFloat = type?.kind === 'floating' && type.bits === 32 && Math.fround(value) === value;
  if (isFloat && Number.isFinite(value) && value !== 0)
    return shortestSpelling(fromNumber(value, 'binary32'));
  return Object.is(value, -0) ? '-0' : String(value).replace('e+', 'e');
}

/** One value for each parameter of the C function. */
export type Input = readonly Value[];
