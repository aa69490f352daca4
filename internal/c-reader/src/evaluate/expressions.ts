import {
  inPlainDoubles,
  isRounding,
  partsToKeep,
  withCast,
  type Constant,
} from '@realbits/description';
import { characterValue } from '../literals.js';
import type { Syntax } from '../parse/syntax.js';
import type { Context } from './context.js';
import { initialise } from './initialisers.js';
import { callLibrary, libraryName, standardNumber, workingType } from './library.js';
import {
  constantOf,
  converted,
  numberAt,
  operationOf,
  rangeOf,
  withRange,
  wordOf,
  type Operand,
} from './operands.js';
import { pathIn, type Known } from './scope.js';
import { namedType, sizeOf, typeOfDescriptor } from './specifiers.js';
import { readFunction } from './statements.js';
import { stringAt } from './strings.js';
import { FLOATING, INT, keywordType, longType, memberOf, UNKNOWN, type Type } from './types.js';
import {
  binaryOperation,
  commonType,
  convertTo,
  isTrue,
  numberOf,
  numericLimit,
  truthValue,
  unaryOperation,
  type Arithmetic,
  type Typed,
} from './values.js';

const isArithmetic = (type: Type): type is Arithmetic =>
  type.kind === 'integer' || type.kind === 'floating';
const constantIn = ({ expression }: Operand): Constant => expression as Constant;

/** A value that comes from no literal. */
export function builtIn(typed: Typed | undefined, node: Syntax, context: Context): Operand {
  if (!typed) return wordOf(node.name);
  const facts = { written: numberOf(typed), rounding: undefined, literal: undefined };
  return constantOf(typed, node, facts, context);
}

function folded(typed: Typed, node: Syntax, unfolded: Operand, context: Context): Operand {
  const parts = unfolded.expression as NonNullable<Constant['parts']>;
  const operands = parts.operands as Constant[];
  const written =
    inPlainDoubles(
      parts.operator,
      operands.map((each) => each.written),
    ) ?? numberOf(typed);
  const isCut =
    parts.operator === '/' && typed.type.kind === 'integer' && !Number.isInteger(written);
  const rounding =
    operands.find((each) => each.rounding)?.rounding ?? (isCut ? 'truncation' : undefined);
  return constantOf(
    typed,
    node,
    { written, rounding, literal: undefined, parts: partsToKeep(parts) },
    context,
  );
}

function reference(node: Syntax, context: Context): Operand {
  const { name, words } = node;
  const limits = words.indexOf('numeric_limits');
  if (limits >= 0) {
    const type = namedType(words.slice(limits + 2, words.lastIndexOf('>')), context);
    return builtIn(isArithmetic(type) ? numericLimit(type, name) : undefined, node, context);
  }
  const numbers = words.indexOf('numbers');
  if (numbers >= 0 && words[numbers + 1] === '::') {
    const [own = '', bracket] = words.slice(numbers + 2);
    const type = bracket ? namedType(words.slice(numbers + 4, -1), context) : FLOATING.binary64;
    const typed = standardNumber(own.replace(/_v$/, ''), type);
    if (typed) return builtIn(typed, node, context);
  }
  // What a template holds under that name is not known.
  const meaning = words.includes('<')
    ? undefined
    : context.scope.findQualified(pathIn(words), name);
  return meaning?.value?.typed
    ? useOf(meaning.value, name, node, context)
    : wordOf(name, meaning?.type);
}

function useOf({ typed, constant }: Known, name: string, node: Syntax, context: Context): Operand {
  if (typed) return constantOf(typed, node, { ...constant, name, definition: constant }, context);
  const [start, end] = rangeOf(node, context);
  return {
    expression: { ...constant, name, definition: constant, start, end },
    type: FLOATING.binary64,
  };
}

/** The value that the words of a union or an array spell, where it is read as this type. */
function punned(
  holder: Syntax | undefined,
  type: Type,
  node: Syntax,
  context: Context,
): Operand | undefined {
  const spelled = holder?.type === 'identifier' && context.scope.find(holder.name)?.spelled;
  const isRead =
    spelled && spelled.constant.type === type.name && !context.found.assigned.has(holder.name);
  return isRead ? useOf(spelled, holder.name, node, context) : undefined;
}

