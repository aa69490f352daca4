import type { Constant } from '@realbits/compare';
import { cast, type Float } from '@realbits/converter';
import { fromNumber } from '@realbits/converter/internal';
import { FLOATING, type Toolchain } from './evaluate/types.js';
import { readC } from './read.js';

/** The bits of a C constant in its own type. `undefined` for an integer. */
export function bitsOf({ type, value, wideBits }: Constant): Float | undefined {
  const format = Object.values(FLOATING).find(({ name }) => name === type)?.format;
  if (!format) return undefined;
  return wideBits === undefined
    ? cast(fromNumber(value, 'binary64'), format)
    : { format, bits: wideBits };
}

/** A constant expression of C or C++, with the standard macros. `undefined` if it is none. */
export function readExpression(expression: string, toolchain: Toolchain): Constant | undefined {
  const path = expression.includes('::') ? 'expression.cpp' : 'expression.c';
  const { definitions } = readC(
    { path, text: `#define it ${expression.replace(/\s/g, ' ')}` },
    toolchain,
  );
  const value = definitions.find(({ name }) => name === 'it')?.value;
  return value?.kind === 'constant' ? value : undefined;
}
