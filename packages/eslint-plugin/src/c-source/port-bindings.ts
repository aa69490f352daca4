import type { TSESTree } from '@typescript-eslint/utils';
import { findVariable, isReassigned, keyName, unwrap, type SourceCode } from '../syntax.js';

type Node = TSESTree.Node;

/** A name that the port gives a value. */
export interface Binding {
  readonly name: string | undefined;
  readonly value: Node | null | undefined;
  readonly fixed: boolean;
  readonly isVariable?: boolean;
}

export function bindingAt(node: Node, sourceCode: SourceCode): Binding | undefined {
  switch (node.type) {
    case 'VariableDeclarator': {
      if (node.id.type !== 'Identifier') return undefined;
      const variable = findVariable(sourceCode, node, node.id.name);
      const fixed = variable !== undefined && !isReassigned(variable);
      return { name: node.id.name, value: node.init, fixed, isVariable: true };
    }
    case 'TSEnumMember':
      return { name: keyName(node.id, false), value: node.initializer, fixed: true };
    case 'Property':
    case 'PropertyDefinition': {
      const name = keyName(node.key, node.computed);
      const isShared = node.type === 'PropertyDefinition' && (node.static || node.readonly);
      return { name, value: node.value, fixed: isShared || looksConstant(name) };
    }
    case 'AssignmentExpression': {
      const { left, operator, right } = node;
      if (operator !== '=') return undefined;
      const isMember = left.type === 'MemberExpression';
      const name = isMember ? keyName(left.property, left.computed) : keyName(left, false);
      return { name, value: right, fixed: isMember && looksConstant(name) };
    }
    default:
      return undefined;
  }
}

/** Nothing tells whether a property changes, except the custom of capitals. */
function looksConstant(name: string | undefined): boolean {
  return name !== undefined && /^[A-Z]/.test(name);
}

/** The entries of an array, an object, or a call that builds a table from one. */
export function entriesOf(node: Node): (Node | null)[] | undefined {
  if (node.type === 'ArrayExpression') return node.elements;
  if (node.type === 'ObjectExpression') {
    return node.properties.map((member) => (member.type === 'Property' ? member.value : member));
  }
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') {
    const inner = unwrap(node);
    return inner && entriesOf(inner) && [inner];
  }
  const { callee } = node;
  const name = keyName(callee.type === 'MemberExpression' ? callee.property : callee, false) ?? '';
  if (name === 'of') return node.arguments;
  const [only, second] = node.arguments;
  const passesOn = /Array$|^(?:from|freeze)$/.test(name) && only && !second;
  return passesOn && entriesOf(only) ? [only] : undefined;
}

export function scopeNameOf(node: Node, sourceCode: SourceCode): string | undefined {
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (!/^(?:Arrow)?Function(?:Declaration|Expression)$/.test(outer.type)) continue;
    const { id, parent } = outer as TSESTree.FunctionExpression;
    const isMethod = parent.type === 'MethodDefinition';
    const name = id?.name ?? (isMethod ? keyName(parent.key, false) : undefined);
    // The anonymous function around a UMD or IIFE module is no scope of its own.
    if (!name && parent.type === 'CallExpression') continue;
    return name ?? bindingAt(parent, sourceCode)?.name ?? '';
  }
  return undefined;
}
