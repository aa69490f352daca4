// Whether a value may be rounded to float after it has been written down.
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { estreeSyntax } from './estree-syntax.js';
import { fillsFloat32Array, globalPathOf, isFloat32Place } from './float32/places.js';
import { localCallee } from './helpers.js';
import { childrenOf, isSign, keyName, unwrap, type SourceCode } from './syntax.js';

type Node = TSESTree.Node;

const NEVER_ROUNDS =
  /^(?:Math\.(?!fround)\w+|Number|BigInt|Object\.\w+|Array(?:\.\w+)?|(?!Float(?:16|32))\w+\d\w*Array(?:\.\w+)?|\w*Error)$/;

export class Flow {
  private readonly syntax;
  private readonly opaque = new Map<Node, boolean>();

  constructor(
    private readonly sourceCode: SourceCode,
    private readonly float32: readonly string[],
  ) {
    this.syntax = estreeSyntax(sourceCode);
  }

  /** Whether we cannot rule out that the function rounds what it is given. */
  isOpaque(callee: Node): boolean {
    if (NEVER_ROUNDS.test(globalPathOf(this.syntax, callee) ?? '')) return false;
    const local = localCallee(callee, this.sourceCode);
    if (!local) return true;
    if (!this.opaque.has(local))
      this.opaque.set(local, false).set(local, this.mayRoundInside(local));
    return this.opaque.get(local) ?? true;
  }

  private mayRoundInside(root: Node): boolean {
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const isCall = node.type === 'CallExpression' || node.type === 'NewExpression';
      if (isCall && this.isOpaque((node as TSESTree.CallExpression).callee)) return true;
      if (node.type === 'AssignmentExpression' && isElement(node.left)) return true;
      for (const child of childrenOf(node, this.sourceCode)) pending.push(child);
    }
    return false;
  }

  private mayRoundAt(identifier: Node): boolean {
    let use = identifier;
    while (use.parent?.type === 'MemberExpression' && use.parent.object === use) use = use.parent;
    if (use.type === 'MemberExpression' && keyName(use.property, use.computed) === 'length')
      return true;
    if (isFloat32Place(this.syntax, use, this.float32) || fillsFloat32Array(this.syntax, use))
      return true;
    const passesOn = (parent: Node): boolean =>
      isSign(parent) ||
      unwrap(parent) !== undefined ||
      parent.type === 'ArrayExpression' ||
      parent.type === 'SpreadElement';
    while (use.parent && passesOn(use.parent)) use = use.parent;
    const { parent } = use;
    if (parent?.type === 'AssignmentExpression')
      return parent.right === use && parent.operator === '=' && isElement(parent.left);
    return (
      (parent?.type === 'CallExpression' || parent?.type === 'NewExpression') &&
      this.isOpaque(parent.callee)
    );
  }

  /** Whether every use of the variable may round it, or its elements. */
  mayRoundLater(variable: TSESLint.Scope.Variable): boolean {
    const isValue = ({ identifier }: TSESLint.Scope.Reference): boolean =>
      identifier.parent.type !== 'TSTypeQuery';
    const reads = variable.references.filter((use) => use.isRead() && isValue(use));
    return reads.length > 0 && reads.every(({ identifier }) => this.mayRoundAt(identifier));
  }
}

/** What is stored in `a[i]` may land in a `Float32Array`. */
export const isElement = (node: Node): boolean => node.type === 'MemberExpression' && node.computed;
