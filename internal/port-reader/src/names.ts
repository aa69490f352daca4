// The names that a port gives to its values and functions.
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction, type FunctionNode } from './helpers.js';
import { keyName, unwrap } from './syntax.js';

type Node = TSESTree.Node;

/** The last name of `a`, `a.b` or `this.#c`. */
export function lastName(node: Node): string | undefined {
  const inner = unwrap(node);
  if (inner) return lastName(inner);
  return node.type === 'MemberExpression'
    ? keyName(node.property, node.computed)
    : keyName(node, false);
}

export function memberName({
  key,
  computed,
}: {
  key: Node;
  computed: boolean;
}): string | undefined {
  return key.type === 'Literal' && !computed ? String(key.value) : keyName(key, computed);
}

/** The name that a value is given by what holds it. */
function givenName(node: Node): string | undefined {
  const { parent } = node;
  switch (parent?.type) {
    case 'VariableDeclarator':
      return lastName(parent.id);
    case 'AssignmentExpression':
      return lastName(parent.left);
    case 'MethodDefinition':
      return parent.kind === 'constructor'
        ? (parent.parent.parent.id?.name ?? 'constructor')
        : memberName(parent);
    case 'Property':
    case 'PropertyDefinition':
      return memberName(parent);
    case 'ExportDefaultDeclaration':
      return 'exports';
    default:
      return undefined;
  }
}

/**
 * A callback has the name of the function around it, and the function around a UMD or IIFE module
 * has none. A file's default export is named after the file.
 */
export function functionName(node: FunctionNode, fileName: string): string | undefined {
  const name = node.id?.name ?? givenName(node);
  return name === 'exports' ? fileName : (name ?? scopeName(node, fileName));
}

/** The class or the object of which a value is a member, as in `Body.prototype.step = value`. */
export function ownerName(holder: Node | undefined): string | undefined {
  switch (holder?.type) {
    case 'MethodDefinition':
    case 'PropertyDefinition':
      return holder.parent.parent.id?.name ?? givenName(holder.parent.parent);
    case 'Property':
      return givenName(holder.parent) === 'prototype'
        ? ownerName(holder.parent.parent)
        : givenName(holder.parent);
    case 'AssignmentExpression': {
      const object = holder.left.type === 'MemberExpression' ? holder.left.object : undefined;
      const isPrototype = object?.type === 'MemberExpression' && lastName(object) === 'prototype';
      const name = object && lastName(isPrototype ? object.object : object);
      return name === 'exports' ? undefined : name;
    }
    default:
      return undefined;
  }
}

export function scopeName(node: Node, fileName: string): string | undefined {
  let outer = node.parent;
  while (outer && !isFunction(outer)) outer = outer.parent;
  return outer ? functionName(outer, fileName) : undefined;
}
