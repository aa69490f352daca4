// How the C was built: compile commands, headers and include folders.
import { expect, it } from 'vitest';
import { realbits } from './support/command.js';
import { scratch } from './support/tools.js';

const check = (files, ...args) => realbits(['check', ...args], { cwd: scratch(files) });

const BUILT = {
  'a.js': 'const SIZE = 37;',
  'c/a.c':
    '#include <k.h>\n#ifdef __cplusplus\nconst int SIZE = -N * K;\n#else\nconst int SIZE = N * K;\n#endif',
  'in c/k.h': '#define K 100',
  'other/k.h': '#define K 1000',
};

it.each([
  [{ command: 'cc "-DN=(3 + 4)" -I "../in c" -c ../c/a.c' }, [], 700],
  [{ arguments: ['ccache', 'g++', '-D', 'N=2', '-isystem', '../in c', '../c/a.c'] }, [], -200],
  [{ arguments: ['g++', '-x', 'c', '-DN=2', '-UN', '-DN=3', '-I../in c'] }, [], 300],
  [{ directory: '.\\build', command: 'cl.exe /TP /DN=5 /I..\\other ..\\c\\a.c' }, [], -5000],
  [{ command: 'cc -DN=2 -I../in\\ c' }, ['-DN=9', '-I', 'other'], 9000],
])('follows the compile command %j', async (entry, flags, value) => {
  const files = {
    ...BUILT,
    'db.json': JSON.stringify([{ directory: 'build', file: '../c/a.c', ...entry }]),
  };
  const { stdout } = await check(
    files,
    '--c-source',
    'c',
    '--compile-commands',
    'db.json',
    ...flags,
  );
  expect(stdout).toContain(`Write C's value: ${value}.`);
});

it.each([
  [undefined, 'no such file'],
  ['{', 'it is not JSON'],
  ['[{}]', 'its entry 1 needs "directory"'],
])('says what is wrong with the compile commands %j', async (text, cause) => {
  const files = {
    ...BUILT,
    'realbits.json': '{ "sources": ["c"], "compileCommands": "db.json" }',
    ...(text && { 'db.json': text }),
  };
  const { status, stdout, stderr } = await check(files);
  expect(status).not.toBe(0);
  expect(stdout + stderr).toContain(`db.json: ${cause}`);
});

it('names missing headers and folders once, and still passes', async () => {
  const c = '#include "config.h"\n#include "nul.h"\n#include <stdio.h>\ndouble K = 0.25;';
  const files = {
    'a.js': 'const K = 0.25;',
    'b.js': 'const K = 0.25;',
    'a.c': c,
    'nul.h': 'int a; int b;\0 int c; int d;',
  };
  const { status, stdout } = await check(files, '--c-source', 'a.c', '-I', 'absent');
  expect([status, stdout.match(/config\.h|absent/g)]).toEqual([0, ['absent', 'config.h']]);
  expect(stdout).toMatch(
    /config\.h, nul\.h \(it is a binary file\)\. Name the folder in "includes"/,
  );
});

it('reads a realbits.json that was written on Windows', async () => {
  const config = { sources: ['..\\c\\src'], includes: ['..\\c\\sub'], ignore: ['old\\*.js'] };
  const root = scratch({
    'port/realbits.json': JSON.stringify(config),
    'port/a.js': 'const SIZE = 0.52;',
    'port/old/b.js': '1e400',
    'c/src/a.c': '#include <k.h>\ndouble SIZE = K;',
    'c/sub/k.h': '#define K 0.25',
  });
  expect((await realbits(['check'], { cwd: `${root}/port` })).stdout).toMatch(
    /0\.\[25\] in C[^]*1 finding/,
  );
});

it.each([
  ['a.cpp', 1],
  ['a.c', 0],
])('reads a header in the language of %s', async (unit, status) => {
  const header =
    '/* As in a::b. */\n#ifdef __cplusplus\n#define LIMIT 0.25\n#else\n#define LIMIT 0.52\n#endif';
  const files = {
    'k.js': 'const LIMIT = 0.52;',
    [`c/${unit}`]: '#include "k.h"',
    'c/k.h': unit === 'a.c' ? header : header.slice(18),
  };
  expect((await check(files, '--c-source', 'c')).status).toBe(status);
});

it("reads Cephes' arrays of shorts as doubles", async () => {
  const values = [0.8333333333333331, -0.002777777777300997, 0.0007936503404577169];
  const shorts = (list) =>
    [...new Uint16Array(new Float64Array(list).buffer)]
      .map((word) => `0x${word.toString(16)}`)
      .join();
  const c = `static unsigned short A[] = {${shorts(values)}};\nunsigned short MAXLOG[4] = {${shorts([709.782712893384])}};`;
  const port = `const A = [${values}], MAXLOG = 709.782712893384;`;
  const findingsOf = async (text) =>
    (await check({ 'a.c': c, 'a.js': text }, '--c-source', 'a.c')).stdout.match(/digits differ/g)
      ?.length ?? 0;
  expect(
    await Promise.all([port, port.replace('7936', '7963').replace('.782', '.728')].map(findingsOf)),
  ).toEqual([0, 2]);
});
