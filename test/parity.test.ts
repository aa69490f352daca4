import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { expectSameAsEslint } from './support/parity.js';
import { ROOT, scratch } from './support/tools.js';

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
