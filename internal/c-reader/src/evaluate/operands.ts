// An evaluated expression, and how a typed value becomes a constant of the description.
import { convert, toNumber } from '@realbits/converter';
import { layoutOf } from '@realbits/converter/internal';
import { withCast, type Constant, type Expression, type Operation } from '@realbits/description';
import { parseNumber } from '../literals.js';
import type { Syntax } from '../parse/syntax.js';
import { siteOf, spell, type Expansion, type Token } from '../preprocess/token.js';
import type { Context } from './context.js';
import { FLOATING, noteDoubt, UNKNOWN, type Type } from './types.js';
import {
  convertTo,
  floatOf,
  isFloating,
  literalValue,
  numberOf,
  unaryOperation,
  type Typed,
} from './values.js';

export interface Operand {
  readonly expression: Expression;
  readonly type: Type;
  /** Set if it can be folded further. A constant of unknown type cannot. */
  readonly typed?: Typed | undefined;
}

/** A stretch of tokens. A `Syntax` is one. */
export interface Span {
  readonly tree: { readonly tokens: readonly Token[] };
  readonly first: number;
  readonly last: number;
}

type Facts = Pick<Constant, 'written' | 'rounding' | 'literal'> &
  Partial<Pick<Constant, 'parts' | 'name' | 'definition' | 'mayRound' | 'path' | 'line'>>;

const MAX_SPELLED_TOKENS = 64;

function isInside(token: Token | undefined, expansion: Expansion): boolean {
  for (let from = token?.from; from; from = from.use.from) if (from === expansion) return true;
  return false;
}

/** The outermost macro without arguments whose expansion is exactly this span. */
function macroAround({ tree: { tokens }, first, last }: Span): string | undefined {
  let name: string | undefined;
  for (let from = tokens[first]?.from; from; from = from.use.from) {
    const overflows = isInside(tokens[first - 1], from) || isInside(tokens[last + 1], from);
    if (from.use === from.last && isInside(tokens[last], from) && !overflows) name = from.use.text;
  }
  return name;
}

export function rangeOf(
  { tree: { tokens }, first, last }: Span,
  { file }: Context,
): [number, number] {
  const start = tokens[first] && siteOf(tokens[first]);
  const end = tokens[last] && siteOf(tokens[last], 'last');
  // What an included file brings has no place in this one.
  if (start?.file !== file || end?.file !== file) return [0, 0];
  return [Math.min(start.start, end.start), Math.max(start.end, end.end)];
}

/** Notes where the value of an operation is written. `mark` is a token that no macro may have brought. */
export function withRange<Each extends { expression: Operation }>(
  operand: Each,
  value: Span | undefined,
  mark: Token,
  context: Context,
): Each {
  if (value && !mark.from && context.routine.name)
    operand.expression.range = rangeOf(value, context);
  return operand;
}

/** The innermost place that a user can open: a built-in macro's use, or else the token's own. */
function originOf(token: Token): Token {
  let origin = token;
  while (origin.from && !origin.file.path) origin = origin.from.use;
  return origin;
}

export function roundingOf(type: Type): Constant['rounding'] {
  if (type.kind !== 'floating' || type.format === 'binary64') return undefined;
  return layoutOf(type.format).precision < 53 ? 'float' : 'longDouble';
}

export function constantOf(typed: Typed, span: Span, facts: Facts, context: Context): Operand {
  const { tokens } = span.tree;
  const token = tokens[span.first] as Token;
  const [start, end] = rangeOf(span, context);
  const name = (token.from && macroAround(span)) ?? facts.name;
  const origin = originOf(name || span.first === span.last ? token : siteOf(token));
  const { value, integer, width, rounding, type, wideBits } = valueFields(
    typed,
    facts.rounding,
    context,
  );
  const last = Math.min(span.last, span.first + MAX_SPELLED_TOKENS);
  const spelled = last === span.first ? token.text : spell(tokens.slice(span.first, last + 1));
  const isWritten = span.first < span.last && !name && end > start;
  const expression: Constant = {
    kind: 'constant',
    value,
    integer,
    width,
    written: facts.written,
    rounding,
    mayRound: facts.mayRound ?? false,
    text: isWritten
      ? context.file.text.slice(start, end)
      : token.file.path || !name
        ? spelled
        : name,
    literal: facts.literal,
    start,
    end,
    path: facts.path ?? origin.file.path,
    line: facts.line ?? origin.line,
    name,
    definition: facts.definition,
    parts: facts.parts,
    type,
    wideBits,
    others: undefined,
  };
  return { expression, type: typed.type, typed };
}

