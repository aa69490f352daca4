import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { node24 } from '../support/downloads.js';
import { WRONG_AT_160 } from '../support/samples.js';
import { mustRun, need, onPath, ROOT, run, scratch, writeFiles } from '../support/tools.js';
import { startTsserver } from '../support/tsserver.js';

const PNPM = ['--yes', 'pnpm@10.34.10'];
const RULE = 'no-legacy-gcc-mismatch';
const BAD = `export const a = ${WRONG_AT_160};\n`;
const GIT_USER = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
const PACKAGES = ['.', 'converter', 'explain', 'eslint-plugin', 'typescript-plugin', 'cli'];

let repository, gitUrl, commit;
const tarballs = {};

const project = (files = {}) =>
  scratch({ 'package.json': '{"private":true}', 'a.js': BAD, 'b.ts': `${BAD}a as 1;`, ...files });
const npmInstall = (cwd, ...specs) => mustRun('npm', ['install', '-D', ...specs], { cwd });
const bin = (cwd, name, ...args) => run(join(cwd, 'node_modules/.bin', name), args, { cwd });
const evaluate = (cwd, type, code) =>
  mustRun('node', [`--input-type=${type}`, '-e', code], { cwd }).trim();

function expectFindings({ status, stdout, stderr }, count) {
  expect(stdout.split(`realbits/${RULE}`).length - 1, stdout + stderr).toBe(count);
  expect(status).toBe(1);
}

async function expectHover(cwd, name) {
  writeFiles(cwd, {
    'tsconfig.json': JSON.stringify({ compilerOptions: { plugins: [{ name }] } }),
  });
  const server = startTsserver(cwd);
  onTestFinished(server.stop);
  const file = join(cwd, 'b.ts');
  await server.request('updateOpen', { openFiles: [{ file }] });
  const { body } = await server.request('quickinfo', { file, line: 1, offset: 20 });
  expect(body.documentation).toContain('Legacy GCC differs');
}

async function expectRootWorks(cwd) {
  expectFindings(bin(cwd, 'realbits', 'check', 'a.js', 'b.ts'), 2);
  const installed = readdirSync(join(cwd, 'node_modules/realbits/packages'), { recursive: true });
  expect(installed.filter((path) => path.endsWith('tree-sitter-cpp.wasm'))).toHaveLength(1);
  const code = `import { convert } from 'realbits/converter';
    import plugin from 'realbits/eslint-plugin';
    console.log(convert('${WRONG_AT_160}', { legacy: 160 }).bits.toString(16), plugin.meta.name)`;
  expect(evaluate(cwd, 'module', code)).toBe('3fe0000000000001 eslint-plugin-realbits');
  const explained = `console.log(require('realbits/explain').explain('0.5').stored.bits)`;
  expect(evaluate(cwd, 'commonjs', explained)).toBe('0x3fe0000000000000');
  await expectHover(cwd, 'realbits/typescript-plugin');

  writeFiles(cwd, {
    'c/k.cpp': 'constexpr double K = 0.7152;',
    'k.ts': 'export const K = 0.7125;',
  });
  expect(bin(cwd, 'realbits', 'init', 'c').status).toBe(0);
  expect(bin(cwd, 'realbits', 'check', 'k.ts').stdout).toContain('0.71[25] here');
}

beforeAll(() => {
  // A repository of the working tree as it is now, with no build output.
  repository = scratch();
  const files = mustRun('git', ['ls-files', '-co', '--exclude-standard', '-z'], { cwd: ROOT });
  for (const file of files.split('\0').filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(repository, file));
  }
  const git = (...args) => mustRun('git', [...GIT_USER, ...args], { cwd: repository });
  git('init');
  git('add', '.');
  git('commit', '-m', 'Snapshot');
  commit = git('rev-parse', 'HEAD').trim();
  gitUrl = `git+file://${repository}`;

  // The root comes first: packing it builds the rest.
  for (const name of PACKAGES) {
    const destination = scratch();
    const cwd = name === '.' ? repository : join(repository, 'packages', name);
    mustRun('npm', ['pack', '--pack-destination', destination], { cwd });
    tarballs[name] = join(destination, readdirSync(destination)[0]);
  }
});