function unary(node: Syntax, context: Context): Operand {
  const operator = node.tokenAt(node.first).text;
  const argument = node.field('argument');
  const operand = evaluate(argument, context);
  const typed = operand.typed && unaryOperation(operator, operand.typed);
  const unfolded = operationOf(
    'operator',
    operator,
    [operand],
    operator === '!'
      ? INT
      : isArithmetic(operand.type)
        ? commonType(operand.type, INT)
        : operand.type,
  );
  const inner = constantIn(operand);
  if (inner.kind !== 'constant') return unfolded;
  const written = operator === '-' ? -inner.written : inner.written;
  if (typed && '+-'.includes(operator) && inner.literal && !inner.name) {
    return constantOf(typed, node, { ...inner, written }, context);
  }
  if (typed) return folded(typed, node, unfolded, context);
  // A floating constant of unknown type changes its sign alike in each.
  if (operator !== '-' || inner.width || inner.others) return unfolded;
  return {
    ...operand,
    expression: { ...inner, value: -inner.value, written, text: `-${inner.text}` },
  };
}

function binary(node: Syntax, context: Context): Operand {
  const leftNode = node.field('left');
  const operator = node.tokenAt((leftNode?.last ?? node.first) + 1).text;
  const [left, right] = [evaluate(leftNode, context), evaluate(node.field('right'), context)];
  let type = UNKNOWN;
  if (/^(?:[<>]=?|[=!]=|&&|\|\|)$/.test(operator)) type = INT;
  else if (isArithmetic(left.type) && isArithmetic(right.type)) {
    type = commonType(left.type, /<<|>>/.test(operator) ? INT : right.type);
  }
  const unfolded = operationOf('operator', operator, [left, right], type);
  const canFold = left.typed && right.typed && !node.hasError;
  const typed = canFold && binaryOperation(operator, left.typed, right.typed, context.target);
  return typed ? folded(typed, node, unfolded, context) : unfolded;
}

function conditional(node: Syntax, context: Context, wanted: Type | undefined): Operand {
  const [test, yes, no] = ['condition', 'consequence', 'alternative'].map((role) =>
    evaluate(node.field(role), context, role === 'condition' ? undefined : wanted),
  ) as [Operand, Operand, Operand];
  const type =
    isArithmetic(yes.type) && isArithmetic(no.type) ? commonType(yes.type, no.type) : undefined;
  if (type && test.typed && yes.typed && no.typed) {
    const chosen = isTrue(test.typed) ? yes : no;
    const typed = convertTo(chosen.typed as Typed, type);
    if (typed) return constantOf(typed, node, { ...constantIn(chosen), name: undefined }, context);
  }
  const arms = [yes, no].map((arm) =>
    wanted && arm.expression.kind === 'constant' ? converted(arm, wanted, context) : arm,
  );
  return operationOf('operator', '?', [test, ...arms], type);
}

function assignment(node: Syntax, context: Context): Operand {
  const leftNode = node.field('left');
  const operator = node.tokenAt((leftNode?.last ?? node.first) + 1).text;
  const left = place(leftNode, context);
  const right = node.field('right');
  const value = operator === '=' ? initialise(right, left.type, context) : evaluate(right, context);
  const mark = node.tokenAt((leftNode?.last ?? node.first) + 1);
  return withRange(
    operationOf('operator', operator, [left, value], left.type),
    node,
    mark,
    context,
  );
}

/** What is assigned to. */
function place(node: Syntax | undefined, context: Context): Operand {
  // A union that is written to no longer holds the words that it started with.
  const root =
    node?.type === 'field_expression' || node?.type === 'subscript_expression'
      ? node.tokenAt(node.first).text
      : '';
  if (root && context.scope.find(root)?.spelled) context.found.assigned.add(root);
  if (node?.type !== 'identifier') return evaluate(node, context);
  context.found.assigned.add(node.name);
  return wordOf(node.name, context.scope.find(node.name)?.type);
}

