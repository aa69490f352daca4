// What a newcomer sees: `init`, the summary, `--matches`, doubts and notes, and the jumps.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { realbits } from './support/command.js';
import { startServer } from './support/lsp.js';
import { scratch } from './support/tools.js';

const C = `double luminance(double red, double green) { return 0.2126f * red + 0.7152f * green; }
double brightness(double level, int rounds) {
  prepare(level, rounds);
  rounds = (int)(level / 3);
  return level * 48 + rounds * 0.04045;
}`;
const PORT = `export const luminance = (red, green) => 0.2126 * red + 0.7152 * green;
export function brightness(level, rounds) {
  prepare(level, rounds);
  rounds = Math.floor(level / 3);
  return level * 100 + rounds * 0.04045;
}`;
const MINIFIED = `${'function f(){return 1};'.repeat(60)}${PORT.replace(/\s*\n\s*/g, '')}`;

describe('init', () => {
  async function init(files) {
    const cwd = scratch({ 'c/a.c': C, ...files });
    const { stdout } = await realbits(['init', 'c'], { cwd });
    const text = readFileSync(join(cwd, 'realbits.json'), 'utf8');
    return { cwd, stdout, ...JSON.parse(text.replace(/^ *\/\/.*/gm, '')) };
  }

  it('ignores what repeats the source, and says why', async () => {
    const { ignore, stdout, arithmetic } = await init({
      'src/a.js': PORT,
      'dist/esm/a.js': PORT,
      'dist/cjs/a.js': PORT,
      'packed.js': MINIFIED,
      'all.js': `${PORT}\n//# sourceMappingURL=all.js.map`,
    });
    expect([ignore, arithmetic]).toEqual([['/all.js', '/dist/', '/packed.js'], true]);
    expect(stdout).toContain('Ignoring packed.js: it is minified, and repeats other files.');
  });

  it.each([
    [{ 'a.min.js': MINIFIED }, []],
    [
      { 'index.js': "export * from './dist/a.js';", 'dist/a.js': PORT, 'dist/a.min.js': MINIFIED },
      ['/dist/a.min.js'],
    ],
    [{ 'dist/cjs/a.js': PORT, 'dist/esm/a.js': PORT }, ['/dist/cjs/']],
    [{ 'src/a.js': PORT.split('\n')[0], 'lib/a.js': PORT }, []],
  ])('keeps the only copy among %j', async (files, ignore) =>
    expect((await init(files)).ignore).toEqual(ignore),
  );

  it('ignores the minified twin of a bundle that brings a library along', async () => {
    const library = 'const LIBRARY = [6378.137, 298.257, 1.57079];';
    const { ignore } = await init({
      'c/b.c': 'double table[] = {6378.137, 298.257, 1.57079};',
      'src/a.js': PORT,
      'all.js': `${PORT}\n${library}\n//# sourceMappingURL=all.js.map`,
      'all.min.js': `const a = [0.2126, 0.7152, 0.04045];${library}`,
    });
    expect(ignore).toEqual(['/all.js', '/all.min.js']);
  });

  it('takes doubles as meant only if the port rounds no float of the C', async () => {
    expect(await init({ 'a.js': PORT })).toMatchObject({
      floats: 'double',
      stdout: expect.stringContaining('rounds none to float'),
    });
    expect((await init({ 'a.js': PORT.replace('0.2126', 'Math.fround(0.2126)') })).floats).toBe(
      'float',
    );
    expect((await init({ 'a.js': PORT, 'c/a.c': C.replace(/(?<=\d)f/g, '') })).floats).toBe(
      'float',
    );
  });

  describe('with a function from another file that rounds to float', () => {
    const using = (name) => PORT.replace('0.2126', `${name}(0.2126)`);
    const F32 = 'export const f32 = Math.fround;';

    it.each([
      ['f32', "import { f32 } from './util.js';", { 'util.js': F32 }],
      ['F', "import { f32 as F } from './util';", { 'util.ts': F32 }],
      ['U.f32', "import * as U from './util.js';", { 'util.ts': F32 }],
      [
        'single',
        "import single from './util.js';",
        {
          'util.js':
            'const one = new Float32Array(1);\nexport default (x) => { one[0] = x; return one[0]; };',
        },
      ],
      [
        'toFloat',
        "import { toFloat } from './lib';",
        {
          'lib/index.js': "export * from './other.js'; export * from './names.js';",
          'lib/other.js': "export * from './index.js'; export const pi = 3.14;",
          'lib/names.js': "export { f32 as toFloat } from './util.js';",
          'lib/util.js': 'function f32(x) { return Math.fround(x); } export { f32 };',
        },
      ],
      [
        'f32',
        "import { f32 } from '@/util';",
        {
          'src/util.ts': F32,
          'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
        },
      ],
      [
        'f32',
        "import { f32 } from './util.js';",
        { 'util.js': F32, 'tsconfig.json': '{ "extends": "absent" }' },
      ],
      [
        'f',
        "const { fround: f } = require('./util');",
        { 'util.js': 'module.exports = { fround: Math.fround };' },
      ],
      [
        'util.f32',
        "const util = require('./util');",
        { 'util.js': 'exports.f32 = void 0; exports.f32 = Math.fround;' },
      ],
      [
        'Maths.single',
        "import { Maths } from './util.js';",
        {
          'util.ts':
            'export class Maths { static single(x: number): number { return Math.fround(x); } }',
        },
      ],
      ['r', "import { f32 } from './util.js'; const r = (x) => f32(x);", { 'util.js': F32 }, 'f32'],
      ['f32', '', { 'util.js': 'var f32 = Math.fround;' }],
      [
        'narrow',
        "import narrow from 'to-float';",
        {
          'node_modules/to-float/index.js':
            "module.exports = typeof Math.fround === 'function' ? Math.fround : null;",
        },
      ],
    ])('names %s after %j', async (name, head, files, ...more) => {
      expect(await init({ 'a.js': `${head}\n${using(name)}`, ...files })).toMatchObject({
        float32: [...more, name],
        floats: 'float',
        stdout: expect.stringContaining(
          `Adding ${name} to "float32": it rounds to float, as in a.js.`,
        ),
      });
    });

    it('lets check find the float that the port left as a double', async () => {
      const { cwd } = await init({
        'a.js': `import { f32 } from './util.js';\n${using('f32')}`,
        'util.js': F32,
      });
      const [{ messages }] = JSON.parse(
        (await realbits(['check', '--format', 'json'], { cwd })).stdout,
      );
      expect(messages).toMatchObject([
        { messageId: 'droppedFloat', message: expect.stringContaining('0.7152f') },
      ]);
    });

    it.each([
      'export const f32 = (x) => x;',
      'export const f32 = (x) => Math.fround(x) * 2;',
      'const Math = { fround: (x) => x }; export const f32 = Math.fround;',
      'export let f32 = Math.fround; export function widen() { f32 = Number; }',
      "export { f32 } from './util.js';",
    ])('takes no look-alike: %s', async (util) => {
      const files = {
        'a.js': `import { f32 } from './util.js';\n${using('f32')}`,
        'util.js': util,
      };
      expect(await init(files)).toMatchObject({ float32: [], floats: 'double' });
    });

    it('leaves out a name that is another function elsewhere, and still expects floats', async () => {
      expect(
        await init({
          'a.js': `import { f32 as f } from './util.js';\n${using('f')}`,
          'b.js': 'export const atHalf = (f) => f(0.1);',
          'util.js': F32,
        }),
      ).toMatchObject({
        float32: [],
        floats: 'float',
        stdout: expect.stringContaining(
          'rounds to float in a.js, and may be another function in b.js',
        ),
      });
    });
  });

  it('finds the compile commands', async () => {
    expect(
      (await init({ 'a.js': PORT, 'c/build/compile_commands.json': '[]' })).compileCommands,
    ).toBe('c/build/compile_commands.json');
  });
});

