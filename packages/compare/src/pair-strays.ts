// Pairs by value alone the long constants that the port has moved out of their context.
import { addTo, groupBy, perObject } from '@realbits/collections';
import { constantsOf, type Constant, type Description } from './description.js';
import { STRAYS } from './evidence.js';
import { isSameNumber, type Pair } from './judge.js';
import type { Ledger, Original } from './ledger.js';
import { digitsOfNumber, hashSize, rareDigits, tellingDigits } from './numbers.js';
import { isHex, isNegatedPattern, isRefinement, leavesOf, slipDigits } from './slips.js';

// Keeps pairing linear where very many constants are alike.
const MAX_CANDIDATES = 32;
const HEAD = 3;

/** One slip leaves either the first digits or some later ones as they were. */
function clues(constant: Constant): string[] {
  const { written } = constant;
  const digits = isHex(constant) ? Math.abs(written).toString(16) : digitsOfNumber(written);
  return [
    digits.slice(0, HEAD),
    ...[0, 1, 2].map((shift) => `…${digits.slice(HEAD + shift, 2 * HEAD + shift)}`),
  ];
}

const indexOf = perObject((description: Description) => {
  const constants = constantsOf(description)
    .flatMap((each) => (each.parts ? [each, ...leavesOf(each)] : each))
    .filter(({ written }) => tellingDigits(written) >= STRAYS.equal);
  const byClue = new Map<string, Constant[]>();
  for (const constant of constants) {
    if (tellingDigits(constant.written) < STRAYS.slip) continue;
    for (const clue of clues(constant)) addTo(byClue, clue, constant, MAX_CANDIDATES);
  }
  return { bySize: groupBy(constants, ({ written }) => hashSize(written)), byClue };
});

function strayPair(
  port: Constant,
  originals: readonly Original[],
  ledger: Ledger,
  ported: Set<number>,
): Pair | undefined {
  const digits = tellingDigits(port.written);
  // Out of context, a minus may be a subtraction.
  const judgeSizes = (original: Constant): Pair =>
    ledger.judge(port, original, port.value * original.value < 0 ? -1 : 1);
  const kin = originals.filter((each) => ledger.isKin(each));
  const sameSize = (rareDigits(port.written) >= STRAYS.equalAnywhere ? [...kin, ...originals] : kin)
    .flatMap(
      ({ description }) =>
        indexOf(description).bySize.get(hashSize(port.written))?.slice(0, MAX_CANDIDATES) ?? [],
    )
    .map(judgeSizes);
  const equal = sameSize.find(({ difference }) => !difference);
  if (equal && sameSize.every(({ original }) => isNegatedPattern(port, original)))
    return ledger.judge(port, equal.original);
  if (equal) return equal;

  const isFree = ({ original }: Pair): boolean => !ledger.taken.has(original);
  const isInKin = ({ original }: Pair): boolean =>
    kin.some(({ description }) => description.path === original.path);
  const rounded = sameSize.find((pair) => isSameNumber(pair) && isFree(pair) && isInKin(pair));
  if (rounded || digits < STRAYS.slip - 1 || port.parts || sameSize.some(isSameNumber))
    return rounded;
  // If the port has C's number anywhere, this one is a neighbour of it on purpose.
  return (
    kin
      .flatMap(({ description }) =>
        clues(port).flatMap((clue) => indexOf(description).byClue.get(clue) ?? []),
      )
      .filter((original) => !ported.has(original.written))
      // Whole numbers come in series, but for the magic ones that are written in hex.
      .filter((original) => !Number.isInteger(original.written) || (isHex(port) && isHex(original)))
      .filter(
        (original) => slipDigits(port, original) >= STRAYS.slip && !isRefinement(port, original),
      )
      .map(judgeSizes)
      // Without its code, an integer with C's digits may well be scaled on purpose.
      .filter(({ difference }) => difference !== 'exponent' || !Number.isInteger(port.value))
      .find(isFree)
  );
}

export function pairStrays(
  port: Description,
  originals: readonly Original[],
  ledger: Ledger,
): void {
  const constants = constantsOf(port);
  const open = constants.filter((each) => !ledger.pairs.has(each) && !each.definition);
  if (open.length === 0) return;
  const ported = new Set(
    constants
      .flatMap((each) => [each, ...leavesOf(each)])
      .flatMap(({ written }) => [written, -written]),
  );
  const tryPair = (constant: Constant): boolean => {
    const isLong = !ledger.pairs.has(constant) && tellingDigits(constant.written) >= STRAYS.equal;
    const pair = isLong && !constant.definition && strayPair(constant, originals, ledger, ported);
    if (pair) ledger.record(pair);
    return !!pair;
  };
  for (const constant of open) {
    if (!tryPair(constant) && constant.parts) leavesOf(constant).forEach(tryPair);
  }
}
