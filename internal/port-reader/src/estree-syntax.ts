// What `@realbits/float32` needs to know of an ESTree.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Holder, Source, Syntax } from './float32/places.js';
import { isRounder } from './helpers.js';
import { findVariable, isReassigned, isSign, keyName, unwrap, type SourceCode } from './syntax.js';

type Node = TSESTree.Node;

function holderOf(node: Node): Holder<Node> | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  const isArm = parent.type === 'ConditionalExpression' && parent.test !== node;
  if (isArm || isSign(parent) || unwrap(parent) === node) return { kind: 'wrapper', node: parent };
  if (parent.type === 'ArrayExpression') return { kind: 'array', node: parent };
  if (parent.type !== 'CallExpression' && parent.type !== 'NewExpression') return undefined;
  if (parent.callee === node) return undefined;
  return {
    kind: parent.type === 'NewExpression' ? 'new' : 'call',
    callee: parent.callee,
    isFirst: parent.arguments[0] === node,
    argumentCount: parent.arguments.length,
  };
}

function sourceOf(node: Node): Source<Node> | undefined {
  if (node.type === 'MemberExpression') {
    const property = keyName(node.property, node.computed);
    return property === undefined ? undefined : { node: node.object, property };
  }
  if (node.type === 'LogicalExpression' && node.operator !== '&&') return { node: node.left };
  const inner = unwrap(node);
  return inner && { node: inner };
}

function initialiserOf(variable: TSESLint.Scope.Variable): Source<Node> | undefined {
  const definition = variable.defs.find(({ type }) => type !== 'Type');
  if (definition?.type !== 'Variable' || isReassigned(variable)) return undefined;
  const { id, init } = definition.node;
  if (!init) return undefined;
  if (id === definition.name) return { node: init };

  const { parent } = definition.name;
  const member = parent.type === 'AssignmentPattern' ? parent.parent : parent;
  if (member.type !== 'Property' || member.parent !== id) return undefined;
  const property = keyName(member.key, member.computed);
  return property === undefined ? undefined : { node: init, property };
}

export function estreeSyntax(sourceCode: SourceCode): Syntax<Node> {
  const syntax: Syntax<Node> = {
    holderOf,
    sourceOf,
    nameOf: (node) => (node.type === 'Identifier' ? node.name : undefined),
    bindingOf(node) {
      if (node.type !== 'Identifier') return undefined;
      const variable = findVariable(sourceCode, node, node.name);
      return variable ? initialiserOf(variable) : 'global';
    },
    isRounder: (node) => isRounder(node, sourceCode, syntax),
  };
  return syntax;
}
