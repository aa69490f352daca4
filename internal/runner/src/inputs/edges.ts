// The values at which a type ends, or at which ways of rounding part.
import type { InputSlot } from '../model/binding.js';
import { storedAs, type Range, type Scalar, type Value } from '../model/scalar.js';
import { isAllowed } from '../model/test-case.js';

const TIES = [0, 0.5, 1.5, 2.5, 0.49999999999999994, 2 ** 52 + 1, 2 ** 31, 2 ** 32];
const FLOAT_TIES = [0, 0.5, 1.5, 2.5, 0.4999999701976776, 2 ** 23 + 1, 2 ** 31, 2 ** 32];

export function limitsOf({ bits, signed }: Scalar): readonly [bigint, bigint] {
  const count = 1n << BigInt(bits);
  return signed ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n];
}

export function edgesOf(slot: InputSlot): Value[] {
  const { type, range = [] } = slot;
  const [least, most] = limitsOf(type);
  const edges =
    type.kind === 'floating'
      ? (type.bits === 32 ? FLOAT_TIES : TIES).flatMap((size) => [size, -size])
      : [0n, 1n, -1n, least, least + 1n, most, most / 2n, most / 2n + 1n];
  return [...range, ...edges]
    .map((each) => storedAs(each, type))
    .filter((each) => isAllowed(each, slot));
}

/** Every value that a slot can have, unless there are more than `most`. */
export function domainOf({ type, range }: InputSlot, most: number): Value[] | undefined {
  if (type.kind !== 'integer') return undefined;
  const [least, greatest] = limitsOf(type).map(Number) as unknown as Range;
  const low = Math.max(least, Math.ceil(range?.[0] ?? least));
  const high = Math.min(greatest, Math.floor(range?.[1] ?? greatest));
  const values = type.enumerators
    ? [...new Set(type.enumerators)].filter((each) => each >= low && each <= high)
    : high - low < most && Array.from({ length: high - low + 1 }, (_, at) => low + at);
  return values ? values.map((each) => storedAs(each, type)) : undefined;
}
