import { bitsOf } from '@realbits/c-reader';
import { toHexPattern } from '@realbits/converter';
import { fromNumber } from '@realbits/converter/internal';
import type { Constant } from '@realbits/description';
import type { Shown } from '../analysis.js';

/** A constant of either side. `sign` is −1 where the code around it reverses its sign. */
export function shownOf(constant: Constant, sign = 1): Shown {
  const { value, integer, width, type, rounding } = constant;
  if (integer !== undefined || width !== undefined)
    return { integer: String((integer ?? BigInt(value)) * BigInt(sign)) };
  const own = sign > 0 ? bitsOf(constant) : undefined;
  const isFloat =
    (type === undefined || type === 'float') &&
    rounding === 'float' &&
    Math.fround(value) === value;
  const float = own ?? fromNumber(value * sign, isFloat ? 'binary32' : 'binary64');
  return { format: float.format, bits: toHexPattern(float) };
}
