// From specifiers and declarators to types.
import { layoutOf } from '@realbits/converter/internal';
import type { Syntax } from '../parse/syntax.js';
import type { Context } from './context.js';
import { readEnumeration, readRecord } from './declarations.js';
import { evaluate } from './expressions.js';
import { arrayOf, AUTO, keywordType, standardType, UNKNOWN, type Type } from './types.js';
import { numberOf } from './values.js';

const QUALIFIER = /^(?:const|volatile|typename|&|&&)$/;
const SEQUENCE = /^(?:array|vector|valarray|initializer_list)$/;

/** The type that words such as `unsigned long`, `real` or `std::array<float, 4>` name. */
export function namedType(written: readonly string[], context: Context): Type {
  const words = written.filter((word) => !QUALIFIER.test(word));
  const bracket = words.indexOf('<');
  if (bracket >= 0) {
    if (words[0] !== 'std' || !SEQUENCE.test(words[bracket - 1] ?? '')) return UNKNOWN;
    const end = words[bracket - 1] === 'array' ? words.lastIndexOf(',') : -1;
    return words.at(-1) === '>'
      ? arrayOf(namedType(words.slice(bracket + 1, end), context))
      : UNKNOWN;
  }
  if (words.includes('*')) return arrayOf(UNKNOWN, 0);
  const name = words.at(-1) ?? '';
  // What another type holds under a name is not known.
  if (words.includes('::') && words[0] !== 'std' && context.scope.find(words[0] ?? ''))
    return UNKNOWN;
  const keyword = keywordType(words, context.target);
  if (keyword) return keyword;
  const meaning = context.scope.find(name) ?? context.scope.find(`tag ${name}`);
  if (meaning) return meaning.isType ? meaning.type : UNKNOWN;
  return standardType(name, context.target) ?? (name === 'auto' ? AUTO : UNKNOWN);
}

/** Reads the type before a declarator, with any struct or enumeration that it defines. */
export function specifiedType(node: Syntax | undefined, context: Context): Type {
  if (!node) return UNKNOWN;
  if (!/^(?:struct|union|class|enum)_specifier$/.test(node.type))
    return namedType(node.words, context);
  const body = node.field('body');
  if (!body) return context.scope.find(`tag ${node.field('name')?.name}`)?.type ?? UNKNOWN;
  return (node.type === 'enum_specifier' ? readEnumeration : readRecord)(node, body, context);
}

export interface Declared {
  readonly name: string | undefined;
  readonly type: Type;
  /** Of the function that it declares. */
  readonly parameters: readonly Syntax[];
}

function functionType(declarator: Syntax, returned: Type, context: Context): Type {
  const trailing = declarator.child('trailing_return_type')?.children[0];
  const returns = trailing ? typeOfDescriptor(trailing, context) : returned;
  const written = declarator.field('parameters')?.children ?? [];
  const parameters = written.map((each) => typeOfDescriptor(each, context));
  const name = `${returns.name}(${parameters.map((each) => each.name).join()})`;
  return { kind: 'function', name, returns, parameters };
}

export function declaredBy(declarator: Syntax | undefined, base: Type, context: Context): Declared {
  let type = base;
  let parameters: readonly Syntax[] = [];
  for (let node = declarator; node;) {
    if (!node.type.endsWith('declarator')) return { name: node.name, type, parameters };
    if (node.hasError) type = UNKNOWN;
    if (node.type.includes('pointer')) type = arrayOf(type, 0);
    else if (node.type.includes('array')) {
      const size = node.field('size');
      const length = size && evaluate(size, context).typed;
      type = arrayOf(type, (length && numberOf(length)) || undefined);
    } else if (node.type.includes('function')) {
      type = functionType(node, type, context);
      parameters = node.field('parameters')?.children ?? [];
    }
    const isWrapper = /^(?:parenthesized|reference|attributed)/.test(node.type);
    node = node.field('declarator') ?? (isWrapper ? node.children[0] : undefined);
  }
  return { name: undefined, type, parameters };
}

/** The type of a cast's bracket or of a parameter. */
export function typeOfDescriptor(node: Syntax, context: Context): Type {
  if (node.hasError || node.type === 'identifier') return UNKNOWN;
  const base = specifiedType(node.field('type') ?? node, context);
  return declaredBy(node.field('declarator'), base, context).type;
}

/** In bytes, where every compiler agrees. */
export function sizeOf(type: Type): number | undefined {
  if (type.kind === 'integer') return Math.ceil(type.bits / 8);
  if (type.kind === 'array') return (type.length ?? 0) * (sizeOf(type.element) ?? 0) || undefined;
  const isFixed = type.kind === 'floating' && layoutOf(type.format).width <= 64;
  return isFixed ? layoutOf(type.format).width / 8 : undefined;
}
