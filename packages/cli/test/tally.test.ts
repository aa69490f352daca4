import plugin from 'eslint-plugin-realbits';
import { expect, it } from 'vitest';
import { realbits } from '../../../test/support/command.js';
import { scratch } from '../../../test/support/tools.js';
import { KIND_NAMES } from '../src/report/tally.js';

it('has words for every message that is no suggestion', () => {
  const ids = Object.values(plugin.rules).flatMap(({ meta }) => Object.keys(meta.messages));
  const ofFindings = ids.filter((id) => !/^(?:use|fix)[A-Z]|^repair$/.test(id));
  expect(Object.keys(KIND_NAMES).sort()).toEqual([...new Set(ofFindings)].sort());
});

it('counts the findings in words', async () => {
  const cwd = scratch({
    'a.c': 'const float red = 0.2126f, green = 0.7152f, blue = 0.0722f;',
    'a.js': 'const red = 0.2126, green = 0.7152, blue = Math.fround(0.0727), huge = 1e400;',
  });
  expect((await realbits(['check', '--c-source', 'a.c'], { cwd })).stdout).toContain(
    '  3 match-c-source: 2 floats left as doubles, 1 other value\n  1 no-lossy-literal: 1 overflow\n',
  );
});
