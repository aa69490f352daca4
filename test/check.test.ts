import { chmodSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { realbits } from './support/command.js';
import { lintOnce } from './support/lint.js';
import { WRONG_AT_160 } from './support/samples.js';
import { CLI, mustRun, need, onPath, ROOT, run, scratch } from './support/tools.js';

const BAD = `const a = ${WRONG_AT_160};\n`;
const GOOD = 'const a = 0.5;\n';

const check = (cwd, ...args) => realbits(['check', ...args], { cwd });
const findingsOf = async (cwd, ...args) =>
  JSON.parse((await check(cwd, '--format', 'json', ...args)).stdout).flatMap(
    ({ filePath, messages }) =>
      messages.map(({ line, column, message }) => ({ filePath, line, column, message })),
  );
const shell = (cwd, command) =>
  run('bash', ['-c', command.replace('realbits', `node '${CLI}'`)], { cwd });

it('says what a clean run checked', async () => {
  expect(await check(scratch({ 'a.js': GOOD, 'b/c.ts': 'f(1, 2.5)' }))).toEqual({
    status: 0,
    stdout:
      'Checked 3 literals in 2 files: no findings.\nNothing was compared with C: no source is named.\n',
    stderr: '',
  });
});

it('checks paths from where `npm start` is called', () => {
  const own = run('npm', ['--prefix', ROOT, 'start', '--', 'a.js'], {
    cwd: scratch({ 'a.js': BAD }),
  });
  expect(own.stdout).toContain('a.js:1:11  realbits/no-legacy-gcc-mismatch');
});

it('reads every extension and dialect, whatever configuration lies around', async () => {
  const files = {
    'a.js': `with (x) { y = 0755; }\n${BAD}return;`,
    'b.js': `import x from 'x'; @decorated class A {}\n${BAD}`,
    'a.mjs': `await 1;\n${BAD}`,
    'a.cjs': BAD,
    'a.jsx': `<a />;\n${BAD}`,
    'a.ts': `<number>x;\n${BAD}`,
    'a.d.ts': `declare ${BAD.replace(/(?<=const )\w+/, 'declared')}`,
    'a.mts': BAD,
    'a.cts': BAD,
    'a.tsx': `<a />;\n${BAD}`,
    '.hidden/.a.js': BAD,
  };
  const cwd = scratch({
    ...files,
    'eslint.config.js': 'throw 1',
    'tsconfig.json': '{',
    'a.md': BAD,
  });
  const found = (await findingsOf(cwd)).filter(({ message }) => message.startsWith('GCC'));
  expect(found.map(({ filePath }) => filePath).sort()).toEqual(
    Object.keys(files)
      .map((name) => join(cwd, name))
      .sort(),
  );
});

it('gives JavaScript the findings that ESLint with its own parser gives it', async () => {
  const example = readFileSync(join(ROOT, 'docs/example/tone.ts'), 'utf8').replace(
    /: (number|boolean)/g,
    '',
  );
  const code = `${example}\u2028x = [\r\n  \`\${1e-400}\`, <a b={1e999}>1e999</a>,\r  1.5, // 0x3FF80000 0x00000001\n];`;
  const folder = scratch({
    'port.jsx': code,
    'tone.c': readFileSync(join(ROOT, 'docs/example/tone.c')),
  });
  const [{ messages }] = JSON.parse((await check(folder, '--format', 'json')).stdout);
  expect(messages).toHaveLength(11);
  expect(messages).toEqual(lintOnce(code, { folder }));
});

it('goes outside the working directory, and into node_modules when named', async () => {
  const root = scratch({ 'here/a.js': GOOD, 'there/a.js': BAD, 'here/node_modules/p/a.js': BAD });
  const cwd = join(root, 'here');
  expect((await check(cwd)).status).toBe(0);
  for (const path of ['../there', 'node_modules', 'node_modules/p/a.js', '../t*/*.js']) {
    expect((await check(cwd, path, path)).stdout).toContain('in 1 file: 1 finding.');
  }
});

it('takes the settings as flags', async () => {
  const cwd = scratch({
    'legacy.js': BAD,
    'via.js': 'x = 2.4247e-7',
    'float.js': 'f32(7.038531e-26); g(7.038531e-26)',
    'lib/port.js': 'const k = 0.1;',
    'c/port.c': 'float k = 0.1f;',
  });
  expect((await check(cwd, '--legacy', '192')).status).toBe(0);
  expect(await findingsOf(cwd, '--via', 'x87', 'via.js')).toHaveLength(1);
  expect(await findingsOf(cwd, '--float32', 'f32,g', 'float.js')).toHaveLength(2);
  for (const source of ['../c/{name}.c', 'c/port.c', 'c/*.c']) {
    expect((await check(cwd, '--c-source', source, 'lib')).stdout).toContain('0.1f at c/port.c:1');
  }
  expect(await check(cwd, '--c-source', 'absent.c', 'lib')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('absent.c: no such file'),
  });
});

