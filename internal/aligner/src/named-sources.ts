// Which C sources a file of the port is compared with.
import { dirname } from 'node:path';
import type { SourceCode } from '@realbits/port-reader';
import type { Config } from '@realbits/settings';
import { realPathOf } from '@realbits/utils/files';
import type { TSESTree } from '@typescript-eslint/utils';
import { sourcesNamedIn } from './source-tag.js';
import type { NamedSource } from './sources/sources.js';

export interface SourceOfFile extends NamedSource {
  /** The comment that names it, if the file itself does. */
  readonly comment?: TSESTree.Comment;
}

/** Those of its comments, and `patterns` from an option or a flag, or else those of its config. */
export function sourcesOfFile(
  { ast }: SourceCode,
  { path, cwd, config }: { path: string; cwd: string; config: Config | undefined },
  patterns: readonly string[] | undefined,
): SourceOfFile[] {
  // A link to the file does not change what its paths mean.
  const homes = [...new Set([dirname(path), dirname(realPathOf(path))])];
  const own = ast.comments.flatMap((comment) =>
    sourcesNamedIn(comment).map((pattern) => ({ pattern, comment, bases: homes, isOwn: true })),
  );
  const shared =
    patterns?.map((pattern) => ({ pattern, bases: [...homes, cwd] })) ?? config?.sources;
  return [...own, ...(shared ?? []).map((source) => ({ ...source, isOwn: false }))];
}
