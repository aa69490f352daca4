import { lengthName } from '@realbits/description';
import { groupBy } from '@realbits/utils';
import { KEYWORDS } from '../parse/keywords.js';
import type { Syntax } from '../parse/syntax.js';
import type { Context } from './context.js';
import { evaluate } from './expressions.js';
import { initialise } from './initialisers.js';
import { operationOf, rangeOf, withRange, wordOf, type Operand, type Span } from './operands.js';
import { readPunned } from './punning.js';
import { declaredBy, specifiedType, typeOfDescriptor } from './specifiers.js';
import { addStatement, functionNameIn, readStatement } from './statements.js';
import { arrayOf, bitFieldType, UNKNOWN, type RecordType, type Type } from './types.js';
import { numberOf } from './values.js';

/** Records that a name is given a value, as a statement and, if it is constant, a definition. */
export function define(
  name: string,
  value: Operand,
  span: Span,
  context: Context,
  written?: Syntax,
): void {
  const { expression } = value;
  const store = operationOf('operator', '=', [wordOf(name, value.type), value]);
  addStatement(
    written ? withRange(store, written, written.tokenAt(written.first - 1), context) : store,
    span,
    context,
  );
  if (expression.kind !== 'constant' && expression.kind !== 'list') return;
  const scope = context.routine.name || undefined;
  const { definitions } = context.found;
  const owner = context.scope.className;
  if (owner && expression.kind === 'constant') expression.className = owner;
  definitions.push({ name, value: expression, scope, owner, fixed: true });
  if (expression.kind !== 'list' || value.type.kind !== 'record') return;
  // A port may make an object of a struct, or separate constants.
  expression.entries.forEach((member, at) => {
    const key = expression.keys?.[at];
    if (key && member.kind === 'constant')
      definitions.push({ name: key, value: member, scope, fixed: true, isMember: true });
  });
}

/** The length of an array, and the default arguments of a prototype. Neither is a statement. */
function defineFrom(
  declarator: Syntax,
  name: string,
  parameters: readonly Syntax[],
  context: Context,
): void {
  const add = (own: string, value: Operand, scope: string | undefined): void => {
    if (value.expression.kind === 'constant')
      context.found.definitions.push({ name: own, value: value.expression, scope, fixed: false });
  };
  const isFlat =
    declarator.type === 'array_declarator' &&
    declarator.field('declarator')?.type !== 'array_declarator';
  const size = isFlat && declarator.field('size');
  if (size) add(lengthName(name), evaluate(size, context), context.routine.name || undefined);
  for (const parameter of parameters) {
    const value = parameter.field('default_value');
    const own = parameter.field('declarator')?.name;
    if (value && own)
      add(own, initialise(value, typeOfDescriptor(parameter, context), context), name);
  }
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

/** The type that an object has, where its declaration alone does not say it. */
function adjusted(declared: Type, declarator: Syntax, node: Syntax, context: Context): Type {
  if (node.type.includes('parameter'))
    return declared.kind === 'array' ? arrayOf(declared.element, 0) : declared;
  const next = node.children[node.children.indexOf(declarator) + 1];
  if (next?.type !== 'bitfield_clause' || declared.name === 'bool') return declared;
  const bits = evaluate(next.children[0], context).typed;
  return bits && declared.kind === 'integer'
    ? bitFieldType(numberOf(bits), declared.signed)
    : UNKNOWN;
}

/** The grammar makes up a name for a bit-field that has none, out of the token before it. */
function isUnnamed(declarator: Syntax, node: Syntax): boolean {
  const { kind, text } = declarator.tokenAt(declarator.last);
  return (
    node.type === 'field_declaration' &&
    (kind !== 'name' || KEYWORDS.has(text) || declarator.last <= (node.field('type')?.last ?? -1))
  );
}

/** `record` takes the variables as its members. */
export function readDeclaration(node: Syntax, outer: Context, record?: RecordType): void {
  const specified = specifiedType(node.field('type'), outer);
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
    const { name, type: declared, parameters, path = [] } = declaredBy(declarator, base, outer);
    const context = path[0] ? { ...outer, scope: outer.scope.reopen(path) } : outer;
    if (name === undefined || (node.child('bitfield_clause') && isUnnamed(declarator, node)))
      continue;
    const type = adjusted(declared, declarator, node, context);
    if (isMember && type.kind !== 'function') record.members.push({ name, type });
    const value = written && initialise(written, type, context);
    const constant = value?.expression.kind === 'constant' ? value.expression : undefined;
    const isFolded = constant && isConstant && !node.type.includes('parameter');
    const spelled =
      value?.expression.kind === 'list' ? readPunned(value.expression, type) : undefined;
    if (isMember) record.hasDefaults ||= !!value;
    // In C++, a member hides a global of its name from the methods.
    if (isMember && context.isCpp) context.scope.declare(name, { type });
    if (!isMember) {
      context.scope.declare(name, {
        spelled,
        type: type.kind === 'auto' ? (value?.type ?? UNKNOWN) : type,
        isType,
        value: isFolded ? { typed: value?.typed, constant } : undefined,
      });
    }
    if (!value && !isType && !node.type.includes('parameter'))
      defineFrom(declarator, name, parameters, context);
    if (!value) continue;
    const isComputed =
      !constant && !has('static') && written?.tokenAt(written.first - 1).text === '=';
    define(name, value, declarator, context, isComputed ? written : undefined);
    if (spelled)
      context.found.definitions.push({
        name,
        value: spelled.constant,
        scope: context.routine.name || undefined,
        fixed: true,
      });
    // A default is only what it has until it is given another value.
    if (isMember ? !isConstant : node.type.includes('parameter')) context.found.assigned.add(name);
  }
  for (const error of node.children.filter(({ type }) => type === 'ERROR'))
    readStatement(error, outer);
}

