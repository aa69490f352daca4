// Calls the built command in this process. Only the rules and the parsers stay loaded between calls.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { vi } from 'vitest';
import { CLI, ROOT, userEnvironment } from './tools.js';

const load = createRequire(CLI);

/** These bundles remember what they have seen of the disk, as one run may. */
function loadAfresh() {
  for (const name of ['main.cjs', 'worker.cjs'])
    Reflect.deleteProperty(load.cache, join(dirname(CLI), name));
  return load('./main.cjs');
}

function capture(stream) {
  let text = '';
  const spy = vi.spyOn(stream, 'write').mockImplementation((chunk) => !!(text += chunk));
  return () => (spy.mockRestore(), text);
}

function replaceEnvironment(values) {
  for (const name of Object.keys(process.env)) Reflect.deleteProperty(process.env, name);
  Object.assign(process.env, values);
}

async function call(args, { cwd = ROOT, env = {} }) {
  const before = { cwd: process.cwd(), env: { ...process.env } };
  replaceEnvironment({ ...userEnvironment(), REALBITS_NO_CACHE: '1', ...env });
  process.chdir(cwd);
  const [stdout, stderr] = [process.stdout, process.stderr].map(capture);
  try {
    const { main, preferThisThread } = loadAfresh();
    preferThisThread();
    await main(args);
    return { status: process.exitCode ?? 0, stdout: stdout(), stderr: stderr() };
  } finally {
    stdout();
    stderr();
    process.exitCode = undefined;
    process.chdir(before.cwd);
    replaceEnvironment(before.env);
  }
}

let latest: Promise<unknown> = Promise.resolve();

/** Calls run one after another, since a process has only one current folder. */
export function realbits(args, options = {}) {
  const result = latest.then(() => call(args, options));
  latest = result.catch(() => undefined);
  return result;
}
