// Functions and their statements.
import type { Block, Routine } from '@realbits/description';
import type { Syntax } from '../parse/syntax.js';
import type { Context } from './context.js';
import { readDeclaration } from './declarations.js';
import { builtIn, evaluate } from './expressions.js';
import { initialise } from './initialisers.js';
import { NUMBER_NAMES, standardNumber } from './library.js';
import { operationOf, rangeOf, withRange, wordOf, type Operand, type Span } from './operands.js';
import { pathIn } from './scope.js';
import { signatureOf } from './signature.js';
import { declaredBy, specifiedType, typeOfDescriptor } from './specifiers.js';
import { AUTO, FLOATING, UNKNOWN } from './types.js';

const EXPRESSION = /_(?:expression|literal)$|^(?:condition_clause|initializer_list|identifier)$/;
const KEYWORD_OF: Partial<Record<string, string>> = {
  if_statement: 'if',
  switch_statement: 'switch',
  case_statement: 'case',
  while_statement: 'while',
  do_statement: 'while',
  for_statement: 'while',
};

export function addStatement(
  { expression }: Operand,
  span: Span,
  context: Context,
  body?: Block,
): void {
  const [start, end] = rangeOf(span, context);
  context.routine.statements.push({ start, end, expression, block: context.block, body });
}

const inNewBlock = (context: Context, isLoop = false): Context => ({
  ...context,
  block: { outer: context.block, isLoop },
});

const inNewScope = (context: Context): Context => ({ ...context, scope: context.scope.block() });

/** Reads a function's definition or a lambda. */
export function readFunction(node: Syntax, outer: Context): void {
  const isLambda = node.type === 'lambda_expression';
  const base = isLambda ? AUTO : specifiedType(node.field('type'), outer);
  const {
    name,
    type,
    parameters,
    path = [],
  } = declaredBy(node.field('declarator'), node.hasError ? UNKNOWN : base, outer);
  // A K&R definition does not convert its arguments as a prototype does.
  const home = outer.scope.reopen(path);
  if (name)
    home.declare(name, {
      type:
        node.child('declaration') && type.kind === 'function' ? { ...type, parameters: [] } : type,
      hasBody: true,
    });
  const [start, end] = rangeOf(node, outer);
  if (end === 0) return;

  const routine: Routine = {
    name: name ?? (outer.routine.name || 'lambda'),
    owner: path.at(-1) ?? home.className,
    start,
    parameters: parameters.flatMap(
      ({ words }) => words.findLast((word) => /^\D\w*$/.test(word) && /^\w/.test(word)) ?? [],
    ),
    statements: [],
  };
  outer.found.routines.push(routine);
  const returns = type.kind === 'function' ? type.returns : base;
  const block = { outer: undefined, isLoop: false };
  const context = { ...outer, scope: home.block(), routine, block, returns };
  for (const parameter of parameters) {
    if (parameter.type === 'identifier') context.scope.declare(parameter.name, { type: UNKNOWN });
    else readDeclaration(parameter, context);
  }
  for (const child of node.children) {
    if (child.role === 'body' && name)
      routine.signature = signatureOf(
        node,
        `${home.ownPrefix ?? ''}${name}`,
        { type, parameters },
        context,
      );
    if (child.role !== 'type' && child.role !== 'declarator') readStatement(child, context);
  }
}

/** The name of the function that a declaration or a template declares. */
export function functionNameIn(node: Syntax): string | undefined {
  if (node.type === 'function_declarator') return node.field('declarator')?.name;
  const isWrapper = /^(?:template_declaration|reference_declarator)$/.test(node.type);
  const inner = isWrapper ? node.children.at(-1) : node.field('declarator');
  return inner && functionNameIn(inner);
}

function readTemplate(node: Syntax, outer: Context): void {
  // Which overload or instance a call means is not known, and so neither are its parameters' types.
  const declared = functionNameIn(node);
  if (declared) outer.scope.declare(declared, { type: UNKNOWN, hasBody: true });
  const context = inNewScope(outer);
  const [parameters, ...rest] = node.children;
  for (const parameter of parameters?.children ?? []) {
    const isType = parameter.type.includes('type_parameter');
    const name = isType ? parameter.children[0] : parameter.field('declarator');
    if (name) context.scope.declare(name.name, { type: UNKNOWN, isType });
  }
  for (const child of rest) readStatement(child, context);
}

