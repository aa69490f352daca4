import { fillsFloat32Array, isFloat32Place } from '@realbits/float32';
import type { Settings } from '@realbits/settings';
import type { TSESTree } from '@typescript-eslint/utils';
import { estreeSyntax, findVariable, keyName, type SourceCode } from '../syntax.js';

type Node = TSESTree.Node;

/** Whether every use of the variable may round it, or its elements, to float. */
export function isRoundedLater(
  node: Node,
  name: string,
  sourceCode: SourceCode,
  settings: Settings,
): boolean {
  const syntax = estreeSyntax(sourceCode);
  const reads =
    findVariable(sourceCode, node, name)?.references.filter((use) => use.isRead()) ?? [];
  return (
    reads.length > 0 &&
    reads.every(({ identifier }) => {
      let use: Node = identifier;
      while (use.parent?.type === 'MemberExpression' && use.parent.object === use) use = use.parent;
      const isLength = use.type === 'MemberExpression' && keyName(use.property, false) === 'length';
      return (
        isLength ||
        isStoredInArray(use) ||
        isFloat32Place(syntax, use, settings.float32) ||
        fillsFloat32Array(syntax, use)
      );
    })
  );
}

/** `a[i] = x`, `a.fill(x)`, `a.set([x])` or `view.setFloat32(0, x)`. */
export function isStoredInArray(node: Node): boolean {
  const parent = node.parent?.type === 'ArrayExpression' ? node.parent.parent : node.parent;
  if (parent?.type === 'AssignmentExpression') {
    const { left, operator, right } = parent;
    return operator === '=' && right === node && left.type === 'MemberExpression' && left.computed;
  }
  if (parent?.type !== 'CallExpression' || parent.callee.type !== 'MemberExpression') return false;
  const method = keyName(parent.callee.property, false) ?? '';
  return /^(?:fill|set|setFloat32|writeFloat[BL]E)$/.test(method);
}