describe('the root package', () => {
  it('installs from its tarball with npm, in a project without TypeScript', async () => {
    const cwd = project();
    npmInstall(cwd, tarballs['.']);
    expect(existsSync(join(cwd, 'node_modules/typescript'))).toBe(false);
    await expectRootWorks(cwd);
    expectFindings(run(node24(), ['node_modules/.bin/realbits', 'check'], { cwd }), 2);
  });

  it('installs from a git URL with npm, in a project on TypeScript 7', async () => {
    const cwd = project({
      'use.mts': `import { convert } from 'realbits/converter';
        import plugin from 'realbits/eslint-plugin';
        import type { Linter } from 'eslint';
        export const bits: bigint = convert('1').bits;
        export const config: Linter.Config = plugin.configs.recommended;`,
    });
    npmInstall(cwd, 'typescript@7', gitUrl);
    const compiled = bin(cwd, 'tsc', '--noEmit', '--strict', '--module', 'nodenext', 'use.mts');
    expect(compiled).toMatchObject({ status: 0, stdout: '' });
    await expectRootWorks(cwd);
  });

  it('installs globally from a git URL, as newer pre-commit does', () => {
    const cwd = project();
    mustRun('npm', ['install', '--global', '--install-links', '--prefix', cwd, gitUrl], { cwd });
    expectFindings(run(join(cwd, 'bin/realbits'), ['check', 'a.js', 'b.ts'], { cwd }), 2);
  });

  it('installs from its tarball with pnpm, in a project on TypeScript 7', async () => {
    const cwd = project();
    mustRun('npx', [...PNPM, 'add', '-D', 'typescript@7', tarballs['.']], { cwd });
    await expectRootWorks(cwd);
  });

  it('installs from a git URL with pnpm', async () => {
    const cwd = project();
    const allow = `--allow-build=realbits@${gitUrl}#${commit}`;
    mustRun('npx', [...PNPM, 'add', '-D', allow, gitUrl], { cwd });
    await expectRootWorks(cwd);
  });
});

describe('each package from its own tarball', () => {
  const installed = (name, ...others) => {
    const cwd = project();
    npmInstall(cwd, tarballs[name], ...others);
    return cwd;
  };

  it.each(PACKAGES)('%s is clean under publint and attw', (name) => {
    const tools = join(ROOT, 'test');
    for (const result of [
      bin(tools, 'publint', 'run', '--strict', tarballs[name]),
      bin(tools, 'attw', '--no-definitely-typed', tarballs[name]),
    ]) {
      expect(result.status, result.stdout + result.stderr).toBe(0);
    }
  });

  it.each([
    [
      'converter',
      `convert('${WRONG_AT_160}', { legacy: 160 }).bits.toString(16)`,
      '3fe0000000000001',
    ],
    ['explain', `explain('${WRONG_AT_160}').legacy[0].bits`, '0x3fe0000000000001'],
  ])('@realbits/%s loads as ESM and as CommonJS', (name, call, expected) => {
    const cwd = installed(name);
    for (const [type, load] of [
      ['module', 'await import'],
      ['commonjs', 'require'],
    ]) {
      const code = `console.log((${load}('@realbits/${name}')).${call})`;
      expect(evaluate(cwd, type, code)).toBe(expected);
    }
  });

  it('@realbits/cli checks, with no other package installed', () => {
    const cwd = installed('cli');
    expectFindings(bin(cwd, 'realbits', 'check'), 2);
    writeFiles(cwd, { 'k.cpp': 'constexpr double K = 0.7152;', 'k.js': 'const K = 0.7125;' });
    const { stdout } = bin(cwd, 'realbits', 'check', 'k.js', '--c-source', 'k.cpp');
    expect(stdout).toContain('0.71[25] here');
  });

  it('@realbits/typescript-plugin hovers', () =>
    expectHover(installed('typescript-plugin'), '@realbits/typescript-plugin'));

  it.each([9, 10])('eslint-plugin-realbits works on ESLint %i, on Node 20 and 24', (major) => {
    const cwd = writeFiles(installed('eslint-plugin', `eslint@${major}`, 'vue-eslint-parser@10'), {
      'c.vue': `<template><p>{{ a }}</p></template>\n<script>\n${BAD}</script>\n`,
      'esm.config.mjs': `import realbits from 'eslint-plugin-realbits';
        import parser from 'vue-eslint-parser';
        export default [realbits.configs.recommended, { files: ['*.vue'], languageOptions: { parser } }];`,
      'cjs.config.cjs': `module.exports = [require('eslint-plugin-realbits').configs.recommended];`,
    });
    for (const node of [process.execPath, node24()]) {
      const eslint = (...args) => run(node, ['node_modules/.bin/eslint', '-c', ...args], { cwd });
      expectFindings(eslint('esm.config.mjs', 'a.js', 'c.vue'), 2);
      expectFindings(eslint('cjs.config.cjs', 'a.js'), 1);
    }
    const link = `console.log(require('eslint-plugin-realbits').rules['${RULE}'].meta.docs.url)`;
    expect(readFileSync(fileURLToPath(evaluate(cwd, 'commonjs', link)), 'utf8')).toContain(RULE);
  });
});

