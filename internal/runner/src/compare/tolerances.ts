// When two numbers that are not identical still count as close.
import type { NumberType } from '@realbits/description';
import { storedAs, ulpOf, type Value } from '../model/scalar.js';

/** One statement rounds a few times, and a function a few more. */
export const ULPS = { ofStatement: 8, ofResult: 16 } as const;

export interface NumberPair {
  readonly port: Value;
  readonly c: Value;
  readonly type: NumberType;
  readonly ulps: number;
  /** How far C's number moves when its roundings are disturbed. */
  readonly spread: number;
}

/** An integer is the same as a number and as a BigInt, and has no negative zero. */
export const isIdentical = (port: Value, c: Value, type: NumberType): boolean =>
  type.kind === 'integer' ? port <= c && port >= c : Object.is(port, c);

/** A port that has doubles for 64-bit integers can do no better than to round them. */
function isRoundedToDouble({ port, c }: NumberPair): boolean {
  return typeof port === 'number' && port === Number(c);
}

function isWithinSpread({ port, c, spread }: NumberPair): boolean {
  const gap = Math.abs(Number(port) - Number(c));
  return gap > 0 && gap <= spread;
}

/** A double for C's float, or the other zero. */
function isEqualInType({ port, c, type }: NumberPair): boolean {
  return storedAs(port, type) === Number(c);
}

function isWithinUlps({ port, c, type, ulps, spread }: NumberPair): boolean {
  const gap = Math.abs(Number(port) - Number(c));
  return Number.isFinite(Number(c)) && gap <= ulps * ulpOf(Number(c), type) + spread;
}

const OF_INTEGERS = [isRoundedToDouble, isWithinSpread];
const OF_FLOATS = [isEqualInType, isWithinUlps];

/** Whether they are identical, or some tolerance holds. */
export function isNear(port: Value, c: Value, type: NumberType, ulps: number, spread = 0): boolean {
  if (isIdentical(port, c, type)) return true;
  const pair = { port, c, type, ulps, spread };
  return (type.kind === 'integer' ? OF_INTEGERS : OF_FLOATS).some((holds) => holds(pair));
}

/** The same bits, read as signed on one side and as unsigned on the other. Only inside a port is that no fault. */
export function hasOtherSign(port: Value, c: Value, type: NumberType): boolean {
  if (
    type.kind !== 'integer' ||
    type.bits < 32 ||
    (typeof port === 'number' && !Number.isSafeInteger(port))
  )
    return false;
  return BigInt(port) === BigInt(storedAs(c, { ...type, signed: !type.signed }));
}