function elementOf(type: Type): Type {
  const inner =
    type.kind === 'record' && type.name.startsWith('array ') ? type.members[0]?.type : type;
  return inner?.kind === 'array' ? inner.element : UNKNOWN;
}

function member(node: Syntax, context: Context): Operand {
  const object = evaluate(node.field('argument'), context);
  const record = object.type.kind === 'array' ? object.type.element : object.type;
  const word = wordOf(node.name, memberOf(record, node.name)?.type);
  const spelled = punned(node.field('argument'), word.type, node, context);
  if (spelled) return spelled;
  // Ports move members between objects, so a plain object's name is left out.
  return object.expression.kind === 'name'
    ? {
        ...word,
        expression: {
          kind: 'name',
          text: node.name,
          type: word.type.name,
          owner: object.expression.text,
        },
      }
    : operationOf('operator', '.', [object, word], word.type);
}

/** The type that a callee names, if the call is a cast. */
function castTypeOf(callee: Syntax, context: Context): Type | undefined {
  const { words } = callee;
  if (words[0] === 'static_cast') return namedType(words.slice(2, -1), context);
  const inner = callee.type === 'parenthesized_expression' ? words.slice(1, -1) : words;
  if (inner.length > (inner[0] === 'std' ? 3 : 1)) return undefined;
  const type = namedType(inner, context);
  return isArithmetic(type) ? type : undefined;
}

function call(node: Syntax, context: Context): Operand {
  const callee = node.field('function') ?? node.field('type') ?? node;
  const written = node.field('arguments')?.children ?? [];
  if (callee.words.includes('numeric_limits')) return reference(callee, context);
  const castType = written.length === 1 && castTypeOf(callee, context);
  if (castType) return converted(evaluate(written[0], context, castType), castType, context, node);

  const name = callee.words.findLast((word) => /^\w/.test(word)) ?? '';
  const isStd = callee.words[0] === 'std';
  const meaning = callee.type === 'identifier' ? context.scope.find(name) : undefined;
  const isHidden = meaning && (meaning.hasBody || meaning.type.kind === 'array');
  const library = (isStd || callee.type === 'identifier') && !isHidden && libraryName(name);
  if (library) {
    const operands = written.map((each) => evaluate(each, context));
    const type = workingType(
      name,
      operands.map((each) => each.type),
      isStd,
      context.target,
    );
    const values = operands.flatMap((each) => each.typed ?? []);
    const typed =
      type &&
      values.length === operands.length &&
      callLibrary(library, type, values, context.target);
    if (typed) return folded(typed, node, operationOf('call', library, operands, type), context);
    // In C, only `abs` takes integers. The others give a double unless they say otherwise.
    const returns =
      type ?? (library !== 'abs' ? FLOATING.binary64 : context.isCpp ? operands[0]?.type : INT);
    const passed = operands.map((each) =>
      each.typed
        ? converted(
            each,
            type?.kind === 'floating' && each.type.kind === 'floating'
              ? type
              : type
                ? each.type
                : UNKNOWN,
            context,
          )
        : each,
    );
    const [only, second] = passed;
    if (only && !second && isRounding(library) && only.expression.kind !== 'constant' && returns) {
      return {
        expression: withCast(withCast(only.expression, returns.name), library),
        type: returns,
      };
    }
    return operationOf('call', library.replace(/^f(?=abs|min|max|mod)/, ''), passed, returns);
  }
  const { parameters = [], returns = UNKNOWN } =
    meaning?.type.kind === 'function' ? meaning.type : {};
  const operands = written.map((each, index) =>
    initialise(each, parameters[index] ?? UNKNOWN, context),
  );
  return operationOf('call', name, operands, returns);
}

