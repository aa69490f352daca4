// Where a computed expression of the port stands, so that a rule can point at it and rewrite it.
import { withCast, type Expression } from '@realbits/description';
import type { TSESTree } from '@typescript-eslint/utils';

export interface Nodes {
  /** The expression itself. */
  readonly node: TSESTree.Node;
  /** With its casts, such as `| 0` and `Math.floor`. */
  readonly outer: TSESTree.Node;
}

/** Notes the node of an expression that has just been made. */
export function locate(expression: Expression, node: TSESTree.Node): Expression {
  const located = expression as { node?: TSESTree.Node };
  if (expression.kind !== 'constant') located.node ??= node;
  return expression;
}

export function castAt(
  expression: Expression,
  cast: string,
  outer: TSESTree.Node | undefined,
): Expression {
  const result = withCast(expression, cast);
  return result === expression || !outer ? result : Object.assign(result, { outer });
}

export function nodesOf(expression: Expression): Nodes | undefined {
  const { node, outer = node } = expression as Partial<Nodes>;
  return node && outer && { node, outer };
}
