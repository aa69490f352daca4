import { expect, it } from 'vitest';
import { expectSameAsEslint } from './support/parity.js';
import { scratch } from './support/tools.js';
import { readVectors } from './support/vectors.js';

const EDGES =
  '1e400 1e-400 1e39 1e-46 0.0e999 0x510e527fade682d1 9007199254740993 0b1 0o7 1_0e3_0_0 7.038531e-26'.split(
    ' ',
  );

// A file with one literal is passed over whole if the command misjudges that literal.
it.each([{}, { legacy: 192, via: 'x87' }])(
  'reports what ESLint does on the vectors, with %j',
  async (settings) => {
    const literals = ['binary32', 'binary64', 'two-step', 'published']
      .flatMap((name) => readVectors(name).map(({ literal }) => literal))
      .filter((literal) => !/^0\d/.test(literal));
    const files = [...literals, ...EDGES, ...EDGES].map((literal, index) => [
      `${index}.${index % 20 ? 'js' : 'ts'}`,
      index % 2 ? `x = ${literal};` : `x = Math.fround(${literal});`,
    ]);
    expect(
      await expectSameAsEslint(scratch(Object.fromEntries(files)), ['.'], settings),
    ).toBeGreaterThan(400);
  },
);
