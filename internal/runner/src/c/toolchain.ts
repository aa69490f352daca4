// All that building needs, found once for a run.
import type { Scratch } from '../scratch.js';
import { Compiler } from './compiler.js';
import { Library } from './library.js';

export interface Toolchain {
  readonly scratch: Scratch;
  readonly compiler: Compiler;
  readonly library: Library;
}

/** Throws if there is no compiler that will do. */
export async function findToolchain(scratch: Scratch): Promise<Toolchain> {
  const compiler = await Compiler.find(scratch);
  return { scratch, compiler, library: await Library.of(compiler) };
}
