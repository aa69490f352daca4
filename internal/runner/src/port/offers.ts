// Lets the runner reach a function that its file does not export. The scope around it hands over the
// variable that holds it:
//
//   (function () { offer("a.js 14", () => ease); function ease(t) { … } })();
import { isFunction, type FunctionNode } from '@realbits/port-reader';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Wrapper } from '../insertions.js';
import { isDirective } from './probes.js';
import { RUNTIME } from './runtime.js';

type Node = TSESTree.Node;

export const offerKeyOf = (path: string, start: number): string => `${path} ${start}`;

/** The variable that a node declares, or stores to a part of. */
function variableOf(node: Node): string | undefined {
  let target: Node | null | undefined =
    node.type === 'AssignmentExpression'
      ? node.left
      : 'id' in node && node.type !== 'FunctionExpression'
        ? node.id
        : undefined;
  while (target?.type === 'MemberExpression') target = target.object;
  return target?.type === 'Identifier' ? target.name : undefined;
}

/** It is called or handed on where it stands, as around a whole file. */
export const isWrapper = ({ parent }: FunctionNode): boolean =>
  /^(?:Call|New|Member)Expression$/.test(parent.type);

/** A named function makes its inner ones anew in each call, and they may use its variables. */
function runsOnce(scope: Node): boolean {
  for (let node = scope.parent; node; node = node.parent)
    if (isFunction(node) && !isWrapper(node)) return false;
  return true;
}

/** Unset where it cannot be reached so. `isAtTop` says that no function or block is around it. */
export function offerOf(
  path: string,
  node: FunctionNode,
): { wrapper: Wrapper; isAtTop: boolean } | undefined {
  let name: string | undefined;
  let scope: Node = node;
  for (
    ;
    !/^(?:Program|BlockStatement|TSModuleBlock)$/.test(scope.type);
    scope = scope.parent as Node
  ) {
    if (scope !== node && isFunction(scope)) return undefined;
    name = variableOf(scope) ?? name;
  }
  const first = (scope as TSESTree.Program).body.find((each) => !isDirective(each));
  if (!name || !first || !runsOnce(scope)) return undefined;
  const before = `${RUNTIME}.offer(${JSON.stringify(offerKeyOf(path, node.range[0]))},()=>({${name}}));`;
  return {
    wrapper: { range: [first.range[0], scope.range[1]], before },
    isAtTop: scope.type === 'Program',
  };
}
