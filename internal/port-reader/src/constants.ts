import {
  inPlainDoubles,
  partsToKeep,
  type Constant,
  type Expression,
  type Operation,
} from '@realbits/description';
import type { TSESTree } from '@typescript-eslint/utils';
import { isInexactPower, type Numeric } from './arithmetic.js';

/** Every constant of a port's description is one. */
export interface PortConstant extends Constant {
  readonly node: TSESTree.Node;
  /** Set where `literal` is. */
  readonly literalNode: TSESTree.Literal | undefined;
}

type Facts = Partial<
  Pick<
    PortConstant,
    | 'written'
    | 'rounding'
    | 'name'
    | 'definition'
    | 'parts'
    | 'literalNode'
    | 'mayRound'
    | 'isApproximate'
  >
>;

export const isConstant = (each: Expression | undefined): each is PortConstant =>
  each?.kind === 'constant';
export const numericOf = ({ integer, value }: Constant): Numeric => integer ?? value;

/** Its text and line are seldom read, and a table has a million of them. */
class Folded implements PortConstant {
  readonly kind = 'constant';
  readonly value: number;
  readonly integer: bigint | undefined;
  readonly written: number;
  readonly rounding: Constant['rounding'];
  readonly name: string | undefined;
  readonly definition: Constant | undefined;
  readonly parts: Operation | undefined;
  readonly literalNode: TSESTree.Literal | undefined;
  mayRound: boolean;
  readonly isApproximate: boolean | undefined;
  readonly start: number;
  readonly end: number;

  constructor(
    private readonly file: ParsedPort,
    readonly node: TSESTree.Node,
    numeric: Numeric,
    facts: Facts,
  ) {
    this.value = Number(numeric);
    this.integer = typeof numeric === 'bigint' ? numeric : undefined;
    this.written = facts.written ?? this.value;
    this.rounding = facts.rounding;
    this.name = facts.name;
    this.definition = facts.definition;
    this.parts = facts.parts;
    this.literalNode = facts.literalNode;
    this.mayRound = facts.mayRound ?? false;
    this.isApproximate = facts.isApproximate;
    [this.start, this.end] = node.range;
  }

  get literal(): string | undefined {
    return this.literalNode?.raw;
  }

  get text(): string {
    return this.file.text.slice(this.start, this.end);
  }

  get path(): string {
    return this.file.path;
  }

  get line(): number {
    return this.node.loc.start.line;
  }
}

export class ParsedPort {
  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  constant(node: TSESTree.Node, value: Numeric, facts: Facts = {}): PortConstant {
    return new Folded(this, node, value, facts);
  }

  /** The same constant under a sign, a rounding or a name, which do not make it an expression. */
  changed(
    inner: PortConstant,
    node: TSESTree.Node,
    value: Numeric,
    changes: Facts = {},
  ): PortConstant {
    const { written, rounding, name, definition, parts, literalNode, mayRound } = inner;
    return this.constant(node, value, {
      written,
      rounding,
      name,
      definition,
      parts,
      literalNode,
      mayRound,
      isApproximate: inner.isApproximate,
      ...changes,
    });
  }

  /** The operation as one constant, if all its operands are constants and `fold` has a result. */
  folded(
    node: TSESTree.Node,
    parts: Operation,
    fold: (values: Numeric[]) => Numeric | undefined,
  ): Expression {
    const { operands, operator } = parts;
    if (!operands.every(isConstant)) return parts;
    const value = fold(operands.map(numericOf));
    if (value === undefined || Number.isNaN(value)) return parts;
    const written =
      inPlainDoubles(
        operator,
        operands.map((each) => each.written),
      ) ?? Number(value);
    // Only a rounding of the result makes it a float.
    const isApproximate =
      operands.some((each) => each.isApproximate) ||
      (operator === 'pow' && isInexactPower(operands[0]?.value ?? 0, operands[1]?.value ?? 0));
    return this.constant(node, value, { written, parts: partsToKeep(parts), isApproximate });
  }
}

/** The constants that reach wherever the expression's value goes. */
export function markMayRound(expression: Expression): void {
  if (expression.kind === 'constant') expression.mayRound = true;
  else if (expression.kind === 'list') expression.entries.forEach(markMayRound);
  else if (expression.kind === 'operator' && expression.operator === '?')
    expression.operands.slice(1).forEach(markMayRound);
}
