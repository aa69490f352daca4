import { firstIndexPast } from '@realbits/utils';
import type * as TypeScript from 'typescript';
import { formatOfPlace, type PlaceFormat } from '../places.js';
import { isSign, typescriptSyntax } from './syntax.js';

type Api = typeof TypeScript;
type Node = TypeScript.Node;

export interface ScriptLiteral {
  /** As written, with its minus sign. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly format: PlaceFormat;
}

function childAt(node: Node, position: number): Node | undefined {
  const covering = (child: Node | undefined): Node | undefined =>
    child && child.pos <= position && position < child.end ? child : undefined;
  return node.forEachChild(covering, (children) =>
    covering(children[firstIndexPast(children, (child) => child.end > position)]),
  );
}

function innermostAt(file: TypeScript.SourceFile, position: number): Node {
  let node: Node = file;
  for (let child = childAt(node, position); child; child = childAt(node, position)) node = child;
  return node;
}

/** The number whose digits or sign are at `position`. The file's nodes must know their parents. */
export function literalAt(
  ts: Api,
  file: TypeScript.SourceFile,
  position: number,
  float32Functions: readonly string[],
): ScriptLiteral | undefined {
  const found = innermostAt(file, position);
  const node = isSign(ts, found) ? found.operand : found;
  if (!ts.isNumericLiteral(node) && !ts.isBigIntLiteral(node)) return undefined;

  const signed = isSign(ts, node.parent) ? node.parent : undefined;
  const start = (signed ?? node).getStart(file);
  // A node's range takes in the comments before it.
  if (position !== start && position < node.getStart(file)) return undefined;
  return {
    text: (signed?.operator === ts.SyntaxKind.MinusToken ? '-' : '') + node.getText(file),
    start,
    end: node.end,
    format: formatOfPlace(typescriptSyntax(ts), node, float32Functions),
  };
}
