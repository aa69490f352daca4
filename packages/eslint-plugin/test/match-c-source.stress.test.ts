import { expect, it } from 'vitest';
import { lintOnce } from '../../../test/support/lint.js';
import { scratch } from '../../../test/support/tools.js';

const against = (c) => ({
  only: 'match-c-source',
  options: { sources: ['a.c'] },
  folder: scratch({ 'a.c': c }),
});

it('finds one typo deep in a table of 100,000 entries', () => {
  const entries = Array.from({ length: 100_000 }, (_, index) => `${index}.125`);
  const c = `double t[] = {\n${entries.join(',\n')}\n};`;
  for (const head of ['', '1, ']) {
    const port = `const t = [${head}${entries.with(77_777, '77777.152')}];`;
    expect(lintOnce(port, against(c))).toMatchObject([
      { message: expect.stringContaining('77777.1[25] in C (a.c:77779)') },
    ]);
  }
});
