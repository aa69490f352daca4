import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, it } from 'vitest';
import { realbits } from './support/command.js';
import { scratch } from './support/tools.js';

const names = 'a.js .b.js deep/c.js app/(group)/d.js app/[id]/e.js node_modules/p/f.js'.split(' ');
const root = scratch({
  ...Object.fromEntries(names.map((name) => [`src/${name}`, 'const K = 0.25;'])),
  'lib/g.js': '',
  'node_modules/q/h.js': '',
  'src/a.c': '#define K 0.52',
  'src/style.css': '',
  'eslint.config.mjs': 'export default [{}];',
});
const cwd = join(root, 'src');
const checked = async (...args) =>
  JSON.parse((await realbits(['check', '--format', 'json', ...args], { cwd })).stdout);
const pathsOf = (results) => results.map(({ filePath }) => filePath).sort();

it.each([
  '../**/*.js',
  '**/*.js',
  './*.js',
  '../{src,lib}/*.js',
  '../*/*.js',
  'app/(group)/*.js',
  'app/*/[de].js',
  'app/[[]id]/*.js',
  '+(a|z).js',
  join(root, '**/c.js'),
])('checks the files that ESLint does for %s', async (glob) => {
  const expected = pathsOf(await new ESLint({ cwd }).lintFiles(glob));
  expect(expected).not.toEqual([]);
  expect(pathsOf(await checked(glob))).toEqual(expected);
});

it('takes backslashes as separators or, failing that, as escapes', async () => {
  expect(pathsOf(await checked('..\\src\\deep\\*.js'))).toEqual([join(cwd, 'deep/c.js')]);
  expect(pathsOf(await checked('app/\\[id\\]/*.js'))).toEqual([join(cwd, 'app/[id]/e.js')]);
});

it('finds a C source in the folder that a glob leaves and enters again', async () => {
  expect((await checked('a.js', '--c-source', '../**/*.c'))[0].messages).toMatchObject([
    { messageId: 'digits' },
  ]);
});

it('tells a glob that matches nothing from one that matches no script', async () => {
  expect(
    (await checked('**/*.css', '**/*.tsx')).map(({ messages }) => messages[0].message),
  ).toEqual([
    'Not checked: it matches no JavaScript or TypeScript',
    'Not checked: no file matches it',
  ]);
});