const project = (files = {}) =>
  scratch({
    'realbits.json': '{ "sources": ["c"], "floats": "double", "arithmetic": true }',
    'c/a.c': C,
    'src/deep/a.js': PORT,
    ...files,
  });
const slashed = (text) => text.replaceAll('\\', '/');

describe('check', () => {
  it('counts in one unit, and lists doubts and notes without failing', async () => {
    const { status, stdout } = await realbits(['check', '--unpaired'], { cwd: project() });
    expect(status).toBe(0);
    expect(slashed(stdout)).toContain(
      "src/deep/a.js:5:18  100 here, and 48 in C. It differs too much from C's to be a typo, so it may be meant. (c/a.c:5)",
    );
    expect(slashed(stdout)).toContain(
      'src/deep/a.js:4:3  The port rounds down where C rounds toward zero, which differs below zero. (c/a.c:4)',
    );
    expect(stdout).toContain(
      'Checked 5 constants in 1 file: no findings.\nAgainst the C: 4 equal, 0 different, 1 unpaired (80% compared).\nCompared the arithmetic of 4 statements.\n',
    );
  });

  it('shows what was matched, and why', async () => {
    const { stdout } = await realbits(['check', '--matches'], {
      cwd: project({ 'b.js': 'export const K = 19.75;' }),
    });
    expect(slashed(stdout)).toContain('  c/a.c: constants paired 4 in aligned statements\n');
    expect(slashed(stdout)).toMatch(
      /brightness \(line 2\) is brightness \(c\/a\.c:2\) by name, and \d shared words: 3 of 3 statements aligned/,
    );
    expect(slashed(stdout)).toContain('b.js\n  Read, and nothing matched: c/a.c\n');
  });

  it('names C files by paths that open from the current folder', async () => {
    const cwd = project({ 'src/deep/a.js': PORT.replace('0.7152', '0.7125') });
    expect((await realbits(['check'], { cwd })).stdout).toContain(' at c/a.c:1)');
    expect((await realbits(['check'], { cwd: join(cwd, 'src') })).stdout).toContain(
      ' at ../c/a.c:1)',
    );
  });

  it('says once that the C folder is missing, and calls no file clean in JSON', async () => {
    const cwd = project({ 'b.js': PORT, 'c.js': PORT });
    const { status, stdout } = await realbits(['check', '--c-source', 'absent'], { cwd });
    expect([status, stdout.match(/no such file or folder/g)]).toEqual([
      1,
      ['no such file or folder'],
    ]);
    expect(stdout).toContain('A C source could not be used for 3 files.');
    const results = JSON.parse(
      (await realbits(['check', '--c-source', 'absent', '--format', 'json'], { cwd })).stdout,
    );
    expect(results.map(({ errorCount }) => errorCount)).toEqual([1, 1, 1]);
  });
});

