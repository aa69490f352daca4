// Whether two different constants in matched functions stand in the same place.
import { byDigits, CONTEXT } from '../evidence.js';
import { isSameNumber, type Pair } from '../judge.js';
import { looseName } from '../names.js';
import { hashSize, isTrivial, relativeGap } from '../numbers.js';
import { isFixedPoint, isOpenBound, isRefinement, slipDigits } from '../slips.js';
import {
  fullLikenessOf,
  inStatement,
  longestRun,
  sameComparison,
  sameNeighbours,
  sameStatement,
} from './context.js';
import { lookupOf } from './lookup.js';
import { countsHalves, isUnrolledOnOneSide } from './loops.js';
import { hasAddedMinus } from './signs.js';
import type { Occurrence } from './stream.js';

export interface Edge {
  readonly ours: Occurrence;
  readonly theirs: Occurrence;
  readonly likeness: number;
  /** The two stand opposite each other when the functions are aligned as wholes. */
  readonly isAligned: boolean;
  readonly pair: Pair;
}

const lengthOf = ({ statement, start, end }: Occurrence): number =>
  statement.end - statement.start - (end - start);

/** `36525 * y / 100` for `365.25 * y`, to keep to integers. */
function isScaledToWhole(ours: Occurrence, theirs: Occurrence): boolean {
  const { constant, start } = ours;
  if (!Number.isInteger(constant.value) || Number.isInteger(theirs.constant.value)) return false;
  const ratio = Math.abs(constant.value / theirs.constant.value);
  const scale = 10 ** Math.round(Math.log10(ratio));
  if (!(scale > 1 && relativeGap(ratio, scale) < 1e-12)) return false;
  const near = inStatement(ours, start - CONTEXT.window, start + CONTEXT.window);
  return near.some(({ id }) => id === hashSize(scale));
}

/** What ports do on purpose. */
export function isCustom(ours: Occurrence, theirs: Occurrence): boolean {
  const [port, original] = [ours.constant, theirs.constant];
  // `this.gain = 0` declares a member, and `found = 1` may be a boolean of the other sense.
  const isPlaceholder = port.value === 0 && lengthOf(ours) <= 2;
  return (
    isOpenBound(port, original) ||
    isFixedPoint(port, original) ||
    isUnrolledOnOneSide(ours, theirs) ||
    countsHalves(ours, theirs) ||
    isScaledToWhole(ours, theirs) ||
    isPlaceholder ||
    (isTrivial(port) && isTrivial(original) && !port.parts)
  );
}

/** The share of the code around it that the other has too. */
const shareOf = ({ ours, likeness }: Edge): number => likeness / fullLikenessOf(ours);

const sameRun = (a: Occurrence, b: Occurrence): boolean => longestRun(a, b) >= CONTEXT.run;

function isInSameStatement(edge: Edge, digits: number): boolean {
  const { ours, theirs, likeness } = edge;
  if (!sameStatement(ours, theirs)) return false;
  const share = shareOf(edge);
  const [own, other] = [ours, theirs].map(({ stream }) => looseName(stream.routine.name));
  // A short function cannot show much, but it can agree in all that it has.
  if (share >= 1 && other?.endsWith(own ?? '') && (lengthOf(ours) >= 4 || digits > 0)) return true;
  if (lengthOf(ours) >= 4) return likeness >= CONTEXT.sameStatement && share >= CONTEXT.longShare;
  const isByLongName =
    ours.stream.tokens[ours.statement.start]?.weight === 1 && own !== '' && own === other;
  if (isByLongName && likeness >= CONTEXT.sameStatement && share >= CONTEXT.namedShare) return true;
  const isTelling =
    digits > 1 ||
    edge.pair.difference === 'sign' ||
    (digits > 0 && !Number.isInteger(theirs.constant.value));
  if (isTelling || (digits > 0 && edge.isAligned && sameRun(ours, theirs)))
    return likeness >= CONTEXT.shortStatement;
  return (
    likeness >= CONTEXT.sameStatement &&
    share >= (digits > 0 ? CONTEXT.slipShare : CONTEXT.shortShare)
  );
}

/** The port has C's statement as often as C has, so this one is another: one more loop, say. */
function hasAllCopies(ours: Occurrence, theirs: Occurrence): boolean {
  const { value } = theirs.constant;
  const copiesBeside = ({ stream, shape }: Occurrence): number =>
    lookupOf(stream)
      .byShape.get(shape)
      ?.filter(({ constant }) => constant.value === value).length ?? 0;
  return copiesBeside(ours) >= copiesBeside(theirs);
}

export function isCredible(edge: Edge): boolean {
  const { ours, theirs, likeness, pair } = edge;
  const digits = slipDigits(ours.constant, theirs.constant);
  if (pair.difference === 'octal') return digits > 1 && likeness >= byDigits(CONTEXT.equal, 2);
  if (isSameNumber(pair)) return false;
  const isAdded =
    pair.difference === 'sign' && !isTrivial(ours.constant) && hasAddedMinus(ours, theirs);
  if (isAdded && likeness >= byDigits(CONTEXT.equal, Math.max(ours.digits, 1))) return true;
  const isWhole = Number.isInteger(theirs.constant.value) && Number.isInteger(ours.constant.value);
  // `x > 14` is `x >= 15`.
  if (isWhole && !sameComparison(ours, theirs)) return false;
  const isVague = isWhole && digits <= 2 && shareOf(edge) < CONTEXT.shortShare;
  if (isVague && hasAllCopies(ours, theirs)) return false;
  // Loops count from one more or less, and constants get more digits, when code is rewritten.
  const isOffByOne =
    isWhole && digits < 4 && Math.abs(ours.constant.value - theirs.constant.value) === 1;
  if (isOffByOne || isTrivial(ours.constant) || isRefinement(ours.constant, theirs.constant)) {
    if (
      !sameStatement(ours, theirs) ||
      shareOf(edge) < (isOffByOne ? CONTEXT.shortShare : CONTEXT.slipShare)
    )
      return false;
  }
  // No other reading is left for a sign that `isSignWrong` let through.
  if (pair.difference === 'sign' && edge.isAligned && likeness >= CONTEXT.shortStatement)
    return true;
  // A table that did not pair as a whole is another table.
  if (digits < 5 && (ours.role === 'entry' || theirs.role === 'entry')) return false;
  if (digits < 3 && (ours.role === 'index' || theirs.role === 'index')) {
    const isPlaced = pair.difference === 'sign' || longestRun(ours, theirs) >= CONTEXT.indexRun;
    return isPlaced && isInSameStatement(edge, digits);
  }
  const hasNeighbours =
    digits >= (isWhole ? 5 : 4) || sameNeighbours(ours, theirs, digits >= 3 ? 1 : 2);
  if (hasNeighbours && likeness >= byDigits(CONTEXT.slip, digits)) return true;
  if (
    edge.isAligned &&
    likeness >= byDigits(CONTEXT.amid, digits) &&
    shareOf(edge) >= byDigits(CONTEXT.amidShare, digits)
  )
    return true;
  // The port may add to one side of it, as in `(v >>> 16) & 255`.
  const hasRun = digits >= 2 && sameRun(ours, theirs);
  return (hasRun && likeness >= CONTEXT.sameStatement) || isInSameStatement(edge, digits);
}
