import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { CONFIG_KEYS, parseConfig } from '@realbits/settings';
import Ajv from 'ajv';
import { describe, expect, it, onTestFinished } from 'vitest';
import { realbits } from './support/command.js';
import { lintOnce } from './support/lint.js';
import { WRONG_AT_160 } from './support/samples.js';
import { mustRun, ROOT, scratch, writeFiles } from './support/tools.js';
import { pluginProject, startTsserver } from './support/tsserver.js';

const BAD = `const a = ${WRONG_AT_160};\n`;
const STORED = readFileSync(join(ROOT, 'test/stored/realbits.v1.json'), 'utf8');
const schema = JSON.parse(readFileSync(join(ROOT, 'realbits.schema.json'), 'utf8'));
const matchesSchema = new Ajv({ strict: false }).compile(schema);

const check = (cwd, ...args) => realbits(['check', ...args], { cwd });
const idsByFile = async (cwd, ...args) =>
  Object.fromEntries(
    JSON.parse((await check(cwd, '--format', 'json', ...args)).stdout).map(
      ({ filePath, messages }) => [
        relative(cwd, filePath),
        messages.map(({ messageId }) => messageId),
      ],
    ),
  );

it('opens a stored version 1 whole', async () => {
  const cwd = scratch({
    'realbits.json': STORED,
    'c/a.c':
      '#include <t.h>\nreal A = 0.1; int B = N; double C = NAME;\n#ifdef DEBUG\nint D = 3;\n#else\nint D = 4;\n#endif',
    'include/t.h': '#ifdef SINGLE\ntypedef float real;\n#else\ntypedef double real;\n#endif',
    'extra/a.c': 'double E = 0.75;',
    'extra/keep.min.c': '',
    'src/a.js': `const A = 0.1, B = 9, C = 0.6, D = 3, E = 0.57; f32(7.038531e-26); ${BAD}`,
    'src/keep.min.js': '',
    'src/b.min.js': BAD,
    'generated/c.js': BAD,
  });
  expect(await idsByFile(cwd)).toEqual({
    'src/a.js': ['droppedFloat', 'digits', 'digits', 'digits', 'digits', 'roundsTwice'],
    'src/keep.min.js': [],
  });
  expect(parseConfig(join(cwd, 'realbits.json'), STORED).settings).toMatchObject({
    smallIntegers: true,
    allRows: false,
  });
});

it('has a schema that agrees with the reader', () => {
  expect(Object.keys(schema.properties).sort()).toEqual(CONFIG_KEYS.toSorted());
  expect(matchesSchema(new Function(`return (${STORED})`)())).toBe(true);
  const values = [
    true,
    1,
    160,
    'both',
    'x87',
    'double',
    '',
    [],
    ['a'],
    [''],
    [1],
    {},
    { A: 1 },
    { '-': 1 },
    null,
  ];
  for (const key of CONFIG_KEYS.filter((each) => each !== '$schema')) {
    for (const value of values) {
      const read = () => parseConfig('/realbits.json', JSON.stringify({ [key]: value }));
      if (matchesSchema({ [key]: value })) read();
      else
        expect(read, `${key} ${JSON.stringify(value)}`).toThrow(`/realbits.json: "${key}" must be`);
    }
  }
});

it.each([
  ['{ "legacy": 128 }', '"legacy" must be one of 160, 192, "both", got 128.'],
  ['{ "source": [] }', 'must be one of "$schema", "version", "sources"'],
  ['{ "version": 2 }', '"version" must be 1 for this release'],
  ['{\n  "via" "x87"\n}', 'realbits.json:2:9: it is not JSON: colon expected.'],
])('names the mistake in %j', async (text, message) => {
  const cwd = scratch({ 'realbits.json': text, 'src/a.js': '' });
  const { status, stdout, stderr } = await check(cwd);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(join(cwd, 'realbits.json'));
  expect(stderr).toContain(message);
  expect(() => lintOnce('', { folder: cwd })).toThrow(message);
});

it('is the nearest one, and gives way to flags, settings and options', async () => {
  const cwd = scratch({
    'realbits.json': '{ "legacy": 192 }',
    'a/b/x.js': BAD,
    'c/realbits.json': '{}',
    'c/y.js': BAD,
  });
  expect(await idsByFile(cwd)).toEqual({ 'a/b/x.js': [], 'c/y.js': ['arithmetic'] });
  expect((await idsByFile(cwd, '--legacy', 'both'))['a/b/x.js']).toEqual(['arithmetic']);
  const setup = { folder: cwd, name: 'a/b/x.js', only: 'no-legacy-gcc-mismatch' };
  expect(lintOnce(BAD, setup)).toHaveLength(0);
  expect(lintOnce(BAD, { ...setup, settings: { legacy: 160 } })).toHaveLength(1);
  expect(lintOnce(BAD, { ...setup, options: { legacy: 160 } })).toHaveLength(1);
  writeFiles(cwd, { 'realbits.json': '{ "legacy": 160 }' });
  expect(lintOnce(BAD, setup)).toHaveLength(1);
  writeFiles(cwd, { 'realbits.json': '{ "ignore": ["a"] }' });
  expect(lintOnce(BAD, setup)).toHaveLength(0);
});

