// Claims and judges the constants of lined-up steps: equal values first, and then what is left.
import { childrenOf, constantPartsOf, type Constant, type Expression } from '@realbits/description';
import { groupBy } from '@realbits/utils';
import type { StepMatch } from '../align/alignment.js';
import { profileOf } from '../align/profile.js';
import { isOperator, type Step } from '../align/steps.js';
import { smallEntriesOf } from '../align/tables/small-entries.js';
import { distinctiveDigits, isTrivial } from '../numbers.js';
import { DIGITS } from '../thresholds.js';
import { isSameNumber, type Verdict } from '../values/bits.js';
import { leavesOf, slipDigits } from '../values/typos.js';
import type { Claims, StatementSuspect } from './claims.js';
import { prove } from './substitution.js';

type Candidate = Pick<StatementSuspect, 'match' | 'port' | 'original' | 'digits' | 'digitsAround'>;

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

class StepConstants {
  private ours: readonly Constant[];
  private theirs: readonly Constant[];
  private digitsAround = 0;
  private readonly rounded = new Set<Constant>();

  constructor(
    private readonly match: StepMatch,
    private readonly claims: Claims,
  ) {
    this.ours = profileOf(match.ours).constants;
    this.theirs = profileOf(match.theirs).constants.filter((each) => !claims.setAside.has(each));
  }

  private addEqual(verdict: Verdict): void {
    const { match, claims } = this;
    const { port, original, difference } = verdict;
    const digits = distinctiveDigits(original.written);
    this.digitsAround += isTrivial(original) ? 0 : digits;

    const signOf = ({ value, target }: Step, constant: Constant): number =>
      signIn(value, constant) ?? (target && signIn(target, constant)) ?? Math.sign(constant.value);
    const isOpposite =
      !match.isIdentical && signOf(match.ours, port) * signOf(match.theirs, original) < 0;
    const suspect = { reason: 'statement', match, digits, digitsAround: 0, siblings: [] } as const;
    // For 1 and 2, the other sign is another operator or another start, and no slip in a constant.
    const proof =
      isOpposite &&
      !isTrivial(port) &&
      !claims.isPaired(port) &&
      !port.name &&
      prove(match, port, original);
    if (proof && proof.kind === 'differs') {
      const flipped = claims.judge(port, original, proof.sign);
      if (flipped.difference === 'sign') claims.suspect({ ...flipped, ...suspect, proof });
    }
    if (!difference) claims.agree(verdict, 'statement');
    else claims.suspect({ ...verdict, ...suspect, proof: { kind: 'unknown' } });
    if (difference) this.rounded.add(port);
  }

  private pairEqual(): void {
    const { match, claims } = this;
    const isSameTree =
      this.ours.length === this.theirs.length &&
      profileOf(match.ours).keyWithoutConstants === profileOf(match.theirs).keyWithoutConstants;
    const free = new Set(this.theirs);
    const take = (port: Constant, candidates: Iterable<Constant | undefined>): boolean => {
      let best: Verdict | undefined;
      for (const original of candidates) {
        const verdict = original && free.has(original) && claims.judgeSizes(port, original);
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
    // Where the trees differ, an entry has no place that could pair it.
    if (!isSameTree) this.ours = this.ours.filter((port) => !entries.has(port));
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
    this.ours = this.ours.filter((port) => !this.claims.isPaired(port) && !this.rounded.has(port));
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

/** Tries each candidate's statement with C's constant in it. */
function tryCandidates(all: readonly Candidate[], claims: Claims): void {
  const siblings = all.filter(({ match }) => match.isCertain);
  for (const candidate of all.toSorted((a, b) => b.digits - a.digits)) {
    const { match, port, original, digits } = candidate;
    const isOpen =
      !claims.setAside.has(port) && !withOwnParts(candidate).some((each) => claims.isPaired(each));
    const isUnrelated =
      digits === 0 && (!match.isCertain || (isTrivial(port) && isTrivial(original)));
    // The port has C's named constant elsewhere, so this name is its own.
    const isOwnName =
      port.definition && original.definition && claims.taken.has(original.definition);
    if (!isOpen || isUnrelated || isOwnName) continue;
    const proof = prove(match, port, original);
    const verdict =
      proof.kind === 'differs'
        ? claims.judge(port, original, proof.sign)
        : claims.judgeSizes(port, original);
    // A trial is too coarse for a slip in a late digit.
    if (
      proof.kind === 'agrees' &&
      (digits < DIGITS.inFunction || verdict.difference !== 'digits')
    ) {
      if (digits > 0) claims.setAside.add(port);
    } else if (digits > 1 || (match.isCertain && proof.kind === 'differs'))
      claims.suspect({ ...candidate, ...verdict, reason: 'statement', proof, siblings });
  }
}

/** A constant of the port, and those whose counterpart would settle it too. */
export const withOwnParts = ({
  port,
  original,
}: Pick<Verdict, 'port' | 'original'>): Constant[] => [
  port,
  ...(port.definition ? [port.definition] : []),
  ...(port.name || original.parts ? [] : leavesOf(port)),
];

export function pairInStatements(matches: readonly StepMatch[], claims: Claims): void {
  const candidates = matches.flatMap((match) =>
    profileOf(match.ours).constants[0] ? new StepConstants(match, claims).run() : [],
  );
  for (const group of groupBy(candidates, ({ match }) => match.functions).values())
    tryCandidates(group, claims);
}
