// The signature of a function's definition.
import type { CType, NamedType, Signature } from '@realbits/description';
import { memoize } from '@realbits/utils';
import type { Syntax } from '../parse/syntax.js';
import type { Context } from './context.js';
import { declaredBy, type Declared } from './specifiers.js';
import { UNKNOWN, type RecordType, type Type } from './types.js';

const UNKNOWN_TYPE: CType = { kind: 'unknown' };

/** What a member points to is left unknown, since a struct may point to itself. */
const structOf = memoize(({ members, isUnion }: RecordType): CType => ({
  kind: isUnion ? 'union' : 'struct',
  members: members.map(({ name = '', type }) => ({ name, type: cTypeOf(type, true) })),
}));

function cTypeOf(type: Type, isMember = false): CType {
  if (type.kind === 'integer')
    return { kind: 'number', name: type.name, enumerators: type.enumerators };
  if (type.kind === 'floating') return { kind: 'number', name: type.name };
  if (type.kind === 'record') return structOf(type);
  if (type.kind !== 'array') return UNKNOWN_TYPE;
  const { element, length } = type;
  return length
    ? { kind: 'array', element: cTypeOf(element, isMember), length }
    : { kind: 'pointer', target: isMember ? UNKNOWN_TYPE : cTypeOf(element) };
}

/** `written` is the type before C makes a pointer of an array, which loses its length. */
function parameterOf(parameter: Syntax, written: Type | undefined, context: Context): NamedType {
  const { name = '' } =
    parameter.type === 'identifier'
      ? parameter
      : declaredBy(parameter.field('declarator'), UNKNOWN, context);
  const declared = (name && context.scope.find(name)?.type) || UNKNOWN;
  const type = cTypeOf(written?.kind === 'array' ? written : declared);
  const isReference = parameter.words.includes('&') && !parameter.words.includes('const');
  return { name, type: isReference ? { kind: 'pointer', target: type } : type };
}

/** In a K&R definition, the declarations before the body belong to it. */
function parameterListOf(node: Syntax): Signature['parameterList'] {
  const list = node.field('declarator')?.field('parameters');
  if (!list) return undefined;
  const last = node.children.findLast(({ type }) => type === 'declaration') ?? list;
  const [opening, closing] = [node.tokenAt(list.first), node.tokenAt(last.last)];
  return opening.from || closing.from ? undefined : [opening.start, closing.end];
}

/** By now the parameters are declared, also those of a K&R definition. */
export function signatureOf(
  node: Syntax,
  callee: string,
  { type, parameters }: Pick<Declared, 'type' | 'parameters'>,
  context: Context,
): Signature {
  const { first, last } = node.field('body') ?? node;
  const [opening, closing] = [node.tokenAt(first), node.tokenAt(last)];
  const isEmpty = parameters.length === 1 && parameters[0]?.words.join() === 'void';
  const written = type.kind === 'function' ? type.parameters : [];
  const isVoid = node.field('type')?.words.join() === 'void' && context.returns.kind === 'unknown';
  return {
    callee,
    parameters: isEmpty
      ? []
      : parameters.map((each, at) => parameterOf(each, written[at], context)),
    returns: isVoid ? { kind: 'void' } : cTypeOf(context.returns),
    isStatic: node.children.some(
      (child) => child.type === 'storage_class_specifier' && child.name === 'static',
    ),
    isMacro: node.field('type')?.words.join() === '__macro',
    parameterList: parameterListOf(node),
    body: opening.from || closing.from ? undefined : [opening.end, closing.end],
  };
}
