import type { Constant } from '@realbits/description';
import type { Toolchain } from './evaluate/types.js';
import { readC } from './read.js';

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
