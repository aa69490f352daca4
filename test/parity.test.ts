import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { expectSameAsEslint } from './support/parity.js';
import { ROOT, scratch } from './support/tools.js';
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

it('reports what ESLint does on TypeScript with a C source', async () => {
  const example = (name) => readFileSync(join(ROOT, 'docs/example', name), 'utf8');
  const cwd = scratch({
    'tone.c': `${example('tone.c')} enum { RED = 4, GREEN }; float SCALE = 0.3;`,
    'tone.ts': example('tone.ts'),
    'more.ts': `// @c-source tone.c
      import type { A } from 'a';
      export const enum Colour { RED = 4, GREEN = RED + 2 }
      abstract class K<T extends A = A> { constructor(private n = <number>1.5) {} // 0x3FF80000, 0x00000001
        abstract f(): void; static readonly SCALE: number = 0.3 satisfies number; }
      export const WEIGHTS = [0.2126, 0.7125, 0.0722] as const, f = <T,>(x: T = 1e400 as T): -1e-400 => x!;`,
    'spaces.ts':
      '// @c-source tone.c\nnamespace A { const SCALE = 0.4; }\nnamespace B { const Math = { fround: (x: number) => x }; Math.fround(7.038531e-26); }',
  });
  expect(await expectSameAsEslint(cwd, ['.'])).toBeGreaterThan(12);
});
