// Gives each entry in braces the type of the member or element that it fills (C17 6.7.9).
import type { Constant, Expression, List } from '@realbits/description';
import type { Syntax } from '../parse/syntax.js';
import { closingOf, type Token } from '../preprocess/token.js';
import type { Context } from './context.js';
import { Cursor, isAggregate, type Designator } from './cursor.js';
import { evaluate } from './expressions.js';
import {
  constantOf,
  converted,
  numberAt,
  rangeOf,
  wordOf,
  type Operand,
  type Span,
} from './operands.js';
import { INT, UNKNOWN, type Type } from './types.js';
import { numberOf } from './values.js';

/** A node, or a signed number or a pair of braces from a run of plain entries. */
type Entry = Syntax | Span;

const isSyntax = (entry: Entry): entry is Syntax => 'children' in entry;
const isBraced = (entry: Entry): boolean =>
  isSyntax(entry)
    ? entry.type === 'initializer_list'
    : entry.tree.tokens[entry.first]?.text === '{';
/** A row with more left out than this counts as one of uncertain length. */
const MOST_IMPLIED = 256;

function* plainEntries(tokens: readonly Token[], start: number, end: number): Generator<Span> {
  const tree = { tokens };
  for (let first = start; first < end;) {
    const { kind, text } = tokens[first] as Token;
    const last = text === '{' ? closingOf(tokens, first) : first + (kind === 'number' ? 0 : 1);
    if (text !== ',') yield { tree, first, last };
    first = text === ',' ? first + 1 : last + 1;
  }
}

function* entriesOf(list: Entry): Generator<Entry> {
  if (!isSyntax(list)) return yield* plainEntries(list.tree.tokens, list.first + 1, list.last);
  for (const child of list.children) {
    const run = child.first === child.last && list.tree.runs.get(child.tokenAt(child.first));
    if (run) yield* plainEntries(run, 0, run.length);
    else yield child;
  }
}

interface Filled {
  expression: Expression;
  readonly key: string | undefined;
  readonly path: readonly number[] | undefined;
}

function stepOf(designator: Syntax, context: Context): Designator {
  if (designator.type.startsWith('field')) return designator.name;
  const { typed } =
    designator.children.length === 1 ? evaluate(designator.children[0], context) : {};
  return typed && numberOf(typed);
}

/** Moves to what the operand fills. A string or a whole struct fills an aggregate alone. */
function descendFor({ expression, type }: Operand, cursor: Cursor): void {
  const isText = (each: Type): boolean => each.kind === 'array' && each.element.kind === 'integer';
  if (
    expression.kind === 'string' ||
    (expression.kind === 'list' && expression.loose && type === UNKNOWN)
  )
    cursor.descend(isText);
  else if (type.kind === 'record') cursor.descend((each) => each === type);
  else if (expression.kind === 'constant' || type !== UNKNOWN) cursor.descend();
  else if (isAggregate(cursor.current.type)) cursor.lose();
}

/** The first step at which two places part. Negative if one lies in, or replaces, the other. */
function forkOf(a: readonly number[], b: readonly number[]): number {
  const fork = a.findIndex((index, at) => at < b.length && index !== b[at]);
  return fork >= 0 && (a[fork] as number) >= 0 ? fork : -1;
}

/** A designator can go back and overwrite. What it may have overwritten is then unknown. */
function forgetOverwritten(filled: readonly Filled[]): void {
  const later = new Map<number, (readonly number[])[]>();
  for (const each of filled.toReversed()) {
    const { path } = each;
    if (!path) continue;
    const group = Math.max(path[0] ?? 0, -1);
    const rivals = later.get(group) ?? [];
    if (rivals.some((other) => forkOf(path, other) < 0)) each.expression = wordOf('').expression;
    later.set(group, [path, ...rivals.slice(0, MOST_IMPLIED)]);
  }
}

function impliedZero(list: Entry, context: Context): Constant {
  const brace = { tree: list.tree, first: list.last, last: list.last };
  const { expression } = constantOf(
    { type: INT, held: 0n },
    brace,
    { written: 0, rounding: undefined, literal: undefined },
    context,
  );
  return { ...(expression as Constant), text: '0', name: undefined, isImplied: true };
}