it('gives the findings of `realbits check` in oxlint', () => {
  const names = readdirSync(join(ROOT, 'docs/rules')).map((page) => page.replace('.md', ''));
  const cwd = project({
    '.oxlintrc.json': JSON.stringify({
      categories: { correctness: 'off' },
      jsPlugins: [{ name: 'realbits', specifier: 'realbits/eslint-plugin' }],
      rules: Object.fromEntries(names.map((name) => [`realbits/${name}`, 'error'])),
    }),
  });
  cpSync(join(ROOT, 'docs/example'), join(cwd, 'example'), { recursive: true });
  npmInstall(cwd, tarballs['.'], 'oxlint@1.98');
  const { diagnostics } = JSON.parse(bin(cwd, 'oxlint', '-f', 'json', 'example', 'a.js').stdout);
  const own = JSON.parse(
    bin(cwd, 'realbits', 'check', '--arithmetic', '--format', 'json', 'example', 'a.js').stdout,
  );
  const sorted = (reports) => reports.map(({ message }) => message).sort();
  expect(sorted(diagnostics)).toEqual(sorted(own.flatMap(({ messages }) => messages)));
  expect(diagnostics.length).toBeGreaterThan(names.length);
});

describe('a real git commit', () => {
  const hookCache = scratch();

  function expectStoppedThenPassed(cwd, env) {
    const commitWith = (text) => {
      writeFiles(cwd, { '-a b.ts': text });
      mustRun('git', ['add', '--', '-a b.ts'], { cwd });
      return run('git', [...GIT_USER, 'commit', '-m', 'Add a constant'], { cwd, env });
    };
    const stopped = commitWith(BAD);
    expectFindings({ ...stopped, stdout: stopped.stdout + stopped.stderr }, 1);
    expect(commitWith('export const a = 0.5000000000000001;\n').status).toBe(0);
    expect(mustRun('git', ['rev-list', '--count', 'HEAD'], { cwd })).toBe('1\n');
  }

  it('is stopped by pre-commit, and passes once the literal is fixed', (context) => {
    need(context, onPath('pre-commit'), 'pre-commit');
    const config = { repos: [{ repo: repository, rev: commit, hooks: [{ id: 'realbits' }] }] };
    const cwd = scratch({ '.pre-commit-config.yaml': JSON.stringify(config) });
    const env = { PRE_COMMIT_HOME: hookCache };
    mustRun('git', ['init'], { cwd });
    mustRun('git', ['add', '.'], { cwd });
    mustRun('pre-commit', ['install'], { cwd, env });
    expectStoppedThenPassed(cwd, env);
  });

  it('is stopped by pre-commit when only the C changes', (context) => {
    need(context, onPath('pre-commit'), 'pre-commit');
    const config = {
      repos: [{ repo: repository, rev: commit, hooks: [{ id: 'realbits' }, { id: 'realbits-c' }] }],
    };
    const cwd = scratch({
      '.pre-commit-config.yaml': JSON.stringify(config),
      'realbits.json': '{ "sources": ["c"] }',
      'k.js': 'export const K = 0.25;',
    });
    const env = { PRE_COMMIT_HOME: hookCache };
    const commitWith = (text) => {
      writeFiles(cwd, { 'c/k.c': text });
      mustRun('git', ['add', '.'], { cwd });
      return run('git', [...GIT_USER, 'commit', '-m', 'Change the C'], { cwd, env });
    };
    mustRun('git', ['init'], { cwd });
    mustRun('pre-commit', ['install'], { cwd, env });
    expect(commitWith('double K = 0.25;').status).toBe(0);
    expect(commitWith('double K = 0.26;')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('0.2[5] here, 0.2[6] in C'),
    });
  });

  it('is stopped by lint-staged in the same way', () => {
    const cwd = project({
      '.lintstagedrc.json': JSON.stringify({
        '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}': 'realbits check',
      }),
    });
    npmInstall(cwd, tarballs['.'], 'lint-staged@16');
    mustRun('git', ['init'], { cwd });
    writeFiles(cwd, { '.git/hooks/pre-commit': '#!/bin/sh\nnpx lint-staged\n' });
    mustRun('chmod', ['+x', '.git/hooks/pre-commit'], { cwd });
    expectStoppedThenPassed(cwd, {});
  });
});
