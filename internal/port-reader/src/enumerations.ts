// The members of TypeScript enums. Not every parser's scopes know them, so they are found by name.
import type { Expression } from '@realbits/description';
import type { TSESTree } from '@typescript-eslint/utils';
import { isConstant } from './constants.js';
import type { Reader } from './expressions.js';
import { findVariable, keyName } from './syntax.js';

type Node = TSESTree.Node;
type Members = Map<string, { readonly value: Expression; readonly node: TSESTree.TSEnumMember }>;

export class Enumerations {
  private readonly members = new Map<Node, Members>();
  private readonly byName = new Map<string, TSESTree.TSEnumDeclaration>();
  private open: Members | undefined;

  constructor(private readonly reader: Reader) {}

  read(node: TSESTree.TSEnumDeclaration): Members {
    const known = this.members.get(node);
    if (known) return known;
    const members: Members = new Map();
    this.members.set(node, members);
    this.byName.set(node.id.name, node);
    const outer = this.open;
    this.open = members;
    let next: number | undefined = 0;
    // Parsers differ in whether the members have a node around them.
    const { body = node } = node as { body?: Pick<TSESTree.TSEnumBody, 'members'> };
    for (const member of body.members) {
      const implied: Expression | undefined =
        next === undefined ? undefined : this.reader.file.constant(member, next);
      const value: Expression | undefined = member.initializer
        ? this.reader.read(member.initializer)
        : implied;
      if (isConstant(value)) value.enumeration = node.range[0];
      next = isConstant(value) ? value.value + 1 : undefined;
      if (value) members.set(keyName(member.id, false) ?? '', { value, node: member });
    }
    this.open = outer;
    return members;
  }

  /** An earlier member of the enum that is being read. */
  sibling({ name }: TSESTree.Identifier): Expression | undefined {
    return this.open?.get(name)?.value;
  }

  member(object: Node, name: string): Expression | undefined {
    if (object.type !== 'Identifier') return undefined;
    const declaration = this.byName.get(object.name);
    const variable = declaration && findVariable(this.reader.sourceCode, object, object.name);
    if (!declaration || variable?.defs.every(({ node }) => node !== declaration)) return undefined;
    return this.members.get(declaration)?.get(name)?.value;
  }
}