/** `using a::b;`, and `using namespace std::numbers;`. Other namespaces are searched in any case. */
function readUsing(node: Syntax, context: Context): void {
  const words = node.words.slice(1, -1);
  const [name = '', { scope }] = [words.at(-1), context];
  if (words.includes('numbers')) {
    for (const each of NUMBER_NAMES.filter((known) => known === name || name === 'numbers')) {
      const { typed, expression, type } = builtIn(
        standardNumber(each, FLOATING.binary64),
        node,
        context,
      );
      if (expression.kind === 'constant')
        scope.declare(each, { type, value: { typed, constant: expression } });
    }
  } else if (words[0] !== 'namespace' && words[0] !== 'std') {
    const tag = scope.findQualified(pathIn(words), `tag ${name}`);
    scope.declare(
      tag ? `tag ${name}` : name,
      tag ?? scope.findQualified(pathIn(words), name) ?? { type: UNKNOWN },
    );
  }
}

export function readStatement(node: Syntax, context: Context): void {
  switch (node.type) {
    case 'function_definition':
      return readFunction(node, context);
    case 'declaration':
    case 'field_declaration':
    case 'type_definition':
      return readDeclaration(node, context);
    case 'struct_specifier':
    case 'union_specifier':
    case 'class_specifier':
    case 'enum_specifier':
      return void specifiedType(node, context);
    case 'alias_declaration': {
      const type = typeOfDescriptor(node.field('type') ?? node, context);
      return context.scope.declare(node.field('name')?.name ?? '', { type, isType: true });
    }
    case 'using_declaration':
      return readUsing(node, context);
    case 'template_declaration':
      return readTemplate(node, context);
    case 'return_statement': {
      const values = node.children.map((child) => initialise(child, context.returns, context));
      const operation = operationOf('operator', 'return', values);
      return addStatement(
        withRange(operation, node.children[0], node.tokenAt(node.first), context),
        node,
        context,
      );
    }
    case 'field_initializer': {
      const [name, list] = node.children;
      const isSingle = list?.type === 'argument_list' && list.children.length === 1;
      const value = initialise(isSingle ? list.children[0] : list, UNKNOWN, context);
      const operands = [wordOf(name?.name ?? ''), value];
      return addStatement(operationOf('operator', '=', operands), node, context);
    }
    case 'static_assert_declaration':
      return;
    case 'labeled_statement':
      addStatement(operationOf('operator', 'label', []), { ...node, last: node.first }, context);
  }
  readParts(node, context);
}

/** The expressions and statements that a statement is made of, each in its block. */
function readParts(node: Syntax, context: Context): void {
  const { type } = node;
  const scoped = /^(?:compound_statement|for_)/.test(type) ? inNewScope(context) : context;
  const isLoop = /^(?:for|while|do)_/.test(type);
  const inner =
    isLoop || /^(?:case_statement|else_clause)$/.test(type) ? inNewBlock(scoped, isLoop) : scoped;
  const branch = type === 'if_statement' ? inNewBlock(inner) : undefined;
  for (const child of node.children) {
    const { role } = child;
    const here =
      role === 'initializer' ? scoped : role === 'consequence' && branch ? branch : inner;
    if (!EXPRESSION.test(child.type)) {
      readStatement(child, here);
      continue;
    }
    const operand = type === 'ERROR' ? initialise(child, UNKNOWN, here) : evaluate(child, here);
    const keyword = (type !== 'for_statement' || role === 'condition') && KEYWORD_OF[type];
    const statement = keyword
      ? withRange(
          operationOf('operator', keyword, [operand]),
          child,
          node.tokenAt(node.first),
          here,
        )
      : operand;
    addStatement(statement, child, here, branch?.block);
  }
}
