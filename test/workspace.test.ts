import { expect, it } from 'vitest';
import { digestOf } from '../scripts/workspace.js';
import { scratch, writeFiles } from './support/tools.js';

it.each([
  ['packages/cli/src/main.ts', true],
  ['packages/cli/src/test/command.ts', true],
  ['packages/cli/src/dist/a.ts', true],
  ['docs/test/a.md', true],
  ['packages/cli/test/a.test.ts', false],
  ['packages/cli/dist/main.cjs', false],
  ['packages/cli/node_modules/a/index.js', false],
  ['packages/cli/LICENSE', false],
])('builds again after an edit of %s: %s', (file, isInput) => {
  const root = scratch({ [file]: 'before' });
  const digest = () => digestOf(['packages', 'docs'], root);
  const before = digest();
  writeFiles(root, { [file]: 'after' });
  expect(digest() !== before).toBe(isInput);
});
