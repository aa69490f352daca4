import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import * as prettier from 'prettier';
import { describe, expect, it } from 'vitest';
import { realbits } from './support/command.js';
import { lintOnce } from './support/lint.js';
import { startServer } from './support/lsp.js';
import { ROOT, run, scratch, writeFiles } from './support/tools.js';

const NAME = 'realbits-accepted.json';
const C = `#define tolerance 1e-12
const float STEPS[] = {0.1, 0.2, 0.3, 0.6, 0.7};
int half(int n) { return n / 2; }
double mix(double x, double y) { y = x * 0.7152 + y; x = y * y; y = x * 0.7152 - y; x = y + 3; y = x / 0.7152; return y; }`;
const PORT = `export const LIMITS = { tolerance: 1e-9 };
export const STEPS = [0.1, 0.2, 0.3, 0.6, 0.7];
export const HUGE = 1e400;
export function half(n) { return n / 2; }
export function mix(x, y) { y = x * 0.7125 + y; x = y * y; y = x * 0.7125 - y; x = y + 3; y = x / 0.7152; return y; }`;
const STORED = readFileSync(join(ROOT, 'test/stored/realbits-accepted.v1.json'), 'utf8');

function project(files = {}) {
  const cwd = scratch({
    'realbits.json': '{ "sources": ["c"], "arithmetic": true }',
    'c/a.c': C,
    'src/a.js': PORT,
    ...files,
  });
  const command = (...args) => realbits(args, { cwd });
  return {
    cwd,
    command,
    stored: () => readFileSync(join(cwd, NAME), 'utf8'),
    edit: (from, to, name = 'src/a.js') =>
      writeFiles(cwd, { [name]: readFileSync(join(cwd, name), 'utf8').replace(from, to) }),
    ids: async () =>
      JSON.parse((await command('check', '--format', 'json')).stdout).flatMap(({ messages }) =>
        messages.map(({ messageId }) => messageId),
      ),
  };
}

describe('the stored format', () => {
  it('opens version 1 whole, and it fits the schema', async () => {
    expect(await project({ [NAME]: STORED }).command('check')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('no findings (6 accepted).'),
    });
    const schema = JSON.parse(readFileSync(join(ROOT, 'realbits-accepted.schema.json'), 'utf8'));
    expect(new Ajv().validate(schema, JSON.parse(STORED))).toBe(true);
  });

  it('is written sorted, as prettier has it, with nothing beside it', async () => {
    const { cwd, command, stored } = project();
    expect(await command('accept')).toMatchObject({
      status: 0,
      stdout: `Accepted 6 findings in ${NAME}. Commit that file.\n`,
    });
    expect(JSON.parse(stored()).accepted).toEqual(
      JSON.parse(STORED).accepted.map((entry) => ({ ...entry, reason: undefined })),
    );
    expect(await prettier.check(stored(), { parser: 'json' })).toBe(true);
    expect(readdirSync(cwd).sort()).toEqual(['c', NAME, 'realbits.json', 'src']);
  });

  it.each([
    ['{ "version": 2, "accepted": [] }', '"version" must be 1 for this release'],
    ['<<<<<<< HEAD\n{}', ':1: it has a merge conflict'],
    ['', 'it is not JSON'],
    ['{ "version": 1, "accepted": [{ "file": "a.js" }] }', 'entry 1: "rule" must be a string'],
  ])('refuses %j, and leaves it as it is', async (text, cause) => {
    const { command, stored } = project({ [NAME]: text });
    for (const args of [['check'], ['accept'], ['accept', '--prune']])
      expect(await command(...args)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(cause),
      });
    expect(stored()).toBe(text);
  });
});

describe('an entry', () => {
  it('survives moved lines and other spellings', async () => {
    const moved = PORT.split('\n')
      .reverse()
      .join('\n\n')
      .replaceAll('; ', ';\n  ')
      .replace('1e-9', '1.0E-9')
      .replace('n / 2', '(n/2.0)')
      .replace('1e400', '10e399');
    expect(await project({ [NAME]: STORED, 'src/a.js': moved }).ids()).toEqual([]);
  });

  it.each([
    ['the port changes', '1e-9', '2e-9', undefined, 'digits'],
    ['the C changes', '1e-12', '1e-13', 'c/a.c', 'exponent'],
    ['a second typo is like it', 'x / 0.7152', 'x / 0.7125', undefined, 'digits'],
  ])('does not hide a finding when %s', async (_, from, to, name, id) => {
    const { edit, ids } = project({ [NAME]: STORED });
    edit(from, to, name);
    expect(await ids()).toEqual([id]);
  });

  it('keeps its reason when more are accepted', async () => {
    const { command, edit, stored } = project({ [NAME]: STORED });
    edit('1e400', '1e401');
    await command('accept', '--reason', 'say "no"\nplease');
    expect(JSON.parse(stored()).accepted.flatMap(({ reason }) => reason ?? [])).toEqual([
      'n is even',
      'say "no"\nplease',
    ]);
  });
});

