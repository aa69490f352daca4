import type { Constant } from '@realbits/description';
import type { Syntax } from '../parse/syntax.js';
import { siteOf } from '../preprocess/token.js';
import type { Context } from './context.js';
import { define } from './declarations.js';
import { evaluate } from './expressions.js';
import { constantOf, converted, wordOf, type Operand } from './operands.js';
import type { Meaning } from './scope.js';
import { specifiedType } from './specifiers.js';
import { INT, integerType, UNKNOWN, type IntegerType, type Type } from './types.js';
import { convertTo, numberOf, type Typed } from './values.js';

const CANDIDATES = [INT, integerType(32, false), integerType(64, true), integerType(64, false)];

const holds = (type: IntegerType, value: bigint): boolean =>
  convertTo({ type, held: value }, type)?.held === value;

function enumeratorValue(node: Syntax, previous: Operand | undefined, context: Context): Operand {
  const written = node.field('value');
  if (written) return evaluate(written, context);
  const last: Typed | undefined = previous ? previous.typed : { type: INT, held: -1n };
  if (typeof last?.held !== 'bigint') return wordOf('');
  const held = last.held + 1n;
  const type = [last.type as IntegerType, ...CANDIDATES].find((each) => holds(each, held));
  if (!type) return wordOf('');
  const facts = { written: numberOf({ type, held }), rounding: undefined, literal: undefined };
  return constantOf({ type, held }, node, facts, context);
}

/** The type of an enumeration that names none. */
function typeFor(values: readonly Operand[], { isCpp, target }: Context): Type {
  const known = values.flatMap(({ typed }) => (typeof typed?.held === 'bigint' ? typed.held : []));
  const type = CANDIDATES.find((each) => known.every((value) => holds(each, value)));
  if (!type || isCpp || known.some((value) => value < 0n)) return type ?? UNKNOWN;
  // In C, GCC makes it unsigned, and other compilers need not.
  return type === INT
    ? { ...integerType(32, target.isSmall), safeBits: 31 }
    : integerType(type.bits, false);
}

const fitsInt = ({ typed }: Operand): boolean =>
  typeof typed?.held === 'bigint' && holds(INT, typed.held);

const meaningOf = ({ type, typed, expression }: Operand): Meaning => ({
  type,
  value: typed && { typed, constant: expression as Constant },
});

export function readEnumeration(node: Syntax, body: Syntax, context: Context): Type {
  const { isCpp, scope } = context;
  const base = node.field('base') ?? node.field('underlying_type');
  const isScoped = /^(?:class|struct)$/.test(node.tokenAt(node.first + 1).text);
  const fixedType = base ? specifiedType(base, context) : isScoped ? INT : undefined;
  // Inside the braces, an enumerator does not yet have the enumeration's type.
  const inside = { ...context, scope: scope.block() };
  const members: { name: string; node: Syntax; value: Operand }[] = [];
  for (const enumerator of body.children) {
    const name = enumerator.field('name')?.name ?? '';
    const operand = enumeratorValue(enumerator, members.at(-1)?.value, inside);
    const value = converted(
      operand,
      fixedType ?? (!isCpp && fitsInt(operand) ? INT : operand.type),
      context,
    );
    inside.scope.declare(name, meaningOf(value));
    members.push({ name, node: enumerator, value });
  }

  const type =
    fixedType ??
    typeFor(
      members.map(({ value }) => value),
      context,
    );
  const tag = node.field('name')?.name;
  for (const { name, node: enumerator, value: own } of members.filter((each) => each.name)) {
    const value = isCpp || fixedType || !fitsInt(own) ? converted(own, type, context) : own;
    if (!isScoped) scope.declare(name, meaningOf(value));
    if (isCpp && tag) scope.enter(tag, true).declare(name, meaningOf(value));
    if (!value.typed) continue;
    (value.expression as Constant).enumeration = siteOf(node.tokenAt(node.first)).start;
    define(name, value, enumerator, context);
  }
  const enumerators = members.flatMap(({ value }) => (value.typed ? numberOf(value.typed) : []));
  const named = type.kind === 'integer' ? { ...type, enumerators } : type;
  if (tag) scope.declare(`tag ${tag}`, { type: named, isType: true });
  return named;
}
