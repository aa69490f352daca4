// A function as the sequence of tokens in which its constants stand. Brackets, types and casts are
// gone, and each minus is pushed down to the constant it applies to:
//
//   a - (2 * x - b)   →   a + (-2) * x + b
import { perObject } from '@realbits/collections';
import {
  childrenOf,
  type Constant,
  type Expression,
  type Operation,
  type Routine,
} from '../description.js';
import { CONTEXT, weightOfDigits, weightOfName } from '../evidence.js';
import { hashName, hashText, mix } from '../names.js';
import { asPointerAccess } from './pointers.js';
import { hashSize, isTrivial, rareDigits } from '../numbers.js';

export interface Token {
  readonly id: number;
  /** For a named constant, whose `id` is its value. */
  readonly name: number;
  readonly stem: number;
  readonly weight: number;
}

export interface Occurrence {
  readonly constant: Constant;
  readonly stream: Stream;
  /** Its tokens, and those of its statement. */
  readonly start: number;
  end: number;
  readonly statement: { readonly start: number; end: number };
  /** −1 if a minus around it was pushed down to it. */
  readonly sign: number;
  /** The same for only the minus of its own term. */
  readonly ownSign: number;
  readonly role: 'index' | 'entry' | 'operand';
  /** The folded expression that it is a part of. */
  readonly whole: Occurrence | undefined;
  readonly digits: number;
  /** A hash of its statement without it. */
  shape: number;
}

export interface Stream {
  readonly routine: Routine;
  readonly tokens: Token[];
  readonly occurrences: Occurrence[];
  /** The weights of its names and constants, by hash. */
  readonly features: Map<number, number>;
}

const MAX_INLINE_ENTRIES = 200;
const MAX_SHAPE_TOKENS = 200;
const marks = new Map<string, Token>();

function markOf(text: string): Token {
  if (!marks.has(text))
    marks.set(text, { id: hashText(text), name: 0, stem: 0, weight: CONTEXT.operator });
  return marks.get(text) as Token;
}

const isOperator = (each: Expression, operators: string, count: number): boolean =>
  each.kind === 'operator' &&
  each.operands.length === count &&
  each.operator.length === 1 &&
  operators.includes(each.operator);

function sizeOf(expression: Expression, room: number): number {
  let size = 1;
  for (const child of childrenOf(expression))
    if ((size += sizeOf(child, room - size)) > room) break;
  return size;
}

class Writer {
  private statement = { start: 0, end: 0 };
  private role: Occurrence['role'] = 'operand';
  private whole: Occurrence | undefined;

  constructor(private readonly stream: Stream) {}

  /** A member of an object counts as a statement, since C often assigns to it in one. */
  writeStatement(expression: Expression, member?: string): void {
    const { tokens, occurrences } = this.stream;
    const outer = this.statement;
    const statement = (this.statement = { start: tokens.length, end: 0 });
    const first = occurrences.length;
    if (member) {
      this.word(member);
      this.mark('=');
    }
    this.within('operand', expression);
    statement.end = tokens.length;
    for (const occurrence of occurrences
      .slice(first)
      .filter((each) => each.statement === statement)) {
      const from = Math.max(statement.start, occurrence.start - MAX_SHAPE_TOKENS);
      const to = Math.min(statement.end, occurrence.end + MAX_SHAPE_TOKENS);
      for (let at = from; at < to; at = at === occurrence.start ? occurrence.end : at + 1) {
        occurrence.shape = mix(
          occurrence.shape,
          at === occurrence.start ? 0 : (tokens[at] as Token).id,
        );
      }
    }
    this.mark(';');
    this.statement = outer;
  }

  private mark(text: string): void {
    this.stream.tokens.push(markOf(text));
  }

  private word(text: string): void {
    const { whole, stem } = hashName(text);
    const weight = weightOfName(text);
    this.stream.tokens.push({ id: whole, name: whole, stem, weight });
    this.stream.features.set(whole, weight);
  }

  private within(role: Occurrence['role'], expression: Expression): void {
    const outer = this.role;
    this.role = role;
    this.write(expression);
    this.role = outer;
  }

  private constant(constant: Constant, sign: number, ownSign: number): void {
    const { stream, statement, role, whole } = this;
    const { tokens, features } = stream;
    const digits = rareDigits(constant.written);
    const start = tokens.length;
    const occurrence = {
      constant,
      stream,
      start,
      end: start + 1,
      statement,
      sign,
      ownSign,
      role,
      whole,
      digits,
      shape: 0,
    };
    stream.occurrences.push(occurrence);
    const id = hashSize(constant.written);
    const weight = isTrivial(constant)
      ? CONTEXT.trivial
      : Math.min(weightOfDigits(digits), 2) + 0.3;
    if (!isTrivial(constant)) features.set(id, weightOfDigits(digits));
    if (constant.parts && !constant.name) {
      this.whole = occurrence;
      this.write(constant.parts, sign);
      this.whole = whole;
      occurrence.end = Math.max(tokens.length, start + 1);
      return;
    }
    const { whole: name = 0, stem = 0 } = constant.name ? hashName(constant.name) : {};
    if (constant.name) features.set(name, weightOfName(constant.name));
    tokens.push({ id, name, stem, weight });
  }

