import type * as TypeScript from 'typescript';
import type { Holder, Source, Syntax } from '../places.js';
import { bindingOf } from './bindings.js';

type Api = typeof TypeScript;
type Node = TypeScript.Node;

/** The operand of parentheses or of a type assertion. */
function unwrap(ts: Api, node: Node): Node | undefined {
  const wraps =
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node);
  return wraps ? node.expression : undefined;
}

export function isSign(ts: Api, node: Node): node is TypeScript.PrefixUnaryExpression {
  return (
    ts.isPrefixUnaryExpression(node) &&
    (node.operator === ts.SyntaxKind.MinusToken || node.operator === ts.SyntaxKind.PlusToken)
  );
}

function holderOf(ts: Api, node: Node): Holder<Node> | undefined {
  const { parent } = node;
  const isArm = ts.isConditionalExpression(parent) && parent.condition !== node;
  if (isArm || isSign(ts, parent) || unwrap(ts, parent) === node) {
    return { kind: 'wrapper', node: parent };
  }
  if (ts.isArrayLiteralExpression(parent)) return { kind: 'array', node: parent };
  if (!ts.isCallOrNewExpression(parent) || !parent.arguments || parent.expression === node) {
    return undefined;
  }
  return {
    kind: ts.isNewExpression(parent) ? 'new' : 'call',
    callee: parent.expression,
    isFirst: parent.arguments[0] === node,
    argumentCount: parent.arguments.length,
  };
}

function sourceOf(ts: Api, node: Node): Source<Node> | undefined {
  if (ts.isPropertyAccessExpression(node)) {
    return { node: node.expression, property: node.name.text };
  }
  if (ts.isElementAccessExpression(node) && ts.isStringLiteral(node.argumentExpression)) {
    return { node: node.expression, property: node.argumentExpression.text };
  }
  const fallbacks = [ts.SyntaxKind.BarBarToken, ts.SyntaxKind.QuestionQuestionToken];
  if (ts.isBinaryExpression(node) && fallbacks.includes(node.operatorToken.kind)) {
    return { node: node.left };
  }
  const inner = unwrap(ts, node);
  return inner && { node: inner };
}

export function typescriptSyntax(ts: Api): Syntax<Node> {
  return {
    holderOf: (node) => holderOf(ts, node),
    nameOf: (node) => (ts.isIdentifier(node) ? node.text : undefined),
    sourceOf: (node) => sourceOf(ts, node),
    bindingOf: (node) => (ts.isIdentifier(node) ? bindingOf(ts, node) : undefined),
  };
}
