// Finds the functions that round to float, where only another file shows that they do.
// The rules read each file alone, so they must be given these names.
import {
  dottedName,
  estreeSyntax,
  findVariable,
  globalPathOf,
  importedBy,
  isFloat32Function,
  isFunction,
  keyName,
  Module,
  onlyRounds,
  unwrapAll,
  type Reference,
  type Syntax,
} from '@realbits/port-reader';
import { MAX_MEBIBYTES, ParseFailure, parseScript } from '@realbits/port-reader/parse';
import { isFunctionName } from '@realbits/settings';
import { groupBy } from '@realbits/utils';
import { decodeSource, readLimited, realPathOf } from '@realbits/utils/files';
import { resolveImport } from '@realbits/utils/imports';
import type { TSESTree } from '@typescript-eslint/utils';
import type { Script } from './evidence.js';

type Node = TSESTree.Node;

export interface Rounder {
  /** As it is called, such as `f32` or `util.toFloat`. */
  readonly name: string;
  /** A file that rounds with it. */
  readonly path: string;
  /** A file in which that name is another function. A name in `float32` would hold there too. */
  readonly clashesIn: string | undefined;
}

/** Ends cycles of imports and aliases. */
const MOST_HOPS = 32;
/** A larger file of another package is a bundle, which takes long to parse and has no such export. */
const PACKAGE_MEBIBYTES = 0.25;

class File {
  private readonly syntax: Syntax<Node>;

  constructor(
    private readonly path: string,
    readonly module: Module,
    private readonly port: Port,
  ) {
    this.syntax = estreeSyntax(module.sourceCode);
  }

  /** Whether the rules see it without help. */
  isKnown(callee: Node): boolean {
    return isFloat32Function(this.syntax, callee, []);
  }

  rounds({ from, properties }: Reference, hops = 0): boolean {
    if (hops > MOST_HOPS) return false;
    if (typeof from === 'string') {
      const file = this.port.fileAt(resolveImport(from, this.path) ?? '');
      return !!file?.module.exported(properties).some((each) => file.rounds(each, hops + 1));
    }
    const node = unwrapAll(from);
    if ([globalPathOf(this.syntax, node), ...properties].join('.') === 'Math.fround') return true;
    if (isFunction(node) && !properties[0]) {
      const across = (callee: Node): boolean =>
        this.rounds({ from: callee, properties: [] }, hops + 1);
      return onlyRounds(node, this.module.sourceCode, this.syntax, across);
    }
    if (node.type === 'Identifier' && !findVariable(this.module.sourceCode, node, node.name))
      return this.port.sharesRounder([node.name, ...properties], hops + 1);
    const sources = this.sourcesOf(node, properties);
    return sources.length > 0 && sources.every((each) => this.rounds(each, hops + 1));
  }

  /** Each value that it may be, one step closer to its definition. */
  private sourcesOf(node: Node, properties: readonly string[]): Reference[] {
    const read = (from: Reference['from'], ...first: (string | undefined)[]): Reference => ({
      from,
      properties: [...first.filter((each) => each !== undefined), ...properties],
    });
    const imported = importedBy(node);
    if (imported) return [read(imported.from, ...imported.properties)];
    if (node.type === 'Identifier') return this.valuesOf(node, properties);
    if (node.type === 'AssignmentExpression') return [read(node.right)];
    // A `null` there says that the engine lacks the function, and is never called.
    if (node.type === 'ConditionalExpression')
      return [node.consequent, node.alternate]
        .filter(({ type }) => type !== 'Literal')
        .map((each) => read(each));
    const member = memberOf(node, properties[0]);
    if (member) return [{ from: member, properties: properties.slice(1) }];
    const source = this.syntax.sourceOf(node);
    return source ? [read(source.node, source.property)] : [];
  }

