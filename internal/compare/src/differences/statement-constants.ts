// Pairs and judges the constants of aligned steps: equal values first, and then what is left.
import { childrenOf, constantPartsOf, type Constant, type Expression } from '@realbits/description';
import { groupBy } from '@realbits/utils';
import type { StepMatch } from '../align/alignment.js';
import { profileOf } from '../align/profile.js';
import { isOperator, type Step } from '../align/steps.js';
import { smallEntriesOf } from '../align/tables/small-entries.js';
import { distinctiveDigits, isTrivial } from '../numbers.js';
import { DIGITS } from '../thresholds.js';
import { isSameNumber, type Verdict } from '../values/bits.js';
import { leavesOf, typoDigits } from '../values/typos.js';
import type { Claims, StatementSuspect } from './claims.js';
import { substitute } from './substitution.js';

type Candidate = Pick<StatementSuspect, 'match' | 'port' | 'c' | 'digits' | 'digitsAround'>;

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
  private port: readonly Constant[];
  private c: readonly Constant[];
  private digitsAround = 0;
  private readonly rounded = new Set<Constant>();

  constructor(
    private readonly match: StepMatch,
    private readonly claims: Claims,
  ) {
    this.port = profileOf(match.port).constants;
    this.c = profileOf(match.c).constants.filter((each) => !claims.setAside.has(each));
  }

  private addEqual(verdict: Verdict): void {
    const { match, claims } = this;
    const { port, c, difference } = verdict;
    const digits = distinctiveDigits(c.written);
    this.digitsAround += isTrivial(c) ? 0 : digits;

    const signOf = ({ value, target }: Step, constant: Constant): number =>
      signIn(value, constant) ?? (target && signIn(target, constant)) ?? Math.sign(constant.value);
    const isOpposite = !match.isIdentical && signOf(match.port, port) * signOf(match.c, c) < 0;
    const suspect = { reason: 'statement', match, digits, digitsAround: 0, siblings: [] } as const;
    // For 1 and 2, the other sign is another operator or another start, not a typo in a constant.
    const substitution =
      isOpposite &&
      !isTrivial(port) &&
      !claims.isPaired(port) &&
      !port.name &&
      substitute(match, port, c);
    if (substitution && substitution.kind === 'differs') {
      const flipped = claims.judge(port, c, substitution.sign);
      if (flipped.difference === 'sign') claims.suspect({ ...flipped, ...suspect, substitution });
    }
    if (!difference) claims.agree(verdict, 'statement');
    else claims.suspect({ ...verdict, ...suspect, substitution: { kind: 'unknown' } });
    if (difference) this.rounded.add(port);
  }

  private pairEqual(): void {
    const { match, claims } = this;
    const isSameTree =
      this.port.length === this.c.length &&
      profileOf(match.port).keyWithoutConstants === profileOf(match.c).keyWithoutConstants;
    const free = new Set(this.c);
    const take = (port: Constant, candidates: Iterable<Constant | undefined>): boolean => {
      let best: Verdict | undefined;
      for (const c of candidates) {
        const verdict = c && free.has(c) && claims.judgeSizes(port, c);
        const isBetter =
          verdict &&
          isSameNumber(verdict) &&
          (!best ||
            (best.difference && !verdict.difference) ||
            (best.sign < 0 && verdict.sign > 0));
        if (isBetter) best = verdict;
      }
      if (best && free.delete(best.c)) this.addEqual(best);
      return !!best;
    };
    const moved = isSameTree
      ? this.port.filter((port, at) => !take(port, [this.c[at]]))
      : this.port;
    const entries = smallEntriesOf(match.functions.port);
    this.port =
      free.size * moved.length > MOST_LEFT ** 3
        ? moved
        : moved.filter((port) => entries.has(port) || !take(port, free));
    this.c = [...free];
    // Where the trees differ, an entry has no place that could pair it.
    if (!isSameTree) this.port = this.port.filter((port) => !entries.has(port));
  }

  private candidates(): Candidate[] {
    const { match, port, c } = this;
    if (port.length > MOST_LEFT || c.length > MOST_LEFT) return [];
    const digitsAround = port.length === 1 && c.length === 1 ? this.digitsAround : 0;
    // With more than a few left on each side, the step has been rewritten, and only digits can pair them.
    const least = port.length * c.length > FEW_PAIRS ? DIGITS.beyondChance : 0;
    return port
      .flatMap((own) =>
        c.map((other) => ({
          match,
          port: own,
          c: other,
          digits: typoDigits(own, other),
          digitsAround,
        })),
      )
      .filter(({ digits }) => digits >= least);
  }

  /** The parts of a folded expression are only paired if the whole is not. */
  run(): Candidate[] {
    this.pairEqual();
    this.port = this.port.filter((port) => !this.claims.isPaired(port) && !this.rounded.has(port));
    if (!this.port[0] || !this.c[0]) return [];
    const wholes = this.candidates();
    const isFolded = ({ parts, name }: Constant): boolean => !!parts && !name;
    if (![...this.port, ...this.c].some(isFolded)) return wholes;
    const typos = wholes.filter(
      ({ port, c, digits }) => isFolded(port) && isFolded(c) && digits > 0,
    );
    const partsOf = (constants: readonly Constant[]): Constant[] =>
      constants.flatMap((each) => (isFolded(each) ? partsOf(constantPartsOf(each)) : each));
    this.port = partsOf(this.port.filter((each) => !typos.some(({ port }) => port === each)));
    this.c = partsOf(this.c.filter((each) => !typos.some(({ c }) => c === each)));
    this.pairEqual();
    const isOpen = ({ port, c }: Candidate): boolean =>
      partsOf([port]).every((each) => this.port.includes(each)) &&
      partsOf([c]).every((each) => this.c.includes(each));
    const mixed = wholes.filter((each) => isFolded(each.port) !== isFolded(each.c) && isOpen(each));
    return [...typos, ...this.candidates(), ...mixed];
  }
}

