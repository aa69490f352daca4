// What is compared. C and JavaScript both become this one small syntax, and the pairing knows no other.
import type { Signature } from './signature.js';

/** One value that a constant may have. */
export interface Value {
  /** As a double. */
  readonly value: number;
  /** The exact value of a BigInt, or of a C integer beyond 2^53. */
  readonly integer?: bigint | undefined;
  /** The bits of its C integer type. */
  readonly width?: number | undefined;
}

/** A literal, a named constant where it is used, or the largest expression made of those alone. */
export interface Constant extends Value {
  readonly kind: 'constant';
  /** What its digits and operators give in plain doubles: no suffix, cast or `fround` counts. */
  readonly written: number;
  /** What set `value` apart from `written`, or could have. */
  readonly rounding: 'float' | 'longDouble' | 'truncation' | undefined;
  /** It goes where it may be rounded to float. */
  mayRound: boolean;
  /** As spelled in the source. */
  readonly text: string;
  /** The digits of a lone literal, without sign, cast or call. */
  readonly literal: string | undefined;
  /** Its range in the described file. */
  readonly start: number;
  readonly end: number;
  /** Where its digits stand. For a macro's use, that is the `#define`. */
  readonly path: string;
  readonly line: number;
  /** Set where a name stands for the value. */
  readonly name?: string | undefined;
  /** What that name was given, where that is known. */
  readonly definition?: Constant | undefined;
  /** The operation that was folded. */
  readonly parts?: Operation | undefined;
  /** The name of its C type. */
  readonly type?: string | undefined;
  /** Its bits, if that type is wider than a double. */
  readonly wideBits?: bigint | undefined;
  /** For an enumerator, where its enumeration starts in the file at `path`. */
  enumeration?: number;
  /** For the value of a static member, its class. A file that only uses the member has no other way to know. */
  className?: string | undefined;
  /** Values under other readings: another `#if` branch, width of `long` or compiler. */
  others?: Value[] | undefined;
  /** It may have further values, so one that differs from these proves nothing. */
  isUnsure?: boolean;
  /** Engines may differ in its last bits, as for `10 ** -9`. */
  readonly isApproximate?: boolean | undefined;
  /** A zero that C fills in at the end of a short row. */
  readonly isImplied?: boolean;
}

/** What gives a computed value its meaning. */
interface Typed {
  /** As `types.ts` names it. In a port, only the elements of a known array have one. */
  readonly type?: string | undefined;
  /**
   * What is then done to the value, innermost first: conversions to a type, written or implied,
   * and `floor`, `ceil` and `trunc`. They are no nodes, since the two sides seldom have them alike.
   */
  readonly casts?: readonly string[] | undefined;
}

/** A variable, a member or a string. */
export interface Word extends Typed {
  readonly kind: 'name' | 'string';
  readonly text: string;
  /** The object of a member, `*` for what a pointer points to, or `&` for an address. */
  readonly owner?: string | undefined;
}

/** An operator such as `+`, `=`, `[]` or `return`, or a call of the function `operator`. */
export interface Operation extends Typed {
  readonly kind: 'operator' | 'call';
  readonly operator: string;
  readonly operands: readonly Expression[];
  /** For an assignment, a condition or a `return` of C: the text that gives its value, unless a macro hides that. */
  range?: readonly [number, number] | undefined;
}

/** An array, a struct, an object or a row built with `new`. */
export interface List {
  readonly kind: 'list';
  readonly entries: readonly Expression[];
  /** The names of the entries, where they have any. */
  readonly keys?: readonly (string | undefined)[] | undefined;
  /** Names or designators place its entries, so their order says little. */
  readonly keyed: boolean;
  /** Its length is not certain: it has a spread or an undecided `#if`, or comes from a string. */
  loose?: boolean;
  /** A macro brings its braces, so its range is that of the macro's call. */
  readonly isFromMacro?: boolean;
  /** The doubles that its words spell, in each byte order that makes sense. */
  views?: readonly List[];
  readonly start: number;
  readonly end: number;
}

export type Expression = Constant | Word | Operation | List;

/** Statements that run together: a function's body, a branch, a case, or a loop with its head. */
export interface Block {
  readonly outer: Block | undefined;
  readonly isLoop: boolean;
}

/** An expression, or an operation `if`, `while`, `switch`, `case`, `return` or `label`. */
export interface Statement {
  readonly start: number;
  readonly end: number;
  readonly expression: Expression;
  readonly block: Block;
  /** For an `if`, what runs when it holds. */
  readonly body?: Block | undefined;
}

/** A function, or with an empty name all that stands outside functions. */
export interface Routine {
  readonly name: string;
  /** The class of a method. */
  readonly owner?: string | undefined;
  readonly start: number;
  readonly parameters: readonly string[];
  signature?: Signature;
  /** In the order of the text, whatever their blocks. */
  readonly statements: Statement[];
}

/** A name with the constant or the list that it is given. */
export interface Definition {
  readonly name: string;
  readonly value: Constant | List;
  /** The function it stands in. */
  readonly scope: string | undefined;
  /** It is a member of a record in C, so other records have its name too. */
  readonly isMember?: boolean;
  /** The class or the object that holds it. */
  readonly owner?: string | undefined;
  /** It never gets another value. */
  fixed: boolean;
}

export interface Description {
  readonly path: string;
  readonly routines: readonly Routine[];
  /** Their values also stand in the routines' statements, except for the lengths of C's arrays. */
  readonly definitions: readonly Definition[];
  /** A variable of the port may then hold a BigInt, which divides as C's integers do. */
  readonly hasBigInts?: boolean;
}

/** The name under which the length of an array is defined. */
export const lengthName = (array: string): string => `${array}[]`;

/** A constant has its conversions folded in, so this leaves it as it is. */
export function withCast<Each extends Expression>(expression: Each, cast: string): Each {
  if (expression.kind === 'constant' || expression.kind === 'list') return expression;
  return { ...expression, casts: [...(expression.casts ?? []), cast] };
}

const NO_CHILDREN: readonly Expression[] = [];

export function childrenOf(expression: Expression): readonly Expression[] {
  const { kind } = expression;
  if (kind === 'list') return expression.entries;
  return kind === 'operator' || kind === 'call' ? expression.operands : NO_CHILDREN;
}

/** The constants that one was folded from directly. */
export const constantPartsOf = ({ parts }: Constant): Constant[] =>
  parts?.operands.filter((each) => each.kind === 'constant') ?? [];

/** Visits an expression and all inside it, in order. `false` skips the inside, as a constant does. */
export function walk(root: Expression, visit: (expression: Expression) => unknown): void {
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (visit(next) === false) continue;
    const children = childrenOf(next);
    for (let index = children.length - 1; index >= 0; index--) {
      pending.push(children[index] as Expression);
    }
  }
}

export function constantsOf({ routines }: Pick<Description, 'routines'>): Constant[] {
  const constants: Constant[] = [];
  for (const { expression } of routines.flatMap(({ statements }) => statements)) {
    walk(expression, (each) => {
      if (each.kind === 'constant') constants.push(each);
    });
  }
  return constants;
}

const MAX_PARTS = 64;

/** The parts that a folded constant keeps. Beyond a size nobody copies by hand, it has none. */
export function partsToKeep(parts: Operation): Operation | undefined {
  if (parts.operands.length > MAX_PARTS) return undefined;
  const pending = [...parts.operands];
  for (let count = 0, next = pending.pop(); next; next = pending.pop()) {
    if (++count > MAX_PARTS) return undefined;
    if (next.kind === 'constant' && next.parts) pending.push(...next.parts.operands);
  }
  return parts;
}
