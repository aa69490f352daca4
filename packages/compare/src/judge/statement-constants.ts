// Pairs and judges the constants of lined-up steps: equal values first, and then what is left.
import { groupBy } from '@realbits/collections';
import { childrenOf, constantPartsOf, type Constant, type Expression } from '@realbits/description';
import type { StepMatch } from '../align/alignment.js';
import { isLongAndIn } from '../align/digits.js';
import { helpersIn, isFormula, writesOutHelpers } from '../align/helpers.js';
import { profileOf } from '../align/profile.js';
import { isOperator, stepsOf, type Step } from '../align/steps.js';
import { smallEntriesOf } from '../align/tables/small-entries.js';
import { looseName } from '../names.js';
import { distinctiveDigits, isTrivial, relativeGap } from '../numbers.js';
import type { Pairs } from '../pairs.js';
import { DIGITS, STATEMENTS } from '../thresholds.js';
import { isSameNumber, type Verdict } from './bits.js';
import { isNeighbour, isOtherForm, isRefinement, leavesOf, slipDigits } from './slips.js';
import { prove, type Proof } from './substitution.js';
import { hasDoubtfulInput, isAmidCopy, steersRewrittenLoop } from './surroundings.js';
import { isComparison, termsIn, termsOf, type Term } from './terms.js';

interface Candidate {
  readonly match: StepMatch;
  readonly port: Constant;
  readonly original: Constant;
  /** The digits that the two have in common but for one slip. */
  readonly digits: number;
  /** Those of the step's other constants, if they are all equal to C's. */
  readonly digitsAround: number;
}

/** More constants than this are not tried each with each. */
const MOST_LEFT = 12;
const FEW_PAIRS = 6;

/** The sign with which a constant counts in its step, as far as sums and products show. */
function signIn(expression: Expression, constant: Constant): number | undefined {
  if (expression === constant) return Math.sign(constant.value);
  const operands =
    expression.kind === 'constant' ? constantPartsOf(expression) : childrenOf(expression);
  const operation = expression.kind === 'constant' ? expression.parts : expression;
  for (const [at, operand] of operands.entries()) {
    const sign = signIn(operand, constant);
    const isNegated = !!operation && isOperator(operation, '-') && at === operands.length - 1;
    if (sign !== undefined) return isNegated ? -sign : sign;
  }
  return undefined;
}

/** Near in value and no slip apart, it may come from elsewhere, unless this C is surely the origin. */
function mayBeOtherMeasurement({ functions }: StepMatch, { port, original }: Verdict): boolean {
  const isSurelyOrigin =
    functions.hasSameName ||
    functions.original.isNamed ||
    (!!functions.ours.name && functions.isInRelatedFile);
  return !isSurelyOrigin && (isNeighbour(port, original) || isRefinement(port, original));
}

/** `v[0] = -30 * a[1]` and `v[1] = 30 * a[0]` are two statements, and not one with another sign. */
function isSameStore(match: StepMatch): boolean {
  const { ours, theirs } = termsOf(match);
  const isElement = (root: Term): boolean =>
    root.operands[0]?.operator === '[]' && root.operands.length === 2;
  return (
    !isElement(ours) || !isElement(theirs) || ours.operands[0]?.key === theirs.operands[0]?.key
  );
}

/** One side may have `c ? -k : k` for the other's two statements, each of which has one of the signs. */
function joinsBranches(match: StepMatch): boolean {
  const choicesIn = (root: Term): number =>
    termsIn(root).filter(({ operator }) => operator === '?').length;
  return choicesIn(termsOf(match).ours) !== choicesIn(termsOf(match).theirs);
}

class StepConstants {
  private ours: readonly Constant[];
  private theirs: readonly Constant[];
  private digitsAround = 0;

  constructor(
    private readonly match: StepMatch,
    private readonly pairs: Pairs,
  ) {
    this.ours = profileOf(match.ours).constants;
    const helpers = writesOutHelpers(match)
      ? helpersIn(match.theirs.value, match.functions).filter(isFormula)
      : [];
    this.theirs = [match.theirs, ...helpers.flatMap(stepsOf)]
      .flatMap((step) => profileOf(step).constants)
      .filter((each) => !pairs.setAside.has(each));
  }

