// The text that is put into a copy of the port, to count its statements and to watch its values.
import type { FunctionNode, SourceCode } from '@realbits/port-reader';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Wrapper } from '../insertions.js';
import { RUNTIME } from './runtime.js';

type Node = TSESTree.Node;

const DECLARES = /^(?:TS|Function|Class|Empty)/;
const LOOP = /^(?:For|While|DoWhile)/;

export const isDirective = (node: Node): boolean =>
  node.type === 'ExpressionStatement' && !!node.directive;

/** Nothing for a node that is no statement. */
export function statementProbe(node: Node, id: number): Wrapper | undefined {
  const { type, range, parent } = node;
  const reach = `${RUNTIME}.reach(${id})`;
  if (parent?.type === 'ArrowFunctionExpression' && parent.body === node)
    return parent.expression ? { range, before: `(${reach},`, after: ')' } : undefined;
  if (!parent || !/(?:Statement|Declaration)$/.test(type) || isDirective(node)) return undefined;
  if (LOOP.test(parent.type))
    return 'body' in parent && parent.body === node
      ? { range, before: `{${reach};`, after: '}' }
      : undefined;
  if (DECLARES.test(type) || type === 'BlockStatement') return undefined;
  if (parent.type === 'IfStatement') return { range, before: `{${reach};`, after: '}' };
  return parent.type === 'BlockStatement' || parent.type === 'SwitchCase'
    ? { range, before: ` ${reach};` }
    : undefined;
}

/** Nothing where watching would change what the port does. */
export function valueProbe(
  node: Node,
  keyword: string,
  id: number,
  sourceCode: SourceCode,
): Wrapper | undefined {
  const watch = ` ${RUNTIME}.value(${id},(`;
  const around = ({ range }: Node): Wrapper => ({ range, before: watch, after: '))' });
  if (keyword !== '=') return around(node);
  if (node.type === 'VariableDeclarator')
    return node.init && node.id.type === 'Identifier' ? around(node.init) : undefined;
  if (node.type !== 'AssignmentExpression' && node.type !== 'UpdateExpression') return undefined;
  const target = sourceCode.getText(node.type === 'UpdateExpression' ? node.argument : node.left);
  const isAlone =
    node.parent.type === 'ExpressionStatement' ||
    (node.parent.type === 'ForStatement' && node.parent.test !== node);
  // Read back, an element of a typed array has the value that was stored.
  if (isAlone && /^[\w$]/.test(target) && !/[(=]|\+\+|--/.test(target))
    return { range: node.range, before: ` ${target}=${watch}`, after: `,${target}))` };
  return node.type === 'AssignmentExpression' &&
    node.operator === '=' &&
    node.left.type === 'Identifier'
    ? around(node.right)
    : undefined;
}

/** Nothing for a function without statements. */
export function parameterProbe(
  { body }: FunctionNode,
  name: string,
  id: number,
): Wrapper | undefined {
  const watch = `${name}=${RUNTIME}.value(${id},${name})`;
  if (body.type !== 'BlockStatement')
    return { range: body.range, before: `(${watch},`, after: ')' };
  const first = body.body.find((each) => !isDirective(each));
  return first && { range: first.range, before: ` ${watch};` };
}

const ROUNDING = /^(?:[-+*/]|\*\*)$/;

/** Nothing for a node that is no operation which may round. */
export function arithmeticProbes(node: Node): Wrapper[] {
  const operand = ({ range }: Node): Wrapper => ({
    range,
    before: ` ${RUNTIME}.arithmetic.operand((`,
    after: '))',
  });
  const result = (operator: string): string => ` ${RUNTIME}.arithmetic.result('${operator}',(`;
  const { range } = node;
  if (node.type === 'BinaryExpression' && ROUNDING.test(node.operator))
    return [
      { range, before: result(node.operator), after: '))' },
      operand(node.left),
      operand(node.right),
    ];
  if (node.type !== 'AssignmentExpression' || node.left.type !== 'Identifier') return [];
  const [{ name }, operator] = [node.left, node.operator.slice(0, -1)];
  const before = ` ${name}=${result(operator)}${RUNTIME}.arithmetic.operand(${name}),`;
  return ROUNDING.test(operator) ? [{ range, before, after: '))' }, operand(node.right)] : [];
}
