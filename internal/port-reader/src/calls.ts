// Calls and `new`: roundings, tables, exact functions, and values built from their bits.
import { roundedTo } from '@realbits/converter/internal';
import { isRounding, type Expression, type List } from '@realbits/description';
import type { TSESTree } from '@typescript-eslint/utils';
import {
  call,
  isTypedArray,
  reinterpret,
  typedArrayOf,
  type TypedArrayName,
} from './arithmetic.js';
import { isConstant, markMayRound, numericOf } from './constants.js';
import type { Reader } from './expressions.js';
import { globalPathOf, isFloat32Function } from './float32/places.js';
import { localCallee, makesFloatTable } from './helpers.js';
import { lastName } from './names.js';
import { castAt } from './nodes.js';
import { keyName, unwrapAll } from './syntax.js';

type Node = TSESTree.Node;
type Call = TSESTree.CallExpression | TSESTree.NewExpression;

const NUMBER_TEXT = /^-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const INTEGER_TEXT = /^(?:-?\d{1,1000}|0x[\da-f]{1,1000})$/i;

export function listOf(node: Node, entries: readonly Expression[], loose = false): List {
  return { kind: 'list', entries, keyed: false, loose, start: node.range[0], end: node.range[1] };
}

const ROUNDERS = {
  float: Math.fround,
  f16round: (value: number): number => roundedTo(value, 'binary16'),
};

/** What `Math.fround` or `Math.f16round` makes of it. `node` is the call, where that holds nothing else. */
function rounded(
  expression: Expression,
  reader: Reader,
  node?: Node,
  cast: keyof typeof ROUNDERS = 'float',
): Expression {
  const inner = (each: Expression): Expression => rounded(each, reader, undefined, cast);
  if (isConstant(expression) && expression.integer === undefined) {
    const value = ROUNDERS[cast](expression.value);
    return reader.file.changed(expression, node ?? expression.node, value, { rounding: 'float' });
  }
  if (expression.kind === 'list' && !expression.keyed)
    return { ...expression, entries: expression.entries.map(inner) };
  if (expression.kind !== 'operator' || expression.operator !== '?')
    return castAt(expression, cast, node);
  return {
    ...expression,
    operands: expression.operands.map((each, at) => (at > 0 ? inner(each) : each)),
  };
}

function stored(list: List, type: TypedArrayName, reader: Reader): Expression {
  if (type === 'Float32Array') return rounded(list, reader);
  const constants = list.entries.filter(isConstant);
  const array = type === 'Float64Array' ? undefined : typedArrayOf(type, constants.map(numericOf));
  let at = 0;
  const entries = list.entries.map((entry) => {
    const value = isConstant(entry) ? array?.[at++] : undefined;
    return isConstant(entry) && value !== undefined && value !== numericOf(entry)
      ? reader.file.changed(entry, entry.node, value)
      : entry;
  });
  return { ...list, entries };
}

/** The table that `new Int8Array([…])`, `Array.of(…)`, `Object.freeze(…)` and their like make. */
function tableOf(
  node: Call,
  path: string,
  operands: Expression[],
  reader: Reader,
): Expression | undefined {
  const [type = '', method] = path.split('.');
  const [only, second] = operands;
  const isSpelledOut = method === 'of' || (path === 'Array' && second);
  const passesOn =
    only?.kind === 'list' &&
    !second &&
    (method === undefined || method === 'from' || method === 'freeze');
  const list = isSpelledOut
    ? listOf(
        node,
        operands,
        node.arguments.some(({ type }) => type === 'SpreadElement'),
      )
    : passesOn && only;
  if (!list) return undefined;
  if (type === 'Float16Array') return rounded(list, reader, undefined, 'f16round');
  if (isTypedArray(type)) return stored(list, type, reader);
  return type === 'Array' || path === 'Object.freeze' ? list : undefined;
}

