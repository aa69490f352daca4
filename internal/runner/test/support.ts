// Bindings by hand, and both sides of a small port in real processes.
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { ROOT, scratch } from '../../../test/support/tools.js';
import { sourceOf } from '../src/binding/signatures.js';
import { Builder } from '../src/c/builder.js';
import { CExecutor } from '../src/c/executor.js';
import { findToolchain } from '../src/c/toolchain.js';
import { scalarOf } from '../src/model/scalar.js';
import { PortExecutor } from '../src/port/executor.js';
import { pairsIn } from '../src/reading/port-file.js';
import { Port } from '../src/reading/port.js';
import { Scratch } from '../src/scratch.js';

export const number = (name) => ({ kind: 'number', type: scalarOf(name) });
export const array = (element, length) => ({ kind: 'array', element, length });
export const struct = (typeName, members) => ({
  kind: 'struct',
  typeName,
  members: Object.entries(members).map(([name, shape]) => ({ name, shape })),
});
export const [DOUBLE, FLOAT, INT] = ['double', 'float', 'int32_t'].map(number);

/** Each parameter is a shape, or has one beside what else it needs. */
export function bindingOf(name, parameters, result, { cwd = '', setUp = {} } = {}) {
  return {
    c: { path: join(cwd, 'a.c'), name, setUp: setUp.c },
    port: { path: join(cwd, 'a.js'), name, setUp: setUp.port },
    parameters: Object.entries(parameters).map(([name, each], index) => ({
      name,
      direction: 'in',
      ...(each.shape ? each : { shape: each }),
      form: { index, as: each.as ?? 'number' },
    })),
    result,
  };
}

export const call = (binding, ...values) => ({ binding, values });

export function newScratch() {
  const own = new Scratch();
  onTestFinished(own.close);
  return own;
}

export const portExecutor = (texts) =>
  new PortExecutor(
    newScratch(),
    'counted',
    texts,
    join(ROOT, 'packages/cli/dist/port-process.cjs'),
  );

/** Reads `a.js` or `a.ts` beside all the C among the files. */
export async function readPort(files) {
  const cwd = scratch(files);
  const overrides = { settings: {}, sources: ['.'], cwd };
  const port = new Port({ overrides, configOf: () => undefined, onProgress() {} });
  const { file } = await port.read(join(cwd, 'a.ts' in files ? 'a.ts' : 'a.js'));
  return { cwd, port, file, pairs: pairsIn(file) };
}

/** For the functions of `a.c`. `bind` takes what `bindingOf` does. */
export async function cSide(files) {
  const { cwd, file } = await readPort({ 'a.js': 'export const f = () => 1.5;', ...files });
  const own = newScratch();
  const source = sourceOf({ file, cFile: { description: { path: join(cwd, 'a.c') } } });
  const bindings = [];
  const builder = new Builder(await findToolchain(own), {
    sourceOf: () => source,
    bindingsIn: ({ file }) => bindings.filter(({ c }) => c.path === file.path),
    watchpointsIn: () => [],
  });
  const bind = (name, parameters, result, setUp) =>
    bindings[bindings.push(bindingOf(name, parameters, result, { cwd, setUp })) - 1];
  return { executor: new CExecutor(own, builder), bind };
}
