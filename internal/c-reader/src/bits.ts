import { cast, type Float } from '@realbits/converter';
import { fromNumber } from '@realbits/converter/internal';
import type { Constant } from '@realbits/description';
import { FLOATING } from './evaluate/types.js';

/** The bits of a C constant in its own type. `undefined` for an integer. */
export function bitsOf({ type, value, wideBits }: Constant): Float | undefined {
  const format = Object.values(FLOATING).find(({ name }) => name === type)?.format;
  if (!format) return undefined;
  return wideBits === undefined
    ? cast(fromNumber(value, 'binary64'), format)
    : { format, bits: wideBits };
}
