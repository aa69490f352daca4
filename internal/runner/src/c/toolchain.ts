// All that building needs, found once for a run.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf, load, store } from '@realbits/utils/cache';
import type { Scratch } from '../scratch.js';
import { Compiler, firstError } from './compiler.js';
import { Library } from './library.js';
import { Repairs } from './repairs.js';

export interface Toolchain {
  readonly scratch: Scratch;
  readonly compiler: Compiler;
  readonly library: Library;
  readonly repairs: Repairs;
  /** The path of its object file. It is compiled while the port is read. */
  readonly driver: Promise<string>;
  /** The same for bounds.c, on first use. */
  bounds(): Promise<string>;
}

/** A C file that comes with realbits. Gives the path of its object file. */
async function compileOwn(name: string, scratch: Scratch, compiler: Compiler): Promise<string> {
  const [source, object] = [join(__dirname, name), join(scratch.newFolder(), 'own.o')];
  const key = ['driver', compiler.identity, digestOf(readFileSync(source, 'utf8'))];
  const kept = load<Uint8Array>(key);
  if (kept) {
    writeFileSync(object, kept);
    return object;
  }
  const finished = await compiler.compile([
    '-std=gnu11',
    '-O1',
    '-fno-fast-math',
    '-w',
    '-fno-builtin',
    '-c',
    '-o',
    object,
    source,
  ]);
  if (!finished.isOk)
    throw new Error(`the C compiler cannot build the driver: ${firstError(finished)}`);
  store(key, readFileSync(object));
  return object;
}

/** Throws if there is no compiler that will do. */
export async function findToolchain(scratch: Scratch): Promise<Toolchain> {
  const compiler = await Compiler.find(scratch);
  const library = Library.of(compiler);
  const driver = compileOwn('driver.c', scratch, compiler);
  // Its error is for the first link to report.
  driver.catch(() => undefined);
  let compiled: Promise<string> | undefined;
  const bounds = (): Promise<string> => (compiled ??= compileOwn('bounds.c', scratch, compiler));
  return { scratch, compiler, library: await library, repairs: new Repairs(), driver, bounds };
}