export function readRecord(node: Syntax, body: Syntax, outer: Context): Type {
  const tag = node.field('name')?.name;
  const bases = node.child('base_class_clause');
  const own = tag ?? `at ${node.tokenAt(node.first).file.path} ${node.tokenAt(node.first).start}`;
  const context = outer.isCpp ? { ...outer, scope: outer.scope.enter(own, true) } : outer;
  const prefix = outer.isCpp ? context.scope.ownPrefix : undefined;
  const record: RecordType = {
    kind: 'record',
    name: `struct ${prefix ?? own}`,
    members: [],
    prefix,
    isAggregate: !bases && !body.hasError,
    isUnion: node.type === 'union_specifier',
  };
  if (tag) outer.scope.declare(`tag ${tag}`, { type: record, isType: true });
  if (bases)
    context.scope.inherit(bases.children.map(({ words }) => words.filter((word) => word !== '::')));
  const isOwn = rangeOf(node, context)[1] > 0;
  const methods: Syntax[] = [];
  // A method sees every overload, also those below it. Which one a call means is not known.
  for (const [name, [first, second]] of groupBy(body.children, functionNameIn)) {
    if (name && outer.isCpp && (second || first?.type === 'template_declaration'))
      context.scope.declare(name, { type: UNKNOWN, hasBody: true });
  }
  for (const member of body.children) {
    const signature = member.child('function_declarator');
    // The types of a header's methods would only draw in more classes.
    const isMethod = signature !== undefined && !signature.child('parenthesized_declarator');
    const isFunction = /^(?:function_definition|declaration|template_declaration)$/.test(
      member.type,
    );
    if ((isMethod || isFunction) && !member.field('type')) record.isAggregate = false;
    if (member.type === 'ERROR' || (member.type === 'field_declaration' && member.hasError))
      record.isAggregate = false;
    if (isMethod && !isOwn) continue;
    if (member.type === 'field_declaration') readDeclaration(member, context, record);
    else if (isFunction) methods.push(member);
    else readStatement(member, context);
  }
  // A method sees the members that are declared below it.
  for (const method of methods) readStatement(method, context);
  return record;
}
