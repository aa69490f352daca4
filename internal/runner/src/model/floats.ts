// The floats of a type in their order. All of it is exact, and so the same in every engine.
import type { NumberType } from '@realbits/description';
import type { Value } from './scalar.js';

const view = new DataView(new ArrayBuffer(8));

/** For a whole exponent from −1074 to 1023. */
export function powerOfTwo(exponent: number): number {
  if (exponent < -1022) return powerOfTwo(exponent + 64) / 0x1_0000_0000_0000_0000;
  view.setUint32(0, (exponent + 1023) << 20);
  view.setUint32(4, 0);
  return view.getFloat64(0);
}

/** It is −1023 for zero and the subnormals, and 1024 for what is not finite. */
export function exponentOf(value: number): number {
  view.setFloat64(0, value);
  return ((view.getUint32(0) >>> 20) & 0x7ff) - 1023;
}

/** Counts the values of a type from zero, so that neighbours are one apart. */
export function rankOf(value: Value, { kind, bits }: NumberType): bigint {
  if (kind === 'integer') return BigInt(value);
  const size = Math.abs(Number(value));
  if (bits === 32) view.setFloat32(0, size);
  else view.setFloat64(0, size);
  const rank = bits === 32 ? BigInt(view.getUint32(0)) : view.getBigUint64(0);
  return value < 0 ? -rank : rank;
}

export function valueAt(rank: bigint, { kind, bits }: NumberType): Value {
  if (kind === 'integer') return bits > 32 ? rank : Number(rank);
  const size = rank < 0n ? -rank : rank;
  if (bits === 32) view.setUint32(0, Number(size));
  else view.setBigUint64(0, size);
  return (bits === 32 ? view.getFloat32(0) : view.getFloat64(0)) * (rank < 0n ? -1 : 1);
}