  private addEqual(verdict: Verdict): void {
    const { match, pairs } = this;
    const { port, original, difference } = verdict;
    const digits = distinctiveDigits(original.written);
    this.digitsAround += isTrivial(original) ? 0 : digits;
    const isSure = match.isCertain || digits >= DIGITS.inStatement;
    const signOf = ({ value, target }: Step, constant: Constant): number =>
      signIn(value, constant) ?? (target && signIn(target, constant)) ?? Math.sign(constant.value);
    const isOpposite =
      !match.isIdentical && signOf(match.ours, port) * signOf(match.theirs, original) < 0;
    const proof =
      isOpposite &&
      isSure &&
      !joinsBranches(match) &&
      !pairs.has(port) &&
      !port.name &&
      prove(match, port, original);
    // A short number has both signs in any program, so all else must be the same.
    const isProven =
      proof &&
      proof.kind === 'differs' &&
      (digits >= DIGITS.inStatement ||
        (proof.isOnlyDifference && isSameStore(match)) ||
        /^(?:[&|^]|<<|>>>?)$/.test(proof.parents[0]?.operator ?? ''));
    const flipped = isProven && pairs.judge(port, original, proof.sign);
    // For 1 and 2, the other sign is another operator or another start, and no slip in a constant.
    if (flipped && flipped.difference === 'sign' && !isTrivial(port))
      pairs.add(flipped, 'statement');
    else if (!difference || (isSure && !mayBeOtherMeasurement(match, verdict)))
      pairs.add(verdict, 'statement');
    else pairs.doubt(verdict, 'statement');
  }

  private pairEqual(): void {
    const { match, pairs } = this;
    const isSameTree =
      this.ours.length === this.theirs.length &&
      profileOf(match.ours).keyWithoutConstants === profileOf(match.theirs).keyWithoutConstants;
    const free = new Set(this.theirs);
    const take = (port: Constant, candidates: Iterable<Constant | undefined>): boolean => {
      let best: Verdict | undefined;
      for (const original of candidates) {
        const verdict = original && free.has(original) && pairs.judgeSizes(port, original);
        const isBetter =
          verdict &&
          isSameNumber(verdict) &&
          (!best ||
            (best.difference && !verdict.difference) ||
            (best.sign < 0 && verdict.sign > 0));
        if (isBetter) best = verdict;
      }
      if (best && free.delete(best.original)) this.addEqual(best);
      return !!best;
    };
    const moved = isSameTree
      ? this.ours.filter((port, at) => !take(port, [this.theirs[at]]))
      : this.ours;
    const entries = smallEntriesOf(match.functions.ours);
    this.ours =
      free.size * moved.length > MOST_LEFT ** 3
        ? moved
        : moved.filter((port) => entries.has(port) || !take(port, free));
    this.theirs = [...free];
  }

  private candidates(): Candidate[] {
    const { match, ours, theirs } = this;
    if (ours.length > MOST_LEFT || theirs.length > MOST_LEFT) return [];
    const digitsAround = ours.length === 1 && theirs.length === 1 ? this.digitsAround : 0;
    // With more than a few left on each side, the step has been rewritten, and only digits can pair them.
    const least = ours.length * theirs.length > FEW_PAIRS ? 2 : 0;
    return ours
      .flatMap((port) =>
        theirs.map((original) => ({
          match,
          port,
          original,
          digits: slipDigits(port, original),
          digitsAround,
        })),
      )
      .filter(({ digits }) => digits >= least);
  }

  /** The parts of a folded expression are only paired if the whole is not. */
  run(): Candidate[] {
    this.pairEqual();
    this.ours = this.ours.filter((port) => !this.pairs.has(port));
    if (!this.ours[0] || !this.theirs[0]) return [];
    const wholes = this.candidates();
    const isFolded = ({ parts, name }: Constant): boolean => !!parts && !name;
    if (![...this.ours, ...this.theirs].some(isFolded)) return wholes;
    const slips = wholes.filter(
      ({ port, original, digits }) => isFolded(port) && isFolded(original) && digits > 0,
    );
    const partsOf = (constants: readonly Constant[]): Constant[] =>
      constants.flatMap((each) => (isFolded(each) ? partsOf(constantPartsOf(each)) : each));
    this.ours = partsOf(this.ours.filter((each) => !slips.some(({ port }) => port === each)));
    this.theirs = partsOf(
      this.theirs.filter((each) => !slips.some(({ original }) => original === each)),
    );
    this.pairEqual();
    const isOpen = ({ port, original }: Candidate): boolean =>
      partsOf([port]).every((each) => this.ours.includes(each)) &&
      partsOf([original]).every((each) => this.theirs.includes(each));
    const mixed = wholes.filter(
      (each) => isFolded(each.port) !== isFolded(each.original) && isOpen(each),
    );
    return [...slips, ...this.candidates(), ...mixed];
  }
}

/** A short whole number is often changed on purpose, with the code around it. */
function isRewritten(
  { match, port, original, digits }: Candidate,
  parents: readonly Term[],
  all: readonly Candidate[],
): boolean {
  const [parent] = parents;
  const isOffByOne = Math.abs(port.value - original.value) === 1 && parents.some(isComparison);
  const isElsewhere = (other: Candidate): boolean =>
    other.match !== match &&
    other.port.value === port.value &&
    other.original.value === original.value;
  const isIndex = parents.find(({ kind }) => kind === 'input')?.operator === '[]';
  // Several other indices are no slips: the port counts from another base.
  const isRebased = isIndex && (all.length > 2 || isTrivial(port) || isTrivial(original));
  return (
    digits === 0 ||
    isOffByOne ||
    isRebased ||
    all.some(isElsewhere) ||
    steersRewrittenLoop(match, false) ||
    (!!parent &&
      /^[-+<>=!]=?$/.test(parent.operator) &&
      parent.kind !== 'input' &&
      hasDoubtfulInput(match, { ours: parent, theirs: parent }, false))
  );
}