function sizeOfOperand(node: Syntax, context: Context): Operand {
  const descriptor = node.field('type');
  const type = descriptor
    ? typeOfDescriptor(descriptor, context)
    : evaluate(node.field('value'), context).type;
  // A character and a comparison are `int` in C, and one byte in C++.
  const isNarrower =
    context.isCpp &&
    type === INT &&
    !descriptor &&
    node.words.some((word) => /^(?:'|[<>=!]=?$|&&|\|\||true|false)/.test(word));
  const bytes = isNarrower ? undefined : sizeOf(type);
  context.target.doubts.model ||= /64/.test(type.name);
  const typed = bytes && { type: longType(context.target, false), held: BigInt(bytes) };
  return typed ? builtIn(typed, node, context) : wordOf('sizeof');
}

function character(node: Syntax, context: Context): Operand {
  const code = characterValue(node.name);
  if (code === undefined) return wordOf(node.name);
  context.target.doubts.model ||= code >= 128;
  const char = code < 128 ? INT : (keywordType(['char'], context.target) as Arithmetic);
  const typed = convertTo({ type: INT, held: BigInt(code) }, char);
  return builtIn(typed && convertTo(typed, INT), node, context);
}

/** `wanted` is the type that the result will be converted to. */
export function evaluate(node: Syntax | undefined, context: Context, wanted?: Type): Operand {
  switch (node?.type) {
    case undefined:
      return wordOf('');
    case 'number_literal':
      return numberAt(node, context);
    case 'char_literal':
      return character(node, context);
    case 'true':
    case 'false':
      return builtIn(truthValue(node.type === 'true'), node, context);
    case 'string_literal':
    case 'concatenated_string':
      return { expression: stringAt(node, context), type: UNKNOWN };
    case 'identifier':
    case 'qualified_identifier':
    case 'template_function':
      return reference(node, context);
    case 'parenthesized_expression':
    case 'condition_clause': {
      if (node.children.length !== 1) break;
      const inner = evaluate(node.children[0], context, wanted);
      const isMacro = inner.typed && node.tokenAt(node.first).from;
      return isMacro ? constantOf(inner.typed, node, constantIn(inner), context) : inner;
    }
    case 'unary_expression':
      return unary(node, context);
    case 'binary_expression':
      return binary(node, context);
    case 'conditional_expression':
      return conditional(node, context, wanted);
    case 'assignment_expression':
      return assignment(node, context);
    case 'update_expression': {
      const operator = node.words.includes('++') ? '++' : '--';
      const changed = place(node.field('argument'), context);
      return operationOf('operator', operator, [changed], changed.type);
    }
    case 'cast_expression':
    case 'compound_literal_expression': {
      const type = typeOfDescriptor(node.field('type') ?? node, context);
      const value = node.field('value');
      if (value?.type === 'initializer_list') return initialise(value, type, context);
      return converted(evaluate(value, context, type), type, context, node);
    }
    case 'call_expression':
    case 'new_expression':
      return call(node, context);
    case 'field_expression':
      return member(node, context);
    case 'subscript_expression': {
      const array = evaluate(node.field('argument'), context);
      const index = evaluate(node.field('index') ?? node.field('indices')?.children[0], context);
      return operationOf('operator', '[]', [array, index], elementOf(array.type));
    }
    case 'pointer_expression': {
      const isAddress = node.tokenAt(node.first).text === '&';
      const argument = node.field('argument');
      const { expression, type } = (isAddress ? place : evaluate)(argument, context);
      const spelled =
        !isAddress &&
        argument?.type === 'cast_expression' &&
        punned(argument.field('value'), elementOf(type), node, context);
      if (spelled) return spelled;
      const result = isAddress ? UNKNOWN : elementOf(type);
      if (expression.kind === 'name') {
        const owner = expression.owner ?? (isAddress ? '&' : '*');
        return { expression: { ...expression, type: result.name, owner }, type: result };
      }
      // The operator has one operand, so it cannot be taken for a product or a mask.
      return operationOf('operator', isAddress ? 'address' : '[]', [{ expression, type }], result);
    }
    case 'sizeof_expression':
      return sizeOfOperand(node, context);
    case 'initializer_list':
      return initialise(node, wanted ?? UNKNOWN, context);
    case 'lambda_expression':
      readFunction(node, context);
      return wordOf('');
  }
  const other = node as Syntax;
  if (other.children.length === 0) return wordOf(other.name);
  // What a syntax error or an unknown construct does to a constant is not known.
  const operands = other.children.map((child) => initialise(child, UNKNOWN, context));
  return operationOf('operator', ',', operands);
}