/** The zeros that C puts behind the last entry. `undefined` if their number is not known. */
function padding(cursor: Cursor, type: Type, zero: () => Constant): Filled[] | undefined {
  const zeros: Filled[] = [];
  while (!cursor.isAtEnd) {
    cursor.descend();
    const isKnown = cursor.current.type !== UNKNOWN && !cursor.hasDefaults && isAggregate(type);
    if (!isKnown || zeros.length === MOST_IMPLIED) return undefined;
    zeros.push({ expression: zero(), key: cursor.current.name, path: undefined });
    cursor.advance();
  }
  return zeros;
}

/** The scalars of an array with designators, in the order of their indices. */
function inStoredOrder(filled: readonly Filled[], zero: () => Constant): Expression[] | undefined {
  const entries: (Expression | undefined)[] = [];
  for (const { path, expression } of filled) {
    const [index = -1, inner] = path ?? [];
    if (
      index < 0 ||
      index > filled.length + MOST_IMPLIED ||
      inner !== undefined ||
      expression.kind === 'list'
    )
      return undefined;
    entries[index] = expression;
  }
  return Array.from(entries, (entry) => entry ?? zero());
}

function fill(list: Entry, type: Type, context: Context, isRow = false): List {
  const cursor = new Cursor(type);
  const filled: Filled[] = [];
  const written = [...entriesOf(list)];
  const keyed = written.some((entry) => isSyntax(entry) && entry.type === 'initializer_pair');
  const isOneToOne = type.kind === 'record' && (keyed || written.length === type.members.length);
  for (let entry of written) {
    let key: string | undefined;
    if (isSyntax(entry) && entry.type === 'initializer_pair') {
      const steps = entry.fields('designator').map((each) => stepOf(each, context));
      cursor.designate(steps);
      key = steps.findLast((step) => typeof step === 'string');
      entry = entry.field('value') ?? entry;
    }
    let expression: Expression;
    if (isBraced(entry)) expression = fill(entry, cursor.current.type, context, true);
    else {
      const operand = isSyntax(entry) ? evaluate(entry, context) : numberAt(entry, context);
      descendFor(operand, cursor);
      ({ expression } = converted(operand, cursor.current.type, context));
    }
    filled.push({
      expression,
      key: key ?? cursor.current.name,
      path: keyed ? cursor.path : undefined,
    });
    // Behind an unknown type, nothing tells how many entries it took.
    const isLost = cursor.current.type === UNKNOWN && expression.kind === 'constant';
    if (isLost && !isOneToOne) cursor.lose();
    else cursor.advance();
  }
  const [start, end] = rangeOf(list, context);
  const zero = (): Constant => impliedZero(list, context);
  const isScalarArray = type.kind === 'array' && !isAggregate(type.element);
  const ordered = keyed && isScalarArray && inStoredOrder(filled, zero);
  if (ordered) return { kind: 'list', entries: ordered, keyed: false, loose: isRow, start, end };
  if (keyed) forgetOverwritten(filled);
  const zeros =
    isRow && !keyed && isAggregate(type) && filled.length > 0 ? padding(cursor, type, zero) : [];
  const all = zeros?.[0] ? [...filled, ...zeros] : filled;
  const keys = all.some(({ key }) => key) ? all.map(({ key }) => key) : undefined;
  // Empty braces stand for a whole row, and a row that no type describes may be short.
  const loose = !zeros || (isRow && (filled.length === 0 || keyed));
  return {
    kind: 'list',
    entries: all.map(({ expression }) => expression),
    keys,
    keyed,
    loose,
    ...(isRow && list.tree.tokens[list.first]?.from && { isFromMacro: true }),
    start,
    end,
  };
}

/** The value that an object of this type gets from an expression, from braces or from brackets. */
export function initialise(node: Syntax | undefined, type: Type, context: Context): Operand {
  if (node?.type !== 'initializer_list' && node?.type !== 'argument_list') {
    return converted(evaluate(node, context, type), type, context);
  }
  const [only, second] = entriesOf(node);
  const isScalar = !isAggregate(type) && type !== UNKNOWN;
  if (only && !second && isScalar && !isBraced(only)) {
    return converted(
      isSyntax(only) ? evaluate(only, context) : numberAt(only, context),
      type,
      context,
    );
  }
  return { expression: fill(node, node.type === 'argument_list' ? UNKNOWN : type, context), type };
}
