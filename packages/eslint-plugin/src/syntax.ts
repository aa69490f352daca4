import type { Holder, Source, Syntax } from '@realbits/float32';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

type Node = TSESTree.Node;
export type SourceCode = Readonly<TSESLint.SourceCode>;

export function isNumber(node: TSESTree.Literal): node is TSESTree.NumberLiteral {
  return typeof node.value === 'number';
}

export function isSign(node: Node): node is TSESTree.UnaryExpression {
  return node.type === 'UnaryExpression' && (node.operator === '-' || node.operator === '+');
}

/** The operand of a node that does nothing at run time. */
export function unwrap(node: Node): Node | undefined {
  switch (node.type) {
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return node.expression;
    default:
      return undefined;
  }
}

export function keyName(key: Node, computed: boolean): string | undefined {
  if (key.type === 'Literal') return typeof key.value === 'string' ? key.value : undefined;
  const isName = key.type === 'Identifier' || key.type === 'PrivateIdentifier';
  return isName && !computed ? key.name : undefined;
}

/** The variable that `name` means at `node`, if the file declares one. */
export function findVariable(
  sourceCode: SourceCode,
  node: Node,
  name: string,
): TSESLint.Scope.Variable | undefined {
  let scope: TSESLint.Scope.Scope | null = sourceCode.getScope(node);
  for (; scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable?.defs.some((definition) => definition.type !== 'Type')) return variable;
  }
  return undefined;
}

const reassigned = new WeakMap<TSESLint.Scope.Variable, boolean>();

export function isReassigned(variable: TSESLint.Scope.Variable): boolean {
  // Remembered, since an alias such as `f32` can have a reference for every row of a table.
  const answer =
    reassigned.get(variable) ??
    (variable.defs.filter((definition) => definition.type !== 'Type').length > 1 ||
      variable.references.some((reference) => reference.isWrite() && !reference.init));
  reassigned.set(variable, answer);
  return answer;
}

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
  return {
    holderOf,
    sourceOf,
    nameOf: (node) => (node.type === 'Identifier' ? node.name : undefined),
    bindingOf(node) {
      if (node.type !== 'Identifier') return undefined;
      const variable = findVariable(sourceCode, node, node.name);
      return variable ? initialiserOf(variable) : 'global';
    },
  };
}
