// Which parameter of the port takes each of C's.
import { looseName } from '@realbits/compare';
import type { FunctionNode } from '@realbits/port-reader';
import type { TSESTree } from '@typescript-eslint/utils';

const patternOf = (node: TSESTree.Node): TSESTree.Node =>
  node.type === 'AssignmentPattern' ? node.left : node;

export function namesOfParameters({ params }: FunctionNode): string[] {
  return params
    .map(patternOf)
    .map((node) => (node.type === 'Identifier' ? node.name : ''))
    .filter((name) => name !== 'this');
}

/** For each of C's parameters its place in the port, or nothing if that is not certain. */
export function placesInPort(
  node: FunctionNode,
  cNames: readonly string[],
  mayGoByPlace: boolean,
): number[] | undefined {
  const portNames = namesOfParameters(node);
  const placeOf = (name: string): number =>
    portNames.includes(name)
      ? portNames.indexOf(name)
      : portNames.map(looseName).indexOf(looseName(name));
  const named = cNames.map(placeOf);
  const places = named.map((place, at) =>
    place < 0 && mayGoByPlace && portNames.length === cNames.length && portNames[at] ? at : place,
  );
  const isOptional = (each: TSESTree.Node): boolean =>
    each.type === 'AssignmentPattern' || ('optional' in each && !!each.optional);
  const areRestOptional = node.params
    .slice(-portNames.length)
    .every((each, at) => places.includes(at) || isOptional(each));
  return !places.includes(-1) && new Set(places).size === places.length && areRestOptional
    ? places
    : undefined;
}
