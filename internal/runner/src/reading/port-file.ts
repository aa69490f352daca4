// A file of the port, parsed and aligned with its C.
import {
  alignPort,
  candidatesFor,
  counterpartsIn,
  emptyResult,
  failureOf,
  notChecked,
  sourcesOfFile,
  type AlignedFile,
  type Counterpart,
  type FileResult,
  type Overrides,
  type Problem,
  type Sources,
} from '@realbits/aligner';
import { coverageOf, judgeArithmetic } from '@realbits/compare';
import {
  isFunction,
  isNumber,
  nodesIn,
  type FunctionNode,
  type SourceCode,
} from '@realbits/port-reader';
import { MAX_MEBIBYTES, ParseFailure, parseScript } from '@realbits/port-reader/parse';
import { readSettings, RULE_SETTINGS, type Config, type Settings } from '@realbits/settings';
import { Lines } from '@realbits/utils';
import { decodeSource, pathShownFrom, readLimited } from '@realbits/utils/files';
import type { TSESTree } from '@typescript-eslint/utils';

export interface PortFile {
  readonly path: string;
  readonly lines: Lines;
  readonly sourceCode: SourceCode;
  readonly aligned: AlignedFile;
  readonly config: Config | undefined;
  readonly settings: Settings;
  /** All of them, the outer before the inner. */
  readonly nodes: readonly TSESTree.Node[];
  /** By where they start. */
  readonly functions: ReadonlyMap<number, FunctionNode>;
}

/** A function of the port, and the one of C that it stands for. */
export interface FunctionPair extends Counterpart {
  readonly file: PortFile;
  readonly node: FunctionNode;
}

export interface ReadFile {
  /** It has no findings: those of reading are `check`'s to report. */
  readonly result: FileResult;
  /** Empty if it does not parse. */
  readonly nodes: readonly TSESTree.Node[];
  /** Unset if it has no C to be run beside. */
  readonly file?: PortFile;
}

export const isInside = ({ range }: TSESTree.Node, outer: TSESTree.Node): boolean =>
  range[0] >= outer.range[0] && range[1] <= outer.range[1];

export const lineOf = ({ lines }: PortFile, { range }: TSESTree.Node): number =>
  lines.positionAt(range[0]).line;

export function pairsIn(file: PortFile): FunctionPair[] {
  const { aligned } = file;
  const all = aligned.portFile.routines.flatMap((port) =>
    [
      counterpartsIn(aligned).get(port) ?? [],
      candidatesFor(aligned, port, file.functions.get(port.start)?.params.length ?? -1),
    ].flat(),
  );
  return all.flatMap((counterpart) => {
    const node = file.functions.get(counterpart.port.start);
    return node ? { ...counterpart, file, node } : [];
  });
}

function unreadSourceOf(
  { problems: [first], cFiles }: AlignedFile,
  cwd: string,
): Problem | undefined {
  if (!first || cFiles[0]) return undefined;
  return {
    cause: `Not checked against the C source ${pathShownFrom(first.path, cwd)}: ${first.cause}`,
  };
}

function read(
  path: string,
  config: Config | undefined,
  overrides: Overrides,
  sources: Sources,
): ReadFile {
  const text = decodeSource(readLimited(path, MAX_MEBIBYTES));
  const settings = readSettings(
    overrides.settings,
    { origin: 'flags', keys: RULE_SETTINGS },
    config?.settings,
  );
  const sourceCode = parseScript(path, text);
  if (sourceCode instanceof ParseFailure)
    return { result: notChecked(path, { ...sourceCode }), nodes: [] };
  const nodes = nodesIn(sourceCode);
  const literalCount = nodes.filter((node) => node.type === 'Literal' && isNumber(node)).length;
  const { cwd } = overrides;
  const named = sourcesOfFile(
    sourceCode,
    { path, cwd, config },
    overrides.sources[0] ? overrides.sources : undefined,
  );
  if (!named[0] || config?.ignores(path))
    return { result: { ...emptyResult(path), literalCount }, nodes };

  const aligned = alignPort({
    ...{ sourceCode, path, settings, sources, named },
    level: 'functions',
    root: config?.folder ?? cwd,
    cNameOf: (name) => config?.test.functions?.[name]?.c,
  });
  const { comparison, isTest } = aligned;
  aligned.arithmetic = judgeArithmetic(comparison.alignment, settings.floats);
  const result = {
    ...emptyResult(path),
    literalCount,
    hasSource: true,
    statementCount: aligned.arithmetic.comparedCount,
    coverage: coverageOf(isTest ? [] : comparison.states()),
    problem: unreadSourceOf(aligned, cwd),
  };
  if (result.problem || isTest) return { result, nodes };
  const functions = new Map(nodes.filter(isFunction).map((node) => [node.range[0], node]));
  const lines = new Lines(text);
  return {
    result,
    nodes,
    file: { path, lines, sourceCode, aligned, config, settings, nodes, functions },
  };
}

/** A failure is a problem of its result. */
export function readPortFile(...args: Parameters<typeof read>): ReadFile {
  try {
    return read(...args);
  } catch (error) {
    return { result: failureOf(args[0], error), nodes: [] };
  }
}
