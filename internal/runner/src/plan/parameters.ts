// Which parameter of the port takes each of C's, and in what form.
import { looseName } from '@realbits/compare';
import type { Expression, Routine } from '@realbits/description';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Scalar } from '../values.js';
import { isInside, type FunctionNode, type PortFile } from './port-file.js';

export interface Parameter {
  readonly name: string;
  readonly type: Scalar;
  /** Its place in the port. */
  readonly place: number;
  /** It is only 0 or 1, and the port takes it as a boolean. */
  readonly isFlag: boolean;
  readonly range: readonly [number, number] | undefined;
}

const patternOf = (node: TSESTree.Node): TSESTree.Node =>
  node.type === 'AssignmentPattern' ? node.left : node;

export function namesOfParameters({ params }: FunctionNode): string[] {
  return params
    .map(patternOf)
    .map((node) => (node.type === 'Identifier' ? node.name : ''))
    .filter((name) => name !== 'this');
}

/** For each of C's parameters its place in the port, or nothing if that is not certain. */
export function bind(
  node: FunctionNode,
  theirs: readonly string[],
  mayGoByPlace: boolean,
): number[] | undefined {
  const ours = namesOfParameters(node);
  const placeOf = (name: string): number =>
    ours.includes(name) ? ours.indexOf(name) : ours.map(looseName).indexOf(looseName(name));
  const named = theirs.map(placeOf);
  const places = named.map((place, at) =>
    place < 0 && mayGoByPlace && ours.length === theirs.length && ours[at] ? at : place,
  );
  const isOptional = (each: TSESTree.Node): boolean =>
    each.type === 'AssignmentPattern' || ('optional' in each && !!each.optional);
  const areRestOptional = node.params
    .slice(-ours.length)
    .every((each, at) => places.includes(at) || isOptional(each));
  return !places.includes(-1) && new Set(places).size === places.length && areRestOptional
    ? places
    : undefined;
}

/** The names of the parameters that have the type `boolean`, or a boolean as their default. */
export function booleansIn(file: PortFile): string[] {
  const { functions, sourceCode } = file;
  const declared = [...functions.values()].flatMap((node) =>
    namesOfParameters(node).filter((_, at) => isBoolean(file, node.params[at])),
  );
  const documented = Array.from(
    sourceCode.text.matchAll(
      /@param\s*\{boolean\}\s*\[?([\w$]+)|([\w$]+)\s*[!=]==\s*(?:true|false)/g,
    ),
    ([, a, b]) => a ?? b ?? '',
  );
  return [...declared, ...documented].map(looseName);
}

/** Whether C asks no more of a parameter than if it is zero. */
export function isOnlyTested(routine: Routine, name: string): boolean {
  let [tests, others] = [0, 0];
  function visit(each: Expression, isTest: boolean): void {
    if (each.kind === 'name' && each.text === name) return void (isTest ? tests++ : others++);
    const operator = each.kind === 'operator' ? each.operator : '';
    const operands = each.kind === 'list' ? each.entries : 'operands' in each ? each.operands : [];
    operands.forEach((operand, at) =>
      visit(
        operand,
        /^(?:if|while|!|&&|\|\|)$/.test(operator) || (operator[0] === '?' && at === 0),
      ),
    );
  }
  for (const { expression } of routine.statements) visit(expression, false);
  return tests > 0 && others === 0;
}

/** Whether the port compares a parameter with a string, as it may where C has an enum. */
export function takesString({ nodes }: PortFile, node: FunctionNode, name: string): boolean {
  const isOwn = (each: TSESTree.Node): boolean =>
    each.type === 'Identifier' && each.name === name && isInside(each, node);
  const isString = (each: TSESTree.Node | null): boolean =>
    each?.type === 'Literal' && typeof each.value === 'string';
  return nodes.some((each) =>
    each.type === 'SwitchStatement'
      ? isOwn(each.discriminant) && each.cases.some(({ test }) => isString(test))
      : each.type === 'BinaryExpression' &&
        /^[!=]==?$/.test(each.operator) &&
        [each.left, each.right].some(isOwn) &&
        [each.left, each.right].some(isString),
  );
}

export const isBoolean = (
  { sourceCode }: PortFile,
  parameter: TSESTree.Node | undefined,
): boolean =>
  !!parameter &&
  /^[\w$]+\??\s*(?::\s*boolean|=\s*(?:true|false))/.test(sourceCode.getText(parameter));
