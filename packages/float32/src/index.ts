/** What directly holds a node. */
export type Holder<Node> =
  /** Passes the value on: a sign, parentheses, a type assertion, an arm of `?:`. */
  | { readonly kind: 'wrapper'; readonly node: Node }
  | { readonly kind: 'array'; readonly node: Node }
  | {
      readonly kind: 'call' | 'new';
      readonly callee: Node;
      readonly isFirst: boolean;
      readonly argumentCount: number;
    };

/** `node`, or its property if one is named. */
export interface Source<Node> {
  readonly node: Node;
  readonly property?: string | undefined;
}

/** The little that must be known about a syntax tree, so that ESTree and TypeScript share the rest. */
export interface Syntax<Node> {
  holderOf(node: Node): Holder<Node> | undefined;
  /** The name, if the node is an identifier. */
  nameOf(node: Node): string | undefined;
  /** What `a.b`, `a['b']`, `(a)`, `a as T` or `a || fallback` reads. */
  sourceOf(node: Node): Source<Node> | undefined;
  /** `global` for an undeclared name, and the initialiser of a variable that has no other write. */
  bindingOf(identifier: Node): Source<Node> | 'global' | undefined;
}

const GLOBAL_OBJECT = /^(?:globalThis|window|self|global)\./;
// Ends cycles such as `var a = b, b = a`.
const MAX_HOPS = 16;

/** Whether a callee is the built-in at `builtIn`, or one of the `named` functions. */
function refersTo<Node>(
  syntax: Syntax<Node>,
  callee: Node,
  builtIn: string,
  named: readonly string[] = [],
): boolean {
  let node = callee;
  let properties = '';
  for (let hop = 0; hop < MAX_HOPS; hop++) {
    const name = syntax.nameOf(node);
    if (name !== undefined && named.includes(name + properties)) return true;
    const source = name === undefined ? syntax.sourceOf(node) : syntax.bindingOf(node);
    if (source === undefined) return false;
    if (source === 'global') return `${name}${properties}`.replace(GLOBAL_OBJECT, '') === builtIn;
    if (source.property !== undefined) properties = `.${source.property}${properties}`;
    node = source.node;
  }
  return false;
}

export function isFloat32Function<Node>(
  syntax: Syntax<Node>,
  callee: Node,
  functions: readonly string[],
): boolean {
  return refersTo(syntax, callee, 'Math.fround', functions);
}

function outerHolder<Node>(syntax: Syntax<Node>, node: Node): Holder<Node> | undefined {
  let holder = syntax.holderOf(node);
  while (holder?.kind === 'wrapper') holder = syntax.holderOf(holder.node);
  return holder;
}

/** Whether the elements of this array go straight into a `Float32Array`. */
export function fillsFloat32Array<Node>(syntax: Syntax<Node>, array: Node): boolean {
  const holder = outerHolder(syntax, array);
  if (holder?.kind === 'new') {
    return holder.isFirst && refersTo(syntax, holder.callee, 'Float32Array');
  }
  // A second argument maps the elements first.
  return (
    holder?.kind === 'call' &&
    holder.argumentCount === 1 &&
    refersTo(syntax, holder.callee, 'Float32Array.from')
  );
}

/** Whether this node's value is rounded to float before anything else happens to it. */
export function isFloat32Place<Node>(
  syntax: Syntax<Node>,
  node: Node,
  functions: readonly string[],
): boolean {
  const holder = outerHolder(syntax, node);
  if (holder?.kind === 'array') return fillsFloat32Array(syntax, holder.node);
  if (holder?.kind !== 'call') return false;
  return (
    (holder.isFirst && isFloat32Function(syntax, holder.callee, functions)) ||
    refersTo(syntax, holder.callee, 'Float32Array.of')
  );
}
