import { beforeEach, expect, it, vi } from 'vitest';
import { need, onPath } from '../../../test/support/tools.js';
import { planOf } from '../src/binding/plan.js';
import { signaturesOf } from '../src/binding/signatures.js';
import { findToolchain } from '../src/c/toolchain.js';
import { newScratch, readPort } from './support.js';

beforeEach((context) => need(context, onPath('cc'), 'gcc'));

/** By function: its binding as a line of text, or why it has none. */
async function bindingsOf(files, asksCompiler = false) {
  const { file, pairs } = await readPort(files);
  const signatureOf = asksCompiler
    ? await signaturesOf(await findToolchain(newScratch()), pairs)
    : ({ c }) => c.signature;
  const shown = ({ parameters, result }) =>
    `${result.type.name}(${parameters.map(({ shape, form }) => `${shape.type.name} as ${form.as} ${form.index}`).join(', ')})`;
  return Object.fromEntries(
    [...planOf(pairs, [file], signatureOf)].map(([{ port }, each]) => [
      port.name,
      each.message ?? shown(each.binding),
    ]),
  );
}

it('finds parameters by name, by place where the names differ, and booleans by their use', async () => {
  expect(
    await bindingsOf({
      'a.c': `double turned(double x, short n) { return x * n; }
        float placed(float a, double b) { return a / b; }
        double flagged(double x, int upper) { return upper ? 1 - x : x; }`,
      'a.ts': `export const turned = (n: number, x: number) => x * n;
        export const placed = (p: number, q: number) => p / q;
        export const flagged = (x: number, upper: boolean) => (upper ? 1 - x : x);`,
    }),
  ).toEqual({
    turned: 'double(double as number 1, int16_t as number 0)',
    placed: 'float(float as number 0, double as number 1)',
    flagged: 'double(double as number 0, int32_t as boolean 1)',
  });
});

it('says why a function has no binding', async () => {
  expect(
    await bindingsOf({
      'a.c': `struct point { double x, y; };
        double first(const double *v) { return v[0]; }
        double across(struct point p) { return p.x; }
        void nothing(int n) { n++; }
        double more(double x) { return x; }`,
      'a.js': `export const first = (v) => v[0];
        export const across = (p) => p.x;
        export function nothing(n) { n++; }
        export const more = (y, z) => y;`,
    }),
  ).toEqual({
    first: expect.stringContaining('v is a pointer'),
    across: expect.stringContaining('p is a struct'),
    nothing: expect.stringContaining('does not return a single number'),
    more: expect.stringContaining("(y, z) are not C's (x)"),
  });
});

it.for([
  ['gcc', 'a.c'],
  ['gcc', 'a.cpp'],
  ['clang', 'a.c'],
  ['clang', 'a.cpp'],
])('takes the types that only %s can know in %s', async ([CC, name], context) => {
  need(context, onPath(CC), CC);
  vi.stubEnv('CC', CC);
  context.onTestFinished(vi.unstubAllEnvs);
  const files = {
    [name]: `#include <sys/types.h>
      typedef __typeof__(1.0f + 1) real;
      real scale(const real x, uid_t n) { return x * n; }`,
    'a.js': 'export const scale = (x, n) => x * n;',
  };
  expect(await bindingsOf(files, true)).toEqual({
    scale: 'float(float as number 0, uint32_t as number 1)',
  });
});

it('follows imports through the tree, and not through comments or strings', async () => {
  const { port, file, cwd } = await readPort({
    'a.c': 'double f(double x) { return x; }',
    'a.ts': `// import './comment.js';\nexport * from './b.js';\nconst text = "require('./string.js')";`,
    'b.ts': "export const later = () => import('./c');",
    ...Object.fromEntries(['c.js', 'comment.js', 'string.js'].map((name) => [name, ''])),
  });
  expect((await port.readImportsOf([file.path])).map(({ path }) => path)).toEqual([
    `${cwd}/b.ts`,
    `${cwd}/c.js`,
  ]);
});
