// The exported functions of the port that have no counterpart. They are listed, so that none goes missing unseen.
import type { FunctionNode } from '@realbits/port-reader';
import type { TSESTree } from '@typescript-eslint/utils';
import { isInside, type FunctionPair, type PortFile } from './port-file.js';

export interface Unpaired {
  readonly file: PortFile;
  readonly node: FunctionNode;
  readonly name: string;
  /** It works something out, and does not just store or hand on. */
  readonly computes: boolean;
}

const COMPUTING = /^(?:[-+*/%&|^]|\*\*|<<|>>>?)=?$/;

const isOperation = (node: TSESTree.Node): boolean =>
  ((node.type === 'BinaryExpression' || node.type === 'AssignmentExpression') &&
    COMPUTING.test(node.operator)) ||
  (node.type === 'MemberExpression' &&
    node.object.type === 'Identifier' &&
    node.object.name === 'Math');

/** `isOffered` asks the loaded file, since only that knows every way to export. */
export async function unpairedIn(
  file: PortFile,
  pairs: readonly FunctionPair[],
  isOffered: (node: FunctionNode, name: string) => Promise<boolean>,
): Promise<Unpaired[]> {
  const paired = new Set(pairs.filter((pair) => pair.file === file).map(({ port }) => port.name));
  const operations = file.nodes.filter(isOperation);
  const found: Unpaired[] = [];
  for (const { name, start } of file.aligned.portFile.routines) {
    const node = file.functions.get(start);
    if (!name || !node || paired.has(name)) continue;
    paired.add(name);
    if (await isOffered(node, name))
      found.push({ file, node, name, computes: operations.some((each) => isInside(each, node)) });
  }
  return found;
}
