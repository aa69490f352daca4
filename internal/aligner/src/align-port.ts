// Reads one file of a port beside its C. The rules, the language server and the runner all start here.
import { compare, partsOf, type Arithmetic, type Comparison } from '@realbits/compare';
import { MAX_DIGITS } from '@realbits/converter';
import { constantsOf, type Description } from '@realbits/description';
import { describePort, parseWithinLimit, type SourceCode } from '@realbits/port-reader';
import type { Settings } from '@realbits/settings';
import { isFolder } from '@realbits/utils/files';
import type { TSESTree } from '@typescript-eslint/utils';
import { NOTHING_OPENED, type NamedSource, type Opened, type Sources } from './sources/sources.js';
import { isTestOfPort } from './sources/test-files.js';

export interface AlignRequest {
  readonly sourceCode: SourceCode;
  readonly path: string;
  readonly settings: Settings;
  readonly sources: Sources;
  readonly named: readonly NamedSource[];
  /** What must find its counterpart. Each level includes those before it, and may need more C files. */
  readonly level: 'constants' | 'statements' | 'functions';
  /** The port's own folder, below which its tests are looked for. */
  readonly root: string;
  /** The C function that the user has named for a function of the port. */
  readonly cNameOf?: (name: string) => string | undefined;
}

export interface AlignedFile extends Opened, Pick<AlignRequest, 'cNameOf'> {
  readonly portFile: Description;
  readonly comparison: Comparison;
  /** Set where the arithmetic has been compared. */
  arithmetic?: Arithmetic;
  /** The literals that are too long to check. */
  readonly unchecked: readonly TSESTree.Literal[];
  readonly missingFolders: readonly string[];
  /** A test of the port is compared only with C's tests, and has no coverage. */
  readonly isTest: boolean;
}

function needsC(portFile: Description, { named, level }: AlignRequest): boolean {
  return (
    named.length > 0 &&
    (level === 'functions' ||
      named.some(({ isOwn }) => isOwn) ||
      constantsOf(portFile).length > 0 ||
      (level === 'statements' && partsOf(portFile, true).some(({ isCompared }) => isCompared)))
  );
}

export function alignPort(request: AlignRequest): AlignedFile {
  const { sourceCode, path, settings, sources, named, level, root, cNameOf } = request;
  const unchecked: TSESTree.Literal[] = [];
  const accepts = (node: TSESTree.Literal): boolean =>
    node.raw.length <= MAX_DIGITS || !!parseWithinLimit(node) || !unchecked.push(node);
  const portFile = describePort(sourceCode, path, settings.float32, accepts);
  const isTest = named.length > 0 && isTestOfPort(path, root);
  const functions = level === 'functions' ? portFile.routines.filter(({ name }) => name) : [];
  const opened = needsC(portFile, request)
    ? sources.open(named, portFile, settings, {
        withArithmetic: level !== 'constants',
        isTest,
        functionNames: functions.map(({ name }) => cNameOf?.(name) ?? name),
      })
    : NOTHING_OPENED;
  return {
    ...opened,
    portFile,
    comparison: compare(portFile, opened.cFiles, settings.floats),
    unchecked,
    missingFolders: named[0] ? settings.includes.filter((folder) => !isFolder(folder)) : [],
    isTest,
    cNameOf,
  };
}
