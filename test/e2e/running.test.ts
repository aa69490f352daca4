// `realbits test`, with real compilers.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeEach, describe, expect, it } from 'vitest';
import { openPage, screenshot } from '../support/browser.js';
import { WRONG_AT_160 } from '../support/samples.js';
import {
  CLI,
  need,
  onPath,
  ROOT,
  run,
  scratch,
  spawnRealbits,
  userEnvironment,
  writeFiles,
} from '../support/tools.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const ARGS = ['test', '--c-source', '*.{c,cpp}'];
const test = (cwd, args = [], env = {}) => spawnRealbits([...ARGS, ...args], { cwd, env });
const json = (cwd, args = [], env = {}) =>
  JSON.parse(test(cwd, ['--format', 'json', ...args], env).stdout);
const statesOf = (files) =>
  Object.fromEntries(
    files.flatMap(({ functions }) => functions.map(({ name, state }) => [name, state])),
  );

const CLAMP = {
  'a.c':
    'double fade(double level, double share) {\n  double rest = 1 - share;\n  if (rest < 0) rest = 0;\n  return level * rest;\n}\n',
  'a.js':
    'export function fade(level, share) {\n  const rest = 1 - share;\n  return level * rest; // <b>"x"</b>\n}\n',
};

/** The line that a stored case is blamed at, where that is not the line of its edit. */
const BLAMED = {
  // No statement of the port is aligned with C's correction, so the function is named.
  'remainder-without-its-correction': 1,
  // The store that would have wrapped.
  'byte-array-as-a-plain-array': 8,
  // The first statement that reads what the missing one would have written.
  'missing-statement-that-changes-the-result': 5,
};
const editedLine = (right, wrong) =>
  1 + wrong.split('\n').findIndex((line, at) => line !== right.split('\n')[at]);

beforeEach((context) => need(context, onPath('cc'), 'gcc'));

describe.each(['gcc', 'clang'])('with %s', (CC) => {
  const cases = JSON.parse(read('test/cases/running.json'));
  beforeEach((context) => need(context, onPath(CC), CC));

  it.each(cases)('$name', ({ name: title, c, right, wrong }) => {
    const named = (kind, ports) => ports.map((text, at) => [`${kind}${at}.js`, text]);
    const ports = [...named('right', right), ...named('wrong', wrong)];
    const cwd = scratch({ ...c, ...Object.fromEntries(ports) });
    const files = json(
      cwd,
      ports.map(([name]) => name),
      { CC },
    );
    for (const [name, text] of ports) {
      const { messages, functions } = files.find(({ filePath }) => filePath === join(cwd, name));
      const states = functions.map(({ state }) => state).join();
      expect(states, text).toMatch(
        name.startsWith('right') ? /^(?!.*different).*(?:identical|close)/ : /different/,
      );
      expect(
        messages.map(({ line }) => line),
        text,
      ).toEqual(name.startsWith('wrong') ? [BLAMED[title] ?? editedLine(right[0], text)] : []);
    }
  });

  it('runs C++ beside TypeScript', () => {
    const cwd = scratch({
      'a.cpp':
        '#include <cmath>\nnamespace geo {\nenum Side { LEFT, RIGHT };\ndouble lean(double x, Side side) { return side == LEFT ? -std::sqrt(x) : x * 0.75; }\n}',
      'a.ts':
        'enum Side { LEFT, RIGHT }\nexport const lean = (x: number, side: Side): number => side === Side.LEFT ? -Math.sqrt(x) : x * 0.75;',
    });
    expect(statesOf(json(cwd, [], { CC }))).toEqual({ lean: 'identical' });
  });
});

it('prints what the manual shows for the example port', () => {
  const cwd = scratch();
  cpSync(join(ROOT, 'docs/example'), cwd, { recursive: true });
  const [, shown] = /```text\n([^]*?)```/.exec(read('docs/running.md'));
  const { stdout, status } = spawnRealbits(['test'], { cwd, env: { COLUMNS: '100' } });
  expect(stdout).toContain(shown);
  expect(status).toBe(1);
  expect(spawnRealbits(['check', '--arithmetic'], { cwd }).stdout).not.toContain('rest');
});

