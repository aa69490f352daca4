// The other files of the port that a file loads.
import { sep } from 'node:path';
import { importedBy } from '@realbits/port-reader';
import { realPathOf } from '@realbits/utils/files';
import { resolveImport } from '@realbits/utils/imports';
import type { TSESTree } from '@typescript-eslint/utils';

const SCRIPT = /\.[cm]?[jt]sx?$/;

function specifierOf(node: TSESTree.Node): unknown {
  if (node.type === 'CallExpression') return importedBy(node)?.from;
  return 'source' in node && node.source?.type === 'Literal' ? node.source.value : undefined;
}

/** The installed package that a file lies in, or nothing for a file of the project itself. */
function packageOf(path: string): string {
  const folders = path.split(sep);
  const at = folders.lastIndexOf('node_modules');
  return at < 0 ? '' : folders.slice(0, at + (folders[at + 1]?.startsWith('@') ? 3 : 2)).join(sep);
}

/** By their real paths. What it imports from another package is no part of the port. */
export function importsOf(path: string, nodes: readonly TSESTree.Node[]): string[] {
  const own = packageOf(realPathOf(path));
  const specifiers = new Set(nodes.map(specifierOf).filter((each) => typeof each === 'string'));
  return [...specifiers].flatMap((specifier) => {
    const found = resolveImport(specifier, path);
    return found && SCRIPT.test(found) && packageOf(found) === own ? found : [];
  });
}
