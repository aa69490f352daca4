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
  /** Whether the node is, or names, a function of the file that only rounds to float. */
  isRounder?(node: Node): boolean;
}

const GLOBAL_OBJECT = /^(?:globalThis|window|self|global)\./;
// Ends cycles such as `var a = b, b = a`.
const MAX_HOPS = 16;

/**
 * The global that a node reads, such as `Math.PI`, through any aliases. `stopAt` sees each name on
 * the way, with the properties that follow it, and ends the search by saying yes.
 */
export function globalPathOf<Node>(
  syntax: Syntax<Node>,
  start: Node,
  stopAt?: (path: string, node: Node) => boolean,
): string | undefined {
  let node = start;
  let properties = '';
  for (let hop = 0; hop < MAX_HOPS; hop++) {
    const name = syntax.nameOf(node);
    if (name !== undefined && stopAt?.(name + properties, node)) return undefined;
    const source = name === undefined ? syntax.sourceOf(node) : syntax.bindingOf(node);
    if (source === undefined) return undefined;
    if (source === 'global') return `${name}${properties}`.replace(GLOBAL_OBJECT, '');
    if (source.property !== undefined) properties = `.${source.property}${properties}`;
    node = source.node;
  }
  return undefined;
}

const refersTo = <Node>(syntax: Syntax<Node>, callee: Node, builtIn: string): boolean =>
  globalPathOf(syntax, callee) === builtIn;

export function isFloat32Function<Node>(
  syntax: Syntax<Node>,
  callee: Node,
  functions: readonly string[],
): boolean {
  let isKnown = false;
  const path = globalPathOf(syntax, callee, (name, node) => {
    isKnown = functions.includes(name) || (!name.includes('.') && !!syntax.isRounder?.(node));
    return isKnown;
  });
  return isKnown || path === 'Math.fround';
}

function outerHolder<Node>(syntax: Syntax<Node>, node: Node): Holder<Node> | undefined {
  let holder = syntax.holderOf(node);
  while (holder?.kind === 'wrapper') holder = syntax.holderOf(holder.node);
  return holder;
}

/** Whether the elements of this array go straight into a typed array of that name. */
function fills<Node>(syntax: Syntax<Node>, array: Node, type: string): boolean {
  const holder = outerHolder(syntax, array);
  if (holder?.kind === 'new') return holder.isFirst && refersTo(syntax, holder.callee, type);
  // A second argument maps the elements first.
  return (
    holder?.kind === 'call' &&
    holder.argumentCount === 1 &&
    refersTo(syntax, holder.callee, `${type}.from`)
  );
}

export const fillsFloat32Array = <Node>(syntax: Syntax<Node>, array: Node): boolean =>
  fills(syntax, array, 'Float32Array');

/** The formats in which JavaScript can store a number. */
export type PlaceFormat = 'binary16' | 'binary32' | 'binary64';

/** What a function rounds its first argument to. */
export function formatOfFunction<Node>(
  syntax: Syntax<Node>,
  callee: Node,
  functions: readonly string[],
): PlaceFormat {
  if (isFloat32Function(syntax, callee, functions)) return 'binary32';
  return refersTo(syntax, callee, 'Math.f16round') ? 'binary16' : 'binary64';
}

/** What this node's value is rounded to before anything else happens to it. */
export function formatOfPlace<Node>(
  syntax: Syntax<Node>,
  node: Node,
  functions: readonly string[],
): PlaceFormat {
  const holder = outerHolder(syntax, node);
  const isElementOf = (type: string): boolean =>
    holder?.kind === 'array'
      ? fills(syntax, holder.node, type)
      : holder?.kind === 'call' && refersTo(syntax, holder.callee, `${type}.of`);
  if (isElementOf('Float32Array')) return 'binary32';
  if (isElementOf('Float16Array')) return 'binary16';
  return holder?.kind === 'call' && holder.isFirst
    ? formatOfFunction(syntax, holder.callee, functions)
    : 'binary64';
}

export const isFloat32Place = <Node>(
  syntax: Syntax<Node>,
  node: Node,
  functions: readonly string[],
): boolean => formatOfPlace(syntax, node, functions) === 'binary32';
