// Set-ups in which a wrong port could pass, or what a team has recorded could be lost.
import { execFile } from 'node:child_process';
import { readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startServer } from '../support/lsp.js';
import {
  CLI,
  mustRun,
  need,
  onPath,
  ROOT,
  run,
  scratch,
  spawnRealbits,
  writeFiles,
} from '../support/tools.js';

const storedIn = (cwd) =>
  JSON.parse(readFileSync(join(cwd, 'realbits-accepted.json'), 'utf8')).accepted;
const GAIN = {
  'realbits.json': '{ "sources": ["c"] }',
  'c/m.c': 'const double gain = 0.12345, bias = 0.7788;',
  'm.js': 'export const gain = 0.12354, bias = 0.7788;',
};

describe('compile_commands.json', () => {
  const FILES = {
    'realbits.json': '{ "sources": ["c/m.c"], "compileCommands": "c/build" }',
    'c/m.c':
      '#ifdef CFG\n#include "cfg.h"\n#endif\n#ifndef GAIN\n#define GAIN 0.12354\n#endif\nconst double gain = GAIN;',
    'c/a/cfg.h': '#define GAIN 0.12345',
    'c/b/cfg.h': '#define GAIN 0.12354',
    'c/build/flags.rsp': "'-DGAIN=(0.12345)' @more.rsp",
    'c/build/more.rsp': '-Wall',
  };
  function project(commands, directory?) {
    const cwd = scratch(FILES);
    const entries = commands.map((command) => ({
      directory: directory?.(cwd) ?? join(cwd, 'c/build'),
      file: '../m.c',
      command: `${command} -c ../m.c`,
    }));
    writeFiles(cwd, {
      'c/build/compile_commands.json': JSON.stringify(entries),
      'right.js': 'const gain = 0.12345;',
      'wrong.js': 'const gain = 0.12354;',
    });
    return cwd;
  }
  const reported = (cwd) =>
    spawnRealbits(['check', '--format', 'compact'], { cwd }).stdout.match(/^\w+\.js.*/gm) ?? [];
  const ONLY_WRONG = [expect.stringMatching(/^wrong\.js.*digits differ/)];

  it.each([
    '-include ../a/cfg.h',
    '--imacros=../a/cfg.h',
    '-I../a -include cfg.h',
    '@flags.rsp',
    '-Wp,-DGAIN=0.12345',
    '-Xpreprocessor -DGAIN=0.12345',
    '-DCFG -isystem ../b -I ../a',
    '-DCFG -I../b -iquote ../a',
    '-DCFG -idirafter ../b -isystem ../a',
    '-DCFG -I../b -I../a -isystem ../b',
    '-DCFG -iprefix ../ -iwithprefixbefore a',
  ])('reads %s as gcc -E does', (flags) => {
    const cwd = project([`gcc ${flags}`]);
    expect(
      mustRun('gcc', [...flags.split(' '), '-E', '-P', '../m.c'], { cwd: join(cwd, 'c/build') }),
    ).toMatch(/gain =\s*\(?0.12345/);
    expect(reported(cwd)).toEqual(ONLY_WRONG);
  });

  it.each([
    'cl.exe /FI../a/cfg.h',
    'cl.exe /DGAIN#0.12345',
    String.raw`gcc -I/o'brien "-DGAIN=(0.12345 * \1)" -DNAME=\"x\"`,
    "gcc '-DGAIN=(0.12345 * 1)'",
    "gcc -DONE='1' -DGAIN=(ONE==49?0.12345:0.12354)",
  ])('reads %s', (command) => expect(reported(project([command]))).toEqual(ONLY_WRONG));

  it.each(['-I-', '@absent.rsp', '-fsingle-precision-constant'])(
    'names %s as not understood',
    (flag) => {
      expect(reported(project([`gcc ${flag}`]))[0]).toContain(flag);
    },
  );

  it('takes the value of any entry of a file', () => {
    expect(reported(project(['gcc -DGAIN=0.12354', 'gcc -DGAIN=0.12345']))).toEqual([]);
    expect(reported(project(['gcc -DGAIN=0.12346', 'gcc -DGAIN=0.12345']))).toEqual(ONLY_WRONG);
  });

  it('follows a link, and C that has moved', () => {
    const linked = project(['gcc -DCFG -I../a'], (cwd) => join(cwd, 'link/build'));
    symlinkSync('c', join(linked, 'link'));
    expect(reported(linked)).toEqual(ONLY_WRONG);
    expect(reported(project(['gcc -DCFG -I/old/place/a'], () => '/old/place/build'))).toEqual(
      ONLY_WRONG,
    );
  });

  it('says so if it has no entry', () => {
    expect(reported(project([]))[0]).toContain('no entry for any of the C sources');
  });
});

describe('the C', () => {
  const statusOf = (files) =>
    spawnRealbits(['check'], { cwd: scratch({ ...GAIN, ...files }) }).status;

  it.each(['c', 'c/**/*.c'])(
    'is found in a linked subfolder of %s, with a cycle beside it',
    (source) => {
      const cwd = scratch({
        'c/b.c': 'int b = 71;',
        'upstream/m.c': GAIN['c/m.c'],
        'm.js': GAIN['m.js'],
      });
      symlinkSync('../upstream', join(cwd, 'c/vendor'));
      symlinkSync('../c', join(cwd, 'upstream/back'));
      expect(spawnRealbits(['check', '--c-source', source], { cwd }).stdout).toContain(
        '(c/vendor/m.c:1)',
      );
    },
  );

  it('has its headers found in any case, the exact one first', () => {
    const files = {
      'c/m.c': '#include "sys\\ai.h"\nconst double gain = G;',
      'c/SYS/AI.H': '#define G 0.12345',
    };
    expect(statusOf(files)).toBe(1);
    expect(statusOf({ ...files, 'c/sys/ai.h': '#define G 0.12354' })).toBe(0);
  });

  it.each([
    'template <class T> T scale(T x) { return x; }\nfloat scale(float x) { return x; }\ndouble drift(double e) { return e * scale(0.12345); }',
    'struct A { float scale(float x) { return x; }\ndouble drift(double e) { return e * scale(0.12345); }\ndouble scale(double x) { return x; } };',
  ])('gives a call no one overload: %s', (cpp) => {
    const port = 'const scale = (x) => x;\nfunction drift(e) { return e * scale(0.12345); }';
    expect(statusOf({ 'c/m.cpp': cpp, 'm.js': port })).toBe(0);
  });

  it.each([500, 5000])('may have %i unused macros that each name the one before', (length) => {
    const chain = Array.from({ length }, (_, n) => `#define ID_${n + 1} (ID_${n} + 1)\n`).join('');
    const cwd = scratch({ ...GAIN, 'c/m.c': `#define ID_0 100\n${chain}${GAIN['c/m.c']}` });
    expect(spawnRealbits(['check', '--format', 'compact'], { cwd }).stdout).toMatch(
      /^m\.js:1:21: The digits differ.*\nChecked/,
    );
  });

  it('names the cause and the remedy under ulimit -v', () => {
    const limited = (options) =>
      run(
        'sh',
        ['-c', `ulimit -v 8000000; NODE_OPTIONS=${options} node ${CLI} check --no-cache 2>&1`],
        { cwd: scratch(GAIN) },
      ).stdout;
    expect(limited('')).toMatch(/ulimit -v.*--disable-wasm-trap-handler/);
    expect(limited('--disable-wasm-trap-handler')).toContain('digits differ');
  });
});

describe('accepted differences', () => {
  it('are neither lost nor doubled by runs at once', async () => {
    const names = ['a', 'b', 'c', 'd'].map((name) => `${name}.js`);
    const cwd = scratch({
      'realbits.json': '{}',
      ...Object.fromEntries(names.map((name) => [name, 'x = 1e400;'])),
    });
    const runs = await Promise.all(
      [...names, ...names].map((name) =>
        promisify(execFile)('node', [CLI, 'accept', name], { cwd }),
      ),
    );
    expect(runs.filter(({ stdout }) => stdout.startsWith('Accepted'))).toHaveLength(4);
    expect(storedIn(cwd).map(({ file, count }) => [file, count])).toEqual(
      names.map((name) => [name, undefined]),
    );
  });

  it('are stale only once their place has been compared', () => {
    const cwd = scratch({
      ...GAIN,
      'c/m.c': '#include "cfg.h"\nconst double gain = G, bias = 0.7788;',
      'c/cfg.h': '#define G 0.12345',
    });
    const leftAfter = (change) => {
      change();
      spawnRealbits(['accept', '--prune'], { cwd });
      return storedIn(cwd).length;
    };
    expect(leftAfter(() => spawnRealbits(['accept'], { cwd }))).toBe(1);
    expect(leftAfter(() => rmSync(join(cwd, 'c/cfg.h')))).toBe(1);
    expect(leftAfter(() => writeFiles(cwd, { 'c/cfg.h': '#define G measured()' }))).toBe(1);
    expect(leftAfter(() => writeFiles(cwd, { 'c/cfg.h': '#define G 0.12354' }))).toBe(0);
  });

  it.each([
    (name) => `class ${name} { step() { return 1e400; } }`,
    (name) => `class ${name} { static step = 1e400; }`,
    (name) => `const ${name} = { step() { return 1e400; } };`,
    (name) => `function ${name}() { this.step = function () { return 1e400; }; }`,
    (name) => `${name}.prototype.step = function () { return 1e400; };`,
    (name) => `namespace ${name} { export function step() { return 1e400; } }`,
  ])('tell one step from another in %s', (declare) => {
    const cwd = scratch({ 'realbits.json': '{}', 'm.ts': declare('Spring') });
    spawnRealbits(['accept'], { cwd });
    writeFiles(cwd, { 'm.ts': `${declare('Damper')}\n${declare('Spring')}` });
    expect(spawnRealbits(['check', '--format', 'compact'], { cwd }).stdout).toMatch(
      /^m\.ts:1:.*\nChecked/,
    );
  });

  it('match a method by an entry that names no class', () => {
    const entry = {
      file: 'm.js',
      rule: 'no-lossy-literal',
      place: 'step: return',
      port: 'Infinity',
      c: '1e400',
    };
    const cwd = scratch({
      'realbits.json': '{}',
      'm.js': 'class Spring { step() { return 1e400; } }',
      'realbits-accepted.json': JSON.stringify({ version: 1, accepted: [entry] }),
    });
    expect(spawnRealbits(['check'], { cwd }).stdout).toMatch(
      /no findings \(1 accepted\)\.\n[^\n]*\n$/,
    );
  });

  it('hold through links, as do the settings', () => {
    const root = scratch({
      'port/realbits.json': '{ "ignore": ["/src/old.js"], "legacy": 192 }',
      'port/src/old.js': 'x = 1e400;',
      'port/src/m.js': 'x = 1e400; y = 1216380845887006977929479093563e134;',
    });
    spawnRealbits(['accept'], { cwd: join(root, 'port') });
    symlinkSync('src', join(root, 'port/alias'));
    symlinkSync('port/src', join(root, 'outside'));
    for (const path of ['.', 'port/alias', 'outside', 'outside/m.js'])
      expect(spawnRealbits(['check', path], { cwd: root }).stdout, path).toMatch(
        /in 1 file: no findings \(1 accepted\)/,
      );
  });
});

describe('hooks and CI', () => {
  it('runs realbits-c for a deletion, and not for a README or what git ignores', (context) => {
    need(context, onPath('pre-commit'), 'pre-commit');
    const hooks = readFileSync(join(ROOT, '.pre-commit-hooks.yaml'), 'utf8')
      .replaceAll('language: node', 'language: system')
      .replaceAll('entry: realbits', `entry: node ${CLI}`);
    const inPort = Object.entries(GAIN).map(([name, text]) => [`port/${name}`, text]);
    const cwd = scratch({
      ...Object.fromEntries(inPort),
      '.gitignore': 'dist',
      'dist/a.js': 'x = 1e400;',
      '.pre-commit-config.yaml': `repos:\n- repo: local\n  hooks:\n${hooks.replace(/^/gm, '  ')}`,
    });
    spawnRealbits(['accept', 'port'], { cwd });
    mustRun(
      'sh',
      [
        '-c',
        'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm first',
      ],
      { cwd },
    );
    const statusAfter = (change) =>
      run('sh', ['-c', `git reset -q --hard; ${change}; pre-commit run`], {
        cwd,
        env: { PRE_COMMIT_HOME: join(cwd, '.git/hooks-home') },
      }).status;
    expect(statusAfter('git rm -q port/c/m.c')).toBe(1);
    expect(statusAfter('git rm -q port/realbits-accepted.json')).toBe(1);
    expect(statusAfter('echo >> port/c/m.c; git add -A')).toBe(0);
    expect(statusAfter('echo a > README; git add README; echo "x = 1e400" > port/new.js')).toBe(0);
  });

  it('fails the command where a bulk suppression of ESLint hides that the C is gone, as the manual warns', () => {
    const cwd = scratch(GAIN);
    renameSync(join(cwd, 'c'), join(cwd, 'moved'));
    expect(spawnRealbits(['check'], { cwd }).status).toBe(1);
    expect(readFileSync(join(ROOT, 'docs/installing.md'), 'utf8')).toContain('--suppress-all');
  });

  it("keeps users' text from the runner, and gives the log each place past the tenth", () => {
    const entry = {
      file: '::notice::text',
      rule: 'no-lossy-literal',
      place: '##[notice]text',
      port: '1',
      c: '2',
    };
    const cwd = scratch({
      'realbits.json': '{}',
      'm.js': 'x = 1e400;\n'.repeat(12),
      'realbits-accepted.json': JSON.stringify({ version: 1, accepted: [entry] }),
    });
    const lines = spawnRealbits(['check', '--format', 'github'], {
      cwd,
      env: { GITHUB_WORKSPACE: cwd },
    }).stdout.split('\n');
    expect(lines.filter((line) => /^\s*::|##\[/.test(line))).toEqual(lines.slice(0, 12));
    expect(lines.slice(9, 12).map((line) => /::(m\.js:\d+)/.exec(line)?.[1])).toEqual([
      undefined,
      'm.js:11',
      'm.js:12',
    ]);
  });
});

describe('init', () => {
  const part = (name, n) =>
    Array.from({ length: 8 }, (_, at) => `const ${name}_weight${at} = ${n}.${at}3171;`).join('\n');
  const C = [part('alpha', 1), part('gamma', 2)].join('\n').replaceAll('const', 'const float');
  function init(files) {
    const cwd = scratch({
      'c/a.c': C,
      'src/alpha.js': part('alpha', 1),
      'src/gamma.js': part('gamma', 2),
      ...files,
    });
    const { stdout } = spawnRealbits(['init', 'c'], { cwd });
    return {
      cwd,
      stdout,
      ignore: JSON.parse(
        /"ignore": (.*),/.exec(readFileSync(join(cwd, 'realbits.json'), 'utf8'))[1],
      ),
    };
  }

  it('ignores a file that joins others, and keeps one that only shares their words', () => {
    const both = `${part('alpha', 1)}\n${part('gamma', 2)}`;
    expect(
      init({ 'all.js': both, 'lib/own.js': both.replaceAll('const ', 'this.') }).ignore,
    ).toEqual(['/all.js']);
  });

  it('names a build folder once, and the summary counts its files', () => {
    const { cwd, stdout } = init({
      'dist/esm/alpha.js': part('alpha', 1),
      'dist/esm/lib/gamma.js': part('gamma', 2),
    });
    expect(stdout.match(/dist\/[\w/]*/g)).toEqual(['dist/esm/']);
    expect(spawnRealbits(['check'], { cwd }).stdout).toContain('Skipped 2 ignored files.');
  });

  it('decides on floats by their share', () => {
    const { stdout } = init({
      'src/alpha.js': part('alpha', 1).replace('1.03171', 'Math.fround($&)'),
    });
    expect(stdout).toContain(
      `"double": the port rounds only 1 of C's 16 float constants to float (6%)`,
    );
  });
});

describe('the language server', () => {
  const WITH_MACRO = '#include "g.h"\nconst double gain = G, bias = 0.7788;';
  const others = Object.fromEntries(
    [1, 2, 3, 4, 5, 6].map((n) => [`c/o${n}.c`, `double other${n} = ${n}.3131;`]),
  );

  it.each([
    ['a generated header', { 'c/m.c': WITH_MACRO }, { 'c/g.h': '#define G 0.12345' }],
    [
      'a file in a new folder',
      { 'c/m.c': 'const double bias = 0.7788;' },
      { 'c/new/m.c': GAIN['c/m.c'] },
    ],
    [
      'an edit of a file that it had not read',
      { ...others, 'c/m.c': 'int m;' },
      { 'c/o1.c': GAIN['c/m.c'] },
    ],
  ])('notices %s', async (_, before, after) => {
    const folder = scratch({ ...GAIN, ...before });
    const server = await startServer(folder);
    onTestFinished(server.stop);
    await server.open('m.js', GAIN['m.js']);
    const messages = async () =>
      server
        .diagnosticsOf('m.js')
        ?.map(({ message }) => message)
        .join();
    await expect.poll(messages).toBe('');
    writeFiles(folder, after);
    await expect.poll(messages).toContain('digits differ');
  });

  it('counts lines as the protocol does', async () => {
    const server = await startServer(scratch());
    onTestFinished(server.stop);
    await server.open('m.js', 'a = "\u2028";\nb = ;');
    await expect
      .poll(async () => server.diagnosticsOf('m.js')?.[0]?.range.start)
      .toEqual({ line: 1, character: 4 });
  });
});
