// A script's tree with its scopes, for those who run no rule and so need no ESLint.
import { firstIndexPast } from '@realbits/utils';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Linter } from 'eslint';
import { analyze, type AnalyzeOptions } from 'eslint-scope';
import { childrenOf, type SourceCode } from '../syntax.js';
import { ParseFailure, withFirstParser } from './dialects.js';
import { STANDARD_KEYS } from './estree.js';
import { scriptOf } from './script.js';

type Node = TSESTree.Node;
type Parsed = Pick<SourceCode, 'ast'> & Partial<Pick<SourceCode, 'scopeManager' | 'visitorKeys'>>;
type ScopeManager = NonNullable<SourceCode['scopeManager']>;

function parse(path: string, text: string, options: Linter.LanguageOptions): Parsed | ParseFailure {
  const parser = options.parser as { parseForESLint(text: string, options: object): Parsed };
  try {
    return parser.parseForESLint(text, {
      ...options.parserOptions,
      sourceType: 'module',
      filePath: path,
    });
  } catch (error) {
    const { message, lineNumber, column } = error as Error & Record<string, number | undefined>;
    return ParseFailure.of(message, lineNumber, column);
  }
}

function scopeAt(start: Node, scopeManager: ScopeManager): TSESLint.Scope.Scope {
  for (let node: Node | undefined = start; node; node = node.parent) {
    const scope = scopeManager.acquire(node, start.type !== 'Program');
    if (scope) return scope;
  }
  return scopeManager.scopes[0] as TSESLint.Scope.Scope;
}

function sourceCodeOf(
  text: string,
  parsed: Parsed,
  { sourceType }: Linter.LanguageOptions,
): SourceCode {
  const { ast, visitorKeys = STANDARD_KEYS as SourceCode['visitorKeys'] } = parsed;
  const scopeManager =
    parsed.scopeManager ??
    (analyze(ast as never, {
      sourceType,
      ecmaVersion: 2025,
      ignoreEval: true,
      childVisitorKeys: visitorKeys as AnalyzeOptions['childVisitorKeys'],
      fallback: 'iteration',
    }) as unknown as ScopeManager);
  const nodes: Node[] = [ast];
  for (const parent of nodes)
    for (const child of childrenOf(parent, { visitorKeys }))
      nodes.push(Object.assign(child, { parent }));
  const { tokens } = ast;
  const tokenFrom = (offset: number): number =>
    firstIndexPast(tokens, ({ range }) => range[0] >= offset);
  return {
    ast,
    text,
    visitorKeys,
    scopeManager,
    getText: ({ range }) => text.slice(...range),
    getScope: (node) => scopeAt(node, scopeManager),
    getDeclaredVariables: (node) => scopeManager.getDeclaredVariables(node),
    getTokenBefore: ({ range }) => tokens[tokenFrom(range[0]) - 1] ?? null,
    getTokenAfter: ({ range }) => tokens[tokenFrom(range[1])] ?? null,
  };
}

/** `path` says which language the text is in. */
export function parseScript(path: string, text: string): SourceCode | ParseFailure {
  const script = scriptOf(path, text);
  return withFirstParser(script, (options) => {
    const parsed = parse(path, script.text, options);
    return parsed instanceof ParseFailure ? parsed : sourceCodeOf(script.text, parsed, options);
  });
}
