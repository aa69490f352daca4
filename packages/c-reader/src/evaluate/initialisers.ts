// Gives each entry in braces the type of the member or element that it fills (C17 6.7.9).
import type { Expression, List } from '@realbits/compare';
import type { Syntax } from '../parse/syntax.js';
import { closingOf, type Token } from '../preprocess/token.js';
import type { Context } from './context.js';
import { evaluate } from './expressions.js';
import { converted, numberAt, rangeOf, type Operand, type Span } from './operands.js';
import { UNKNOWN, type Type } from './types.js';
import { numberOf } from './values.js';

/** A node, or a signed number or a pair of braces from a run of plain entries. */
type Entry = Syntax | Span;

const isSyntax = (entry: Entry): entry is Syntax => 'children' in entry;
const isBraced = (entry: Entry): boolean =>
  isSyntax(entry)
    ? entry.type === 'initializer_list'
    : entry.tree.tokens[entry.first]?.text === '{';
const isAggregate = (type: Type): boolean =>
  type.kind === 'record' || (type.kind === 'array' && type.length !== 0);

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

/** The part of an object that the next entry fills. Inner braces may be left out. */
class Cursor {
  private frames: { type: Type; index: number }[];

  constructor(private readonly whole: Type) {
    this.frames = [{ type: whole, index: 0 }];
  }

  get current(): { name?: string | undefined; type: Type } {
    const { type, index } = this.frames.at(-1) ?? { type: UNKNOWN, index: 0 };
    if (type.kind === 'array') return { type: type.element };
    if (type.kind !== 'record') return { type };
    return (type.isAggregate && type.members[index]) || { type: UNKNOWN };
  }

  /** Steps into aggregates until it stands at a scalar. */
  descend(): void {
    for (let { type } = this.current; isAggregate(type); { type } = this.current) {
      const isCyclic = this.frames.some((frame) => frame.type === type);
      const isOpenEnded = type.kind === 'array' && type.length === undefined;
      // Where an inner array ends matters only if something of another type follows it.
      const isFollowed = this.frames.some((frame) => frame.type.kind === 'record');
      if (isCyclic || (isOpenEnded && isFollowed)) return this.lose();
      this.frames.push({ type, index: 0 });
    }
  }

  advance(): void {
    for (let frame = this.frames.at(-1); frame; frame = this.frames.at(-1)) {
      const { type } = frame;
      const length =
        type.kind === 'record' ? type.members.length : type.kind === 'array' && type.length;
      if (++frame.index !== length || this.frames.length === 1) return;
      this.frames.pop();
    }
  }

  designate(steps: readonly (string | number | undefined)[]): void {
    this.frames = [];
    let type = this.whole;
    for (const step of steps) {
      const members = type.kind === 'record' ? type.members : [];
      const index =
        typeof step === 'string' ? members.findIndex(({ name }) => name === step) : step;
      this.frames.push({ type: index === -1 ? UNKNOWN : type, index: index ?? 0 });
      ({ type } = this.current);
    }
  }

  lose(): void {
    this.frames = [{ type: UNKNOWN, index: 0 }];
  }
}

function stepOf(designator: Syntax, context: Context): string | number | undefined {
  if (designator.type.startsWith('field')) return designator.name;
  const { typed } = evaluate(designator.children[0], context);
  return typed && numberOf(typed);
}

function fill(list: Entry, type: Type, context: Context): List {
  const cursor = new Cursor(type);
  const entries: Expression[] = [];
  const keys: (string | undefined)[] = [];
  let keyed = false;
  for (let entry of entriesOf(list)) {
    let key: string | undefined;
    if (isSyntax(entry) && entry.type === 'initializer_pair') {
      const steps = entry.fields('designator').map((each) => stepOf(each, context));
      cursor.designate(steps);
      key = steps.findLast((step) => typeof step === 'string');
      keyed = true;
      entry = entry.field('value') ?? entry;
    }
    if (isBraced(entry)) {
      key ??= cursor.current.name;
      entries.push(fill(entry, cursor.current.type, context));
    } else {
      const operand = isSyntax(entry) ? evaluate(entry, context) : numberAt(entry, context);
      // A string or a whole struct fills an aggregate alone.
      if (operand.expression.kind === 'constant') cursor.descend();
      else if (isAggregate(cursor.current.type) && operand.expression.kind !== 'string') {
        if (operand.type !== cursor.current.type) cursor.lose();
      }
      key ??= cursor.current.name;
      entries.push(converted(operand, cursor.current.type, context).expression);
    }
    if (key !== undefined) keys[entries.length - 1] = key;
    // Behind an unknown type, nothing tells how many entries it took.
    const isLost = cursor.current.type === UNKNOWN && entries.at(-1)?.kind === 'constant';
    if (isLost && type.kind !== 'record') cursor.lose();
    else cursor.advance();
  }
  const [start, end] = rangeOf(list, context);
  return { kind: 'list', entries, keys: keys.length > 0 ? keys : undefined, keyed, start, end };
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
