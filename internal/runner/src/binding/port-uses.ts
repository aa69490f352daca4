// What a function of the port does with a parameter. That says in which form it takes it.
import { lastName, type FunctionNode } from '@realbits/port-reader';
import { groupBy, memoize } from '@realbits/utils';
import type { TSESTree } from '@typescript-eslint/utils';
import type { PortFile } from '../reading/port-file.js';
import { namesOfParameters } from './places.js';
import { roleOfAll, type Role } from './role.js';

type Node = TSESTree.Node;

export interface PortFunction {
  readonly file: PortFile;
  readonly node: FunctionNode;
}

type Use =
  /** `boolean` and `string` are comparisons with such a literal, and `equality` is one with no literal. */
  | { readonly kind: 'test' | 'boolean' | 'string' | 'equality' | 'other' }
  | { readonly kind: 'argument'; readonly callee: string | undefined; readonly index: number };

const isLiteralOf = (type: string, node: Node | null | undefined): boolean =>
  node?.type === 'Literal' && typeof node.value === type;

/** It has the type `boolean`, or a boolean as its default. */
export function isDeclaredBoolean(parameter: Node | undefined): boolean {
  if (parameter?.type === 'AssignmentPattern')
    return isLiteralOf('boolean', parameter.right) || isDeclaredBoolean(parameter.left);
  const type =
    parameter?.type === 'Identifier' ? parameter.typeAnnotation?.typeAnnotation : undefined;
  return (type?.type === 'TSUnionType' ? type.types[0] : type)?.type === 'TSBooleanKeyword';
}

function useOf(node: Node): Use {
  const parent = node.parent as Node;
  if (
    parent.type === 'LogicalExpression' ||
    (parent.type === 'UnaryExpression' && parent.operator === '!')
  )
    return { kind: 'test' };
  if ('test' in parent && parent.test === node && parent.type !== 'SwitchCase')
    return { kind: 'test' };
  if (parent.type === 'CallExpression' && parent.callee !== node)
    return {
      kind: 'argument',
      callee: lastName(parent.callee),
      index: parent.arguments.indexOf(node as never),
    };
  const others =
    parent.type === 'SwitchStatement'
      ? parent.cases.map(({ test }) => test)
      : parent.type === 'BinaryExpression' && /^[!=]==?$/.test(parent.operator)
        ? [parent.left, parent.right]
        : [];
  const kind = (['boolean', 'string'] as const).find((type) =>
    others.some((each) => isLiteralOf(type, each)),
  );
  const isEquality =
    parent.type === 'BinaryExpression' &&
    others[0] &&
    !others.some((each) => isLiteralOf('number', each));
  return { kind: kind ?? (isEquality ? 'equality' : 'other') };
}

function usesOf({ file, node }: PortFunction, index: number): Use[] {
  const name = namesOfParameters(node)[index];
  const variable = file.sourceCode.getDeclaredVariables(node).find((each) => each.name === name);
  return (
    variable?.references
      .filter((each) => each.isRead())
      .map(({ identifier }) => useOf(identifier)) ?? []
  );
}

/** The comment right before the statement that the function is, or is in. */
function isDocumentedBoolean({ file, node }: PortFunction, index: number): boolean {
  let head: Node = node;
  while (
    head.parent &&
    !/^(?:Program|BlockStatement|ClassBody|ObjectExpression)$/.test(head.parent.type)
  )
    head = head.parent;
  const [start] = head.range;
  const comment = file.sourceCode.ast.comments.findLast(({ range }) => range[1] <= start);
  if (!comment || file.sourceCode.text.slice(comment.range[1], start).trim()) return false;
  const documented = Array.from(
    comment.value.matchAll(/@param\s*\{boolean\}\s*\[?([\w$]+)/g),
    ([, name]) => name,
  );
  return documented.includes(namesOfParameters(node)[index]);
}

const functionsByName = memoize((files: readonly PortFile[]) =>
  groupBy(
    files.flatMap((file) =>
      file.aligned.portFile.routines.flatMap(({ name, start }) => {
        const node = file.functions.get(start);
        return node ? { name, file, node } : [];
      }),
    ),
    ({ name }) => name,
  ),
);

/** Those of its own file come first. */
function calleesOf(
  own: PortFunction,
  name: string | undefined,
  files: readonly PortFile[],
): PortFunction[] {
  const namesakes = functionsByName(files).get(name ?? '') ?? [];
  const near = namesakes.filter(({ file }) => file === own.file);
  return near[0] ? near : namesakes;
}

/** The function itself says so. */
export const takesBoolean = (own: PortFunction, index: number): boolean =>
  isDeclaredBoolean(own.node.params[index]) ||
  isDocumentedBoolean(own, index) ||
  usesOf(own, index).some(({ kind }) => kind === 'boolean');

export function roleInPort(
  own: PortFunction,
  index: number,
  files: readonly PortFile[],
  seen = new Set<Node | undefined>(),
): Role | undefined {
  if (takesBoolean(own, index)) return 'flag';
  if (seen.size === seen.add(own.node.params[index]).size) return undefined;
  const roleOf = (use: Use): Role | undefined => {
    if (use.kind !== 'argument')
      return use.kind === 'test' ? 'flag' : use.kind === 'equality' ? undefined : 'number';
    const callees = calleesOf(own, use.callee, files);
    return callees[0]
      ? roleOfAll(callees.map((callee) => roleInPort(callee, use.index, files, seen)))
      : 'open';
  };
  return roleOfAll(usesOf(own, index).map(roleOf));
}

/** Whether it compares the parameter with a string, as it may where C has an enum. */
export const takesString = (own: PortFunction, index: number): boolean =>
  usesOf(own, index).some(({ kind }) => kind === 'string');
