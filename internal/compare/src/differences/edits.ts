// Finds the one edit by which the port's tree differs from C's, and says what kind of edit it is.
import { COMMUTATIVE, isComparison, labelOf, type Term, type Terms } from '../formulas/terms.js';
import type { FaultKind } from './fault.js';

/** Pairs of terms, from the two roots down to where more than one operand differs. */
export function descend(roots: Terms): Terms[] {
  const { port, c } = roots;
  const count = port.operands.length;
  if (port.isInlined || labelOf(port) !== labelOf(c) || count !== c.operands.length) return [roots];
  const differing = (others: readonly Term[]): Terms[] =>
    port.operands.flatMap((own, at) =>
      own.key === others[at]?.key ? [] : { port: own, c: others[at] as Term },
    );
  let pairs = differing(c.operands);
  if (pairs.length > 1 && COMMUTATIVE.has(port.operator))
    pairs = differing(c.operands.toReversed());
  return pairs[0] && !pairs[1] ? [roots, ...descend(pairs[0])] : [roots];
}

/** The terms in the order in which they are written, without brackets. */
function tokensOf(term: Term): Term[] {
  const [first, ...rest] = term.operands;
  if (!first || term.kind === 'input') return [term];
  if (term.kind === 'call' || !rest[0]) return [term, ...term.operands.flatMap(tokensOf)];
  return [...tokensOf(first), term, ...rest.flatMap(tokensOf)];
}

const textOf = (token: Term): string => (token.kind === 'input' ? token.key : labelOf(token));

/**
 * Operators that stand in for one another by mistake. Others do on purpose, for values of a range
 * that we do not know: `+` for `|`, `!=` for `<`, `>>` for `/`.
 */
const CONFUSED = ['+ - * /', '& | ^', '<< >>', '&& ||', '< <= > >=', '== !='].map((group) =>
  group.split(' '),
);

const isVariable = ({ kind, operands, source }: Term): boolean =>
  (kind === 'input' && !operands[0]) ||
  (kind === 'number' &&
    (source?.kind === 'name' || (source?.kind === 'constant' && !!source.name)));

/** Two elements of one array, at indices that are plain numbers. */
const areElements = (a: Term, b: Term): boolean =>
  a.operator === '[]' &&
  b.operator === '[]' &&
  a.operands[0]?.key === b.operands[0]?.key &&
  [a, b].every(({ operands }) => operands[1]?.kind === 'number');

function kindOfTokens(port: Term, c: Term): FaultKind | undefined {
  if (port.kind === 'call' && c.kind === 'call')
    return port.operands.length === c.operands.length ? 'function' : undefined;
  if (port.kind === 'operator' && c.kind === 'operator') {
    const isConfused = CONFUSED.some(
      (group) => group.includes(labelOf(port)) && group.includes(labelOf(c)),
    );
    return !isConfused
      ? undefined
      : isComparison(port) || (port.operator.length === 2 && '&&||'.includes(port.operator))
        ? 'comparison'
        : 'operator';
  }
  const isNamed = (term: Term): boolean =>
    isVariable(term) || (!!term.isInlined && term.source?.kind === 'name');
  return isNamed(port) &&
    isNamed(c) &&
    (port.kind === 'input' || c.kind === 'input' || port.source?.kind === 'constant')
    ? 'variable'
    : undefined;
}

const isOneMore = (sum: Term, other: Term): boolean =>
  /^[-+]$/.test(sum.operator) && sum.operands[0]?.key === other.key && sum.operands[1]?.value === 1;

export function kindOfEdit({ port, c }: Terms): FaultKind | undefined {
  if (port.isInlined) return undefined;
  if (isOneMore(port, c) || isOneMore(c, port)) return 'loopBound';
  if (port.kind === 'number' && c.kind === 'number' && !isVariable(port))
    return Math.abs((port.value ?? 0) - (c.value ?? 0)) === 1 ? 'loopBound' : undefined;
  const [a, b] = port.operands;
  const isSwapped =
    port.kind === 'call' &&
    port.operator === c.operator &&
    a?.key === c.operands[1]?.key &&
    b?.key === c.operands[0]?.key;
  if (isSwapped) return 'arguments';

  const [own, other] = [tokensOf(port), tokensOf(c)];
  if (own.length !== other.length) return undefined;
  const differing = own.flatMap((token, at) =>
    textOf(token) === textOf(other[at] as Term) ? [] : [[token, other[at] as Term] as const],
  );
  const [first, second] = differing;
  if (!first) return 'grouping';
  if (differing.every(([one, another]) => areElements(one, another))) return 'index';
  return second ? undefined : kindOfTokens(...first);
}
