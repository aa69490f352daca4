// From one C file to an object file, in each of the forms in which it is run.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { digestOf, load, store } from '@realbits/utils/cache';
import type { Binding } from '../model/binding.js';
import type { Following } from './build-flags.js';
import { BuildError, firstError, type Compiler } from './compiler.js';
import { inclusionOf, invocationOf, preprocessedInput, type Source } from './invocation.js';
import { loggingOf, loggingPrelude, type LogPoint } from './logging.js';
import {
  widened,
  withCheckedHeap,
  withLegacyLiterals,
  withNarrowLong,
  withWeakInlines,
} from './rewrite.js';
import { assumptionOf } from './stand-ins.js';
import { symbolsOf, type Symbols } from './symbols.js';
import { thunksOf } from './thunks.js';
import type { Toolchain } from './toolchain.js';

/**
 * - `checked` traps on undefined behaviour, and counts its steps.
 * - `traced` also logs values, and `widened` has doubles for floats.
 * - `bounded` traps on an access outside an object.
 * - `plain` is the source as it is, and `asBuilt` is optimised as the user's build has it.
 */
export type Variant = 'checked' | 'traced' | 'widened' | 'bounded' | 'plain' | 'asBuilt';

export interface Form {
  readonly variant: Variant;
  /** Signed integers wrap, where C leaves their overflow undefined. */
  readonly wraps?: boolean;
}

export interface UnitRequest extends Form {
  readonly source: Source;
  /** The functions that the driver can call. */
  readonly bindings: readonly Binding[];
  readonly watchpoints: readonly LogPoint[];
}

export interface Unit extends Symbols {
  readonly source: Source;
  readonly object: string;
  readonly isCpp: boolean;
  readonly following: Following;
  /** What was assumed to make it compile, in sentences. */
  readonly assumptions: readonly string[];
  /** Whether the program's own text has floats. */
  readonly hasFloats: boolean;
}

/** Nothing that old C would trip over. */
const TOLERANT = ['-pipe', '-fno-strict-aliasing', '-fno-stack-protector'];
/** Each operation is rounded by itself, as it is written. */
export const STRICT = ['-O0', '-ffp-contract=off'];
const LINE_TABLES = ['-gdwarf-4', '-g1'];
const WRAPPING = ['-fwrapv', '-fno-sanitize=signed-integer-overflow'];

/** Each access calls bounds.c, which has the same offset. */
function boundsFlags({ isClang }: Compiler): string[] {
  const parameters = ['instrumentation-with-call-threshold=0', 'globals=1', 'stack=1'];
  const own = isClang
    ? [...parameters, 'mapping-offset=0x7fff8000', 'instrument-dynamic-allocas=1'].flatMap(
        (each) => ['-mllvm', `-asan-${each}`],
      )
    : [
        ...[...parameters, 'instrument-allocas=1'].flatMap((each) => ['--param', `asan-${each}`]),
        '-fasan-shadow-offset=0x7fff8000',
      ];
  return ['-fsanitize=kernel-address', '-fno-common', ...own];
}

function codeFlagsOf(
  { variant, wraps }: Form,
  { optimising }: Following,
  compiler: Compiler,
): string[] {
  const checks = [...STRICT, ...compiler.checks];
  const own = {
    checked: [...checks, ...LINE_TABLES],
    traced: checks,
    widened: checks,
    bounded: [...STRICT, ...boundsFlags(compiler)],
    plain: STRICT,
    asBuilt: optimising[0] ? optimising : STRICT,
  };
  return [...TOLERANT, ...own[variant], ...(wraps ? WRAPPING : [])];
}

/** Throws a `BuildError` with the compiler's words. */
export async function compileUnit(toolchain: Toolchain, request: UnitRequest): Promise<Unit> {
  const { compiler, library } = toolchain;
  const { source, variant, bindings, watchpoints } = request;
  const { file, settings } = source;
  const invocation = invocationOf(toolchain, source, loggingOf(watchpoints));
  const { folder, isCpp, following } = invocation;
  if (following.unknown[0])
    throw new BuildError(
      `the compile command of ${basename(file.path)} has ${following.unknown.join(' ')}, which cannot be followed`,
      false,
    );
  const compile = async (flags: readonly string[], input: Buffer): Promise<string> => {
    const finished = await compiler.compile(flags, input);
    if (finished.isOk) return finished.output;
    throw new BuildError(`${basename(file.path)} does not compile: ${firstError(finished)}`);
  };

  const whole = loggingPrelude(isCpp) + inclusionOf(invocation) + thunksOf(bindings, isCpp);
  // Flags such as -ffast-math define macros too.
  const defining = variant === 'asBuilt' ? following.optimising : [];
  let text = await compile(['-E', ...defining, ...invocation.readingFlags], Buffer.from(whole));
  const standIns = Buffer.from(join(folder, 'include')).toString('latin1');
  const assumptions = [
    ...invocation.strayHeaders
      .filter(({ name }) => text.includes(`"${standIns}/${name}"`))
      .map(assumptionOf),
    ...(source.repair?.prefersOwnHeaders
      ? ["The sources' own headers come before the system's"]
      : []),
    ...(source.repair?.leftOut[0]
      ? [`What does not compile in ${basename(file.path)} is left out`]
      : []),
  ];
  if (!isCpp) text = withWeakInlines(text);
  if (following.hasNarrowLong) text = withNarrowLong(text);
  if (variant === 'bounded') text = withCheckedHeap(text);
  const inDoubles = widened(text, library.isFloatFunction);
  const hasFloats = inDoubles !== text;
  if (variant === 'widened') text = inDoubles;
  if (settings.legacy || settings.via) text = withLegacyLiterals(text, settings);

  // The compiler must not put its own `fabs` in place of the user's.
  const ownNames = bindings
    .filter(({ c }) => library.allows(c.name))
    .map(({ c }) => `-fno-builtin-${c.name}`);
  const flags = [
    ...invocation.languageFlags,
    ...codeFlagsOf(request, following, compiler),
    ...ownNames,
  ];
  const object = join(folder, 'unit.o');
  const unit = { source, object, isCpp, following, assumptions, hasFloats };
  // The temporary folder has another name in each run, and stands in the line markers.
  const key = ['object', compiler.identity, flags, digestOf(text.replaceAll(folder, ''))];
  const kept = load<{ bytes: Uint8Array; symbols: Symbols }>(key);
  if (kept) {
    writeFileSync(object, kept.bytes);
    return { ...unit, ...kept.symbols };
  }
  await compile(
    [...flags, '-c', '-o', object, ...preprocessedInput(isCpp)],
    Buffer.from(text, 'latin1'),
  );
  const symbols = await symbolsOf(compiler, object);
  store(key, { bytes: readFileSync(object), symbols });
  return { ...unit, ...symbols };
}
