// A constant differs when its two statements give different values, and C's constant makes them agree.
import type { Constant } from '@realbits/description';
import type { StepMatch } from '../align/alignment.js';
import { isCondition } from '../align/steps.js';
import { withSameInputs } from '../formulas/samples.js';
import { agreesWhenFollowed, isMadeUpLater } from '../formulas/surroundings.js';
import {
  followedTermsOf,
  formulaStart,
  makeTerm,
  numberTerm,
  pathTo,
  replaced,
  termsOf,
  termsWith,
  type Term,
  type Terms,
} from '../formulas/terms.js';
import { agree, findWitness } from '../formulas/trial.js';

export type Proof =
  | { readonly kind: 'agrees' | 'unknown' }
  | {
      readonly kind: 'differs';
      /** −1 if C's constant must be negated. */
      readonly sign: number;
      /** What holds the constant, the nearest first. */
      readonly parents: readonly Term[];
      /** The whole statement then agrees, and not only the formula around the constant. */
      readonly isWhole: boolean;
      /** Nothing else in it differs, not even another argument. */
      readonly isOnlyDifference: boolean;
    };

/** Two masks that differ may keep the same bits of every value that the type allows. */
const isMask = ({ operator }: Term): boolean => operator === '&' || operator === '|';

/** A factor or a sign can move out of a product, but not out of a sum, a mask or a comparison. */
const isClosed = ({ kind, operator, operands }: Term): boolean =>
  kind === 'call'
    ? !/^(?:pow|exp|log.*|sqrt|abs)$/.test(operator)
    : operands.length === 2 && operator !== '*' && operator !== '/';

function signThatMends(
  formulas: Terms,
  port: Constant,
  original: Constant,
  isTest: boolean,
  isMasked: boolean,
): number | undefined {
  const ours = withSameInputs(formulas);
  const { theirs } = formulas;
  const own = numberTerm(original, undefined);
  return [1, -1].find((sign) => {
    const value = makeTerm({
      ...own,
      type: undefined,
      integer: undefined,
      value: original.value * sign,
      written: own.written && own.written * sign,
    });
    const repaired = replaced(ours, (term) => (term.source === port ? value : undefined));
    // The same tree needs no trial, which a slip in a late digit or a bound would slip through.
    if (repaired.key === theirs.key && !isMasked) return true;
    return findWitness({ ours, theirs, isTest }, repaired);
  });
}

function proveIn(
  terms: Terms,
  match: StepMatch,
  port: Constant,
  original: Constant,
): Proof | undefined {
  const own = pathTo(terms.ours, ({ source }) => source === port);
  const other = pathTo(terms.theirs, ({ source }) => source === original);
  if (!own || !other) return undefined;
  const [start, otherStart] = [formulaStart(own), formulaStart(other)];

  const whole = { ours: own[start] as Term, theirs: other[otherStart] as Term };

  const parents = own.slice(0, -1).reverse();
  const isMasked = own.slice(start, -1).slice(-1).some(isMask);
  const isTest = start === 1 && isCondition(match.ours);
  let sign = signThatMends(whole, port, original, isTest, isMasked);
  // Around an index or an argument, all else must be the same.
  const blank = (root: Term, formula: Term): Term =>
    replaced(root, (term) => (term === formula ? { ...term, key: '' } : undefined));
  const isSameAround = blank(terms.ours, whole.ours).key === blank(terms.theirs, whole.theirs).key;
  const [holder, otherHolder] = [own[start - 1], other[otherStart - 1]];
  const isComputed = whole.ours.operands.length > 0 && whole.ours.source !== port;
  const isPlaced =
    start === 1
      ? match.context > 0 && match.ours.target?.kind !== 'name'
      : holder?.operator === otherHolder?.operator && holder?.operands.length === 1;
  const isWhole =
    !!sign &&
    (isSameAround ||
      (holder?.operator !== '[]' &&
        (isComputed || (start === 1) === (otherStart === 1)) &&
        (isComputed || isPlaced)));
  if (!sign && agree({ ours: withSameInputs(whole), theirs: whole.theirs, isTest }))
    return { kind: 'agrees' };
  const [ours, theirs] = [
    own.slice(start + 1, -1).findLast(isClosed),
    other.slice(otherStart + 1, -1).findLast(isClosed),
  ];
  // The rest of the statement may hold what cannot be worked out.
  if (!sign && (ours || theirs))
    sign = signThatMends(
      { ours: ours ?? whole.ours, theirs: theirs ?? whole.theirs },
      port,
      original,
      false,
      isMasked,
    );
  return sign
    ? {
        kind: 'differs',
        sign,
        parents,
        isWhole,
        isOnlyDifference: isWhole && (isSameAround || start === 1),
      }
    : undefined;
}

/** Whether the constant's own product agrees once its factors are followed, whatever else in the statement differs. */
function hasTakenInFactor(match: StepMatch, port: Constant, original: Constant): boolean {
  const productIn = (root: Term, constant: Constant): Term | undefined => {
    const around = pathTo(root, ({ source }) => source === constant)?.slice(0, -1) ?? [];
    return around[around.findLastIndex(({ operator }) => operator !== '*' && operator !== '/') + 1];
  };
  const agreesIn = (terms: Terms): boolean | undefined => {
    const [ours, theirs] = [productIn(terms.ours, port), productIn(terms.theirs, original)];
    return ours && theirs && agree({ ours, theirs });
  };
  return agreesIn(termsOf(match)) === false && agreesIn(termsWith(match, 'nearest')) === true;
}

export function prove(match: StepMatch, port: Constant, original: Constant): Proof {
  const proof =
    proveIn(termsOf(match), match, port, original) ??
    proveIn(followedTermsOf(match), match, port, original);
  if (proof?.kind !== 'differs') return proof ?? { kind: 'unknown' };
  const isMadeUp =
    agreesWhenFollowed(match) || hasTakenInFactor(match, port, original) || isMadeUpLater(match);
  return isMadeUp ? { kind: 'agrees' } : proof;
}
