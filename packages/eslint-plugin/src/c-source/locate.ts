import { existsSync } from 'node:fs';
import { parse, resolve } from 'node:path';
import type { TSESTree } from '@typescript-eslint/utils';
import { escapePath, globSync, isDynamicPattern } from 'tinyglobby';

const DIRECTIVE = /(?<![^\s*/])@c-source(?![\w-])[ \t]*(.*)/g;

/** The paths that a comment names with the `c-source` tag. */
export function sourcesNamedIn({ value }: TSESTree.Comment): string[] {
  if (!value.includes('@c-source')) return [];
  return [...value.matchAll(DIRECTIVE)].map(([, rest = '']) => {
    const [, quoted, path] =
      /^["'](.+?)["']|^(.*?\.[ch](?:pp|xx|c|h|\+\+)?)(?=\s)/i.exec(rest) ?? [];
    return quoted ?? path ?? rest.trim();
  });
}

/**
 * The files that a pattern names for the linted file. A plain path is returned even if it is
 * missing, so that reading it gives the cause.
 */
export function locateSources(
  pattern: string,
  lintedFile: string,
  folder = parse(lintedFile).dir,
): string[] {
  const { name } = parse(lintedFile);
  const parts = pattern.split('{name}');
  const path = resolve(folder, parts.join(name));
  if (existsSync(path) || !isDynamicPattern(parts.join('name'))) return [path];
  const options = { cwd: resolve(folder), absolute: true, expandDirectories: false };
  return globSync(parts.join(escapePath(name)), options).sort();
}