it.each([
  [['--help'], 0, 'explain'],
  [['check', '--help'], 0, '--c-source'],
  [['--version'], 0, JSON.parse(readFileSync(join(ROOT, 'package.json'))).version],
  [[], 2, 'Usage'],
  [['chek'], 2, 'Did you mean check?'],
  [['check', '--fix'], 2, "unknown option '--fix'"],
  [['check', '--legacy', '128'], 2, '160, 192, both'],
  [['check', '--float32', 'a b'], 2, 'function names'],
])('answers %j', async (args, status, expected) => {
  const result = await realbits(args);
  expect(result.status).toBe(status);
  expect(status ? result.stderr : result.stdout).toContain(expected);
});

it('honours disable comments, and minds none for other rules', async () => {
  const cwd = scratch({
    'a.js': `/* eslint-env node */
      /* eslint no-console: 2, other/rule: 2, no-undef: [ */
      // eslint-disable-next-line other/rule, realbits/no-legacy-gcc-mismatch
      ${BAD}
      console.log(1); // eslint-disable-line @typescript-eslint/no-explicit-any`,
  });
  expect(await check(cwd)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(
      'Checked 2 literals in 1 file: no findings (1 disabled by comments).\n',
    ),
  });
});

it('names each path it cannot check, with the cause, and checks the rest', async () => {
  const cwd = scratch({
    'bad.js': BAD,
    'syntax.ts': '\nconst = ;',
    'binary.js': Buffer.from([127, 69, 76, 70, 2, 1, 0, 0, 255]),
    'options.js': '/* eslint realbits/no-lossy-literal: [2, {"nope": 1}] */',
    'huge.js': '',
    'deep.js': '['.repeat(2e6),
    'notes.txt': '',
    'empty/notes.txt': '',
  });
  truncateSync(join(cwd, 'huge.js'), 32 * 2 ** 20 + 1);
  symlinkSync('nowhere', join(cwd, 'broken.js'));
  symlinkSync('loop.js', join(cwd, 'loop.js'));
  symlinkSync('..', join(cwd, 'empty/up'));
  mustRun('mkfifo', [join(cwd, 'pipe.js')]);

  const { status, stdout, stderr } = await check(cwd, 'empty', '.', 'absent.js', 'notes.txt');
  expect(status).toBe(2);
  expect(stdout).toContain('1 literal in 1 file: 1 finding. 11 paths could not be checked.');
  expect(stderr.trimEnd().split('\n').sort()).toEqual([
    'realbits: absent.js: not checked: no such file or folder',
    'realbits: binary.js: not checked: it is a binary file',
    'realbits: broken.js: not checked: it is a broken link',
    expect.stringMatching(/^realbits: deep\.js.*not checked: .*(stack|deeply)/),
    'realbits: empty: not checked: it holds no JavaScript or TypeScript',
    'realbits: huge.js: not checked: it is larger than the limit of 32 MiB',
    'realbits: loop.js: not checked: the link leads back to itself',
    'realbits: notes.txt: not checked: it is not a JavaScript or TypeScript file',
    expect.stringMatching(/^realbits: options\.js:1:1: not checked: .*"nope"/),
    'realbits: pipe.js: not checked: it is not a file',
    expect.stringMatching(/^realbits: syntax\.ts:2:\d+: not checked: it does not parse: /),
  ]);
});

it("prints ESLint's JSON shape, with an unchecked file as a fatal error", async () => {
  const cwd = scratch({ 'a.js': BAD });
  const { stdout, stderr, status } = await check(cwd, '--format', 'json', 'a.js', 'b.js');
  expect(JSON.parse(stdout)).toMatchObject([
    {
      filePath: join(cwd, 'a.js'),
      errorCount: 1,
      literalCount: 1,
      messages: [{ ruleId: 'realbits/no-legacy-gcc-mismatch', line: 1, column: 11 }],
    },
    {
      fatalErrorCount: 1,
      messages: [{ fatal: true, message: 'Not checked: no such file or folder' }],
    },
  ]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('Checked 1 literal')]);
});

