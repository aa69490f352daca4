// What a function of the file does with its argument, as far as its text shows.
import type { TSESTree } from '@typescript-eslint/utils';
import {
  fillsFloat32Array,
  globalPathOf,
  isFloat32Function,
  type Syntax,
} from './float32/places.js';
import { findVariable, isReassigned, keyName, unwrapAll, type SourceCode } from './syntax.js';

type Node = TSESTree.Node;
export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

export const isFunction = (node: Node): node is FunctionNode =>
  node.type === 'ArrowFunctionExpression' ||
  node.type === 'FunctionDeclaration' ||
  node.type === 'FunctionExpression';

/** The function or class that a callee is or names, if the file has it and never replaces it. */
export function localCallee(callee: Node, sourceCode: SourceCode): Node | undefined {
  if (callee.type !== 'Identifier') return isFunction(callee) ? callee : undefined;
  const variable = findVariable(sourceCode, callee, callee.name);
  const definition = variable?.defs.find(({ type }) => type !== 'Type');
  if (!variable || !definition || isReassigned(variable)) return undefined;
  if (definition.type === 'FunctionName' || definition.type === 'ClassName') return definition.node;
  const init =
    definition.type === 'Variable' &&
    definition.node.id === definition.name &&
    definition.node.init;
  return init && isFunction(unwrapAll(init)) ? unwrapAll(init) : undefined;
}

/** A function of one parameter, as what it does first and what it then returns. */
function shapeOf(
  node: Node | undefined,
): { isParameter(node?: Node | null): boolean; steps: Node[]; result: Node } | undefined {
  if (!node || !isFunction(node) || node.async || node.generator) return undefined;
  const [parameter] = node.params;
  const statements = node.body.type === 'BlockStatement' ? node.body.body : [];
  const last = statements.at(-1);
  const returned =
    node.body.type !== 'BlockStatement'
      ? node.body
      : last?.type === 'ReturnStatement' && last.argument;
  if (parameter?.type !== 'Identifier' || !returned) return undefined;
  const sequence = returned.type === 'SequenceExpression' ? returned.expressions : [returned];
  const before = statements
    .slice(0, -1)
    .map((each) => (each.type === 'ExpressionStatement' ? each.expression : each));
  const isParameter = (each?: Node | null): boolean => {
    const inner =
      each &&
      unwrapAll(each.type === 'UnaryExpression' && each.operator === '+' ? each.argument : each);
    return inner?.type === 'Identifier' && inner.name === parameter.name;
  };
  return {
    isParameter,
    steps: [...before, ...sequence.slice(0, -1)],
    result: unwrapAll(sequence.at(-1) ?? returned),
  };
}

/**
 * `(x) => Math.fround(x)`, or a store to a `Float32Array` that is read back.
 * `isRounding` says it of a function that this one calls.
 */
export function onlyRounds(
  node: Node,
  sourceCode: SourceCode,
  syntax: Syntax<Node>,
  isRounding: (callee: Node) => boolean,
): boolean {
  const shape = shapeOf(node);
  if (!shape) return false;
  const { isParameter, steps, result } = shape;
  const [step, second] = steps;
  let rounds = false;
  if (result.type === 'CallExpression' && !step) {
    rounds = isParameter(result.arguments[0]) && isRounding(result.callee);
  } else if (result.type === 'MemberExpression' && result.computed && !second) {
    const binding = result.object.type === 'Identifier' && syntax.bindingOf(result.object);
    const array = typeof binding === 'object' ? unwrapAll(binding.node) : result.object;
    const isFloats =
      array.type === 'NewExpression' && globalPathOf(syntax, array.callee) === 'Float32Array';
    const [first] = isFloats ? array.arguments : [];
    const isStored =
      step?.type === 'AssignmentExpression' &&
      step.operator === '=' &&
      isParameter(step.right) &&
      sourceCode.getText(step.left) === sourceCode.getText(result);
    const isWrapped =
      !step &&
      first?.type === 'ArrayExpression' &&
      isParameter(first.elements[0]) &&
      sourceCode.getText(result.property) === '0';
    rounds = isFloats && (isStored || isWrapped);
  }
  return rounds;
}

const rounders = new WeakMap<Node, boolean>();

/** Whether a callee is a function of the file that only rounds to float. */
export function isRounder(callee: Node, sourceCode: SourceCode, syntax: Syntax<Node>): boolean {
  const node = localCallee(callee, sourceCode);
  if (node && !rounders.has(node)) {
    // A function that calls itself is no rounder.
    rounders.set(node, false);
    const isRounding = (inner: Node): boolean => isFloat32Function(syntax, inner, []);
    rounders.set(node, onlyRounds(node, sourceCode, syntax, isRounding));
  }
  return (node && rounders.get(node)) ?? false;
}

const MAX_TABLE_DEPTH = 4;

/** A function that gives back its table with every number rounded to float. */
export function makesFloatTable(
  callee: Node,
  sourceCode: SourceCode,
  syntax: Syntax<Node>,
  depth = 0,
): boolean {
  const shape = depth < MAX_TABLE_DEPTH && shapeOf(localCallee(callee, sourceCode));
  if (!shape || shape.steps.length > 0) return false;
  const { result, isParameter } = shape;
  if (result.type !== 'CallExpression' && result.type !== 'NewExpression') return false;
  const [argument] = result.arguments;
  if (!argument) return false;
  if (isParameter(argument)) return fillsFloat32Array(syntax, argument);
  const { callee: method } = result;
  const isMap =
    method.type === 'MemberExpression' &&
    isParameter(method.object) &&
    keyName(method.property, method.computed) === 'map';
  return (
    isMap &&
    (isFloat32Function(syntax, argument, []) ||
      makesFloatTable(argument, sourceCode, syntax, depth + 1))
  );
}
