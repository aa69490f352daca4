// acorn, for JavaScript and TypeScript. It loads and parses many times faster than TypeScript does.
import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser, type Node, type Options } from 'acorn';
import jsx from 'acorn-jsx';

export interface Dialect {
  readonly language: 'js' | 'ts' | 'tsx' | 'dts';
  readonly sourceType: 'module' | 'commonjs';
}

/** The methods that acorn's plugins override. Its types leave them out. */
interface Internals {
  parse(): Node;
  startNode(): Node;
  startNodeAt(start: number, location: unknown): Node;
  copyNode(node: Node): Node;
  finishNode(node: Node, type: string): Node;
  readonly start: number;
}

export interface Hooks extends Pick<Options, 'onToken' | 'onComment'> {
  /** Makes the nodes, in place of acorn. Without it they get a `loc` and a `range` if `located`. */
  createNode?(start: number): Node;
  readonly located?: boolean;
  onNumber?(raw: string): void;
}

type Base = new (options: Options, text: string) => Internals;

function withHooks(
  base: typeof Parser,
): new (options: Options, text: string, hooks: Hooks) => Internals {
  return class extends (base as unknown as Base) {
    private lastNumber = -1;

    constructor(
      options: Options,
      text: string,
      private readonly hooks: Hooks,
    ) {
      super(options, text);
    }

    // These two only find redeclared and undeclared names, in time quadratic in their number.
    declareName(): void {}
    checkLocalExport(): void {}

    override startNode(): Node {
      return this.hooks.createNode?.(this.start) ?? super.startNode();
    }

    override startNodeAt(start: number, location: unknown): Node {
      return this.hooks.createNode?.(start) ?? super.startNodeAt(start, location);
    }

    override copyNode(node: Node): Node {
      const copy = this.hooks.createNode?.(node.start);
      return copy ? Object.assign(copy, node) : super.copyNode(node);
    }

    override finishNode(node: Node & { value?: unknown; raw?: string }, type: string): Node {
      // The TypeScript plugin backtracks, and so reads some literals twice.
      if (type === 'Literal' && typeof node.value === 'number' && node.start > this.lastNumber) {
        this.lastNumber = node.start;
        this.hooks.onNumber?.(node.raw ?? '');
      }
      return super.finishNode(node, type);
    }
  };
}

const errorAt = (pos: number, message: string): SyntaxError =>
  Object.assign(new SyntaxError(message), { pos });

/** The TypeScript plugin backtracks by errors, and acorn would count the lines before each. */
const withQuickErrors = (base: typeof Parser): typeof Parser =>
  class extends base {
    raise(pos: number, message: string): never {
      throw errorAt(pos, message);
    }

    raiseRecoverable(pos: number, message: string): never {
      throw errorAt(pos, message);
    }
  };

const parsers = new Map<Dialect['language'], ReturnType<typeof withHooks>>();

function parserFor(language: Dialect['language']): ReturnType<typeof withHooks> {
  const plugin = (): ReturnType<typeof jsx> =>
    language === 'js' ? jsx() : tsPlugin({ jsx: language === 'tsx', dts: language === 'dts' });
  const parser = parsers.get(language) ?? withHooks(Parser.extend(withQuickErrors, plugin()));
  parsers.set(language, parser);
  return parser;
}

export function parseWithAcorn(
  text: string,
  { language, sourceType }: Dialect,
  hooks: Hooks,
): Node {
  const options: Options = {
    ecmaVersion: 'latest',
    sourceType: sourceType === 'module' ? 'module' : 'script',
    allowReturnOutsideFunction: sourceType === 'commonjs',
    // The TypeScript plugin cannot do without locations.
    locations: language !== 'js',
    ranges: hooks.located ?? false,
    onToken: hooks.onToken,
    onComment: hooks.onComment,
  };
  return new (parserFor(language))(options, text, hooks).parse();
}