  /** A product's sign goes to its first constant or, failing that, to its first factor. */
  private product(root: Expression, sign: number, ownSign: number): void {
    const factors: [string, Expression][] = [];
    let flips = 1;
    const collect = (operator: string, factor: Expression): void => {
      const [left, right] = childrenOf(factor) as [Expression, Expression];
      if (isOperator(factor, '-', 1)) {
        flips = -flips;
        collect(operator, left);
      } else if (isOperator(factor, '*/', 2) && operator !== '/') {
        collect(operator, left);
        collect((factor as Operation).operator, right);
      } else factors.push([operator, factor]);
    };
    collect('', root);
    const constant = factors.findIndex(([, factor]) => factor.kind === 'constant');
    const sum = factors.findIndex(([, factor]) => isOperator(factor, '+-', 2));
    const carrier = constant >= 0 ? constant : Math.max(sum, 0);
    factors.forEach(([operator, factor], at) => {
      if (operator) this.mark(operator);
      if (at === carrier) this.write(factor, sign * flips, ownSign * flips);
      else this.write(factor);
    });
  }

  private list(entries: readonly Expression[], role: Occurrence['role']): void {
    this.mark('(');
    entries.forEach((entry, at) => {
      if (at > 0) this.mark(',');
      this.within(role, entry);
    });
    this.mark(')');
  }

  private write(expression: Expression, sign = 1, ownSign = 1): void {
    if (expression.kind === 'constant') return this.constant(expression, sign, ownSign);
    const [left, right] = childrenOf(expression) as [Expression, Expression];
    // A port spells out the truncation that C's integer types imply.
    if (expression.kind === 'call' && left && /^(?:floor|trunc)$/.test(expression.operator))
      return this.write(left, sign, ownSign);
    if (isOperator(expression, '*/', 2)) return this.product(expression, sign, ownSign);
    const flip = 'operator' in expression && expression.operator.startsWith('-') ? -1 : 1;
    if (isOperator(expression, '+-', 1)) return this.write(left, sign * flip, ownSign * flip);
    if (isOperator(expression, '+-', 2)) {
      this.write(left, sign);
      this.mark('+');
      return this.write(right, sign * flip, flip);
    }
    if (sign < 0) this.mark('-');
    this.unsigned(expression as Exclude<Expression, Constant>);
  }

  private unsigned(expression: Exclude<Expression, Constant>): void {
    if (expression.kind === 'list') {
      const { entries, keys, keyed } = expression;
      if (keyed) {
        this.mark(';');
        entries
          .slice(0, MAX_INLINE_ENTRIES)
          .forEach((entry, at) => this.writeStatement(entry, keys?.[at]));
      } else if (sizeOf(expression, MAX_INLINE_ENTRIES) <= MAX_INLINE_ENTRIES)
        this.list(entries, 'entry');
      return;
    }
    if (!('operands' in expression)) return this.word(expression.text);
    const { kind, operator, operands } =
      asPointerAccess(expression, this.stream.routine) ?? expression;
    if (kind === 'call') {
      this.word(operator);
      return this.list(operands, 'operand');
    }
    if (operands.length === 1) this.mark(operator);
    operands.forEach((operand, at) => {
      if (at > 0) this.mark(operator === '-=' ? '+=' : operator);
      if (at > 0 && operator === '-=') this.write(operand, -1, -1);
      else if (at > 0 && operator === '[]') this.within('index', operand);
      else this.write(operand);
    });
  }
}

export function streamOf(routine: Routine): Stream {
  const stream: Stream = { routine, tokens: [], occurrences: [], features: new Map() };
  const writer = new Writer(stream);
  // `a = 1, b = 2;` is two statements.
  const split = (each: Expression): Expression[] =>
    each.kind === 'operator' && each.operator === ',' ? each.operands.flatMap(split) : [each];
  for (const each of routine.statements.flatMap(({ expression }) => split(expression)))
    writer.writeStatement(each);
  return stream;
}

export const namesIn = perObject(({ tokens }: Stream) => {
  const names = new Set<number>();
  for (const { name, stem } of tokens) names.add(name).add(stem);
  names.delete(0);
  return names;
});

/** Whether the function has the token's name, with or without a prefix on either side. */
export const hasName = (stream: Stream, { name, stem }: Token): boolean =>
  namesIn(stream).has(name) || namesIn(stream).has(stem);