it('shows doubts and notes in the hover, and jumps from the C to a port that is not open', async () => {
  const server = await startServer(project());
  const ask = (method, ...place) => server.connection.sendRequest(method, server.at(...place));
  try {
    await server.open('c/a.c');
    const uri = server.uriOf('src/deep/a.js');
    expect(await ask('textDocument/definition', 'c/a.c', '0.04045')).toEqual([
      { uri, range: { start: { line: 4, character: 32 }, end: { line: 4, character: 39 } } },
    ]);
    expect(await ask('realbits/counterpart', 'c/a.c', 'prepare')).toMatchObject({
      uri,
      range: { start: { line: 2 } },
    });
    await server.open('src/deep/a.js');
    expect(await ask('realbits/counterpart', 'src/deep/a.js', 'prepare')).toMatchObject({
      uri: server.uriOf('c/a.c'),
      range: { start: { line: 2 } },
    });
    expect(await server.hover('src/deep/a.js', '100')).toMatch(
      /^\*\*Possible difference:\*\* 100 here, and 48 .*\[a\.c:5\]/,
    );
    expect(await server.hover('src/deep/a.js', 'Math.floor')).toMatch(
      /^\*\*Note:\*\* The port rounds down/,
    );
  } finally {
    server.stop();
  }
});
