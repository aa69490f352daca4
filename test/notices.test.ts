import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { bundle } from '../scripts/bundle.js';
import { ROOT } from './support/tools.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

it.each([
  [
    'cli',
    [
      'packages/cli/src/realbits',
      'internal/linter/src/engine',
      'internal/port-reader/src/parse/typescript-parser',
      'packages/language-server/src/server',
    ],
  ],
  ['eslint-plugin', ['packages/eslint-plugin/src/index']],
])('names in the notices of %s all code that its dependencies hold', async (name, entries) => {
  const inputs = await bundle({
    entryPoints: entries.map((entry) => `${entry}.ts`),
    outdir: 'unused',
    write: false,
  });
  const notices = read(`packages/${name}/dist/THIRD-PARTY-NOTICES.txt`);
  // The build leaves ESLint's own rules out.
  const own = inputs.filter(
    (input) => input.includes('node_modules') && !/regexpp|natural-compare|esutils/.test(input),
  );
  const marks = own.flatMap((input) => {
    const map = existsSync(join(ROOT, `${input}.map`))
      ? JSON.parse(read(`${input}.map`)).sources.join('\n')
      : '';
    const banners =
      read(input).match(/^\/\/ (?:\S*node_modules\/\S+|Copyright .* MIT licen[cs]e\.)$/gim) ?? [];
    return [map, ...banners].flatMap(
      (text) =>
        text.match(/(?<=node_modules\/)(?!\.pnpm)(?:@[\w-]+\/)?[\w-]+|Copyright [^.]*/g) ?? [],
    );
  });
  expect(marks).toContain('brace-expansion');
  expect([...new Set(marks)].filter((mark) => !notices.includes(mark))).toEqual([]);
});
