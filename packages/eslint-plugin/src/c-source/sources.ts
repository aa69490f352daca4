import { dirname, relative, resolve } from 'node:path';
import type { Toolchain } from '@realbits/c-reader';
import { describeFailure } from '@realbits/files';
import { DIGIT_LIMIT } from '@realbits/converter/internal';
import type { TSESTree } from '@typescript-eslint/utils';
import { loadSource } from './load.js';
import { locateSources } from './locate.js';
import { originalOf, type Original } from './original.js';

export interface NamedSource {
  readonly pattern: string;
  /** Unset for a source from the rule's options. */
  readonly comment?: TSESTree.Comment;
}

export interface SourceProblem {
  readonly comment: TSESTree.Comment | undefined;
  readonly path: string;
  readonly cause: string;
}

/** A path as the linted file would name it. */
export function shownPath(path: string, lintedFile: string): string {
  return relative(dirname(resolve(lintedFile)), path).replaceAll('\\', '/');
}

export function openSources(
  named: readonly NamedSource[],
  lintedFile: string,
  toolchain: Toolchain,
): { originals: Original[]; problems: SourceProblem[] } {
  const originals: Original[] = [];
  const problems: SourceProblem[] = [];
  const seen = new Set<string>();
  const namesItsOwn = named.some(({ comment }) => comment);

  for (const { pattern, comment } of named) {
    // A file that names its own source need not follow the project's layout too.
    const mayBeAbsent = namesItsOwn && !comment;
    const paths = pattern ? locateSources(pattern, lintedFile) : [];
    if (paths.length === 0 && !mayBeAbsent) {
      const cause = pattern ? 'no file matches it' : 'the tag needs a path after it';
      problems.push({ comment, path: pattern || '@c-source', cause });
    }
    for (const path of paths) {
      if (seen.has(path)) continue;
      seen.add(path);
      const fail = (cause: string): void => {
        problems.push({ comment, path: shownPath(path, lintedFile), cause });
      };
      try {
        const original = originalOf(path, loadSource(path), toolchain);
        originals.push(original);
        if (original.uncheckedLine) {
          fail(`a constant on line ${original.uncheckedLine} has more than ${DIGIT_LIMIT}`);
        }
      } catch (error) {
        const isAbsent = (error as NodeJS.ErrnoException).code === 'ENOENT';
        if (!(isAbsent && mayBeAbsent)) fail(describeFailure(error));
      }
    }
  }
  return { originals, problems };
}