it('gives one finding for a fault in a callee, in a file that was not named', () => {
  const cwd = scratch({
    'a.c':
      'double drag(double v) {\n  double square = v * v;\n  return 1 + 0.0004 * square;\n}\ndouble near(double v) { return drag(v) * 1.25; }\ndouble far(double v) { return drag(v) + 7.5; }',
    'drag.js':
      'export function drag(v) {\n  const square = v + v;\n  return 1 + 0.0004 * square;\n}',
    'a.js':
      "import { drag } from './drag.js';\nexport const near = (v) => drag(v) * 1.25;\nexport const far = (v) => drag(v) + 7.5;",
  });
  const messages = json(cwd, ['a.js']).flatMap(({ filePath, messages }) =>
    messages.map((each) => ({ ...each, filePath })),
  );
  expect(messages).toMatchObject([
    {
      filePath: join(cwd, 'drag.js'),
      line: 2,
      message: expect.stringContaining('in near and far'),
      suggestions: [{ fix: { text: 'v * v' } }],
    },
  ]);
});

it('runs a method of a plain script beside a free function of a C++ header', () => {
  const cwd = scratch({
    'a.h':
      '#include <cmath>\nnamespace tone {\ndouble toe(double x) { return std::fabs(x) * 0.206; }\n}',
    'a.js':
      'function Tone() {}\nTone.prototype.toe = function (x) { return Math.abs(x) * 0.206; };',
  });
  const { stdout } = spawnRealbits(['test', '--c-source', 'a.h', '--format', 'json'], { cwd });
  expect(statesOf(JSON.parse(stdout))).toEqual({ toe: 'identical' });
});

it("takes no other folder's function of the same name for the counterpart", () => {
  const cdf = (scale) => `{ if (x < 0.125) return 0; return 1 - ${scale} / (x + 3.75); }`;
  const cwd = scratch({
    'beta/main.c': `double dists_beta_cdf(double x) ${cdf(2.5)}`,
    'levy/main.c': `double dists_levy_cdf(double x) ${cdf(1.5)}`,
    'levy/main.js': `export function cdf(x) ${cdf(1.5)}`,
    'chi/main.js': `export function cdf(x) ${cdf(0.5)}`,
  });
  const files = JSON.parse(
    spawnRealbits(['test', '--c-source', '.', '--format', 'json'], { cwd }).stdout,
  );
  expect(
    files.flatMap(({ functions }) => functions).filter(({ state }) => state !== 'notRun'),
  ).toMatchObject([{ state: 'identical', c: { name: 'dists_levy_cdf' } }]);
});

it('gives an ES module the default export of CommonJS, of JSON and of another ES module', () => {
  const cwd = scratch({
    'a.c': 'double grow(double x) { return x * 2 * 0.75 + 3; }',
    'twice.cjs': 'module.exports = (x) => x * 2;',
    'share.json': '{ "value": 0.75 }',
    'base.js': 'export default 3;',
    'a.js':
      "import twice from './twice.cjs';\nimport share from './share.json' with { type: 'json' };\nimport base from './base.js';\nexport default (x) => x;\nexport const grow = (x) => twice(x) * share.value + base;",
  });
  expect(statesOf(json(cwd, ['a.js']))).toEqual({ grow: 'identical' });
});

it('runs a file that has no number in it', () => {
  const cwd = scratch({
    'a.c': 'int pick(int a, int b) { return a; }',
    'a.js': 'export const pick = (a, b) => b;',
  });
  expect(json(cwd)).toMatchObject([
    { functions: [{ state: 'different' }], messages: [{ messageId: 'cause' }] },
  ]);
});

it('keeps the float and the double version of a library function apart', () => {
  const cwd = scratch({
    'log/main.c': 'double base_log(double x) { return x / 3; }',
    'logf/main.c': 'float base_logf(float x) { return x / 3; }',
    'log/main.js': 'export const log = (x) => x / 3;',
    'logf/main.js': 'export const logf = (x) => Math.fround(x / 3);',
  });
  const { stdout } = spawnRealbits(['test', '--c-source', '.', '--format', 'json'], { cwd });
  expect(statesOf(JSON.parse(stdout))).toEqual({ log: 'identical', logf: 'identical' });
});

it('gives no number to a parameter that the port takes as a string', () => {
  const cwd = scratch({
    'a.c':
      'enum side { LEFT, RIGHT };\ndouble step(double x, enum side side) { return side == LEFT ? x : -x; }',
    'a.js': "export const step = (x, side) => (side === 'left' ? x : -x);",
  });
  expect(json(cwd)[0].functions).toMatchObject([
    { state: 'notRun', reason: expect.stringContaining('is a string') },
  ]);
});

