// Working through findings on the command line.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratch, spawnRealbits } from '../support/tools.js';

const LOSSY = {
  'realbits.json': '{}',
  'a.js': 'const a = 1e-400;\nconst b = 1e400, c = 1e401;\nconst d = Math.fround(7.038531e-26);',
};
const placesLeft = (cwd) =>
  spawnRealbits(['check', '--format', 'compact'], { cwd }).stdout.match(/^a\.js:\d+:\d+/gm);

it('accepts the findings of a line, a column or a rule', () => {
  const cwd = scratch(LOSSY);
  expect(spawnRealbits(['accept', 'a.js:1', 'a.js:2:22'], { cwd }).stdout).toMatch(
    /^Accepted 2 findings[^\n]*\n$/,
  );
  expect(placesLeft(cwd)).toEqual(['a.js:2:11', 'a.js:3:23']);
  spawnRealbits(['accept', '--rule', 'realbits/no-double-rounding'], { cwd });
  expect(placesLeft(cwd)).toEqual(['a.js:2:11']);
});

it.each([
  [['a.js:1', 'a.js:9'], 'a.js:9: there is no finding'],
  [['.:1'], 'only for a file'],
  [['--rule', 'lossy'], 'no-lossy-literal'],
  [['twins.js:2'], 'twins.js:1:3 has the same place and values'],
])('accepts nothing for %j', (args, cause) => {
  const cwd = scratch({ ...LOSSY, 'twins.js': 'f(1e400);\nf(1e400);' });
  expect(spawnRealbits(['accept', ...args], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(() => readFileSync(join(cwd, 'realbits-accepted.json'))).toThrow();
});

it('tallies the findings, and calls a bare accept a baseline', () => {
  const cwd = scratch(LOSSY);
  expect(spawnRealbits(['check'], { cwd }).stdout).toContain(
    '4 findings.\n  3 no-lossy-literal: 2 overflows, 1 underflow\n  1 no-double-rounding: 1 float rounded twice\n',
  );
  expect(spawnRealbits(['accept'], { cwd }).stderr).toContain('baseline');
});

it.each(['text', 'compact'])('breaks no path at 100 columns in %s', (format) => {
  const c = 'the original/of this port/in a folder/with a long name/gain.c';
  const cwd = scratch({
    [c]: `const double first_gain = 0.25, ${' '.repeat(70)}loop_gain = 0.12345678912345;`,
    'gain.js': `const first_gain = 0.25, ${' '.repeat(70)}loop_gain = 0.12345678921345; // ${'x'.repeat(60)}`,
  });
  const lines = spawnRealbits(['check', '--c-source', c, '--format', format], {
    cwd,
    env: { COLUMNS: '100' },
  }).stdout.split('\n');
  expect(lines.filter(({ length }) => length > 100)).toEqual([]);
  const withPath = lines.filter((line) => /original|gain\.c/.test(line));
  expect(withPath.map((line) => line.includes(c))).toEqual(format === 'text' ? [true] : []);
  if (format === 'text') expect(lines[4].indexOf('^')).toBe(lines[3].indexOf('0.1234'));
});

it('sums up long lists by file, and gives one file in full', () => {
  const each = (make) => Array.from({ length: 30 }, (_, n) => make(n)).join('\n\n');
  const files = ['a', 'b', 'c'].flatMap((name) => [
    [`${name}.c`, each((n) => `double ${name}_curve${n}(double x) { return x * ${n}.3171; }`)],
    [
      `${name}.js`,
      each((n) => `function ${name}_curve${n}(x) { log(${n + 70}); return x * ${n}.3171; }`),
    ],
  ]);
  const cwd = scratch(Object.fromEntries(files));
  const output = (path) =>
    spawnRealbits(['check', path, '--c-source', '.', '--matches', '--unpaired'], { cwd }).stdout;
  expect(output('.')).toMatch(
    /^a\.js {2}50% compared, 30 functions: a\.c[^]*a\.js:1-59 {2}30 constants: 70, 71/,
  );
  expect(output('.').split('\n').length).toBeLessThan(20);
  expect(output('a.js')).toMatch(/a_curve29 \(line 59\)[^]*a\.js:59:\d+ {2}99/);
});

it('shows the body of a macro that the C line only calls', () => {
  const cwd = scratch({
    'a.h': '#define HALFWAY(low, high) \\\n  (((low) + (high)) / 2)',
    'a.c': '#include "a.h"\nint middle(int low, int high) { return HALFWAY(low, high); }',
    'a.js': 'function middle(low, high) { return (low + high) / 2; }',
  });
  expect(spawnRealbits(['check', '--c-source', 'a.c', '--arithmetic'], { cwd }).stdout).toContain(
    'a.h:2 │ (((low) + (high)) / 2)',
  );
});

it('reports a declaration file only for what no source has', () => {
  const cwd = scratch({
    'a.ts': 'export const BIG = 1e400;',
    'types/a.d.ts': 'export declare const BIG = 1e400;\nexport declare const OWN = 1e-400;',
  });
  expect(
    spawnRealbits(['check', '--format', 'compact'], { cwd }).stdout.match(/^\S+:\d+/gm),
  ).toEqual(['a.ts:1:20', 'types/a.d.ts:2:28']);
});

it('lets entries that were accepted one by one stand for a grouped finding', () => {
  const entry = (port, c) => ({ file: 'a.js', rule: 'match-c-source', place: 't', port, c });
  const cwd = scratch({
    'realbits.json': '{ "sources": ["a.c"] }',
    'a.c': 'double t[] = {1.25, 2.375, 3.625, 0.1234567, 4.875, 5.125, 0.7654321, 6.75};',
    'a.js': 'const t = [1.25, 2.375, 3.625, 0.12346, 4.875, 5.125, 0.76543, 6.75];',
    'realbits-accepted.json': JSON.stringify({
      version: 1,
      accepted: [entry('0.12346', '0.1234567'), entry('0.76543', '0.7654321')],
    }),
  });
  const { stdout } = spawnRealbits(['check'], { cwd });
  expect(stdout).toContain('no findings (2 accepted)');
  expect(stdout).not.toContain('stale');
});

it("compares a test of the port only with C's tests, and leaves it out of the coverage", () => {
  const files = {
    'c/gain.c': 'const double loop_gain = 0.12345;',
    'gain.js': 'const loop_gain = 0.12345;',
    'test/deep/gain.js': 'const loop_gain = 0.12354, other = 7.5;',
  };
  const check = (more = {}) =>
    spawnRealbits(['check', '--c-source', 'c'], { cwd: scratch({ ...files, ...more }) }).stdout;
  expect(check()).toContain('no findings.\nAgainst the C: 1 equal, 0 different, 0 unpaired');
  expect(check({ 'c/test_gain.c': files['c/gain.c'] })).toContain('(c/test_gain.c:1)');
});
