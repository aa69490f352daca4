// Faults in statements that have C's very tree, and lack what C's types do without a word.
import {
  isFloating,
  isInteger,
  numberType,
  resultType,
  walk,
  type Expression,
} from '@realbits/description';
import type { StepMatch } from '../align/alignment.js';
import { isCondition, isOperator } from '../align/steps.js';
import { guardsOf } from '../formulas/guards.js';
import { inputsOf } from '../formulas/samples.js';
import {
  COMMUTATIVE,
  makeTerm,
  replaced,
  termsIn,
  termsOf,
  type Term,
  type Terms,
} from '../formulas/terms.js';
import { findWitness, type Trial } from '../formulas/trial.js';
import { isTruncatedNext, isWhole, makesFractions } from '../formulas/wholeness.js';
import type { Fault, FaultKind } from './fault.js';
import { isWholeCast, roundingInC } from './repair.js';

/** A value, an index or an argument that both sides have with the same tree. */
export interface Formula extends Terms {
  /** The input that holds it, which for a value is the step. */
  readonly holder: Term;
}

interface Site {
  readonly kind: FaultKind;
  readonly wrong: Term;
  readonly changes: Partial<Term>;
  readonly isRounded?: boolean;
}

/** From this factor on, a product with a 32-bit integer can pass 2^53. */
const LARGE_FACTOR = 2 ** 21;

/** The operands of two terms of one tree, each with its counterpart. */
export function operandPairs({ ours, theirs }: Terms): Terms[] {
  const isSwapped =
    COMMUTATIVE.has(ours.operator) && ours.operands[0]?.key !== theirs.operands[0]?.key;
  const others = isSwapped ? theirs.operands.toReversed() : theirs.operands;
  return ours.operands.map((each, at) => ({ ours: each, theirs: others[at] as Term }));
}

export function formulasIn(terms: Terms, holder?: Term): Formula[] {
  const { ours, theirs } = terms;
  const own = holder && ours.key === theirs.key ? [{ ours, theirs, holder }] : [];
  if (
    ours.isInlined ||
    ours.operands.length !== theirs.operands.length ||
    (holder && ours.operator !== theirs.operator && !own[0])
  )
    return own;
  return [
    ...own,
    ...operandPairs(terms).flatMap((each) =>
      formulasIn(each, ours.kind === 'input' ? ours : undefined),
    ),
  ];
}

function siteAt({ ours, theirs }: Terms, match: StepMatch): Site | undefined {
  const casts = ours.casts ?? [];
  const [own, wanted] = [casts.find(isWholeCast), roundingInC(theirs)];
  const { bits } = numberType(theirs.type);
  if (isInteger(theirs.type) && bits > 32 && match.functions.port.hasBigInts) return undefined;
  const isLarge = ({ kind, value = 0 }: Term): boolean =>
    kind === 'number' && Math.abs(value) >= LARGE_FACTOR;
  if (ours.operator === '*' && isInteger(theirs.type) && ours.operands.some(isLarge))
    return { kind: 'imul', wrong: ours, changes: { kind: 'call', operator: 'imul' } };
  if (wanted && !own) {
    const isDivision = isInteger(theirs.type);

    if (wanted === 'trunc' && !isDivision && !makesFractions(theirs)) return undefined;
    const kind = isDivision
      ? 'integerDivision'
      : wanted === 'trunc'
        ? 'integerConversion'
        : 'function';
    return { kind, wrong: ours, changes: { casts: [wanted, ...casts] } };
  }
  const others = casts.filter((each) => !isWholeCast(each));
  if (wanted && own && (wanted === 'ceil') !== (own === 'ceil'))
    return { kind: 'function', wrong: ours, changes: { casts: [wanted, ...others] } };
  const isAdded = own && !wanted && isFloating(theirs.type) && makesFractions(theirs);
  return isAdded ? { kind: 'addedTruncation', wrong: ours, changes: { casts: others } } : undefined;
}

/** `isRounded` says that the term is part of a sum which the port rounds as a whole. */
export function sitesIn(terms: Terms, match: StepMatch, isRounded = false): Site[] {
  const { ours, theirs } = terms;
  if (ours.isInlined || theirs.isInlined) return [];
  const own = siteAt(terms, match);
  const isSum = /^[-+]$/.test(ours.operator) && (isRounded || !!ours.casts?.some(isWholeCast));
  const inner =
    ours.kind === 'input' ? [] : operandPairs(terms).flatMap((each) => sitesIn(each, match, isSum));
  return own ? [{ ...own, isRounded }, ...inner] : inner;
}

