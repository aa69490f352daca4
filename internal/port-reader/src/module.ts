// What a file imports and exports, as ES module, as CommonJS or as a classic script.
import { groupBy } from '@realbits/utils';
import type { TSESTree } from '@typescript-eslint/utils';
import { childrenOf, keyName, unwrapAll, type SourceCode } from './syntax.js';

type Node = TSESTree.Node;

/** A value of this file or of an imported one, and the properties that are read from it. */
export interface Reference {
  readonly from: Node | string;
  readonly properties: readonly string[];
}

/** All of them, the outer before the inner. */
export function nodesIn(sourceCode: SourceCode): Node[] {
  const nodes: Node[] = [sourceCode.ast];
  for (const node of nodes) for (const child of childrenOf(node, sourceCode)) nodes.push(child);
  return nodes;
}

/** `a.b.c`, if the node is nothing but names. */
export function dottedName(outer: Node): string | undefined {
  const node = unwrapAll(outer);
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression') return undefined;
  const [object, property] = [dottedName(node.object), keyName(node.property, node.computed)];
  return object && property && `${object}.${property}`;
}

const nameOf = (node: TSESTree.Identifier | TSESTree.StringLiteral): string =>
  node.type === 'Identifier' ? node.name : node.value;

/** What a specifier of an `import`, or a call of `require`, brings in. */
export function importedBy(node: Node): Reference | undefined {
  if (node.type === 'CallExpression') {
    const [argument] = node.arguments;
    const isRequire = dottedName(node.callee) === 'require' && argument?.type === 'Literal';
    return isRequire ? { from: String(argument.value), properties: [] } : undefined;
  }
  if (node.parent?.type !== 'ImportDeclaration') return undefined;
  const from = node.parent.source.value;
  if (node.type === 'ImportSpecifier') return { from, properties: [nameOf(node.imported)] };
  return { from, properties: node.type === 'ImportDefaultSpecifier' ? ['default'] : [] };
}

/** Where a statement says that the export of that name comes from. */
function exportIn(statement: Node, name: string, sourceCode: SourceCode): Reference | undefined {
  if (statement.type === 'ExportDefaultDeclaration')
    return name === 'default' ? { from: statement.declaration, properties: [] } : undefined;
  if (statement.type === 'ExportAllDeclaration') {
    const { exported, source } = statement;
    if (!exported) return { from: source.value, properties: [name] };
    return exported.name === name ? { from: source.value, properties: [] } : undefined;
  }
  if (statement.type !== 'ExportNamedDeclaration') return undefined;
  const { declaration, specifiers, source } = statement;
  const specifier = specifiers.find(({ exported }) => nameOf(exported) === name);
  if (specifier && source) return { from: source.value, properties: [nameOf(specifier.local)] };
  const declared = declaration ? sourceCode.getDeclaredVariables(declaration) : [];
  const from =
    specifier?.local ??
    declared.find((each) => each.name === name && each.defs[0]?.type !== 'Parameter')
      ?.identifiers[0];
  return from && { from, properties: [] };
}

const isVoid = (node: Node): boolean =>
  node.type === 'AssignmentExpression'
    ? isVoid(node.right)
    : node.type === 'UnaryExpression' && node.operator === 'void';

export class Module {
  readonly nodes: readonly Node[];
  private readonly assignments: ReadonlyMap<string | undefined, TSESTree.AssignmentExpression[]>;

  constructor(readonly sourceCode: SourceCode) {
    this.nodes = nodesIn(sourceCode);
    // Compilers begin a module with `exports.a = exports.b = void 0`.
    const stores = this.nodes
      .filter((node) => node.type === 'AssignmentExpression')
      .filter((node) => node.left.type === 'MemberExpression' && !isVoid(node));
    this.assignments = groupBy(stores, ({ left }) =>
      dottedName(left)?.replace(
        /^(?:module\.(?=exports\b)|(?:globalThis|window|self|global)\.)/,
        '',
      ),
    );
  }

  /** What the file's only store to `a.b`, or to the object that holds it, puts there. */
  assignedTo(path: readonly string[]): Reference | undefined {
    for (let length = path.length; length > 0; length--) {
      const [only, second] = this.assignments.get(path.slice(0, length).join('.')) ?? [];
      if (only) return second ? undefined : { from: only.right, properties: path.slice(length) };
    }
    return undefined;
  }

  /** What these properties of the module's exports may be. Only an `export *` gives several. */
  exported(path: readonly string[]): Reference[] {
    const [name = '', ...rest] = path;
    const { sourceCode } = this;
    const exportsIn = (statements: readonly Node[]): Reference[] =>
      statements
        .flatMap((statement) => exportIn(statement, name, sourceCode) ?? [])
        .map(({ from, properties }) => ({ from, properties: [...properties, ...rest] }));
    const { body } = sourceCode.ast;
    const named = exportsIn(
      body.filter((each) => each.type !== 'ExportAllDeclaration' || each.exported),
    );
    if (named[0]) return named;
    // The default import of CommonJS is all that it exports.
    const paths = name === 'default' ? [path, rest] : [path];
    const assigned = paths.flatMap((each) => this.assignedTo(['exports', ...each]) ?? []);
    return assigned[0] || name === 'default' ? assigned : exportsIn(body);
  }

  /** What the file gives that global to the scripts that are loaded beside it. */
  shared([name = '', ...properties]: readonly string[]): Reference | undefined {
    const { ast, scopeManager } = this.sourceCode;
    const isScript = !ast.body.some(({ type }) => /^(?:Import|Export)/.test(type));
    const variable = isScript ? scopeManager?.acquire(ast, true)?.set.get(name) : undefined;
    const from = variable?.identifiers[0];
    return this.assignedTo([name, ...properties]) ?? (from && { from, properties });
  }
}