/** Tries each candidate's statement with C's constant in it. */
function tryCandidates(all: readonly Candidate[], claims: Claims): void {
  const siblings = all.filter(({ match }) => match.isCertain);
  for (const candidate of all.toSorted((a, b) => b.digits - a.digits)) {
    const { match, port, c, digits } = candidate;
    const isOpen =
      !claims.setAside.has(port) && !withOwnParts(candidate).some((each) => claims.isPaired(each));
    const isUnrelated = digits === 0 && (!match.isCertain || (isTrivial(port) && isTrivial(c)));
    // The port has C's named constant elsewhere, so this name is its own.
    const isOwnName = port.definition && c.definition && claims.taken.has(c.definition);
    if (!isOpen || isUnrelated || isOwnName) continue;
    const substitution = substitute(match, port, c);
    const verdict =
      substitution.kind === 'differs'
        ? claims.judge(port, c, substitution.sign)
        : claims.judgeSizes(port, c);
    // Sample inputs are too coarse to show a typo in a late digit.
    if (
      substitution.kind === 'agrees' &&
      (digits < DIGITS.inFunction || verdict.difference !== 'digits')
    ) {
      if (digits > 0) claims.setAside.add(port);
    } else if (
      digits >= DIGITS.beyondChance ||
      (match.isCertain && substitution.kind === 'differs')
    )
      claims.suspect({ ...candidate, ...verdict, reason: 'statement', substitution, siblings });
  }
}

/** A constant of the port, and those whose counterpart would settle it too. */
export const withOwnParts = ({ port, c }: Pick<Verdict, 'port' | 'c'>): Constant[] => [
  port,
  ...(port.definition ? [port.definition] : []),
  ...(port.name || c.parts ? [] : leavesOf(port)),
];

export function pairInStatements(matches: readonly StepMatch[], claims: Claims): void {
  const candidates = matches.flatMap((match) =>
    profileOf(match.port).constants[0] ? new StepConstants(match, claims).run() : [],
  );
  for (const group of groupBy(candidates, ({ match }) => match.functions).values())
    tryCandidates(group, claims);
}