it('reaches the TypeScript plugin, under its own settings', async () => {
  const folder = pluginProject(
    { 'a.ts': 'f32(0.1);', 'realbits.json': '{ "legacy": 192 }' },
    { legacy: 160 },
  );
  const server = startTsserver(folder);
  onTestFinished(server.stop);
  const file = join(folder, 'a.ts');
  await server.request('updateOpen', { openFiles: [{ file }] });
  const hover = async () =>
    (await server.request('quickinfo', { file, line: 1, offset: 6 })).body.documentation;
  expect(await hover()).toMatch(/at 160 bits[^]*double {4}0x3fb9/);
  writeFiles(folder, { 'realbits.json': '{ "float32": ["f32"] }' });
  expect(await hover()).toContain('float     0x3dcccccd');
});

it('is written by `init`, which never overwrites', async () => {
  const root = scratch({
    'c/a.c': 'double K = 0.25;',
    'port/a.js': 'const K = 0.52;',
    'port/empty/x': '',
  });
  const cwd = join(root, 'port');
  const init = (folder) => realbits(['init', folder], { cwd });
  expect(await init('absent')).toMatchObject({
    status: 2,
    stderr: 'realbits: absent: no such folder\n',
  });
  expect(await init('empty')).toMatchObject({
    status: 2,
    stderr: 'realbits: empty: it holds no C or C++\n',
  });
  expect((await init('../c')).status).toBe(0);
  expect(await idsByFile(cwd)).toEqual({ 'a.js': ['digits'] });
  writeFiles(cwd, { 'realbits.json': 'mine' });
  expect(await init('../c')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('exists already'),
  });
  expect(readFileSync(join(cwd, 'realbits.json'), 'utf8')).toBe('mine');
});

it('says that a C folder is empty, also for a port file in a subfolder', async () => {
  const cwd = scratch({ 'c/README': '', 'src/a.js': 'const K = 0.52;' });
  expect((await realbits(['check', '--c-source', 'c'], { cwd })).stdout).toContain(
    'it is a folder that holds no C or C++',
  );
});

describe('skipping', () => {
  const names =
    'a.js dist/b.js src/c.js src/c.gen.js src/keep.gen.js src/tmp/d.js vendor/e.js'.split(' ');
  const project = (files = {}) => {
    const cwd = scratch({
      ...Object.fromEntries(names.map((name) => [name, ''])),
      '.gitignore': '/dist\r\n*.gen.js\r\n',
      'src/.gitignore': '!keep.gen.js\ntmp/',
      ...files,
    });
    mustRun('git', ['init'], { cwd });
    return cwd;
  };
  const checked = async (cwd, ...args) => Object.keys(await idsByFile(cwd, ...args)).sort();
  const keptByGit = (cwd) =>
    mustRun('git', ['ls-files', '-o', '--exclude-standard', '*.js'], { cwd }).trim().split('\n');

  it('follows .gitignore as git does, with a config or on request', async () => {
    const cwd = project();
    expect(await checked(cwd)).toEqual(names.toSorted());
    expect(await checked(cwd, '--gitignore')).toEqual(keptByGit(cwd));
    expect(await checked(cwd, '--ignore-pattern', 'src', '--ignore-pattern', 'e.js')).toEqual([
      'a.js',
      'dist/b.js',
    ]);
    writeFiles(cwd, { 'realbits.json': '{}' });
    expect(await checked(cwd)).toEqual(keptByGit(cwd));
    expect(await checked(cwd, '**/*.js')).toEqual(keptByGit(cwd));
    expect(await checked(join(cwd, 'src'))).toEqual(keptByGit(join(cwd, 'src')));
  });

  it("never ignores a tracked file, and follows git's other lists", async () => {
    const cwd = project({ 'realbits.json': '{}' });
    const env = { XDG_CONFIG_HOME: scratch({ 'git/ignore': 'e.js' }) };
    writeFiles(cwd, { '.git/info/exclude': 'a.js' });
    mustRun('git', ['add', '-f', 'dist/b.js', 'src/c.gen.js'], { cwd });
    const kept = mustRun('git', ['ls-files', '-co', '--exclude-standard', '*.js'], { cwd, env })
      .trim()
      .split('\n');
    const results = JSON.parse(
      (await realbits(['check', '--format', 'json'], { cwd, env })).stdout,
    );
    expect(results.map(({ filePath }) => relative(cwd, filePath)).sort()).toEqual(kept.sort());
    expect(kept).toHaveLength(4);
  });

  it('checks what is named unless `ignore` lists it, and counts the rest', async () => {
    const cwd = project({ 'realbits.json': '{ "ignore": ["vendor"] }' });
    expect(await checked(cwd, 'dist', 'src/c.gen.js', 'vendor/e.js')).toEqual([
      'dist/b.js',
      'src/c.gen.js',
    ]);
    expect((await check(cwd)).stdout).toContain(
      'Skipped 1 ignored file, and 1 file and 2 folders that git ignores.',
    );
    expect(await check(cwd, 'vendor/e.js')).toMatchObject({
      status: 0,
      stdout: 'Nothing was checked. Skipped 1 ignored file.\n',
    });
  });
});
