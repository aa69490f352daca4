import { readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scratch, spawnRealbits, writeFiles } from '../support/tools.js';

const settings = (more) =>
  JSON.stringify({ sources: ['c'], includes: ['first', 'second'], arithmetic: true, ...more });
const VERSIONS = {
  'src/a.js': ['0.7152', '0.7125'].map(
    (gain) =>
      `export const GAIN = ${gain}, LOSS = 0.04045;\nexport const mid = (low, high) => (low + high) / 2;`,
  ),
  'src/b.js': [
    'export const RATE = 44100.25;',
    'export const RATE = 44100.52;',
    '// @c-source near.c\nexport const RATE = 44100.25;',
  ],
  'c/a.c': ['int   ', 'double'].map(
    (type) =>
      `#include "gain.h"\n#ifdef SINGLE\nconst double LOSS = 0.04054;\n#else\nconst double LOSS = 0.04045;\n#endif\nconst double GAIN = THE_GAIN;\n${type} mid(${type} low, ${type} high) { return (low + high) / 2; }`,
  ),
  'c/deep/b.c': ['const double RATE = 44100.25;', 'const double RATE = 44100.52;', undefined],
  'first/gain.h': [undefined, '#define THE_GAIN 0.7125', '#define THE_GAIN 0.7152'],
  'second/gain.h': ['#define THE_GAIN 0.7152', '#define THE_GAIN 0.7512', undefined],
  'near.c': ['const double RATE = 44100.25;', undefined],
  'src/near.c': [undefined, 'const double RATE = 44100.75;'],
  'realbits.json': [
    {},
    { defines: { SINGLE: '1' } },
    { defines: { SINGLE: false } },
    { arithmetic: false },
  ].map(settings),
  'realbits-accepted.json': [
    undefined,
    JSON.stringify({
      version: 1,
      accepted: [
        { file: 'src/a.js', rule: 'match-c-source', place: 'GAIN', port: '0.7125', c: '0.7152' },
      ],
    }),
  ],
};

/** Longer than a tick of the clock that stamps files. A result is not kept if its files are newer than that. */
const settle = () => setTimeout(30);

async function project() {
  const first = Object.entries(VERSIONS).flatMap(([name, [text]]) => (text ? [[name, text]] : []));
  const others = [1, 2, 3, 4, 5].map((n) => [`c/other${n}.c`, `int other${n} = ${n};`]);
  const cwd = scratch(Object.fromEntries([...first, ...others, ['node_modules/.keep', '']]));
  await settle();
  return cwd;
}

const check = (cwd, ...flags) =>
  spawnRealbits(['check', '--format', 'json', '--unpaired', ...flags], { cwd });
const folderIn = (cwd) => join(cwd, 'node_modules/.cache/realbits');
const entriesIn = (cwd) => readdirSync(folderIn(cwd)).map((name) => join(folderIn(cwd), name));

it('gives the same output with and without the cache, through random edits', async () => {
  const cwd = await project();
  const edits = Object.entries(VERSIONS).flatMap(([name, texts]) =>
    texts.map((text) => [name, text]),
  );
  const outputs = new Set();
  for (const [name, text] of fc.sample(
    fc.shuffledSubarray([...edits, ...edits], { minLength: 40 }),
    1,
  )[0]) {
    if (text === undefined) rmSync(join(cwd, name), { force: true });
    else {
      writeFiles(cwd, { [name]: text });
      // Most versions of a file have one size, and all get one time.
      utimesSync(join(cwd, name), 1e9, 1e9);
    }
    await settle();
    const expected = check(cwd, '--no-cache');
    expect(check(cwd), name).toEqual(expected);
    outputs.add(expected.stdout);
  }
  expect(outputs.size).toBeGreaterThan(10);
});

it('writes nothing with --no-cache, and nothing again for an unchanged project', async () => {
  const cwd = await project();
  check(cwd, '--no-cache');
  expect(readdirSync(join(cwd, 'node_modules'))).toEqual(['.keep']);
  check(cwd);
  const stamps = () => entriesIn(cwd).map((path) => [path, statSync(path).ino]);
  const before = stamps();
  expect(before.length).toBeGreaterThan(3);
  check(cwd);
  expect(stamps()).toEqual(before);
});

it('passes over a cache that is damaged, mixed up, or cannot be written', async () => {
  const cwd = await project();
  const expected = check(cwd);
  const contents = entriesIn(cwd).map((path) => readFileSync(path));
  for (const spoil of [
    (at) => contents[at].subarray(0, -9),
    (at) => contents.at(at - 1),
    () => 'process.exit(9)',
  ]) {
    entriesIn(cwd).forEach((path, at) => writeFileSync(path, spoil(at)));
    expect(check(cwd)).toEqual(expected);
  }
  rmSync(folderIn(cwd), { recursive: true });
  writeFileSync(folderIn(cwd), '');
  expect(check(cwd)).toEqual(expected);
});
