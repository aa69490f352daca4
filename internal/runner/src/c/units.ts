// From one C file to an object file, in each of the forms in which it is run.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { digestOf, load, store } from '@realbits/utils/cache';
import type { Binding } from '../model/binding.js';
import { BuildError, firstError } from './compiler.js';
import { inclusionOf, invocationOf, type Source } from './invocation.js';
import { loggingPrelude, withLogging, type LogPoint } from './logging.js';
import { widened, withLegacyLiterals } from './rewrite.js';
import { symbolsOf, type Symbols } from './symbols.js';
import { thunksOf } from './thunks.js';
import type { Toolchain } from './toolchain.js';

/**
 * `checked` traps on undefined behaviour and counts its steps. `traced` also logs values, and
 * `widened` has doubles for floats. `plain` is the source as it is.
 */
export type Variant = 'checked' | 'plain' | 'traced' | 'widened';

export interface UnitRequest {
  readonly source: Source;
  readonly variant: Variant;
  /** The functions that the driver can call. */
  readonly bindings: readonly Binding[];
  readonly watchpoints: readonly LogPoint[];
}

export interface Unit extends Symbols {
  readonly source: Source;
  readonly object: string;
  readonly isCpp: boolean;
  /** Whether the program's own text has floats. */
  readonly hasFloats: boolean;
}

/** No fused operations, and nothing that old C would trip over. */
const CODE_FLAGS = [
  '-O0',
  '-pipe',
  '-ffp-contract=off',
  '-fno-strict-aliasing',
  '-fno-stack-protector',
];

/** Throws a `BuildError` with the compiler's words. */
export async function compileUnit(
  { scratch, compiler, library }: Toolchain,
  { source, variant, bindings, watchpoints }: UnitRequest,
): Promise<Unit> {
  const { file, settings } = source;
  const folder = scratch.newFolder();
  const invocation = invocationOf(source, folder, withLogging(file.text, watchpoints));
  const { isCpp } = invocation;
  const compile = async (flags: readonly string[], input: Buffer): Promise<string> => {
    const finished = await compiler.compile(flags, input);
    if (finished.isOk) return finished.output;
    throw new BuildError(`${basename(file.path)} does not compile: ${firstError(finished)}`);
  };

  const whole = loggingPrelude(isCpp) + inclusionOf(invocation) + thunksOf(bindings, isCpp);
  let text = await compile(['-E', ...invocation.readingFlags], Buffer.from(whole));
  const inDoubles = widened(text, library.isFloatFunction);
  const hasFloats = inDoubles !== text;
  if (variant === 'widened') text = inDoubles;
  if (settings.legacy || settings.via) text = withLegacyLiterals(text, settings);

  const flags = [
    ...CODE_FLAGS,
    ...invocation.languageFlags,
    ...(variant === 'plain' ? [] : compiler.checks),
  ];
  const object = join(folder, 'unit.o');
  const unit = { source, object, isCpp, hasFloats };
  // The temporary folder has another name in each run, and stands in the line markers.
  const key = ['object', compiler.identity, flags, digestOf(text.replaceAll(folder, ''))];
  const kept = load<{ bytes: Uint8Array; symbols: Symbols }>(key);
  if (kept) {
    writeFileSync(object, kept.bytes);
    return { ...unit, ...kept.symbols };
  }
  await compile(
    [...flags, '-c', '-o', object, '-x', isCpp ? 'c++-cpp-output' : 'cpp-output', '-'],
    Buffer.from(text, 'latin1'),
  );
  const symbols = await symbolsOf(compiler, object);
  store(key, { bytes: readFileSync(object), symbols });
  return { ...unit, ...symbols };
}
