// How the compiler is told to read one C file: its language, its macros and where its headers are.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Build, Project, StrayHeader } from '@realbits/aligner';
import { isCppName, type SourceFile } from '@realbits/c-reader';
import type { Settings } from '@realbits/settings';
import { wrapAll, type Wrapper } from '../insertions.js';
import { followingOf, type Following } from './build-flags.js';
import type { Repair } from './repairs.js';
import { includeOf, writeStandIns } from './stand-ins.js';
import type { Toolchain } from './toolchain.js';

export interface Source {
  readonly file: SourceFile;
  readonly project: Project;
  readonly settings: Pick<Settings, 'legacy' | 'via'>;
  readonly isCpp?: boolean | undefined;
  /** Which of the file's compile commands is followed. */
  readonly entry: number;
  readonly repair?: Repair;
}

export interface Invocation {
  /** A new one, for all that this compilation writes. */
  readonly folder: string;
  readonly isCpp: boolean;
  /** The file to include: the source, or its copy. */
  readonly path: string;
  readonly following: Following;
  readonly strayHeaders: readonly StrayHeader[];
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
  '-Wno-return-mismatch',
  '-Wno-declaration-missing-parameter-type',
];
const CPP_FLAGS = ['-std=gnu++17', '-fpermissive', '-Wno-narrowing', '-Wno-register'];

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

/** With spaces for all but its directives, so that each line and offset stays. */
function without(text: string, leftOut: Repair['leftOut']): string {
  const blank = (part: string): string =>
    part.replace(/^[ \t]*#(?:.*\\\r?\n)*.*|[^\r\n]/gm, (each) => (each.length > 1 ? each : ' '));
  return leftOut.reduce(
    (all, { start, end }) => all.slice(0, start) + blank(all.slice(start, end)) + all.slice(end),
    text,
  );
}

/** `wrappers` go into a copy of the file. */
export function invocationOf(
  { scratch, compiler, library }: Toolchain,
  source: Source,
  wrappers: readonly Wrapper[] = [],
): Invocation {
  const folder = scratch.newFolder();
  const { file, project, repair: { leftOut = [], prefersOwnHeaders = false } = {} } = source;
  const isKept = ({ range }: Wrapper): boolean =>
    !leftOut.some(({ start, end }) => range[0] >= start && range[0] <= end);
  const text = wrapAll(without(file.text, leftOut), wrappers.filter(isKept));
  const builds = project.buildsOf(file.path);
  const build = (builds[source.entry] ?? builds[0]) as Build;
  const following = followingOf(build, compiler.words.slice(1));
  const isCpp = source.isCpp ?? build.isCpp ?? isCppName(file.path);
  const stray = project.strayHeadersOf(file, build);
  const standIns = join(folder, 'include');
  writeStandIns(stray, standIns, library);
  const own = join(folder, 'own');
  if (prefersOwnHeaders)
    writeStandIns(
      stray.filter((header) => header.path),
      own,
      library,
    );
  // The text is given to the compiler as it was read, which it could not do itself for UTF-16.
  const isCopied = text !== file.text || readFileSync(file.path).includes(0);
  const path = isCopied ? join(folder, basename(file.path)) : file.path;
  if (isCopied) writeFileSync(path, text);
  // A function whose declaration was in a missing header would be taken to return an int.
  const implicit = `-W${stray.some((header) => !header.path && header.isQuoted) ? '' : 'no-'}error=implicit-function-declaration`;
  const languageFlags = [...(isCpp ? CPP_FLAGS : [...C_FLAGS, implicit]), ...following.flags];
  const readingFlags = [
    ...languageFlags,
    ...(isCopied ? ['-iquote', dirname(file.path)] : []),
    ...(following.hasNarrowLong ? NARROW_LONG_FLAGS : []),
    ...preprocessorFlags(build),
    ...(prefersOwnHeaders ? ['-I', own] : []),
    ...['-idirafter', standIns, '-x', isCpp ? 'c++' : 'c', '-'],
  ];
  return { folder, strayHeaders: stray, following, isCpp, path, languageFlags, readingFlags };
}

/** The lines that bring in the source. Its `main` makes way for the driver's. */
export const inclusionOf = ({ path }: Invocation): string =>
  `#define main realbits_main\n${includeOf(path)}`;

/** The flags for text on the standard input that has been through the preprocessor. */
export const preprocessedInput = (isCpp: boolean): string[] => [
  '-x',
  isCpp ? 'c++-cpp-output' : 'cpp-output',
  '-',
];
