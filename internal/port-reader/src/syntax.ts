import { LiteralError } from '@realbits/converter';
import { parseLiteral, type Literal } from '@realbits/converter/internal';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

type Node = TSESTree.Node;

/** A parsed script. ESLint's own `SourceCode` is one, and `parseScript` makes one without ESLint. */
export interface SourceCode extends Readonly<
  Pick<TSESLint.SourceCode, 'ast' | 'text' | 'visitorKeys' | 'scopeManager'>
> {
  getText(node: Node): string;
  getScope(node: Node): TSESLint.Scope.Scope;
  getDeclaredVariables(node: Node): readonly TSESLint.Scope.Variable[];
  getTokenBefore(node: Node): { readonly value: string } | null;
  getTokenAfter(node: Node): { readonly value: string } | null;
}

export function isNumber(node: TSESTree.Literal): node is TSESTree.NumberLiteral {
  return typeof node.value === 'number';
}

/** The literal's source text, parsed. Unset for one past the digit limit. */
export function parseWithinLimit(node: TSESTree.Literal): Literal | undefined {
  try {
    return parseLiteral(node.raw);
  } catch (error) {
    if (!(error instanceof LiteralError) || error.code !== 'too-many-digits') throw error;
    return undefined;
  }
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

export const isWrittenOnce = ({ defs, references }: TSESLint.Scope.Variable): boolean =>
  defs[0]?.type === 'Variable' &&
  references.find((each) => each.isWrite()) === references.findLast((each) => each.isWrite());

export function unwrapAll(node: Node): Node {
  const inner = unwrap(node);
  return inner ? unwrapAll(inner) : node;
}

const isNode = (value: unknown): value is Node =>
  typeof (value as Partial<Node> | null | undefined)?.type === 'string';

export function childrenOf(node: Node, { visitorKeys }: Pick<SourceCode, 'visitorKeys'>): Node[] {
  const keys = visitorKeys[node.type] ?? Object.keys(node).filter((key) => key !== 'parent');
  const children: Node[] = [];
  for (const key of keys) {
    const value: unknown = node[key as keyof Node];
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const each of value) if (isNode(each)) children.push(each);
  }
  return children;
}