  private valuesOf(node: TSESTree.Identifier, properties: readonly string[]): Reference[] {
    const assigned = properties[0] && this.module.assignedTo([node.name, ...properties]);
    if (assigned) return [assigned];
    const binding = this.syntax.bindingOf(node);
    if (typeof binding === 'object')
      return [
        {
          from: binding.node,
          properties: [...(binding.property ? [binding.property] : []), ...properties],
        },
      ];
    const { defs = [], references = [] } =
      findVariable(this.module.sourceCode, node, node.name) ?? {};
    if (defs.some(({ type }) => type === 'Parameter')) return [];
    const declared = defs.filter(({ type }) =>
      /^(?:ImportBinding|FunctionName|ClassName)$/.test(type),
    );
    return [
      ...declared.map((each) => each.node).filter(({ type }) => type !== 'TSDeclareFunction'),
      ...references.flatMap(({ writeExpr }) => writeExpr ?? []),
    ].map((from) => ({ from, properties }));
  }

  /** What it calls with one argument, or maps over an array. */
  callees(): Node[] {
    return this.module.nodes.flatMap((node) => {
      const [only, second] = node.type === 'CallExpression' ? node.arguments : [];
      if (node.type !== 'CallExpression' || !only) return [];
      const { callee } = node;
      const isMap =
        callee.type === 'MemberExpression' && keyName(callee.property, callee.computed) === 'map';
      return isMap && !second ? only : callee;
    });
  }
}

/** The value of a property of an object, or of a static member of a class. */
function memberOf(node: Node, name: string | undefined): Node | null | undefined {
  const isClass = node.type === 'ClassDeclaration' || node.type === 'ClassExpression';
  const members: readonly Node[] = isClass
    ? node.body.body.filter((each) => 'static' in each && each.static)
    : node.type === 'ObjectExpression'
      ? node.properties
      : [];
  const member = members.findLast(
    (each) => 'computed' in each && 'key' in each && keyName(each.key, each.computed) === name,
  );
  return name && member && 'key' in member && 'value' in member ? member.value : undefined;
}

class Port {
  private readonly files = new Map<string, File | undefined>();
  private readonly paths: ReadonlySet<string>;
  /** The files that could define a global that rounds. */
  private readonly definers: readonly string[];

  constructor(scripts: readonly Script[]) {
    this.paths = new Set(scripts.map(({ path }) => realPathOf(path)));
    this.definers = scripts
      .filter(({ text }) => /fround|Float32Array/.test(text))
      .map(({ path }) => realPathOf(path));
  }

  fileAt(path: string): File | undefined {
    if (!this.files.has(path)) this.files.set(path, this.read(path));
    return this.files.get(path);
  }

  /** A file that cannot be read decides nothing here, and `check` names it. */
  private read(path: string): File | undefined {
    try {
      const limit = this.paths.has(path) ? MAX_MEBIBYTES : PACKAGE_MEBIBYTES;
      const sourceCode = parseScript(path, decodeSource(readLimited(path, limit)));
      return sourceCode instanceof ParseFailure
        ? undefined
        : new File(path, new Module(sourceCode), this);
    } catch {
      return undefined;
    }
  }

  sharesRounder(path: readonly string[], hops: number): boolean {
    if (path[0] === undefined || path[0] in globalThis) return false;
    return this.definers.some((definer) => {
      const file = this.fileAt(definer);
      const shared = file?.module.shared(path);
      return !!shared && !!file?.rounds(shared, hops);
    });
  }
}

/** A file of tables alone is not worth parsing. */
const hasCall = ({ text }: Script): boolean =>
  /[\w$]\s*\(/.test(text.replace(/\bnew\s+[\w$]+/g, ''));

export function findRounders(scripts: readonly Script[]): Rounder[] {
  const port = new Port(scripts);
  const uses = scripts.filter(hasCall).flatMap(({ path }) => {
    const file = port.fileAt(realPathOf(path));
    if (!file) return [];
    return file.callees().flatMap((callee) => {
      const name = dottedName(callee);
      return isFunctionName(name) ? { name, path, file, callee } : [];
    });
  });
  return [...groupBy(uses, ({ name }) => name)].flatMap(([name, group]) => {
    const byResult = groupBy(
      group.filter(({ file, callee }) => !file.isKnown(callee)),
      ({ file, callee }) => file.rounds({ from: callee, properties: [] }),
    );
    const [use, other] = [true, false].map((rounds) => byResult.get(rounds)?.[0]);
    return use ? { name, path: use.path, clashesIn: other?.path } : [];
  });
}
