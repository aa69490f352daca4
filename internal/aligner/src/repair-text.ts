// A repair as JavaScript, with the port's own text wherever the repair keeps a piece of it.
import type { Fault, Term } from '@realbits/compare';
import { nodesOf, type SourceCode } from '@realbits/port-reader';
import type { TSESTree } from '@typescript-eslint/utils';

type Node = TSESTree.Node;

interface Printed {
  readonly text: string;
  readonly level: number;
}

const LEVELS = [
  ', =',
  '?',
  '|| ??',
  '&&',
  '|',
  '^',
  '&',
  '== != === !==',
  '< <= > >= in instanceof',
  '<< >> >>>',
  '+ -',
  '* / %',
  '**',
];
const [UNARY, ATOM] = [LEVELS.length, LEVELS.length + 1];
const levelOf = (operator: string): number =>
  LEVELS.findIndex((level) => level.split(' ').includes(operator));
const STRICT: Partial<Record<string, string>> = { '==': '===', '!=': '!==' };

function levelOfNode(node: Node): number {
  if (node.type === 'BinaryExpression' || node.type === 'LogicalExpression')
    return levelOf(node.operator);
  if (node.type === 'ConditionalExpression') return levelOf('?');
  if (/^(?:Unary|Await)Expression$/.test(node.type)) return UNARY;
  return /^(?:Assignment|Sequence|Yield|TSAs|TSSatisfies)Expression$/.test(node.type) ? 0 : ATOM;
}

const within = ({ text, level }: Printed, least: number): string =>
  level < least ? `(${text})` : text;

/** With the `!` of TypeScript behind it. */
function asserted(node: Node): Node {
  return node.parent?.type === 'TSNonNullExpression' ? asserted(node.parent) : node;
}

/** The node of a term of the port, with its casts. */
export function nodeOf({ source }: Term): Node | undefined {
  const outer = source && nodesOf(source)?.outer;
  return outer && asserted(outer);
}

function cast(inner: Printed, name: string): Printed {
  if (name === 'double') return inner;
  if (!name.endsWith('_t'))
    return { text: `Math.${name === 'float' ? 'fround' : name}(${inner.text})`, level: ATOM };
  const operator = name.startsWith('u') ? '>>>' : '|';
  return { text: `${within(inner, UNARY)} ${operator} 0`, level: levelOf(operator) };
}

function printBare(term: Term, sourceCode: SourceCode): Printed {
  const { kind, operator, source, value = 0 } = term;
  const node = source && nodesOf(source)?.node;
  if (node) return { text: sourceCode.getText(asserted(node)), level: levelOfNode(node) };
  if (source?.kind === 'name') return { text: source.text, level: ATOM };
  if (kind === 'number')
    return { text: String(term.written ?? value), level: value < 0 ? UNARY : ATOM };
  const [a, b, c] = term.operands.map((each) => print(each, sourceCode)) as [
    Printed,
    Printed?,
    Printed?,
  ];
  if (kind === 'input') return { text: `${within(a, ATOM)}[${b?.text ?? 0}]`, level: ATOM };
  if (kind === 'call')
    return {
      text: `Math.${operator}(${[a, b, c].flatMap((each) => each?.text ?? []).join(', ')})`,
      level: ATOM,
    };
  if (!b) return { text: operator + within(a, ATOM), level: UNARY };
  const sign = STRICT[operator] ?? operator;
  const level = levelOf(sign);
  if (c)
    return { text: `${within(a, level + 1)} ? ${within(b, level)} : ${within(c, level)}`, level };
  // Few readers know how the bitwise operators bind.
  const least = /^(?:[&|^]|<<|>>>?)$/.test(sign) ? UNARY : level;
  return { text: `${within(a, least)} ${sign} ${within(b, Math.max(least, level + 1))}`, level };
}

function print(term: Term, sourceCode: SourceCode): Printed {
  const { source, casts, isInlined } = term;
  const isUnchanged =
    source &&
    (isInlined || source.kind === 'constant' || source.kind === 'list' || casts === source.casts);
  const node = isUnchanged && nodeOf(term);
  if (node) return { text: sourceCode.getText(node), level: levelOfNode(node) };
  return (casts ?? []).reduce(cast, printBare(term, sourceCode));
}

export const textOf = (term: Term, sourceCode: SourceCode): string => print(term, sourceCode).text;

function leastLevelAt(node: Node, sourceCode: SourceCode): number {
  const { parent } = node;
  const isBracketed =
    sourceCode.getTokenBefore(node)?.value === '(' && sourceCode.getTokenAfter(node)?.value === ')';
  if (isBracketed || !parent) return 0;
  if (parent.type === 'BinaryExpression' || parent.type === 'LogicalExpression')
    return parent.operator === '**'
      ? ATOM
      : levelOf(parent.operator) + Number(parent.right === node);
  if (parent.type === 'ConditionalExpression') return levelOf('?') + 1;
  return /^(?:Unary|TS\w+)Expression$/.test(parent.type) ||
    (parent.type === 'MemberExpression' && parent.object === node)
    ? ATOM
    : 0;
}

/** The node to replace and its new text. Unset if the port's text has no such place. */
export function repairText(
  { wrong, repair, match }: Fault,
  sourceCode: SourceCode,
): { node: Node; text: string } | undefined {
  const node = nodeOf(wrong);
  if (!node || node.type === 'UpdateExpression') return undefined;
  if (node.parent?.type === 'Property' && node.parent.shorthand) return undefined;
  if (node.type !== 'AssignmentExpression')
    return { node, text: within(print(repair, sourceCode), leastLevelAt(node, sourceCode)) };
  // The term is the `a + b` of `a += b`.
  const [left, right] = repair.operands;
  const target = sourceCode.getText(node.left);
  if (
    repair.kind === 'operator' &&
    right &&
    !repair.casts?.[0] &&
    left?.source === match.port.target
  )
    return { node, text: `${target} ${repair.operator}= ${textOf(right, sourceCode)}` };
  return /\+\+|--|\(/.test(target)
    ? undefined
    : { node, text: `${target} = ${textOf(repair, sourceCode)}` };
}
