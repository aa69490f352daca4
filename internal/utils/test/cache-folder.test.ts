import { readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratch } from '../../../test/support/tools.js';
import { cacheFolderFor, trim } from '../src/cache/folder.js';

it('lies in the nearest node_modules', () => {
  const root = scratch({ 'node_modules/a': '', 'src/deep/b': '' });
  expect(cacheFolderFor(join(root, 'src/deep'))).toBe(join(root, 'node_modules/.cache/realbits'));
});

it('removes the oldest entries, and no other file', () => {
  const names = ['a', 'b', 'c'].map((digit) => digit.repeat(64));
  const folder = scratch(
    Object.fromEntries([...names, 'notes.txt'].map((name) => [name, '0123456789'])),
  );
  names.forEach((name, at) => utimesSync(join(folder, name), at, at));
  trim(folder, 25);
  expect(readdirSync(folder)).toEqual([...names.slice(1), 'notes.txt']);
});
