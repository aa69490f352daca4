import type { Token } from '../preprocess/token.js';
import { CELL, type ParseReply } from './flat-tree.js';

export interface Tree {
  readonly cells: Int32Array;
  readonly names: Pick<ParseReply, 'types' | 'fields'>;
  readonly tokens: readonly Token[];
  /** The entries of a table that one token stood in for. */
  readonly runs: ReadonlyMap<Token, readonly Token[]>;
}

/** A named node of tree-sitter's tree, over our own tokens. */
export class Syntax {
  readonly type: string;
  readonly first: number;
  readonly last: number;
  private knownChildren: Syntax[] | undefined;

  constructor(
    readonly tree: Tree,
    private readonly at = 0,
  ) {
    this.type = tree.names.types[this.cell(CELL.type)] ?? 'ERROR';
    this.first = this.cell(CELL.first);
    this.last = this.cell(CELL.last);
  }

  private cell(offset: number): number {
    return this.tree.cells[this.at + offset] ?? 0;
  }

  get role(): string | undefined {
    return this.tree.names.fields[this.cell(CELL.field)] ?? undefined;
  }

  get children(): readonly Syntax[] {
    if (this.knownChildren) return this.knownChildren;
    const children: Syntax[] = [];
    for (let at = this.at + CELL.size; at < this.cell(CELL.next);) {
      const child = new Syntax(this.tree, at);
      children.push(child);
      at = child.cell(CELL.next);
    }
    return (this.knownChildren = children);
  }

  field(role: string): Syntax | undefined {
    return this.children.find((child) => child.role === role);
  }

  fields(role: string): Syntax[] {
    return this.children.filter((child) => child.role === role);
  }

  child(type: string): Syntax | undefined {
    return this.children.find((child) => child.type === type);
  }

  get hasError(): boolean {
    return this.child('ERROR') !== undefined;
  }

  get hasErrorInside(): boolean {
    return this.type === 'ERROR' || this.children.some((child) => child.hasErrorInside);
  }

  tokenAt(index: number): Token {
    const { tokens } = this.tree;
    return (tokens[index] ?? tokens[tokens.length - 1]) as Token;
  }

  /** The text of its last token, which for `a::b` and `a.b` is the name. */
  get name(): string {
    return this.tokenAt(this.last).text;
  }

  get words(): string[] {
    return this.tree.tokens.slice(this.first, this.last + 1).map(({ text }) => text);
  }
}

/** How deep the nodes nest. */
export function depthOf(cells: Int32Array): number {
  const ends: number[] = [];
  let deepest = 0;
  for (let at = 0; at < cells.length; at += CELL.size) {
    while ((ends.at(-1) ?? Infinity) <= at) ends.pop();
    deepest = Math.max(deepest, ends.push(cells[at + CELL.next] ?? 0));
  }
  return deepest;
}
