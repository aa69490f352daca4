import type { Constant } from '@realbits/compare';
import type { Syntax } from '../parse/syntax.js';
import { siteOf } from '../preprocess/token.js';
import type { Context } from './context.js';
import { evaluate } from './expressions.js';
import { initialise } from './initialisers.js';
import {
  constantOf,
  converted,
  operationOf,
  rangeOf,
  wordOf,
  type Operand,
  type Span,
} from './operands.js';
import { declaredBy, specifiedType } from './specifiers.js';
import { addStatement, readStatement } from './statements.js';
import { INT, integerType, UNKNOWN, type RecordType, type Type } from './types.js';
import { binaryOperation, convertTo, numberOf, truthValue, type Typed } from './values.js';

/** Records that a name is given a value, as a statement and, if it is constant, a definition. */
export function define(name: string, value: Operand, span: Span, context: Context): void {
  const { expression } = value;
  addStatement(operationOf('operator', '=', [wordOf(name, value.type), value]), span, context);
  if (expression.kind !== 'constant' && expression.kind !== 'list') return;
  const scope = context.routine.name || undefined;
  const { definitions } = context.found;
  definitions.push({ name, value: expression, scope, fixed: true });
  if (expression.kind !== 'list' || value.type.kind !== 'record') return;
  // A port may make an object of a struct, or separate constants.
  expression.entries.forEach((member, at) => {
    const key = expression.keys?.[at];
    if (key && member.kind === 'constant')
      definitions.push({ name: key, value: member, scope, fixed: true });
  });
}

/** Each declarator of a declaration or a member, with the value that follows it. */
function declaratorsOf(node: Syntax): { declarator: Syntax; value: Syntax | undefined }[] {
  return node.children.flatMap((declarator, index) => {
    if (declarator.role !== 'declarator') return [];
    const next = node.children[index + 1];
    const isOwn = next?.role === 'default_value' || next?.role === 'value';
    return { declarator, value: declarator.field('value') ?? (isOwn ? next : undefined) };
  });
}

/** `record` takes the variables as its members. */
export function readDeclaration(node: Syntax, context: Context, record?: RecordType): void {
  const specified = specifiedType(node.field('type'), context);
  const declarators = declaratorsOf(node);
  const head = node.children.filter(({ first }) => first < (declarators[0]?.declarator.first ?? 0));
  const has = (word: string): boolean => head.some((each) => !each.role && each.name === word);
  const isType = node.type === 'type_definition';
  const base = head.some(({ type }) => type === 'ERROR') ? UNKNOWN : specified;
  const isConstant = (has('const') || has('constexpr')) && !has('volatile');
  const isMember = record && !isType && !has('static');
  if (isMember && declarators.length === 0 && !node.field('type')?.field('name')) {
    if (base.kind === 'record') record.members.push({ name: undefined, type: base });
  }

  for (const { declarator, value: written } of declarators) {
    const { name, type: declared } = declaredBy(declarator, base, context);
    if (name === undefined) continue;
    // A bit-field cuts its value in a way that its type does not tell.
    const type = node.child('bitfield_clause') ? UNKNOWN : declared;
    if (isMember && type.kind !== 'function') record.members.push({ name, type });
    const value = written && initialise(written, type, context);
    const constant = value?.expression.kind === 'constant' ? value.expression : undefined;
    const isFolded = constant && isConstant && !node.type.includes('parameter');
    if (!isMember) {
      context.scope.declare(name, {
        type: type.kind === 'auto' ? (value?.type ?? UNKNOWN) : type,
        isType,
        value: isFolded ? { typed: value?.typed, constant } : undefined,
      });
    }
    if (!value) continue;
    define(name, value, declarator, context);
    // A default is only what it has until it is given another value.
    if (isMember ? !isConstant : node.type.includes('parameter')) context.found.assigned.add(name);
  }
  for (const error of node.children.filter(({ type }) => type === 'ERROR'))
    readStatement(error, context);
}

export function readRecord(node: Syntax, body: Syntax, context: Context): Type {
  const tag = node.field('name')?.name;
  const isAggregate =
    node.type !== 'union_specifier' && !node.child('base_class_clause') && !body.hasError;
  const name = `struct ${tag ?? rangeOf(node, context)[0]}`;
  const record: RecordType = { kind: 'record', name, members: [], isAggregate };
  if (tag) context.scope.declare(`tag ${tag}`, { type: record, isType: true });
  const isOwn = rangeOf(node, context)[1] > 0;
  for (const member of body.children) {
    const signature = member.child('function_declarator');
    // The types of a header's methods would only draw in more classes.
    const isMethod = signature !== undefined && !signature.child('parenthesized_declarator');
    if (isMethod && !isOwn) record.isAggregate &&= !!member.field('type');
    else if (member.type === 'field_declaration') readDeclaration(member, context, record);
    else {
      const isFunction = /^(?:function_definition|declaration|template_declaration)$/.test(
        member.type,
      );
      if (isFunction && !member.field('type')) record.isAggregate = false;
      readStatement(member, context);
    }
  }
  return record;
}

function enumeratorValue(node: Syntax, next: Typed | undefined, context: Context): Operand {
  const written = node.field('value');
  if (written) return evaluate(written, context);
  if (!next) return wordOf('');
  const facts = { written: numberOf(next), rounding: undefined, literal: undefined };
  return constantOf(next, node, facts, context);
}

export function readEnumeration(node: Syntax, body: Syntax, context: Context): Type {
  const base = node.field('base') ?? node.field('underlying_type');
  const fixedType = base && specifiedType(base, context);
  const wide = integerType(64, true);
  let next: Typed | undefined = { type: wide, held: 0n };
  for (const enumerator of body.children) {
    const name = enumerator.field('name')?.name;
    const operand = enumeratorValue(enumerator, next, context);
    const own = operand.typed;
    const fitsInt = own && convertTo(own, INT)?.held === own.held;
    const value = converted(operand, fixedType ?? (fitsInt ? INT : operand.type), context);
    const { typed, expression, type } = value;
    const widened: Typed | undefined = typed && convertTo(typed, wide);
    next = widened && binaryOperation('+', widened, truthValue(true), context.target);
    if (!name) continue;
    const constant = expression as Constant;
    context.scope.declare(name, { type, value: typed && { typed, constant } });
    if (!typed) continue;
    constant.enumeration = siteOf(node.tokenAt(node.first)).start;
    define(name, value, enumerator, context);
  }
  const type = fixedType ?? INT;
  const tag = node.field('name')?.name;
  if (tag) context.scope.declare(`tag ${tag}`, { type, isType: true });
  return type;
}
