import { LEGACY_PRECISIONS } from '@realbits/converter/internal';
import type { Description } from '@realbits/description';
import { combineReadings } from './combine.js';
import { Changes } from './evaluate/changes.js';
import { longDoubleType, type Target, type Toolchain } from './evaluate/types.js';
import { Unit } from './evaluate/unit.js';
import { LimitError } from './limits.js';
import { mergeReadings } from './merge.js';
import { sectionsOf, type Section } from './parse/sections.js';
import { startParser } from './parse/thread.js';
import type { Environment } from './preprocess/preprocess.js';
import { readingsOf } from './preprocess/readings.js';
import type { SourceFile } from './preprocess/token.js';

export interface ReadOptions
  extends Toolchain, Partial<Pick<Environment, 'defines' | 'include' | 'commandLine'>> {
  /** By default, the file's name says it, or else its text. */
  readonly isCpp?: boolean | undefined;
}

export interface CSource extends Description {
  /** Why a part or all of it was not read, in words that can follow its name. */
  readonly problems: readonly string[];
  readonly isCpp: boolean;
}

const CPP_NAME = /\.(?:cc|cpp|cxx|c\+\+|hh|hpp|hxx|h\+\+|ipp|inl|cu|cuh)$/i;
const CPP_TEXT =
  /^[ \t]*(?:namespace|class|template|constexpr|using)\b[ \t]*[\w<{]|\w::\w|\bconstexpr\b/m;

export const isCppName = (path: string): boolean => CPP_NAME.test(path);

const isCpp = ({ path, text }: SourceFile): boolean =>
  CPP_NAME.test(path) || (!path.endsWith('.c') && CPP_TEXT.test(text));

/** Gets the parser ready for files of these names. */
export function prepareFor(paths: readonly string[]): void {
  const grammars = paths.flatMap((path) =>
    CPP_NAME.test(path) ? 'cpp' : path.endsWith('.c') ? 'c' : [],
  );
  startParser([...new Set(grammars)]);
}

/** A reading whose assumptions contradict each other can leave a brace open. */
const isBalanced = (sections: readonly Section[]): boolean =>
  sections.reduce((sum, { balance }) => sum + balance, 0) === 0;

/** The unit under a 64-bit compiler of today, and under each other that might give other values. */
function* descriptionsOf(unit: Unit, { legacy, via }: Toolchain): Generator<Description> {
  for (const hasExcess of via ? [true, false] : [false]) {
    const usual: Target = {
      legacy,
      via,
      hasExcess,
      isSmall: false,
      doubts: { model: false, legacy: false },
    };
    yield unit.describe(usual);
    if (usual.doubts.model) yield unit.describe({ ...usual, isSmall: true });
    if (usual.doubts.halves) yield unit.describe({ ...usual, roundsHalvesTwice: true });
    if (!usual.doubts.legacy) continue;
    for (const width of LEGACY_PRECISIONS) yield unit.describe({ ...usual, legacy: width });
  }
}

/** One file under two builds. A constant has the values of both. */
export function mergeBuilds(first: CSource, second: CSource): CSource {
  const problems = [...new Set([...first.problems, ...second.problems])];
  return { ...first, ...mergeReadings(first, second), problems };
}

/** The parser's thread works on so many readings while an earlier one is evaluated. */
const READINGS_AHEAD = 3;

/** The constants of a C or C++ file, with the code around them. */
export function readC(file: SourceFile, options: ReadOptions = {}): CSource {
  const { defines = new Map(), include = () => undefined } = options;
  const environment = {
    isCpp: options.isCpp ?? isCpp(file),
    longDouble: longDoubleType(options).format,
    defines,
    include,
    commandLine: options.commandLine,
  };
  const problems = new Set<string>();
  const changes = new Changes();
  let description: Description | undefined;
  let count = 0;
  function describe(unit: Unit): void {
    for (const each of descriptionsOf(unit, options)) {
      description = description ? mergeReadings(description, each) : each;
      count++;
    }
    for (const problem of unit.problems) problems.add(problem);
  }
  try {
    const readings = readingsOf(file, environment);
    const ahead: Unit[] = [];
    let next = readings.next();
    for (; !next.done; next = readings.next()) {
      const sections = sectionsOf(next.value.pieces);
      if (ahead[0] && !isBalanced(sections)) continue;
      const grammar = environment.isCpp ? 'cpp' : 'c';
      ahead.push(new Unit(file, sections, next.value.macros, grammar, changes));
      if (ahead.length > READINGS_AHEAD) describe(ahead.shift() as Unit);
    }
    ahead.forEach(describe);
    if (description && count > 1) combineReadings(description);
    const unread = new Set(next.value);
    for (const definition of description?.definitions ?? [])
      definition.fixed &&= !unread.has(definition.name);
  } catch (error) {
    const isTooDeep = error instanceof RangeError && error.message.includes('call stack');
    if (!(error instanceof LimitError) && !isTooDeep) throw error;
    problems.add(isTooDeep ? 'it is nested too deeply' : (error as Error).message);
    // Half of the readings would make the rest look like faults.
    description = undefined;
  }
  return {
    path: file.path,
    routines: [],
    definitions: [],
    ...description,
    problems: [...problems],
    isCpp: environment.isCpp,
  };
}