/** The smallest term that holds all the sites, and what it becomes. */
function repairOf(root: Term, sites: readonly Site[]): { wrong: Term; repair: Term } {
  const holds = (term: Term): boolean => sites.some(({ wrong }) => termsIn(term).includes(wrong));
  const [only, second] = root.operands.filter(holds);
  if (only && !second && !sites.some(({ wrong }) => wrong === root)) return repairOf(only, sites);
  const mend = (term: Term): Term => {
    if (!holds(term)) return term;
    const changes = sites.find(({ wrong }) => wrong === term)?.changes;
    const isPiece = term.kind === 'input' || term.kind === 'number';
    return makeTerm({
      ...term,
      ...changes,
      ...(!isPiece && { source: undefined, operands: term.operands.map(mend) }),
    });
  };
  return { wrong: root, repair: mend(root) };
}

/** Whether what receives the formula may truncate it where we cannot see. */
function mayBeTruncatedElsewhere({ holder }: Formula, match: StepMatch): boolean {
  const { ours, functions } = match;
  if (holder.source) return holder.operator !== '[]';
  const { target } = ours;
  if (target?.kind === 'operator' && target.operator === '[]') return !target.type;
  return isTruncatedNext(ours, functions.ours);
}

function faultsIn(formula: Formula, match: StepMatch): Fault[] {
  const { ours, theirs, holder } = formula;
  // A sum that is rounded as a whole is one off at most, and only for some values. That is a note.
  const sites = sitesIn(formula, match).filter(
    ({ kind, isRounded }) => !isRounded || kind !== 'integerDivision',
  );
  if (sites.length === 0) return [];
  const { functions } = match;
  const { target } = match.ours;
  const isValue = !holder.source;
  const isTest = isValue && isCondition(match.ours);
  const wholeInputs = new Set(
    inputsOf(theirs)
      .filter(
        ({ source, type }) =>
          isFloating(type) &&
          source &&
          source.kind !== 'constant' &&
          source.kind !== 'list' &&
          isWhole({ ...source, casts: undefined }, functions.theirs, match.theirs),
      )
      .map(({ key }) => key),
  );
  let store =
    isValue && target?.kind === 'operator' && isInteger(target.type) ? target.type : undefined;
  // An integer stays whole when C widens it for a parameter or a variable.
  const isWholeInC = isInteger(theirs.type) || !!theirs.casts?.some(isInteger);
  if (!store && isWholeInC && mayBeTruncatedElsewhere(formula, match)) store = 'trunc';
  const isCutInC =
    !isValue || isTruncatedNext(match.theirs, functions.theirs) || !isFloating(resultType(theirs));
  const trial: Trial = { ours, theirs, isTest, store, wholeInputs, guards: () => guardsOf(match) };
  // Each site alone, and then all together.
  return [...sites.map((site) => [site]), ...(sites.length > 1 ? [sites] : [])].flatMap(
    (chosen) => {
      const { kind } =
        chosen.find((site) => site.kind !== 'addedTruncation') ?? (chosen[0] as Site);
      if (kind === 'addedTruncation' && isCutInC) return [];
      const { wrong, repair } = repairOf(ours, chosen);
      const witness = findWitness(
        trial,
        replaced(ours, (term) => (term === wrong ? repair : undefined)),
      );
      return witness && (witness.isOrdinary || kind === 'imul')
        ? { kind, match, ours, theirs, isTest, witness, wrong, repair }
        : [];
    },
  );
}

/** Most statements have nothing that a type could change, and need no closer look. */
function mayConvert({ ours, theirs }: StepMatch): boolean {
  let found = false;
  const visit = (each: Expression): boolean => {
    if (each.kind === 'constant')
      found ||= Math.abs(each.value) >= LARGE_FACTOR || each.rounding === 'truncation';
    else if (each.kind !== 'list')
      found ||=
        !!each.casts?.some((cast) => !isFloating(cast)) ||
        (isOperator(each, '/') && isInteger(each.type));
    return !found && each.kind !== 'list';
  };
  for (const root of [theirs.value, theirs.target, ours.value]) if (root) walk(root, visit);
  return found;
}

export const conversionFaultsOf = (match: StepMatch): Fault[] =>
  mayConvert(match)
    ? formulasIn(termsOf(match)).flatMap((formula) => faultsIn(formula, match))
    : [];
