// From one C file to an object file, in each of the forms in which it is run.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Build, Project, StrayHeader } from '@realbits/aligner';
import { isCppName, type SourceFile } from '@realbits/c-reader';
import type { Settings } from '@realbits/settings';
import { digestOf, load, store } from '@realbits/utils/cache';
import { isWithin } from '@realbits/utils/files';
import { Compiler, firstError, type Finished } from './compiler.js';
import { widened, withLegacyLiterals } from './rewrite.js';
import { shimOf, withLogging, type CSite, type Entry } from './shim.js';

/**
 * `checked` traps on undefined behaviour and counts its steps. `traced` also logs values, and
 * `widened` has doubles for floats. `plain` is the source as it is.
 */
export type Variant = 'checked' | 'plain' | 'traced' | 'widened';

export interface Source {
  readonly file: SourceFile;
  readonly project: Project;
  readonly settings: Pick<Settings, 'legacy' | 'via'>;
  readonly isCpp?: boolean;
}

export interface Unit {
  readonly object: string;
  readonly isCpp: boolean;
  readonly defined: readonly string[];
  readonly needed: readonly string[];
  /** Whether the program's own text has floats. */
  readonly hasFloats: boolean;
}

export class BuildError extends Error {}

/** No fused operations, and the tolerance of old compilers for what old C does. */
const COMMON_FLAGS = [
  '-O0',
  '-pipe',
  '-ffp-contract=off',
  '-fno-strict-aliasing',
  '-fno-stack-protector',
];
const C_FLAGS = [
  '-std=gnu17',
  '-fcommon',
  '-fgnu89-inline',
  '-Wno-error=implicit-int',
  '-Wno-error=int-conversion',
  '-Wno-error=incompatible-pointer-types',
  '-Wno-error=return-type',
];
const CPP_FLAGS = ['-std=gnu++17', '-fpermissive', '-Wno-narrowing'];

function preprocessorFlags({
  defines,
  includes,
  quoteIncludes = [],
  forced = [],
  directory,
}: Build): string[] {
  return [
    ...[...defines]
      .filter(([head]) => head !== '__cplusplus')
      .map(([head, body]) => (body === false ? `-U${head}` : `-D${head}=${body}`)),
    ...quoteIncludes.flatMap((folder) => ['-iquote', folder]),
    ...includes.flatMap((folder) => ['-I', folder]),
    ...forced.flatMap(({ name, isMacrosOnly }) => {
      const near = resolve(directory ?? '', name);
      return [isMacrosOnly ? '-imacros' : '-include', existsSync(near) ? near : name];
    }),
  ];
}

/** A header for each that the compiler would miss. It leads to the real one, or else is empty. */
function writeStandIns(headers: readonly StrayHeader[], folder: string): void {
  for (const { name, path } of headers) {
    const standIn = resolve(folder, name);
    if (!isWithin(standIn, folder)) continue;
    mkdirSync(dirname(standIn), { recursive: true });
    writeFileSync(standIn, path ? `#include "${path}"\n` : '');
  }
}

export interface UnitRequest {
  readonly source: Source;
  readonly variant: Variant;
  readonly entries: readonly Entry[];
  readonly sites: readonly CSite[];
}

/** Throws a `BuildError` with the compiler's words. */
export async function compileUnit(
  compiler: Compiler,
  folder: string,
  { source, variant, entries, sites }: UnitRequest,
): Promise<Unit> {
  const { file, project, settings } = source;
  const build = project.buildOf(file.path);
  const isCpp = source.isCpp ?? build.isCpp ?? isCppName(file.path);
  const stray = project.strayHeadersOf(file);
  const standIns = join(folder, 'include');
  writeStandIns(stray, standIns);
  // The text is given to the compiler as it was read, which it could not do itself for UTF-16.
  const isCopied = sites.length > 0 || readFileSync(file.path).includes(0);
  const path = isCopied ? join(folder, basename(file.path)) : file.path;
  if (isCopied) writeFileSync(path, withLogging(file.text, sites));
  const language = [...(isCpp ? CPP_FLAGS : C_FLAGS), ...(build.dialect ?? [])];
  const must = (finished: Finished): string => {
    if (finished.isOk) return finished.output;
    throw new BuildError(`${basename(file.path)} does not compile: ${firstError(finished)}`);
  };
  const search = [
    ...(isCopied ? ['-iquote', dirname(file.path)] : []),
    ...preprocessorFlags(build),
    '-idirafter',
    standIns,
  ];
  const shim = Buffer.from(shimOf(path, entries, isCpp));
  let text = must(
    await compiler.compile([...language, ...search, '-E', '-x', isCpp ? 'c++' : 'c', '-'], shim),
  );
  const inDoubles = widened(text);
  const hasFloats = inDoubles !== text;
  if (variant === 'widened') text = inDoubles;
  if (settings.legacy || settings.via) text = withLegacyLiterals(text, settings);
  // A function whose declaration was in a missing header would be taken to return an int.
  const implicit = `-W${stray.some((header) => !header.path) ? '' : 'no-'}error=implicit-function-declaration`;
  const flags = [
    ...COMMON_FLAGS,
    ...language,
    ...(isCpp ? [] : [implicit]),
    ...(variant === 'plain' ? [] : compiler.checks),
  ];
  const object = join(folder, 'unit.o');
  // The temporary folder has another name in each run, and stands in the line markers.
  const key = ['object', compiler.identity, flags, digestOf(text.replaceAll(folder, ''))];
  const kept = load<{ bytes: Uint8Array; symbols: Pick<Unit, 'defined' | 'needed'> }>(key);
  if (kept) writeFileSync(object, kept.bytes);
  else
    must(
      await compiler.compile(
        [...flags, '-c', '-o', object, '-x', isCpp ? 'c++-cpp-output' : 'cpp-output', '-'],
        Buffer.from(text, 'latin1'),
      ),
    );
  const symbols = kept?.symbols ?? (await compiler.symbolsOf(object));
  if (!kept) store(key, { bytes: readFileSync(object), symbols });
  return { object, isCpp, hasFloats, ...symbols };
}
