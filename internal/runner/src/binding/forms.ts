// What the code says of the form in which the port takes a parameter: as a number, a boolean or a string.
import { looseName } from '@realbits/compare';
import type { Expression, Routine } from '@realbits/description';
import { lastName, type FunctionNode } from '@realbits/port-reader';
import { memoize } from '@realbits/utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { isInside, type FunctionPair, type PortFile } from '../reading/port-file.js';
import { namesOfParameters } from './places.js';

type Node = TSESTree.Node;

const DOCUMENTED_BOOLEAN = /@param\s*\{boolean\}\s*\[?([\w$]+)/g;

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

/** The tests for equality, and each `case` as one. */
const equalitiesIn = memoize(({ nodes }: PortFile) =>
  nodes.flatMap((node) => {
    if (node.type === 'SwitchCase' && node.test)
      return { left: node.parent.discriminant, right: node.test, operator: 'case' };
    return node.type === 'BinaryExpression' && /^[!=]==?$/.test(node.operator) ? node : [];
  }),
);

const isStrict = ({ operator }: { operator: string }): boolean =>
  operator === '===' || operator === '!==';

/** The names that the file declares, documents or tests as booleans, as `looseName` gives them. */
export function booleansIn(file: PortFile): string[] {
  const declared = [...file.functions.values()].flatMap((node) =>
    namesOfParameters(node).filter((_, at) => isDeclaredBoolean(node.params[at])),
  );
  const documented = file.sourceCode.ast.comments.flatMap(({ value }) =>
    Array.from(value.matchAll(DOCUMENTED_BOOLEAN), ([, name = '']) => name),
  );
  const tested = equalitiesIn(file)
    .filter((each) => isStrict(each) && isLiteralOf('boolean', each.right))
    .flatMap(({ left }) => lastName(left) ?? []);
  return [...declared, ...documented, ...tested].map(looseName);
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

const isUseOf = (name: string, node: Node, owner: FunctionNode): boolean =>
  node.type === 'Identifier' && node.name === name && isInside(node, owner);

/** Whether the port compares a parameter with a string, as it may where C has an enum. */
export function takesString({ file, node }: FunctionPair, name: string): boolean {
  return equalitiesIn(file).some(
    ({ left, right }) =>
      [left, right].some((each) => isUseOf(name, each, node)) &&
      [left, right].some((each) => isLiteralOf('string', each)),
  );
}

/** Whether the port tests `name === 0` or the like, which no boolean would pass. */
export function needsNumber({ file, node }: FunctionPair, name: string): boolean {
  return equalitiesIn(file).some(
    (each) => isStrict(each) && isUseOf(name, each.left, node) && isLiteralOf('number', each.right),
  );
}
