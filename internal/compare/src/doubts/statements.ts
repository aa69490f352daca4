// Doubts about a constant inside a lined-up statement.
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

const parentsOf = ({ proof }: StatementSuspect): readonly Term[] =>
  proof.kind === 'differs' ? proof.parents : [];

/** Whether the step before or after is C's too. The start and the end of both functions count. */
function hasSameNeighbour({ ours, theirs, functions }: StepMatch, direction: 1 | -1): boolean {
  const own = stepsOf(functions.ours)[ours.index + direction];
  const other = stepsOf(functions.theirs)[theirs.index + direction];
  const match = own && functions.steps.get(own);
  return match ? match.isIdentical && match.theirs === other : !own && !other;
}

function isSmallAmidChanges(suspect: StatementSuspect): boolean {
  const { match, proof } = suspect;
  if (!isSmallWhole(suspect)) return false;
  const isSameTree =
    profileWith(match.ours, match.functions.renames).keyWithoutConstants ===
    profileOf(match.theirs).keyWithoutConstants;
  const isOnlyDifference = isSameTree && proof.kind === 'differs' && proof.isWhole;
  const isInRecord = match.ours.target?.kind === 'name' && match.ours.target.owner === '{}';
  return (
    isInRecord || !isOnlyDifference || !hasSameNeighbour(match, -1) || !hasSameNeighbour(match, 1)
  );
}

function isShortInLookAlike(suspect: StatementSuspect): boolean {
  return isShort(suspect) && !suspect.match.functions.isSure;
}

function isLooselyLinedUp(suspect: StatementSuspect): boolean {
  const { match, port, digits } = suspect;
  const least = Number.isInteger(port.value) ? DIGITS.inFunction : DIGITS.inStatement;
  // Nobody typed the digits of a folded value, so they are no evidence.
  return !match.isCertain && (digits < least || (!!port.parts && !isSameNumber(suspect)));
}

function isUnproven(suspect: StatementSuspect): boolean {
  const { proof, port, original, difference, digits, digitsAround } = suspect;
  if (proof.kind === 'differs' || isSameNumber(suspect)) return false;
  // No rewriting makes a mistyped long constant right, but it may scale one.
  const isMistyped =
    (difference === 'digits' || !Number.isInteger(port.value)) && !isRefinement(port, original);
  return !isMistyped || (digits < DIGITS.inFunction && digits + digitsAround <= DIGITS.anywhere);
}

function isNoSlip({ port, original, digits }: StatementSuspect): boolean {
  const isFar = digits === 0 && relativeGap(port.value, original.value) >= 0.01;
  return port.value === 0 || (isFar && !!(port.literal || (port.parts && !original.parts)));
}

function isOtherMeasurement({ match: { functions }, port, original }: StatementSuspect): boolean {
  const isSurelyOrigin =
    functions.hasSameName ||
    functions.original.isNamed ||
    (!!functions.ours.name && functions.isInRelatedFile);
  return !isSurelyOrigin && (isNeighbour(port, original) || isRefinement(port, original));
}

function isElsewhereInC(suspect: StatementSuspect): boolean {
  return (
    !isSameNumber(suspect) &&
    suspect.difference !== 'sign' &&
    isLongAndIn(suspect.port, suspect.match.functions.original.description)
  );
}

function isOneOfAShift(suspect: StatementSuspect): boolean {
  const { match, port, original, siblings } = suspect;
  const { target } = profileOf(match.ours);
  const isAlike = (other: (typeof siblings)[number]): boolean =>
    (other.digits > 0 && other.port.value - other.original.value === port.value - original.value) ||
    (target !== undefined &&
      other.match.ours.value === other.port &&
      profileOf(other.match.ours).target === target);
  return (
    isShort(suspect) &&
    !isSameNumber(suspect) &&
    Number.isInteger(port.value) &&
    siblings.some((other) => other.match !== match && isAlike(other))
  );
}

function isOffByOne(suspect: StatementSuspect): boolean {
  const isCounted = parentsOf(suspect).some((each) => isComparison(each) || each.operator === '[]');
  return (
    isShort(suspect) && isCounted && Math.abs(suspect.port.value - suspect.original.value) === 1
  );
}

function hasBothSigns({ match, proof, difference, digits }: StatementSuspect): boolean {
  if (difference !== 'sign' || proof.kind !== 'differs') return false;
  const { ours, theirs } = termsOf(match);
  const choicesIn = (root: Term): number =>
    termsIn(root).filter(({ operator }) => operator === '?').length;
  // `c ? -k : k` is two statements on the other side, and so are `v[0] = -30 * a[1]` and `v[1] = 30 * a[0]`.
  if (choicesIn(ours) !== choicesIn(theirs)) return true;
  const isOtherElement =
    ours.operands[0]?.operator === '[]' &&
    !!match.ours.target &&
    ours.operands[0].key !== theirs.operands[0]?.key;
  const isBitwise = BITWISE.has(proof.parents[0]?.operator ?? '');
  return digits < DIGITS.inStatement && !isBitwise && (isOtherElement || !proof.isOnlyDifference);
}

export const STATEMENT_DOUBTS: readonly Doubt<StatementSuspect>[] = [
  { holds: isLooselyLinedUp, why: 'The two statements are only loosely lined up.' },
  {
    holds: isShortInLookAlike,
    why: "It is a short number, in a function that may only resemble C's.",
  },
  {
    holds: isSmallAmidChanges,
    why: 'It is a small whole number, and its statement or a neighbour differs too.',
  },
  {
    holds: isUnproven,
    why: "The statements could not be shown to agree with C's constant put in.",
  },
  { holds: isNoSlip, why: "It is no slip of the hand away from C's, so it may be meant." },
  { holds: isOtherMeasurement, why: 'It may be another measurement of the same thing.' },
  { holds: isElsewhereInC, why: 'C has this very number in another statement.' },
  {
    holds: isOneOfAShift,
    why: 'The port numbers such values otherwise elsewhere in the function too.',
  },
  { holds: isOffByOne, why: 'A bound or an index that is one off may count from another start.' },
  { holds: hasBothSigns, why: 'Such a number often has either sign in sibling statements.' },
];