it('blames no condition that the port has negated, with its branches swapped', () => {
  const cwd = scratch({
    'a.c':
      'double bend(double x) {\n  double low = 0, high = 0;\n  if (x <= 0.25) {\n    low = x * 12.5 + 3;\n  } else {\n    high = x * 0.375 + 7;\n  }\n  return low + high;\n}',
    'a.js':
      'export function bend(x) {\n  let low = 0, high = 0;\n  if (x > 0.25) {\n    high = x * 0.375 - 7;\n  } else {\n    low = x * 12.5 + 3;\n  }\n  return low + high;\n}',
  });
  const lines = json(cwd)[0].messages.map(({ line }) => line);
  expect(lines).toHaveLength(1);
  expect(lines).not.toContain(3);
});

it('lets no fault hide another', () => {
  const cwd = scratch({
    'a.c':
      'double mix(double x) {\n  double low = x * 0.375 + 3;\n  double high = x * 12.5 - 7;\n  return low * high;\n}',
    'a.js':
      'export function mix(x) {\n  const low = x * 0.375 - 3;\n  const high = x * 12.5 + 7;\n  return low * high;\n}',
  });
  expect(
    json(cwd)[0]
      .messages.map(({ line }) => line)
      .sort(),
  ).toEqual([2, 3]);
});

