// Finds the one edit by which the port's tree differs from C's, and says what kind of edit it is.
import { COMMUTATIVE, isComparison, labelOf, type Term, type Terms } from '../formulas/terms.js';
import type { FaultKind } from './fault.js';

/** Claims of terms from the two roots down to where more than one operand differs. */
export function descend(roots: Terms): Terms[] {
  const { ours, theirs } = roots;
  const count = ours.operands.length;
  if (ours.isInlined || labelOf(ours) !== labelOf(theirs) || count !== theirs.operands.length)
    return [roots];
  const differing = (others: readonly Term[]): Terms[] =>
    ours.operands.flatMap((own, at) =>
      own.key === others[at]?.key ? [] : { ours: own, theirs: others[at] as Term },
    );
  let pairs = differing(theirs.operands);
  if (pairs.length > 1 && COMMUTATIVE.has(ours.operator))
    pairs = differing(theirs.operands.toReversed());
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

function kindOfTokens(ours: Term, theirs: Term): FaultKind | undefined {
  if (ours.kind === 'call' && theirs.kind === 'call')
    return ours.operands.length === theirs.operands.length ? 'function' : undefined;
  if (ours.kind === 'operator' && theirs.kind === 'operator') {
    const isConfused = CONFUSED.some(
      (group) => group.includes(labelOf(ours)) && group.includes(labelOf(theirs)),
    );
    return !isConfused
      ? undefined
      : isComparison(ours) || (ours.operator.length === 2 && '&&||'.includes(ours.operator))
        ? 'comparison'
        : 'operator';
  }
  const isNamed = (term: Term): boolean =>
    isVariable(term) || (!!term.isInlined && term.source?.kind === 'name');
  return isNamed(ours) &&
    isNamed(theirs) &&
    (ours.kind === 'input' || theirs.kind === 'input' || ours.source?.kind === 'constant')
    ? 'variable'
    : undefined;
}

const isOneMore = (sum: Term, other: Term): boolean =>
  /^[-+]$/.test(sum.operator) && sum.operands[0]?.key === other.key && sum.operands[1]?.value === 1;

export function kindOfEdit({ ours, theirs }: Terms): FaultKind | undefined {
  if (ours.isInlined) return undefined;
  if (isOneMore(ours, theirs) || isOneMore(theirs, ours)) return 'loopBound';
  if (ours.kind === 'number' && theirs.kind === 'number' && !isVariable(ours))
    return Math.abs((ours.value ?? 0) - (theirs.value ?? 0)) === 1 ? 'loopBound' : undefined;
  const [a, b] = ours.operands;
  const isSwapped =
    ours.kind === 'call' &&
    ours.operator === theirs.operator &&
    a?.key === theirs.operands[1]?.key &&
    b?.key === theirs.operands[0]?.key;
  if (isSwapped) return 'arguments';

  const [own, other] = [tokensOf(ours), tokensOf(theirs)];
  if (own.length !== other.length) return undefined;
  const differing = own.flatMap((token, at) =>
    textOf(token) === textOf(other[at] as Term) ? [] : [[token, other[at] as Term] as const],
  );
  const [first, second] = differing;
  if (!first) return 'grouping';
  if (differing.every(([one, another]) => areElements(one, another))) return 'index';
  return second ? undefined : kindOfTokens(...first);
}