export function wordOf(text: string, type: Type = UNKNOWN): Operand {
  return { expression: { kind: 'name', text, type: type.name }, type };
}

export function operationOf(
  kind: Operation['kind'],
  operator: string,
  operands: readonly Operand[],
  type: Type = UNKNOWN,
): Operand & { expression: Operation } {
  const expressions = operands.map(({ expression }) => expression);
  return { expression: { kind, operator, operands: expressions, type: type.name }, type };
}

/** A number token, with the sign before it if the span has one. */
export function numberAt(span: Span, context: Context): Operand {
  const { tokens } = span.tree;
  const token = tokens[span.last] as Token;
  const literal = token.kind === 'number' ? parseNumber(token) : undefined;
  const size = literal && literalValue(token.text, literal, context.target);
  const sign = span.first < span.last ? tokens[span.first]?.text : undefined;
  const typed = size && (sign ? unaryOperation(sign, size) : size);
  if (!literal || !typed) return wordOf(token.text);
  const isPlain =
    !isFloating(size) ||
    (size.type === FLOATING.binary64 && !context.target.via && !context.target.legacy);
  const written = isPlain ? numberOf(size) : toNumber(convert(token.text));
  const { file, line } = originOf(token);
  const facts = {
    written: sign === '-' ? -written : written,
    rounding: undefined,
    literal: token.text,
    path: file.path,
    line,
  };
  return constantOf(typed, span, facts, context);
}

function mayRound(operand: Operand, context: Context): void {
  const { expression } = operand;
  if (expression.kind !== 'constant') return;
  expression.mayRound = true;
  if (expression.name) context.found.narrowed.add(expression.name);
}

/** What a cast, an assignment or a parameter of this type makes of an operand. */
export function converted(operand: Operand, type: Type, context: Context, cast?: Syntax): Operand {
  const { expression, typed } = operand;
  if (type.kind === 'auto' || (type === operand.type && !cast && !context.target.hasExcess)) {
    return operand;
  }
  if (expression.kind !== 'constant') {
    const isNumber = type.kind === 'integer' || type.kind === 'floating';
    const changes = isNumber && type.name !== operand.type.name;
    return { expression: changes ? withCast(expression, type.name) : expression, type };
  }
  if (type.kind !== 'integer' && type.kind !== 'floating') {
    mayRound(operand, context);
    return { expression, type };
  }
  if (!typed) return { expression, type };
  const result = convertTo(typed, type);
  if (!result) return wordOf(expression.text, type);
  if (expression.name && roundingOf(type) === 'float') context.found.narrowed.add(expression.name);
  const isCut = isFloating(typed) && type.kind === 'integer';
  const rounding = isCut ? 'truncation' : expression.rounding;
  if (cast) return constantOf(result, cast, { ...expression, rounding }, context);
  // A macro's use keeps the value that the macro has by itself.
  const definition = expression.definition ?? (expression.name ? expression : undefined);
  const fields = valueFields(result, rounding, context);
  return { expression: { ...expression, ...fields, definition }, type, typed: result };
}

function valueFields(
  typed: Typed,
  rounding: Constant['rounding'],
  { target }: Context,
): Pick<Constant, 'value' | 'integer' | 'width' | 'rounding' | 'type' | 'wideBits'> {
  const { type, held } = typed;
  const value = numberOf(typed);
  if (!isFloating(typed)) noteDoubt(typed.type, typed.held, target);
  return {
    value,
    integer: typeof held === 'bigint' && !Number.isSafeInteger(value) ? held : undefined,
    width: type.kind === 'integer' ? type.bits : undefined,
    rounding: roundingOf(type) === 'float' ? 'float' : (rounding ?? roundingOf(type)),
    type: type.name,
    wideBits:
      isFloating(typed) && roundingOf(type) === 'longDouble' ? floatOf(typed).bits : undefined,
  };
}
