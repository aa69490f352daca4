import type { TSESTree } from '@typescript-eslint/utils';
import { estreeSyntax } from './estree-syntax.js';
import { formatOfFunction, formatOfPlace, type PlaceFormat } from './float32/places.js';
import { isSign, unwrap, type SourceCode } from './syntax.js';

/** A literal with what applies to it alone: signs, type assertions, float32 calls, `| 0`. */
export interface Place {
  readonly literal: TSESTree.Literal;
  readonly outer: TSESTree.Node;
  readonly negative: boolean;
  /** The innermost minus, and the innermost rounding call. */
  readonly minus: TSESTree.UnaryExpression | undefined;
  readonly call: TSESTree.CallExpression | undefined;
  /** What the literal is rounded to. */
  readonly format: PlaceFormat;
}

function isIntegerHint(parent: TSESTree.Node, operand: TSESTree.Node): boolean {
  return (
    parent.type === 'BinaryExpression' &&
    (parent.operator === '|' || parent.operator === '>>>') &&
    parent.left === operand &&
    parent.right.type === 'Literal' &&
    parent.right.raw === '0'
  );
}

export function placeOf(
  literal: TSESTree.Literal,
  sourceCode: SourceCode,
  { float32: functions }: { readonly float32: readonly string[] },
): Place {
  const syntax = estreeSyntax(sourceCode);
  let outer: TSESTree.Node = literal;
  let negative = false;
  let minus: Place['minus'];
  let call: Place['call'];
  let format = formatOfPlace(syntax, literal, functions);
  for (let parent: TSESTree.Node | undefined = literal.parent; parent; parent = parent.parent) {
    if (parent.type === 'CallExpression') {
      if (parent.arguments[0] !== outer) break;
      const rounded = formatOfFunction(syntax, parent.callee, functions);
      if (rounded === 'binary64') break;
      if (!call) format = rounded;
      call ??= parent;
    } else if (isSign(parent)) {
      negative = negative !== (parent.operator === '-');
      if (parent.operator === '-') minus ??= parent;
    } else if (unwrap(parent) !== outer && !isIntegerHint(parent, outer)) break;
    outer = parent;
  }
  return { literal, outer, negative, minus, call, format };
}

/** The literal's source text with its sign. */
export function signedText({ literal, negative }: Place): string {
  return (negative ? '-' : '') + literal.raw;
}

/** What a report underlines: the literal, and a minus directly before it. */
export function underlined({ literal, minus }: Place): TSESTree.Node {
  return minus?.argument === literal ? minus : literal;
}

/** Whether only a literal may stand here, and no call. */
export function needsLiteral({ outer }: Place): boolean {
  const { parent } = outer;
  const isKey = parent !== undefined && 'key' in parent && parent.key === outer;
  return isKey || parent?.type === 'TSLiteralType' || parent?.type === 'TSEnumMember';
}

/** A BigInt is an error in an enum, under a unary plus and beside `| 0`. */
export function takesBigInt({ literal, minus, outer }: Place): boolean {
  return (outer === literal || outer === minus) && outer.parent?.type !== 'TSEnumMember';
}