const isNear = (a: Constant, b: Constant): boolean => relativeGap(a.value, b.value) < 0.01;

function isCertain(
  candidate: Candidate,
  verdict: Verdict,
  proof: Proof,
  all: readonly Candidate[],
): boolean {
  const { match, port, original, digits, digitsAround } = candidate;
  if (isOtherForm(port, original) || port.value === 0) return false;
  if (mayBeOtherMeasurement(match, verdict)) return false;
  const isWhole = Number.isInteger(port.value) && Number.isInteger(original.value);
  // Nobody typed the digits of a folded value, so they are no evidence.
  if (port.parts && !match.isCertain) return false;
  // No rewriting makes a mistyped long constant right, but it may scale one.
  const isMistyped = verdict.difference === 'digits' || !Number.isInteger(port.value);
  if (proof.kind !== 'differs')
    return (
      isMistyped &&
      !isRefinement(port, original) &&
      (digits >= DIGITS.inFunction ||
        (digits >= 2 && match.isCertain && digits + digitsAround > DIGITS.anywhere))
    );
  if (digits >= DIGITS.inFunction) return true;
  const holder = proof.parents.find(({ kind }) => kind === 'input')?.operator;
  const isAmidEqual =
    digits > 0 && match.isCertain && digits + digitsAround > DIGITS.anywhere && holder !== '{}';
  const isSameLength = String(port.value).length === String(original.value).length;
  if (
    isAmidEqual ||
    (digits >= DIGITS.inStatement &&
      (!isWhole || (match.isCertain && (proof.isWhole || isSameLength))))
  )
    return true;
  // A short entry of a list is for its table to judge, and a short label may be any other case.
  if (!match.isCertain || !proof.isWhole || holder === '{}' || holder === 'case') return false;
  // 0, 1 and 2 are what any rewrite starts from, so they must be a slip of the hand apart from C's.
  const isRound =
    (isTrivial(port) || isTrivial(original)) &&
    (digits === 0 || verdict.difference === 'exponent' || proof.parents.length === 1);
  if (isRound && !isNear(port, original)) return false;
  if (!isAmidCopy(match) && match.weight < STATEMENTS.certain + 1) return false;
  // A whole number for a fraction is a change of unit, unless it is a slip of the hand.
  if (!isWhole)
    return (
      digits > 0 ||
      isNear(port, original) ||
      Number.isInteger(port.value) === Number.isInteger(original.value)
    );
  const isOtherName = !!port.name && looseName(port.name) !== looseName(original.name ?? port.name);
  return (
    !isOtherName &&
    !(isTrivial(port) && isTrivial(original)) &&
    !isRewritten(candidate, proof.parents, all)
  );
}

function judgeCandidates(all: readonly Candidate[], pairs: Pairs): void {
  const used = new Set<Constant>();
  const slips = all.filter(({ match, digits }) => digits > 0 && match.isCertain);
  for (const candidate of all.toSorted((a, b) => b.digits - a.digits)) {
    const { match, port, original, digits } = candidate;
    const isPaired =
      pairs.setAside.has(port) ||
      [port, port.definition, ...leavesOf(port).filter(() => !port.name && !original.parts)].some(
        (each) => each && pairs.has(each),
      );
    if (
      isPaired ||
      used.has(original) ||
      (digits === 0 && (!match.isCertain || (isTrivial(port) && isTrivial(original))))
    )
      continue;
    if (port.definition && pairs.isPorted(original, original.name)) continue;
    // No slip makes a long constant into another that C has close by.
    if (isLongAndIn(port, match.functions.original.description)) continue;
    const proof = prove(match, port, original);

    const verdict =
      proof.kind === 'differs'
        ? pairs.judge(port, original, proof.sign)
        : pairs.judgeSizes(port, original);
    // A trial is too coarse for a slip in a late digit.
    if (
      proof.kind === 'agrees' &&
      (digits < DIGITS.inFunction || verdict.difference !== 'digits')
    ) {
      if (digits > 0) pairs.setAside.add(port);
      continue;
    }
    if (
      verdict.difference === 'octal' ? match.isCertain : isCertain(candidate, verdict, proof, slips)
    ) {
      pairs.add(verdict, 'statement');
      used.add(original);
    } else if (!isTrivial(port) && (digits > 1 || (match.isCertain && proof.kind === 'differs')))
      pairs.doubt(verdict, 'statement');
  }
}

export function judgeStatementConstants(matches: readonly StepMatch[], pairs: Pairs): void {
  const candidates = matches.flatMap((match) =>
    profileOf(match.ours).constants[0] ? new StepConstants(match, pairs).run() : [],
  );
  for (const group of groupBy(candidates, ({ match }) => match.functions).values())
    judgeCandidates(group, pairs);
}