describe('hard input', () => {
  const text = `const s = 'é'; ${BAD}\n  f('ü', 1e-400);\n`;

  it('gives the same findings and positions in every encoding and under every name', async () => {
    const files = {
      'bom.js': `\ufeff${text}`,
      'crlf.ts': text.replaceAll('\n', '\r\n'),
      'latin1.js': Buffer.from(text, 'latin1'),
      'utf16le.js': Buffer.from(`\ufeff${text}`, 'utf16le'),
      'utf16be.ts': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
      'unmarked.js': Buffer.from(text, 'utf16le'),
      'a b [c].js': text,
      '-dash.js': text,
    };
    const shebang = `\ufeff#!/usr/bin/env node\n${text}`;
    const found = await findingsOf(
      scratch({ ...files, shebang }),
      ...Object.keys(files),
      'shebang',
    );
    expect(found.map(({ line, column }) => `${line}:${column}`)).toEqual([
      ...Object.keys(files).flatMap(() => ['1:26', '3:10']),
      ...['2:26', '4:10'],
    ]);
  });

  it('follows links once, and ends their cycles', async () => {
    const cwd = scratch({ 'a/x.js': BAD, 'b/y.js': GOOD });
    symlinkSync('../b', join(cwd, 'a/toB'));
    symlinkSync('../a', join(cwd, 'b/toA'));
    symlinkSync('x.js', join(cwd, 'a/again.js'));
    expect(await check(cwd, 'a')).toMatchObject({
      stdout: expect.stringContaining('2 files: 1 finding.'),
      stderr: '',
    });
  });

  it('leaves a linked port at its real place, for the paths of its settings', async () => {
    const cwd = scratch({
      'real/c/m.c': '#include "gain.h"\nconst double gain = GAIN;',
      'real/include/gain.h': '#define GAIN 0.12345',
      'real/port/realbits.json': '{ "sources": ["../c"], "includes": ["../include"] }',
      'real/port/m.js': 'export const gain = 0.12354;',
      'c/m.c': 'const double gain = 0.12354;',
    });
    symlinkSync('real/port', join(cwd, 'link'));
    const { status, stdout } = await check(cwd, 'link');
    expect([status, stdout]).toEqual([
      1,
      expect.stringContaining('0.123[45] in C (GAIN at real/include/gain.h:1)'),
    ]);
  });

  it('names an unreadable file and folder', (context) => {
    const isRoot = process.getuid() === 0;
    need(context, !isRoot || onPath('setpriv'), 'setpriv');
    const cwd = scratch({ 'a.js': GOOD, 'b/c.js': GOOD });
    for (const name of ['a.js', 'b']) chmodSync(join(cwd, name), 0);
    // Root reads anything unless it gives that power up.
    const prefix = isRoot ? 'setpriv --bounding-set=-dac_override,-dac_read_search' : '';
    const { status, stderr } = shell(cwd, `${prefix} realbits check`);
    chmodSync(join(cwd, 'b'), 0o700);
    expect([status, stderr.match(/permission denied/g)?.length]).toEqual([2, 2]);
  });

  it('ends quietly, and not as clean, when its reader leaves', () => {
    const cwd = scratch({ 'a.js': 'f(1e-400);\n'.repeat(5000) });
    const result = shell(cwd, 'set -o pipefail; realbits check | head -c 4');
    expect(result).toEqual({ status: 1, stdout: 'a.js', stderr: '' });
  });

  it.each(['text', 'json'])('keeps control characters inert in %s', async (format) => {
    const cwd = scratch({
      'a\x1b[2J\n\u202e.js': `// @c-source \x1b]0;x\x07\x9b.c\n${BAD}`,
      'b\x1b.js': 'x = \x1b;',
    });
    const { stdout, stderr } = await check(cwd, '--format', format);
    expect(stdout).toContain('GCC before 4.9');
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  });

  describe('on a terminal', () => {
    /** Checks two files, in a process whose intervals end when the test says so. */
    function checkWithClock(setInterval) {
      // Beside a C source, the files are checked in a thread while the main one waits.
      const cwd = scratch({
        'a.js': GOOD,
        'b.js': GOOD,
        'a.c': 'double a = 0.5;',
        'clock/preload.cjs': `globalThis.setInterval = ${setInterval};`,
      });
      const command = `node -r ./clock/preload.cjs '${CLI}' check a.js b.js --c-source a.c --no-cache`;
      return run('script', ['-qec', command, '/dev/null'], { cwd, env: { TERM: 'xterm' } }).stdout;
    }

    it('shows progress once time has passed, and clears it', (context) => {
      need(context, onPath('script'), 'script');
      const shown = checkWithClock('(tick) => queueMicrotask(tick)');
      expect(shown.split('\r\x1b[K')).toEqual([
        '',
        'Checking 1 of 2: a.js',
        expect.stringMatching(/^Checked 2 constants in 2 files/),
      ]);
    });

    it('shows none before that', (context) => {
      need(context, onPath('script'), 'script');
      expect(checkWithClock('() => undefined')).toMatch(/^Checked 2 constants in 2 files/);
    });
  });
});
