// `realbits test` on a port and its C as they lie, with nothing set up.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, it } from 'vitest';
import { portOf } from '../support/running.js';
import { need, onPath, ROOT } from '../support/tools.js';

const CASES = JSON.parse(readFileSync(join(ROOT, 'test/cases/contact.json'), 'utf8'));
const SCALE = { 'a.js': 'export function scale(x) { const y = x * 0.1; return y + 3.25; }' };

beforeEach((context) => need(context, onPath('cc'), 'gcc'));

it.each(CASES)('$name', ({ c, files, port = 'port.js', right, wrong, mayLeave = [] }) => {
  const run = (text) => portOf({ ...c, ...files, [port]: text }).run('--runs 300');
  for (const { messages, states } of right.map(run)) {
    const left = Object.keys(states).filter((name) => states[name] === 'notRun');
    expect([messages, left, Object.keys(states).length > 0]).toEqual([[], mayLeave, true]);
  }
  for (const text of wrong) {
    const edited = 1 + text.split('\n').findIndex((line, at) => line !== right[0].split('\n')[at]);
    const [{ line }, ...others] = run(text).messages;
    expect([Math.abs(line - edited) <= 1, others]).toEqual([true, []]);
  }
});

it.each([
  [
    'a C99 inline function',
    'extern inline double tenth(double x) { return x * 0.1; }\ndouble scale(double x) { return tenth(x) + 3.25; }',
  ],
  [
    'K&R with a bare return',
    'note() { return; }\ndouble scale(x) double x; { note(); return x * 0.1 + 3.25; }',
  ],
  [
    'setjmp',
    '#include <setjmp.h>\njmp_buf out;\ndouble scale(double x) { if (!setjmp(out)) longjmp(out, 1); return x * 0.1 + 3.25; }',
  ],
  [
    'an old declaration of a library function',
    '#include <stdlib.h>\nextern char *malloc();\ndouble scale(double x) { return x * 0.1 + 3.25; }',
  ],
])('runs C with %s', (_, text) => {
  expect(portOf({ ...SCALE, 'a.c': text }).run('--runs 50').states).toEqual({ scale: 'identical' });
});

it.each([
  ['an await at its top', 'a.js', (text) => `${text}\nawait 0;`],
  ['an await at its top, in TypeScript', 'a.ts', (text) => `${text}\nawait 0;`],
  ['UTF-16', 'a.js', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['a line that prints', 'a.js', (text) => text.replace('const', 'console.log(x); const')],
])('finds the cause in a port with %s', (_, name, change) => {
  const port = portOf({
    'a.c': 'double scale(double x) { double y = x * 0.1; return y - 3.25; }',
    [name]: change(SCALE['a.js']),
  });
  expect(port.run('--runs 50').messages).toMatchObject([{ messageId: 'cause' }]);
});

it('says what it has assumed, and runs a source but not its bundled copy', () => {
  const { results } = portOf({
    'a.c': '#include <config.h>\ndouble scale(double x) { return x * 0.1 + 3.25; }',
    ...SCALE,
    'dist/all.js': SCALE['a.js'],
  }).run('a.js dist/all.js --runs 50');
  expect(results.map(({ functions }) => functions)).toMatchObject([
    [{ state: 'identical', assumptions: ['config.h is missing, and is taken to be empty'] }],
    [],
  ]);
});