describe('stale entries', () => {
  it('are named, fail nothing, and go with --prune', async () => {
    const { command, edit, stored } = project({ [NAME]: STORED });
    edit('1e-9', '1e-12');
    edit('0.7125', '0.7152');
    expect(await command('check')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(
        /2 entries .* stale.*realbits accept --prune\n {2}src.a\.js, LIMITS\.tolerance: 1e-9 for C's 1e-12\n/,
      ),
    });
    await command('accept', '--prune');
    expect(JSON.parse(stored()).accepted.map(({ place, count }) => count ?? place)).toEqual([
      'half: return',
      'STEPS',
      'mix: y',
      'HUGE',
    ]);
    expect((await command('check')).stdout).not.toContain('stale');
  });

  it('are none of a file or a rule that was not checked', async () => {
    const { cwd, command, stored } = project({ [NAME]: STORED, 'b.js': 'x = 1;' });
    for (const args of [['b.js'], ['--no-arithmetic'], ['--c-source', 'absent']]) {
      expect((await command('check', ...args)).stdout).not.toContain('stale');
      await command('accept', '--prune', ...args);
    }
    expect(stored()).toBe(STORED);
    rmSync(join(cwd, 'src/a.js'));
    expect((await command('check')).stdout).toContain('5 entries');
  });
});

it('accepts nothing that could not be checked, and needs a realbits.json', async () => {
  const { cwd, command } = project({ 'src/a.js': 'export const K = 0.25;' });
  expect(await command('accept', '--c-source', 'absent')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no such file or folder'),
  });
  expect(existsSync(join(cwd, NAME))).toBe(false);
  expect(await realbits(['accept'], { cwd: scratch({ 'a.js': 'x = 1e400;' }) })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Run realbits init'),
  });
});

it('is honoured by ESLint and by oxlint', () => {
  const rules = Object.fromEntries(
    ['match-c-source', 'match-c-arithmetic', 'no-lossy-literal'].map((name) => [
      `realbits/${name}`,
      'error',
    ]),
  );
  const jsPlugins = [
    { name: 'realbits', specifier: join(ROOT, 'packages/eslint-plugin/dist/index.cjs') },
  ];
  const { cwd } = project({
    '.oxlintrc.json': JSON.stringify({ jsPlugins, rules, categories: { correctness: 'off' } }),
  });
  const counts = () => [
    lintOnce(PORT, { folder: cwd, name: 'src/a.js' }).length,
    JSON.parse(
      run(join(ROOT, 'test/node_modules/.bin/oxlint'), ['-f', 'json', 'src'], { cwd }).stdout,
    ).diagnostics.length,
  ];
  expect(counts()).toEqual([5, 6]);
  writeFiles(cwd, { [NAME]: STORED });
  expect(counts()).toEqual([0, 0]);
});

it('is a quick fix in the editor, whose hover then shows the reason as text', async () => {
  const { cwd, stored, edit } = project();
  const server = await startServer(cwd);
  try {
    await server.open('src/a.js');
    const shown = (count) =>
      expect.poll(() => server.diagnosticsOf('src/a.js')).toHaveLength(count);
    await shown(6);
    const { textDocument, position } = server.at('src/a.js', 'n / 2');
    const actions = await server.connection.sendRequest('textDocument/codeAction', {
      textDocument,
      range: { start: position, end: position },
      context: { diagnostics: [] },
    });
    expect(actions.map(({ title }) => title)).toEqual([
      'Write Math.trunc(n / 2)',
      'Accept this difference',
    ]);
    await server.connection.sendRequest('workspace/executeCommand', actions[1].command);
    await shown(5);
    expect(JSON.parse(stored()).accepted).toMatchObject([{ place: 'half: return' }]);
    edit('"file":', '"reason": "[even](command:x)", "file":', NAME);
    await expect
      .poll(() => server.hover('src/a.js', 'n / 2'))
      .toBe('**Accepted:** `[even](command:x)`');
  } finally {
    server.stop();
  }
});
