// A file of the port, as `check` reads it and lines it up with its C.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Sources, type FileResult, type Overrides } from '@realbits/aligner';
import type { Description } from '@realbits/description';
import { failureOf, MAX_MEBIBYTES } from '@realbits/linter';
import { lint } from '@realbits/linter/engine';
import { isFunction, nodesIn, type SourceCode } from '@realbits/port-reader';
import { scriptOf } from '@realbits/port-reader/parse';
import { readSettings, RULE_SETTINGS, type Config, type Settings } from '@realbits/settings';
import { Lines } from '@realbits/utils';
import { decodeSource, isFolder, readLimited } from '@realbits/utils/files';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Compared } from 'eslint-plugin-realbits';
import { filesWithNamesake } from './namesakes.js';

export type FunctionNode =
  TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression;

export interface PortFile {
  readonly path: string;
  readonly lines: Lines;
  readonly sourceCode: SourceCode;
  readonly compared: Compared;
  readonly config: Config | undefined;
  readonly settings: Settings;
  /** All of them, the outer before the inner. */
  readonly nodes: readonly TSESTree.Node[];
  /** By where they start. */
  readonly functions: ReadonlyMap<number, FunctionNode>;
}

export const isInside = ({ range }: TSESTree.Node, outer: TSESTree.Node): boolean =>
  range[0] >= outer.range[0] && range[1] <= outer.range[1];

export class PortReader {
  readonly sources = new Sources(undefined, (port, files) =>
    this.namesOf(port).flatMap((name) => filesWithNamesake(name, port.path, files).slice(0, 2)),
  );

  constructor(
    private readonly overrides: Overrides,
    private readonly configOf: (path: string) => Config | undefined,
  ) {}

  private namesOf({ path, routines }: Description): string[] {
    const named = this.configOf(path)?.test?.functions;
    return routines.flatMap(({ name }) => (name ? (named?.[name]?.c ?? name) : []));
  }

  /** `result` has no findings: those of reading are `check`'s to report. */
  read(path: string): { result: FileResult; file?: PortFile } {
    try {
      const { overrides, sources } = this;
      const config = this.configOf(path);
      const text = decodeSource(readLimited(path, MAX_MEBIBYTES));
      const settings = readSettings(
        { ...overrides.settings, arithmetic: true },
        { origin: 'flags', keys: RULE_SETTINGS },
        config?.settings,
      );
      const {
        result: read,
        sourceCode,
        compared,
      } = lint({
        path,
        text,
        script: scriptOf(path, text),
        config,
        overrides,
        settings,
        sources,
        detail: 'findings',
      });
      const unread = read.findings.find(({ message }) => message.messageId === 'unreadable');
      const problem =
        read.problem ??
        (unread && !compared?.originals[0]
          ? { cause: unread.message.message.replace(/\.$/, '') }
          : undefined);
      const result = { ...read, findings: [], accepted: [], suppressed: [], stale: [], problem };
      if (problem || !sourceCode || !compared || compared.isTest) return { result };
      const nodes = nodesIn(sourceCode);
      const functions = new Map(
        nodes.filter(isFunction).map((node) => [node.range[0], node as FunctionNode]),
      );
      return {
        result,
        file: {
          path,
          lines: new Lines(text),
          sourceCode,
          compared,
          config,
          settings,
          nodes,
          functions,
        },
      };
    } catch (error) {
      return { result: failureOf(path, error) };
    }
  }
}

const EXTENSIONS = [
  '',
  '.js',
  '.ts',
  '.mjs',
  '.cjs',
  '.mts',
  '/index.js',
  '/index.ts',
  '/lib/index.js',
];

/** The files that it imports by a relative path, or from the package that it lies in. */
export function importsOf(path: string, text: string): string[] {
  const own = /^.*node_modules[\\/](?=((?:@[^\\/]+[\\/])?[^\\/]+))/.exec(path);
  return Array.from(text.matchAll(/\b(?:from|import|require\s*\()\s*['"]([^'"\n]+)['"]/g)).flatMap(
    ([, name = '']) => {
      const base =
        name[0] === '.'
          ? resolve(dirname(path), name)
          : own && name.startsWith(`${own[1]}/`) && own[0] + name;
      if (!base) return [];
      const candidates = [
        ...EXTENSIONS.map((extension) => base + extension),
        base.replace(/js$/, 'ts'),
      ];
      return (
        candidates.find(
          (each) => /\.[cm]?[jt]sx?$/.test(each) && existsSync(each) && !isFolder(each),
        ) ?? []
      );
    },
  );
}