it('tries the one input of --call, and runs nothing of its text', () => {
  const cwd = scratch(CLAMP);
  expect(test(cwd, ['--call', 'fade(4, 3)']).stdout).toMatch(/fade\(4, 3\) is -8 here and 0 in C/);
  expect(test(cwd, ['--call', 'fade(4, 0.25)'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('is 3 here and 3 in C'),
  });
  for (const call of ['fade(process.exit(), 1)', 'fade(1)', 'other(1)', 'fade'])
    expect(test(cwd, ['--call', call]).status, call).toBe(2);
});

it('builds the C with the literals of old GCC', () => {
  const cwd = scratch({
    'a.c': `double scale(double x) { return x * ${WRONG_AT_160}; }`,
    'a.js': `export const scale = (x) => x * ${WRONG_AT_160};`,
  });
  expect(statesOf(json(cwd))).toEqual({ scale: 'identical' });
  expect(statesOf(json(cwd, ['--legacy', '160']))).toEqual({ scale: 'close' });
  expect([[], ['--exact']].map((flags) => test(cwd, ['--legacy', '160', ...flags]).status)).toEqual(
    [0, 1],
  );
});

it('takes a pair, a range and a set-up from the settings', () => {
  const functions = {
    next: { c: 'lcg_step', setUp: { c: 'state = 7', port: 'reset()' } },
    fade: { ranges: { share: [0, 1] } },
  };
  const cwd = scratch({
    ...CLAMP,
    'b.c':
      'unsigned state;\nunsigned lcg_step(unsigned char add) { return state = state * 5 + add; }',
    'b.js':
      'let state = 0;\nexport const reset = () => (state = 7);\nexport const next = (add) => (state = (state * 5 + add) >>> 0);',
    'realbits.json': JSON.stringify({ test: { functions } }),
  });
  expect(statesOf(json(cwd))).toEqual({ fade: 'identical', next: 'identical' });
});

it('keeps an accepted difference quiet under any seed, until its results change', () => {
  const cwd = scratch({ ...CLAMP, 'realbits.json': '{ "sources": ["."] }' });
  expect(test(cwd, ['--accept', 'a.js:3', '--reason', 'never above 1']).status).toBe(0);
  expect(test(cwd, ['--seed', 'other'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('(1 accepted)'),
  });
  expect(spawnRealbits(['check'], { cwd }).stdout).not.toContain('stale');
  writeFiles(cwd, { 'a.js': CLAMP['a.js'].replace('* rest', '* Math.abs(rest)') });
  expect(test(cwd).status).toBe(1);
  writeFiles(cwd, { 'a.js': CLAMP['a.js'].replace('* rest', '* (rest < 0 ? 0 : rest)') });
  expect(test(cwd).stdout).toContain('realbits test --prune');
  test(cwd, ['--prune']);
  expect(JSON.parse(readFileSync(join(cwd, 'realbits-accepted.json'), 'utf8')).accepted).toEqual(
    [],
  );
});

it('lets neither side touch a file or a process, and exits with 2 if nothing ran', () => {
  const cwd = scratch();
  const mark = join(cwd, 'mark');
  writeFiles(cwd, {
    'a.c': `#include <stdio.h>\n#include <stdlib.h>\nint save(int n) { fopen("${mark}", "w"); return n; }\nint shell(int n) { system("touch ${mark}"); return n; }\nint note(int n) { return n; }`,
    'a.js': `import fs from 'node:fs';\nexport const save = (n) => n;\nexport const shell = (n) => n;\nexport function note(n) { try { fs.writeFileSync('${mark}', ''); } catch {} return n; }`,
  });
  expect(json(cwd)[0].functions).toMatchObject([
    {
      name: 'save',
      state: 'notRun',
      reason: expect.stringMatching(/^C calls fopen, which would reach outside/),
    },
    {
      name: 'shell',
      state: 'notRun',
      reason: expect.stringMatching(/^C calls system, which would reach outside/),
    },
    { name: 'note', state: 'notRun', reason: 'it uses fs.writeFileSync, which is not allowed' },
  ]);
  expect(test(cwd).status).toBe(2);
  expect(existsSync(mark)).toBe(false);
});

it('loses one input to a crash of the C', () => {
  const cwd = scratch({
    'a.c': 'int peek(signed char n) { if (n == 7) return *(volatile int *)16; return n * 3; }',
    'a.js': 'export const peek = (n) => n * 3;',
  });
  expect(json(cwd)[0].functions).toMatchObject([
    { state: 'partial', inputCount: 255, dropped: { crashed: 1 } },
  ]);
});

it('says that the compiler is missing', () => {
  expect(test(scratch(CLAMP), [], { CC: 'no-such-cc' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no C compiler'),
  });
});

it('leaves nothing behind after Ctrl-C', async () => {
  const TMPDIR = scratch();
  const cwd = scratch({ ...CLAMP, 'a.js': `${CLAMP['a.js']}for (;;);` });
  const child = spawn(process.execPath, [CLI, ...ARGS], {
    cwd,
    env: { ...userEnvironment(), TMPDIR },
  });
  const children = () =>
    run('sh', [
      '-c',
      `grep -ls '${TMPDIR}/[r]ealbits' /proc/[0-9]*/cmdline | xargs -r grep -ls 'port-[p]rocess'`,
    ]).stdout;
  await expect.poll(children).not.toBe('');
  child.kill('SIGINT');
  await once(child, 'exit');
  await expect.poll(children).toBe('');
  await expect.poll(() => readdirSync(TMPDIR)).toEqual([]);
});

it('writes each format', () => {
  const cwd = scratch(CLAMP);
  const output = (format) => test(cwd, ['--format', format]).stdout;
  expect(output('compact')).toMatch(/^a\.js:3:10: The returned value/);
  expect(output('github')).toMatch(/^::error file=a\.js,line=3,/);
  const [{ tool, results }] = JSON.parse(output('sarif')).runs;
  expect([tool.driver.rules[0].id, results[0].ruleId]).toEqual(['realbits/test', 'realbits/test']);
});

it("shows both sides' values in a browser, with the cause marked", async (context) => {
  need(context, onPath('chromium'), 'chromium');
  const cwd = scratch(CLAMP);
  writeFiles(cwd, {
    'report.html': test(cwd, ['--call', 'fade(4, 3)', '--format', 'html']).stdout,
  });
  const page = await openPage();
  await page.goto(pathToFileURL(join(cwd, 'report.html')).href);
  await screenshot(page, 'report-of-a-run');
  await page.emulateMedia({ colorScheme: 'dark' });
  await screenshot(page, 'report-of-a-run-dark');
  expect(await page.locator('h2').allInnerTexts()).toEqual(['Conditions', 'Functions', 'Findings']);
  expect(await page.locator('.conditions').innerText()).toContain(process.version);
  expect(await page.locator('.functions .state').allInnerTexts()).toEqual(['≠ different']);
  expect(await page.locator('.cause .value').allInnerTexts()).toEqual(['-8', '0']);
  expect(await page.locator('.cause code').first().innerText()).toContain('<b>"x"</b>');
});
