import { firstIndexPast, groupBy } from '@realbits/collections';
import { relativeGap, withinOneEdit } from '../typo.js';
import {
  compare,
  isNegative,
  sameBits,
  significantDigits,
  writtenValue,
  type Pair,
} from './compare.js';
import type { CNumber, Original } from './original.js';
import type { PortNumber } from './port.js';

/** With this many digits, two numbers that share a float are the same constant. */
const FLOAT_DIGITS = 6;
/** With this many, two numbers one slip apart are. */
const SLIP_DIGITS = 8;
// Keeps pairing linear where very many constants share one float.
const MAX_CANDIDATES = 32;

/** Outside a definition a minus may be a subtraction, so only magnitudes are compared. */
const signToMatch = (port: PortNumber, original: CNumber): number =>
  port.place.negative === isNegative(original.value) ? 1 : -1;

const compareSizes = (port: PortNumber, original: CNumber): Pair =>
  compare(port, original, signToMatch(port, original));

function isRoundingDifference({ port, original, difference }: Pair): boolean {
  if (writtenValue(port) === original.written) return difference !== 'inexactInteger';
  const digits = [port, original].map(({ literal }) => significantDigits(literal).length);
  const isRounding =
    difference === 'droppedFloat' || (difference === 'addedFloat' && port.place.float32);
  return isRounding && !port.literal.integer && Math.min(...digits) >= FLOAT_DIGITS;
}

function isMiscopied({ port, original }: Pair): boolean {
  const ours = significantDigits(port.literal);
  const theirs = significantDigits(original.literal);
  // Limits such as 0.99999999 and 4294967295.0 have close neighbours on purpose.
  const isDistinctive =
    Math.min(ours.length, theirs.length) >= SLIP_DIGITS &&
    new Set(theirs).size > 3 &&
    !Number.isInteger(original.written);
  const gap = relativeGap(writtenValue(port), original.written);
  const isCutShort = ours.length < theirs.length && gap < 10 ** (1 - ours.length);
  return isDistinctive && gap < 0.5 && (isCutShort || withinOneEdit(ours, theirs));
}

/** `0100` beside an unrelated `100` is too common to report. */
const isTellingOctal = ({ port }: Pair): boolean => significantDigits(port.literal).length > 1;

function equalCandidates(port: PortNumber, originals: readonly Original[]): CNumber[] {
  const size = Math.abs(port.value);
  return originals.flatMap(({ byValue, byFloat }) =>
    [byValue.get(size), byValue.get(Math.fround(size)), byFloat.get(Math.fround(size))].flatMap(
      (group) => group?.slice(0, MAX_CANDIDATES) ?? [],
    ),
  );
}

function findMisported(
  port: PortNumber,
  { byFloat, octalsByDigits, ascending }: Original,
  isFree: (original: CNumber) => boolean,
): Pair[] {
  const written = writtenValue(port);
  const pairsWith = (candidates: readonly CNumber[] = []): Pair[] =>
    candidates
      .slice(0, MAX_CANDIDATES)
      .filter(isFree)
      .map((original) => compareSizes(port, original));
  const above = firstIndexPast(ascending, (original) => original.written >= written);
  const isPlainInteger = port.literal.integer && port.literal.radix === 10;
  return [
    ...pairsWith(byFloat.get(Math.fround(written))).filter(isRoundingDifference),
    ...pairsWith(isPlainInteger ? octalsByDigits.get(port.literal.digits) : []).filter(
      isTellingOctal,
    ),
    ...pairsWith(ascending.slice(Math.max(0, above - 2), above + 2)).filter(isMiscopied),
  ];
}

const sizeInC = ({ original }: Pair): number => Math.abs(original.value);

/** Where both sides repeat a constant equally often, gives each report the line of its own turn. */
function inSourceOrder(pairs: Pair[], occurrences: readonly CNumber[]): Pair[] {
  if (pairs.length !== occurrences.length) return pairs;
  const startOf = ({ port }: Pair): number => port.place.literal.range[0];
  return pairs
    .sort((a, b) => startOf(a) - startOf(b))
    .map((pair, turn) => {
      const original = occurrences[turn];
      if (!pair.difference || original?.constant.text !== pair.original.constant.text) return pair;
      const own = compareSizes(pair.port, original);
      return own.difference === pair.difference ? own : pair;
    });
}

/**
 * Pairs the numbers that no name has paired. One that equals any C constant is right. Any other is
 * paired only with a constant that the port does not already have as often as C does.
 */
export function pairByValue(
  numbers: readonly PortNumber[],
  originals: readonly Original[],
  namedPairs: Iterable<Pair>,
): Pair[] {
  const pairs: Pair[] = [];
  const unequal: PortNumber[] = [];
  for (const port of numbers) {
    const original = equalCandidates(port, originals).find((candidate) =>
      sameBits(port, candidate, signToMatch(port, candidate)),
    );
    if (original) pairs.push(compareSizes(port, original));
    else if (!port.isBigInt) unequal.push(port);
  }

  const named = new Set([...namedPairs].map((pair) => pair.original));
  const occurrencesOf = (size: number): CNumber[] =>
    originals.flatMap(({ byValue }) => byValue.get(size) ?? []).filter((each) => !named.has(each));
  const taken = new Set(named);
  for (const [size, ported] of groupBy(pairs, sizeInC)) {
    for (const original of occurrencesOf(size).slice(0, ported.length)) taken.add(original);
  }
  for (const port of unequal) {
    const [pair] = originals.flatMap((original) =>
      findMisported(port, original, (candidate) => !taken.has(candidate)),
    );
    if (pair) pairs.push(pair);
  }
  return [...groupBy(pairs, sizeInC)].flatMap(([size, group]) =>
    inSourceOrder(group, occurrencesOf(size)),
  );
}
