// How the compiler is told to read one C file: its language, its macros and where its headers are.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Build, Project, StrayHeader } from '@realbits/aligner';
import { isCppName, type SourceFile } from '@realbits/c-reader';
import type { Settings } from '@realbits/settings';
import { isWithin } from '@realbits/utils/files';
import { followingOf, type Following } from './build-flags.js';
import type { Toolchain } from './toolchain.js';

export interface Source {
  readonly file: SourceFile;
  readonly project: Project;
  readonly settings: Pick<Settings, 'legacy' | 'via'>;
  readonly isCpp?: boolean | undefined;
  /** Which of the file's compile commands is followed. */
  readonly entry: number;
}

export interface Invocation {
  /** A new one, for all that this compilation writes. */
  readonly folder: string;
  readonly isCpp: boolean;
  /** The file to include: the source, or its copy. */
  readonly path: string;
  readonly following: Following;
  /** For each stage. */
  readonly languageFlags: readonly string[];
  /** For a run that reads source text from its standard input. */
  readonly readingFlags: readonly string[];
}

/** The tolerance of old compilers for what old C does. */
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

const NARROW_LONG_FLAGS = [
  '-U__LONG_MAX__',
  '-D__LONG_MAX__=0x7fffffff',
  '-U__SIZEOF_LONG__',
  '-D__SIZEOF_LONG__=4',
];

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

/** `text` stands in for the file's own. */
export function invocationOf(
  { scratch, compiler }: Toolchain,
  source: Source,
  text = source.file.text,
): Invocation {
  const folder = scratch.newFolder();
  const { file, project } = source;
  const builds = project.buildsOf(file.path);
  const build = (builds[source.entry] ?? builds[0]) as Build;
  const following = followingOf(build, compiler.words.slice(1));
  const isCpp = source.isCpp ?? build.isCpp ?? isCppName(file.path);
  const stray = project.strayHeadersOf(file, build);
  const standIns = join(folder, 'include');
  writeStandIns(stray, standIns);
  // The text is given to the compiler as it was read, which it could not do itself for UTF-16.
  const isCopied = text !== file.text || readFileSync(file.path).includes(0);
  const path = isCopied ? join(folder, basename(file.path)) : file.path;
  if (isCopied) writeFileSync(path, text);
  // A function whose declaration was in a missing header would be taken to return an int.
  const implicit = `-W${stray.some((header) => !header.path) ? '' : 'no-'}error=implicit-function-declaration`;
  const languageFlags = [...(isCpp ? CPP_FLAGS : [...C_FLAGS, implicit]), ...following.flags];
  const readingFlags = [
    ...languageFlags,
    ...(isCopied ? ['-iquote', dirname(file.path)] : []),
    ...(following.hasNarrowLong ? NARROW_LONG_FLAGS : []),
    ...preprocessorFlags(build),
    ...['-idirafter', standIns, '-x', isCpp ? 'c++' : 'c', '-'],
  ];
  return { folder, following, isCpp, path, languageFlags, readingFlags };
}

/** The lines that bring in the source. Its `main` makes way for the driver's. */
export const inclusionOf = ({ path }: Invocation): string =>
  `#define main realbits_main\n#include "${path}"\n`;

/** The flags for text on the standard input that has been through the preprocessor. */
export const preprocessedInput = (isCpp: boolean): string[] => [
  '-x',
  isCpp ? 'c++-cpp-output' : 'cpp-output',
  '-',
];
