// A constant differs when its two statements give different values, and C's constant makes them agree.
import type { Constant } from '@realbits/description';
import type { StepMatch } from '../align/alignment.js';
import { isCondition } from '../align/steps.js';
import { agree, findCounterexample } from '../formulas/counterexample.js';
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

export type Substitution =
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
  c: Constant,
  isTest: boolean,
  isMasked: boolean,
): number | undefined {
  const portTerm = withSameInputs(formulas);
  const own = numberTerm(c, undefined);
  return [1, -1].find((sign) => {
    const value = makeTerm({
      ...own,
      type: undefined,
      integer: undefined,
      value: c.value * sign,
      written: own.written && own.written * sign,
    });
    const repaired = replaced(portTerm, (term) => (term.source === port ? value : undefined));
    // The same tree needs no sample inputs, which could miss a typo in a late digit or in a bound.
    if (repaired.key === formulas.c.key && !isMasked) return true;
    return findCounterexample({ port: portTerm, c: formulas.c, isTest }, repaired);
  });
}

function substituteIn(
  terms: Terms,
  match: StepMatch,
  port: Constant,
  c: Constant,
): Substitution | undefined {
  const own = pathTo(terms.port, ({ source }) => source === port);
  const other = pathTo(terms.c, ({ source }) => source === c);
  if (!own || !other) return undefined;
  const [start, otherStart] = [formulaStart(own), formulaStart(other)];

  const whole = { port: own[start] as Term, c: other[otherStart] as Term };

  const parents = own.slice(0, -1).reverse();
  const isMasked = own.slice(start, -1).slice(-1).some(isMask);
  const isTest = start === 1 && isCondition(match.port);
  let sign = signThatMends(whole, port, c, isTest, isMasked);
  // Around an index or an argument, all else must be the same.
  const blank = (root: Term, formula: Term): Term =>
    replaced(root, (term) => (term === formula ? { ...term, key: '' } : undefined));
  const isSameAround = blank(terms.port, whole.port).key === blank(terms.c, whole.c).key;
  const [holder, otherHolder] = [own[start - 1], other[otherStart - 1]];
  const isComputed = whole.port.operands.length > 0 && whole.port.source !== port;
  const isPlaced =
    start === 1
      ? match.context > 0 && match.port.target?.kind !== 'name'
      : holder?.operator === otherHolder?.operator && holder?.operands.length === 1;
  const isWhole =
    !!sign &&
    (isSameAround ||
      (holder?.operator !== '[]' &&
        (isComputed || (start === 1) === (otherStart === 1)) &&
        (isComputed || isPlaced)));
  if (!sign && agree({ port: withSameInputs(whole), c: whole.c, isTest }))
    return { kind: 'agrees' };
  const [portPart, cPart] = [
    own.slice(start + 1, -1).findLast(isClosed),
    other.slice(otherStart + 1, -1).findLast(isClosed),
  ];
  // The rest of the statement may hold what cannot be worked out.
  if (!sign && (portPart || cPart))
    sign = signThatMends(
      { port: portPart ?? whole.port, c: cPart ?? whole.c },
      port,
      c,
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
function hasTakenInFactor(match: StepMatch, port: Constant, c: Constant): boolean {
  const productIn = (root: Term, constant: Constant): Term | undefined => {
    const around = pathTo(root, ({ source }) => source === constant)?.slice(0, -1) ?? [];
    return around[around.findLastIndex(({ operator }) => operator !== '*' && operator !== '/') + 1];
  };
  const agreesIn = (terms: Terms): boolean | undefined => {
    const [portProduct, cProduct] = [productIn(terms.port, port), productIn(terms.c, c)];
    return portProduct && cProduct && agree({ port: portProduct, c: cProduct });
  };
  return agreesIn(termsOf(match)) === false && agreesIn(termsWith(match, 'nearest')) === true;
}

export function substitute(match: StepMatch, port: Constant, c: Constant): Substitution {
  const substitution =
    substituteIn(termsOf(match), match, port, c) ??
    substituteIn(followedTermsOf(match), match, port, c);
  if (substitution?.kind !== 'differs') return substitution ?? { kind: 'unknown' };
  const isMadeUp =
    agreesWhenFollowed(match) || hasTakenInFactor(match, port, c) || isMadeUpLater(match);
  return isMadeUp ? { kind: 'agrees' } : substitution;
}
