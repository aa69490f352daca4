// Keeps the port from files, processes and the network. Node's permission model is a second wall.
import { createRequire, isBuiltin, syncBuiltinESMExports } from 'node:module';
import { isWithin } from '@realbits/utils/files';

const OUTSIDE_MODULES = [
  'child_process',
  'cluster',
  'dgram',
  'dns',
  'dns/promises',
  'http',
  'http2',
  'https',
  'inspector',
  'net',
  'sqlite',
  'tls',
  'worker_threads',
];
/** Loading a module takes these, and a module may read its own data as it loads. */
const READING = /^(?:read|realpath|exists|access|[lf]?stat|close|open)/;

export const guard = {
  /** Whether files may be read. A function may not even do that. */
  isLoading: true,
  /** What the port has last tried to touch. It stays set even if the port catches the error. */
  touched: undefined as string | undefined,
};

type Callable = (...args: unknown[]) => unknown;

function guardOne(
  holder: object,
  key: string,
  label: string,
  isAllowed: (args: unknown[]) => boolean = () => false,
): void {
  const check = (args: unknown[]): void => {
    if (isAllowed(args)) return;
    guard.touched = label;
    throw new Error(`realbits test does not allow ${label}`);
  };
  const unguarded: unknown = Reflect.get(holder, key);
  if (typeof unguarded !== 'function') return;
  const guarded = new Proxy(unguarded as Callable, {
    apply: (target, self, args: unknown[]) => (check(args), Reflect.apply(target, self, args)),
    construct: (target, args: unknown[], newTarget) => (
      check(args),
      Reflect.construct(target, args, newTarget) as object
    ),
  });
  Reflect.defineProperty(holder, key, { value: guarded });
}

/** Only `cache` may be written to, by the loader. */
export function confine(cache: string): void {
  // What it prints goes nowhere, and harms nothing.
  for (const stream of [process.stdout, process.stderr]) stream.write = () => true;
  const load = createRequire(__filename);
  const fs = load('node:fs') as typeof import('node:fs');
  const isOfLoader = (key: string, [path, flags]: unknown[]): boolean => {
    if (typeof path === 'number' ? path > 2 : typeof path === 'string' && isWithin(path, cache))
      return true;
    return READING.test(key) && (!key.startsWith('open') || flags === undefined || flags === 'r');
  };
  for (const holder of [fs, fs.promises])
    for (const key of Object.keys(holder).filter((each) => /^[a-z]/.test(each)))
      guardOne(holder, key, `fs.${key}`, (args) => guard.isLoading && isOfLoader(key, args));
  for (const name of OUTSIDE_MODULES.filter((each) => isBuiltin(`node:${each}`))) {
    const holder = load(`node:${name}`) as object;
    for (const key of Object.keys(holder).filter((each) => !/^(?:is|_)/.test(each)))
      guardOne(holder, key, `${name}.${key}`);
  }
  for (const key of ['fetch', 'WebSocket']) guardOne(globalThis, key, key);
  for (const key of ['kill', 'chdir', 'dlopen']) guardOne(process, key, `process.${key}`);
  process.exit = process.abort = () => {
    throw new Error('it ends the process');
  };
  syncBuiltinESMExports();
}
