// Doubts about a constant inside an aligned statement.
import type { StepMatch } from '../align/alignment.js';
import { profileOf, profileWith } from '../align/profile.js';
import { stepsOf } from '../align/steps.js';
import type { StatementSuspect } from '../differences/claims.js';
import { isLongAndIn } from '../differences/moved-constants.js';
import { isComparison, termsIn, termsOf, type Term } from '../formulas/terms.js';
import { BITWISE } from '../formulas/wholeness.js';
import { relativeGap } from '../numbers.js';
import { DIGITS } from '../thresholds.js';
import { isSameNumber } from '../values/bits.js';
import { isNeighbour, isRefinement } from '../values/typos.js';
import type { Doubt } from './doubt.js';
import { isSmallWhole } from './values.js';

/** Its digits, and those that agree around it, do not identify it. */
function isShort(suspect: StatementSuspect): boolean {
  const { digits, digitsAround } = suspect;
  return digits < DIGITS.inStatement && !(digits > 0 && digits + digitsAround > DIGITS.anywhere);
}

const parentsOf = ({ substitution }: StatementSuspect): readonly Term[] =>
  substitution.kind === 'differs' ? substitution.parents : [];

/** Whether the step before or after is C's too. The start and the end of both functions count. */
function hasSameNeighbour({ port, c, functions }: StepMatch, direction: 1 | -1): boolean {
  const own = stepsOf(functions.port)[port.index + direction];
  const other = stepsOf(functions.c)[c.index + direction];
  const match = own && functions.steps.get(own);
  return match ? match.isIdentical && match.c === other : !own && !other;
}

function isSmallAmidChanges(suspect: StatementSuspect): boolean {
  const { match, substitution } = suspect;
  if (!isSmallWhole(suspect)) return false;
  const isSameTree =
    profileWith(match.port, match.functions.renames).keyWithoutConstants ===
    profileOf(match.c).keyWithoutConstants;
  const isOnlyDifference = isSameTree && substitution.kind === 'differs' && substitution.isWhole;
  const isInRecord = match.port.target?.kind === 'name' && match.port.target.owner === '{}';
  return (
    isInRecord || !isOnlyDifference || !hasSameNeighbour(match, -1) || !hasSameNeighbour(match, 1)
  );
}

function isShortInLookAlike(suspect: StatementSuspect): boolean {
  return isShort(suspect) && !suspect.match.functions.isSure;
}

function isLooselyAligned(suspect: StatementSuspect): boolean {
  const { match, port, digits } = suspect;
  const least = Number.isInteger(port.value) ? DIGITS.inFunction : DIGITS.inStatement;
  // Nobody typed the digits of a folded value, so they are no evidence.
  return !match.isCertain && (digits < least || (!!port.parts && !isSameNumber(suspect)));
}

function isUnconfirmed(suspect: StatementSuspect): boolean {
  const { substitution, port, c, difference, digits, digitsAround } = suspect;
  if (substitution.kind === 'differs' || isSameNumber(suspect)) return false;
  // No rewriting makes a mistyped long constant right, but it may scale one.
  const isMistyped =
    (difference === 'digits' || !Number.isInteger(port.value)) && !isRefinement(port, c);
  return !isMistyped || (digits < DIGITS.inFunction && digits + digitsAround <= DIGITS.anywhere);
}

function isNoTypo({ port, c, digits }: StatementSuspect): boolean {
  const isFar = digits === 0 && relativeGap(port.value, c.value) >= 0.01;
  return port.value === 0 || (isFar && !!(port.literal || (port.parts && !c.parts)));
}

function isOtherMeasurement({ match: { functions }, port, c }: StatementSuspect): boolean {
  const isSurelyOrigin =
    functions.hasSameName ||
    functions.cFile.isNamed ||
    (!!functions.port.name && functions.isInRelatedFile);
  return !isSurelyOrigin && (isNeighbour(port, c) || isRefinement(port, c));
}

function isElsewhereInC(suspect: StatementSuspect): boolean {
  return (
    !isSameNumber(suspect) &&
    suspect.difference !== 'sign' &&
    isLongAndIn(suspect.port, suspect.match.functions.cFile.description)
  );
}

function isOneOfAShift(suspect: StatementSuspect): boolean {
  const { match, port, c, siblings } = suspect;
  const { target } = profileOf(match.port);
  const isAlike = (other: (typeof siblings)[number]): boolean =>
    (other.digits > 0 && other.port.value - other.c.value === port.value - c.value) ||
    (target !== undefined &&
      other.match.port.value === other.port &&
      profileOf(other.match.port).target === target);
  return (
    isShort(suspect) &&
    !isSameNumber(suspect) &&
    Number.isInteger(port.value) &&
    siblings.some((other) => other.match !== match && isAlike(other))
  );
}

function isOffByOne(suspect: StatementSuspect): boolean {
  const isCounted = parentsOf(suspect).some((each) => isComparison(each) || each.operator === '[]');
  return isShort(suspect) && isCounted && Math.abs(suspect.port.value - suspect.c.value) === 1;
}

function hasBothSigns({ match, substitution, difference, digits }: StatementSuspect): boolean {
  if (difference !== 'sign' || substitution.kind !== 'differs') return false;
  const { port, c } = termsOf(match);
  const choicesIn = (root: Term): number =>
    termsIn(root).filter(({ operator }) => operator === '?').length;
  // `c ? -k : k` is two statements on the other side, and so are `v[0] = -30 * a[1]` and `v[1] = 30 * a[0]`.
  if (choicesIn(port) !== choicesIn(c)) return true;
  const isOtherElement =
    port.operands[0]?.operator === '[]' &&
    !!match.port.target &&
    port.operands[0].key !== c.operands[0]?.key;
  const isBitwise = BITWISE.has(substitution.parents[0]?.operator ?? '');
  return (
    digits < DIGITS.inStatement && !isBitwise && (isOtherElement || !substitution.isOnlyDifference)
  );
}

export const STATEMENT_DOUBTS: readonly Doubt<StatementSuspect>[] = [
  { holds: isLooselyAligned, why: 'The two statements are only loosely aligned.' },
  {
    holds: isShortInLookAlike,
    why: "It is a short number, in a function that may only resemble C's.",
  },
  {
    holds: isSmallAmidChanges,
    why: 'It is a small whole number, and its statement or a neighbour differs too.',
  },
  {
    holds: isUnconfirmed,
    why: "The statements could not be shown to agree with C's constant put in.",
  },
  { holds: isNoTypo, why: "It differs too much from C's to be a typo, so it may be meant." },
  { holds: isOtherMeasurement, why: 'It may be another measurement of the same thing.' },
  { holds: isElsewhereInC, why: 'C has this very number in another statement.' },
  {
    holds: isOneOfAShift,
    why: 'The port numbers such values otherwise elsewhere in the function too.',
  },
  { holds: isOffByOne, why: 'A bound or an index that is one off may count from another start.' },
  { holds: hasBothSigns, why: 'Such a number often has either sign in sibling statements.' },
];