function parsed(node: Call, path: string, reader: Reader): Expression | undefined {
  const [argument, second] = node.arguments;
  const text =
    argument?.type === 'Literal' && typeof argument.value === 'string' && !second
      ? argument.value
      : '';
  if (path === 'BigInt' && INTEGER_TEXT.test(text)) return reader.file.constant(node, BigInt(text));
  const isNumber = /^(?:Number|(?:Number\.)?parseFloat)$/.test(path) && NUMBER_TEXT.test(text);
  return isNumber ? reader.file.constant(node, Number(text)) : undefined;
}

const isRow = ({ parent }: Node): boolean => parent?.type === 'ArrayExpression';

export function readCall(node: Call, reader: Reader): Expression {
  const { syntax, sourceCode, flow, float32 } = reader;
  const callee = unwrapAll(node.callee);
  const path = globalPathOf(syntax, callee) ?? '';
  const receiver =
    callee.type === 'Identifier' || path
      ? undefined
      : reader.read(callee.type === 'MemberExpression' ? callee.object : callee);
  const operands = node.arguments.map((argument) => reader.read(argument));
  const [first] = operands;
  const name = lastName(callee) ?? '';
  const rounds = (each: Node | undefined): boolean =>
    !!each && isFloat32Function(syntax, each, float32);

  if (first && !operands[1] && rounds(callee)) return rounded(first, reader, node);
  if (first && path === 'Math.f16round') return rounded(first, reader, node, 'f16round');
  if (first?.kind === 'list' && makesFloatTable(callee, sourceCode, syntax))
    return rounded(first, reader);
  if (receiver?.kind === 'list') {
    if (name === 'map' && rounds(node.arguments[0])) return rounded(receiver, reader);
    markMayRound(receiver);
  }
  const builtIn = path && (tableOf(node, path, operands, reader) ?? parsed(node, path, reader));
  if (builtIn) return builtIn;
  if (flow.isOpaque(callee) || /^Float(?:16|32)Array/.test(path)) operands.forEach(markMayRound);
  if (node.type === 'NewExpression' && isRow(node) && operands[1]) return listOf(node, operands);

  // Ports also import `trunc` and `floor` from a module of their own.
  const isPlainName = callee.type === 'Identifier' && !localCallee(callee, sourceCode);
  const own = path.startsWith('Math.') ? path.slice(5) : isPlainName ? name : '';
  if (isRounding(own) && first && !operands[1] && !isConstant(first))
    return castAt(first, own, node);
  const plain = { kind: 'call', operator: path.replace(/^Math\./, '') || name, operands } as const;
  if (receiver && receiver.kind !== 'name')
    return { kind: 'operator', operator: '.', operands: [receiver, plain] };
  return path && node.type === 'CallExpression'
    ? reader.file.folded(node, plain, (values) => call(path, values))
    : plain;
}

/** `new Float32Array(new Uint32Array([0x3f800000]).buffer)[0]`. */
export function readFromBits(
  node: TSESTree.MemberExpression,
  reader: Reader,
): Expression | undefined {
  const view = unwrapAll(node.object);
  const [bytes, second] =
    view.type === 'NewExpression' && node.computed ? view.arguments.map(unwrapAll) : [];
  if (view.type !== 'NewExpression' || second || bytes?.type !== 'MemberExpression')
    return undefined;
  const array = unwrapAll(bytes.object);
  if (
    keyName(bytes.property, bytes.computed) !== 'buffer' ||
    (array.type !== 'NewExpression' && array.type !== 'CallExpression')
  )
    return undefined;
  const [to = '', from = ''] = [view, array].map(
    ({ callee }) => globalPathOf(reader.syntax, callee)?.split('.')[0],
  );
  if (!isTypedArray(to) || !isTypedArray(from)) return undefined;
  const [words, index] = [reader.read(array), reader.read(node.property)];
  const source =
    words.kind === 'list' &&
    words.entries.every(isConstant) &&
    typedArrayOf(from, words.entries.map(numericOf));
  const value =
    source && isConstant(index) ? reinterpret(source.buffer, to, numericOf(index)) : undefined;
  if (value === undefined || Number.isNaN(value))
    return { kind: 'operator', operator: '[]', operands: [words, index] };
  return reader.file.constant(node, value, {
    rounding: to === 'Float32Array' ? 'float' : undefined,
  });
}
