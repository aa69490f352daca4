// From specifiers and declarators to types.
import { layoutOf } from '@realbits/converter/internal';
import type { Syntax } from '../parse/syntax.js';
import type { Context } from './context.js';
import { readRecord } from './declarations.js';
import { readEnumeration } from './enumerations.js';
import { evaluate } from './expressions.js';
import { pathIn } from './scope.js';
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
    if (words.at(-1) !== '>' && words.at(-1) !== '>>') return UNKNOWN;
    if (words[bracket - 1] !== 'array')
      return arrayOf(namedType(words.slice(bracket + 1, -1), context));
    const comma = words.lastIndexOf(',');
    const [size = '', second] = words.slice(comma + 1, -1);
    const length = second
      ? undefined
      : (context.scope.find(size)?.value?.constant.value ?? Number(/^[1-9]\d*$/.exec(size)));
    // A struct around an array, which is why it takes two pairs of braces.
    const type = arrayOf(namedType(words.slice(bracket + 1, comma), context), length || undefined);
    return {
      kind: 'record',
      name: `array ${type.name}`,
      members: [{ name: undefined, type }],
      isAggregate: true,
    };
  }
  if (words.includes('*')) return arrayOf(UNKNOWN, 0);
  const name = words.at(-1) ?? '';

  const keyword = keywordType(words, context.target);
  if (keyword) return keyword;
  const path = words[0] === 'std' ? [] : pathIn(words);
  const meaning =
    context.scope.findQualified(path, name) ?? context.scope.findQualified(path, `tag ${name}`);
  if (meaning) return meaning.isType ? meaning.type : UNKNOWN;
  return standardType(name, context.target) ?? (name === 'auto' ? AUTO : UNKNOWN);
}

/** Reads the type before a declarator, with any struct or enumeration that it defines. */
export function specifiedType(node: Syntax | undefined, context: Context): Type {
  if (!node) return UNKNOWN;
  if (!/^(?:struct|union|class|enum)_specifier$/.test(node.type))
    return namedType(node.words, context);
  const body = node.field('body');
  const { words = [], name } = node.field('name') ?? {};
  if (!body) {
    const known = (): Type | undefined =>
      context.scope.findQualified(pathIn(words), `tag ${name}`)?.type;
    if (name && !known()) context.scope.loadAhead(name);
    return known() ?? UNKNOWN;
  }
  return (node.type === 'enum_specifier' ? readEnumeration : readRecord)(node, body, context);
}

export interface Declared {
  readonly name: string | undefined;
  readonly type: Type;
  /** Of the function that it declares. */
  readonly parameters: readonly Syntax[];
  /** The class or the namespace before its name. */
  readonly path?: readonly string[];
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
    if (!node.type.endsWith('declarator'))
      return {
        name: node.name,
        type,
        parameters,
        path: node.type === 'qualified_identifier' ? pathIn(node.words) : [],
      };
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
