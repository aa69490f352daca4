// The place by which an accepted difference is known. It is stored, so its forms are fixed.
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from './helpers.js';
import { functionName, lastName, memberName, ownerName, scopeName } from './names.js';

type Node = TSESTree.Node;

function ownName(node: Node): string | undefined {
  if (node.type === 'VariableDeclarator' || node.type === 'TSEnumMember') return lastName(node.id);
  if (node.type === 'Property' || node.type === 'PropertyDefinition') return memberName(node);
  if (node.type !== 'AssignmentExpression' && node.type !== 'AssignmentPattern') return undefined;
  let place: Node = node.left;
  while (place.type === 'MemberExpression' && place.computed) place = place.object;
  return lastName(place);
}

/** The classes, objects, namespaces and functions around a node, the outermost first. */
function scopesAround(node: Node, fileName: string): string[] {
  const names: (string | undefined)[] = [];
  for (let each: Node | undefined = node; each; each = each.parent) {
    if (isFunction(each)) names.unshift(ownerName(each.parent), functionName(each, fileName));
    else if (each.type === 'PropertyDefinition') names.unshift(ownerName(each));
    else if (each.type === 'TSModuleDeclaration' || each.type === 'TSEnumDeclaration')
      names.unshift(lastName(each.id));
  }
  // A callback has the name of the function around it, and a constructor that of its class.
  return names.flatMap((name) => name || []).filter((name, at, all) => name !== all[at - 1]);
}

/**
 * As in `Codec.decode: table.gain`, or `decode: if` where nothing is given a value. The second form
 * has the innermost function alone. Entries that were stored in it go on matching.
 */
export function placesOf(node: Node, fileName: string): [full: string, short: string] {
  const names: string[] = [];
  let each: Node | undefined = node;
  for (; each && !isFunction(each) && !each.type.endsWith('Statement'); each = each.parent)
    names.unshift(ownName(each) ?? '');
  const keyword = /^(?:If|For|While|Switch|Return)(?=Statement)/
    .exec(each?.type ?? '')?.[0]
    .toLowerCase();
  const within = (scope: string | undefined): string =>
    [scope, names.filter(Boolean).join('.') || keyword].filter(Boolean).join(': ');
  return [
    within(scopesAround(node.parent ?? node, fileName).join('.')),
    within(scopeName(node, fileName)),
  ];
}
