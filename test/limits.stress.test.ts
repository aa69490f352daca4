// Input at and past the limits, in real processes.
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startServer, STOPPED_CLOCK } from './support/lsp.js';
import { WRONG_AT_160 } from './support/samples.js';
import { mustRun, scratch, spawnRealbits } from './support/tools.js';

const BAD = `const a = ${WRONG_AT_160};\n`;

it('finds its place in one minified line, and in a very long sum', () => {
  const before = `t=[${'.25,'.repeat(50_000)}];u=${'1+'.repeat(20_000)}`;
  const cwd = scratch({ 'a.min.js': before + WRONG_AT_160 });
  const [{ messages: found }] = JSON.parse(
    spawnRealbits(['check', '--format', 'json'], { cwd }).stdout,
  );
  expect(found).toMatchObject([{ line: 1, column: before.length + 1 }]);
});

it('within a 512 MB heap, refuses what is past a limit and goes on', () => {
  const cwd = scratch({
    'a-dense.js': `t=[1e400,${'1,'.repeat(6e6)}]`,
    'b-digits.js': `x = 1.${'3'.repeat(1e7)};`,
    'c.js': BAD,
  });
  const { status, stdout, stderr } = spawnRealbits(['check'], {
    cwd,
    env: { NODE_OPTIONS: '--max-old-space-size=512' },
  });
  expect(stderr).toMatch(/^realbits: a-dense\.js: not checked: it needs more memory[^\n]*\n$/);
  expect(stdout).toContain('more than 20,000 digits');
  expect([status, stdout]).toEqual([2, expect.stringContaining('2 files: 2 findings.')]);
});

describe('within a 512 MB heap', () => {
  const doubling = (body) =>
    Array.from({ length: 60 }, (_, n) => `#define M${n + 1}${body(`M${n}`)}`).join('\n');
  const check = (files) =>
    spawnRealbits(['check', 'a.js', '--c-source', 'a.c'], {
      cwd: scratch({ 'a.js': 'const K = 0.25;', ...files }),
      env: { NODE_OPTIONS: '--max-old-space-size=512' },
    });

  it.each(
    [
      ['#include "a.c"', 'its includes nest more than 200 deep'],
      [
        `#define M0 1 +\n${doubling((m) => ` ${m} ${m}`)}\nint a = M60 1;`,
        'expand to more than 1,000,000',
      ],
      [
        `#define M0(x) x##x\n${doubling((m) => `(x) ${m}(x##x)`)}\nint M60(a);`,
        'expand to more than 1,000,000',
      ],
      [
        `#define F(x) x\nint a = ${'F('.repeat(300)}1${')'.repeat(300)};`,
        'macro calls nest more than 256',
      ],
      [`int a = ${'('.repeat(100_000)}1${')'.repeat(100_000)};`, 'nests brackets more than 256'],
      [`int a[] = ${'{'.repeat(100_000)}1${'}'.repeat(100_000)};`, 'nests brackets more than 256'],
      [`int a = ${'1 + '.repeat(50_000)}1;`, 'nests more than 1,000 deep'],
      ['#if A\n'.repeat(100_000), '#if directives nest more than 256'],
    ].map(([source, cause]) => ({ source, cause })),
  )('says: $cause', ({ source, cause }) => {
    expect(check({ 'a.c': source })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(cause),
      stderr: '',
    });
  });

  it('stops includes that double', () => {
    const headers = Array.from({ length: 40 }, (_, n) => [
      `h${n}.h`,
      `#include "h${n + 1}.h"\n`.repeat(2),
    ]);
    const { stdout } = check({ ...Object.fromEntries(headers), 'a.c': '#include "h0.h"' });
    expect(stdout).toContain('more than 10,000 includes');
  });

  it('opens only regular files as headers', () => {
    const cwd = scratch({
      'a.js': 'const K = 0.25;',
      'a.c': '#include "pipe.h"\n#include "/dev/zero"\n#include "folder.h"\n#define K 0.52',
      'folder.h/x': '',
    });
    mustRun('mkfifo', [join(cwd, 'pipe.h')]);
    expect(spawnRealbits(['check', '--c-source', 'a.c'], { cwd }).stdout).toContain(
      '0.[25] here, 0.[52] in C',
    );
  });
});

it('answers in a large file before an edit has been analysed', async () => {
  const filler = Array.from({ length: 20_000 }, (_, n) => `export const k${n} = ${n}.25;`).join(
    '\n',
  );
  const root = scratch({
    'realbits.json': '{ "sources": ["tone.c"] }',
    'tone.c': 'const double WEIGHTS[] = {0.2126, 0.7152, 0.0722};',
    'tone.ts': `${filler}\nconst T = Float32Array.of(\n  0.7, 0.9);\n`,
  });
  const server = await startServer(root, {}, { preload: STOPPED_CLOCK });
  onTestFinished(server.stop);
  await server.open('tone.ts');
  expect(await server.hover('tone.ts', '0.7,')).toContain('0x3f333333');
  await server.replace('tone.ts', 'export', '\nconst added = 0.1875;\nexport');
  expect(await server.hover('tone.ts', '0.7,')).toMatch(/^\*\*Not yet compared[^✓]*0x3f333333/);
  expect(await server.hover('tone.ts', '0.1875')).toContain('0x3fc8000000000000');
  await server.replace('tone.ts', '0.7,', '0.1,');
  expect(await server.hover('tone.ts', '0.1,')).toContain('float     0x3dcccccd');
});
