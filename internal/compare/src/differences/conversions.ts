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
import { findCounterexample, type FormulaPair } from '../formulas/counterexample.js';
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
import { isTruncatedNext, isWhole, makesFractions } from '../formulas/wholeness.js';
import type { Fault, FaultKind } from './fault.js';
import { isWholeCast, roundingInC } from './repair.js';

/** A value, an index or an argument that both sides have with the same tree. */
export interface Formula extends Terms {
  /** The input that holds it, which for a value is the step. */
  readonly holder: Term;
}

interface TypeMismatch {
  readonly kind: FaultKind;
  readonly wrong: Term;
  readonly changes: Partial<Term>;
  readonly isRounded?: boolean;
}

/** From this factor on, a product with a 32-bit integer can pass 2^53. */
const LARGE_FACTOR = 2 ** 21;

/** The operands of two terms of one tree, each with its counterpart. */
export function operandPairs({ port, c }: Terms): Terms[] {
  const isSwapped = COMMUTATIVE.has(port.operator) && port.operands[0]?.key !== c.operands[0]?.key;
  const others = isSwapped ? c.operands.toReversed() : c.operands;
  return port.operands.map((each, at) => ({ port: each, c: others[at] as Term }));
}

export function formulasIn(terms: Terms, holder?: Term): Formula[] {
  const { port, c } = terms;
  const own = holder && port.key === c.key ? [{ port, c, holder }] : [];
  if (
    port.isInlined ||
    port.operands.length !== c.operands.length ||
    (holder && port.operator !== c.operator && !own[0])
  )
    return own;
  return [
    ...own,
    ...operandPairs(terms).flatMap((each) =>
      formulasIn(each, port.kind === 'input' ? port : undefined),
    ),
  ];
}

function mismatchAt({ port, c }: Terms, match: StepMatch): TypeMismatch | undefined {
  const casts = port.casts ?? [];
  const [own, wanted] = [casts.find(isWholeCast), roundingInC(c)];
  const { bits } = numberType(c.type);
  if (isInteger(c.type) && bits > 32 && match.functions.portFile.hasBigInts) return undefined;
  const isLarge = ({ kind, value = 0 }: Term): boolean =>
    kind === 'number' && Math.abs(value) >= LARGE_FACTOR;
  if (port.operator === '*' && isInteger(c.type) && port.operands.some(isLarge))
    return { kind: 'imul', wrong: port, changes: { kind: 'call', operator: 'imul' } };
  if (wanted && !own) {
    const isDivision = isInteger(c.type);

    if (wanted === 'trunc' && !isDivision && !makesFractions(c)) return undefined;
    const kind = isDivision
      ? 'integerDivision'
      : wanted === 'trunc'
        ? 'integerConversion'
        : 'function';
    return { kind, wrong: port, changes: { casts: [wanted, ...casts] } };
  }
  const others = casts.filter((each) => !isWholeCast(each));
  if (wanted && own && (wanted === 'ceil') !== (own === 'ceil'))
    return { kind: 'function', wrong: port, changes: { casts: [wanted, ...others] } };
  const isAdded = own && !wanted && isFloating(c.type) && makesFractions(c);
  return isAdded ? { kind: 'addedTruncation', wrong: port, changes: { casts: others } } : undefined;
}

/** `isRounded` says that the term is part of a sum which the port rounds as a whole. */
export function mismatchesIn(terms: Terms, match: StepMatch, isRounded = false): TypeMismatch[] {
  const { port, c } = terms;
  if (port.isInlined || c.isInlined) return [];
  const own = mismatchAt(terms, match);
  const isSum = /^[-+]$/.test(port.operator) && (isRounded || !!port.casts?.some(isWholeCast));
  const inner =
    port.kind === 'input'
      ? []
      : operandPairs(terms).flatMap((each) => mismatchesIn(each, match, isSum));
  return own ? [{ ...own, isRounded }, ...inner] : inner;
}

/** The smallest term that holds all the mismatches, and what it becomes. */
function repairOf(root: Term, mismatches: readonly TypeMismatch[]): { wrong: Term; repair: Term } {
  const holds = (term: Term): boolean =>
    mismatches.some(({ wrong }) => termsIn(term).includes(wrong));
  const [only, second] = root.operands.filter(holds);
  if (only && !second && !mismatches.some(({ wrong }) => wrong === root))
    return repairOf(only, mismatches);
  const mend = (term: Term): Term => {
    if (!holds(term)) return term;
    const changes = mismatches.find(({ wrong }) => wrong === term)?.changes;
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
  const { port, functions } = match;
  if (holder.source) return holder.operator !== '[]';
  const { target } = port;
  if (target?.kind === 'operator' && target.operator === '[]') return !target.type;
  return isTruncatedNext(port, functions.port);
}

function faultsIn(formula: Formula, match: StepMatch): Fault[] {
  const { port, c, holder } = formula;
  // A sum that is rounded as a whole is one off at most, and only for some values. That is a note.
  const mismatches = mismatchesIn(formula, match).filter(
    ({ kind, isRounded }) => !isRounded || kind !== 'integerDivision',
  );
  if (mismatches.length === 0) return [];
  const { functions } = match;
  const { target } = match.port;
  const isValue = !holder.source;
  const isTest = isValue && isCondition(match.port);
  const wholeInputs = new Set(
    inputsOf(c)
      .filter(
        ({ source, type }) =>
          isFloating(type) &&
          source &&
          source.kind !== 'constant' &&
          source.kind !== 'list' &&
          isWhole({ ...source, casts: undefined }, functions.c, match.c),
      )
      .map(({ key }) => key),
  );
  let store =
    isValue && target?.kind === 'operator' && isInteger(target.type) ? target.type : undefined;
  // An integer stays whole when C widens it for a parameter or a variable.
  const isWholeInC = isInteger(c.type) || !!c.casts?.some(isInteger);
  if (!store && isWholeInC && mayBeTruncatedElsewhere(formula, match)) store = 'trunc';
  const isCutInC = !isValue || isTruncatedNext(match.c, functions.c) || !isFloating(resultType(c));
  const formulas: FormulaPair = {
    port,
    c,
    isTest,
    store,
    wholeInputs,
    guards: () => guardsOf(match),
  };
  // Each mismatch alone, and then all together.
  return [
    ...mismatches.map((mismatch) => [mismatch]),
    ...(mismatches.length > 1 ? [mismatches] : []),
  ].flatMap((chosen) => {
    const { kind } =
      chosen.find((mismatch) => mismatch.kind !== 'addedTruncation') ?? (chosen[0] as TypeMismatch);
    if (kind === 'addedTruncation' && isCutInC) return [];
    const { wrong, repair } = repairOf(port, chosen);
    const counterexample = findCounterexample(
      formulas,
      replaced(port, (term) => (term === wrong ? repair : undefined)),
    );
    return counterexample && (counterexample.isOrdinary || kind === 'imul')
      ? { kind, match, port, c, isTest, counterexample, wrong, repair }
      : [];
  });
}

/** Most statements have nothing that a type could change, and need no closer look. */
function mayConvert({ port, c }: StepMatch): boolean {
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
  for (const root of [c.value, c.target, port.value]) if (root) walk(root, visit);
  return found;
}

export const conversionFaultsOf = (match: StepMatch): Fault[] =>
  mayConvert(match)
    ? formulasIn(termsOf(match)).flatMap((formula) => faultsIn(formula, match))
    : [];
